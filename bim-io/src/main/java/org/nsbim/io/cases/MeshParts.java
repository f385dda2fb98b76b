package org.nsbim.io.cases;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Domain;
import org.nsbim.api.LengthUnit;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.topology.ElementTree;

/** Reads the {@code mesh} section: builds each part in turn, and joins them. */
final class MeshParts {
    private static final int SAMPLES = 13;

    private final InputFiles files;
    private final Domain domain;
    private final boolean isRefined;
    private final boolean isStatic;
    private final CaseNames names;
    private final List<String> warnings = new ArrayList<>();

    MeshParts(InputFiles files, Domain domain, boolean isRefined, boolean isStatic, CaseNames names) {
        this.isStatic = isStatic;
        this.names = names;
        this.isRefined = isRefined;
        this.files = files;
        this.domain = domain;
    }

    /** Returns the repairs made here, which the solve will not see. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns whether a section has a CAD file that it gives no order. */
    static boolean leavesCadOpen(Entry section) {
        return section.oneOrMore().stream()
                .map(MeshPart::keysOf)
                .anyMatch(part -> MeshPart.isCad(part) && !part.has(Keys.ORDER));
    }

    /** Returns the unit of length that a section gives the case, unless that is the metre or a scale follows it. */
    static Optional<String> otherUnit(Entry section) {
        return section.oneOrMore().stream()
                .map(MeshPart::keysOf)
                .filter(part -> !part.has(Keys.SCALE)
                        && part.get(Keys.UNIT)
                                .filter(unit -> unit != LengthUnit.M)
                                .isPresent())
                .map(part -> part.at(Keys.UNIT).scalar())
                .findFirst();
    }

    Mesh read(Entry section) {
        List<Entry> entries = section.oneOrMore().stream().map(MeshPart::keysOf).toList();
        if (entries.isEmpty()) {
            throw section.mustBe(Keys.MESH.meaning());
        }
        List<Mesh> parts = build(entries);
        List<Mesh> selected = IntStream.range(0, parts.size())
                .mapToObj(i -> selectByTests(entries.get(i), parts, i))
                .toList();
        return selected.size() == 1 ? selected.get(0) : section.placing(() -> Meshes.merge(selected));
    }

    /** All parts are read before any is named, since a CAD file's names give way to those of the others. */
    private List<Mesh> build(List<Entry> entries) {
        List<MeshPart> parts = limited(
                entries,
                Function.identity(),
                entry -> new MeshPart(entry, files, isRefined, isStatic),
                MeshPart::elementCount);
        Set<String> selected = entries.stream()
                .flatMap(entry -> entry.get(Keys.SELECT).stream())
                .flatMap(section -> section.map().keySet().stream())
                .collect(Collectors.toSet());
        Set<String> seen = new HashSet<>();
        Set<String> shared = parts.stream()
                .flatMap(part -> part.names().distinct())
                .filter(name -> !seen.add(name))
                .collect(Collectors.toSet());
        parts.stream().flatMap(MeshPart::warnings).forEach(warnings::add);
        return limited(parts, MeshPart::entry, part -> part.build(names, selected, shared), Mesh::elementCount);
    }

    /** Makes something of each part in turn, and stops as soon as they have too many elements. */
    private static <P, T> List<T> limited(
            List<P> parts, Function<P, Entry> entryOf, Function<P, T> maker, ToIntFunction<T> elementsOf) {
        List<T> made = new ArrayList<>();
        long elements = 0;
        for (P part : parts) {
            T next = entryOf.apply(part).placing(() -> maker.apply(part));
            made.add(next);
            elements += elementsOf.applyAsInt(next);
            if (made.size() > 1 && elements > Meshes.MAX_ELEMENTS) {
                throw entryOf.apply(part)
                        .mistake("the parts have more than " + Meshes.MAX_ELEMENTS + " elements in all.");
            }
        }
        return made;
    }

    private Mesh selectByTests(Entry part, List<Mesh> parts, int index) {
        Mesh mesh = parts.get(index);
        List<Entry> selections = Picks.selections(part, false);
        double outOfDomain = selections.isEmpty() || holdsDomain(parts, index) ? 1 : -1;
        for (Entry selection : selections) {
            Inequality test = new Inequality(selection, outOfDomain);
            Mesh before = mesh;
            mesh = selection.placing(() -> Meshes.select(before, selection.name(), test));
        }
        return mesh;
    }

    /** Returns whether the domain is on the inside of a part. It changes sides across each other part around it. */
    private boolean holdsDomain(List<Mesh> parts, int index) {
        // A corner may lie on a part that this one touches, so the mean of a few elements decides.
        Mesh own = parts.get(index);
        List<Vector3> points = IntStream.range(0, SAMPLES)
                .mapToObj(i -> Triangle.of(own, (int) ((long) i * own.elementCount() / SAMPLES), 1)
                        .centre())
                .toList();
        long around = IntStream.range(0, parts.size())
                .filter(other -> other != index
                        && parts.get(other).surfaces().stream().noneMatch(Surface::isSheet)
                        && 2
                                        * points.stream()
                                                .filter(ElementTree.of(parts.get(other))::encloses)
                                                .count()
                                > SAMPLES)
                .count();
        return (domain == Domain.INTERIOR) == (around % 2 == 0);
    }
}
