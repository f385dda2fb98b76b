package org.nsbim.assembly.topology;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Problem;
import org.nsbim.api.Surface;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Volumes;
import org.nsbim.mesh.topology.BodyNames;
import org.nsbim.mesh.topology.ClosedMesh;
import org.nsbim.mesh.topology.Filling;
import org.nsbim.mesh.topology.Sections;

/** Finds the cells that the keys of a problem's regions stand for. */
public final class RegionKeys {
    private final ClosedMesh closed;
    private final Bodies parts;
    private final Set<String> keys;

    /** For each section, the surfaces in it, or those that it joins. */
    private final List<Set<Surface>> surfaces;

    private RegionKeys(ClosedMesh closed, Bodies parts, Set<String> keys) {
        this.closed = closed;
        this.parts = parts;
        this.keys = keys;
        Sections sections = closed.cells().sections();
        surfaces = Stream.<Set<Surface>>generate(LinkedHashSet::new)
                .limit(sections.count())
                .toList();
        for (int element = 0; element < closed.mesh().elementCount(); element++) {
            Surface own = Surfaces.of(closed.mesh(), element);
            surfaces.get(sections.of(element)).addAll(closed.joints().getOrDefault(own.name(), List.of(own)));
        }
    }

    /**
     * Returns which cells of a mesh, joined with its images, hold a problem's domain.
     *
     * @throws InputException if a region's key stands for no cell
     */
    public static Filling fill(Problem problem, ClosedMesh closed, Images images) {
        Set<String> keys = problem.regions().keySet();
        return new Filling(
                closed,
                problem.domain(),
                keys.isEmpty() ? cell -> Optional.empty() : checked(keys, closed, images)::keyOf,
                problem.wallNames());
    }

    private static RegionKeys checked(Set<String> keys, ClosedMesh closed, Images images) {
        RegionKeys search = new RegionKeys(closed, Bodies.ofParts(closed, images), keys);
        Set<String> found = IntStream.range(1, closed.cells().count())
                .boxed()
                .flatMap(search::names)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        keys.stream().filter(key -> !found.contains(key)).findFirst().ifPresent(key -> {
            throw search.refusal(key, found).about("regions", key);
        });
        return search;
    }

    private Optional<String> keyOf(int cell) {
        return names(cell).filter(keys::contains).findFirst();
    }

    /** A cell goes by the name of its volume, of the part that holds it alone, and of the surfaces around it. */
    private Stream<String> names(int cell) {
        Optional<String> volume = closed.nesting().volume(cell);
        List<Integer> outline = closed.cells().outline(cell);
        int part = parts.of(closed.cells().sections().first(outline.get(0) / 2));
        List<String> around = outline.stream()
                .flatMap(half -> surfaces.get(half / 2).stream())
                .filter(surface -> !surface.isSheet()
                        && volume.map(surface.volumes()::contains).orElse(true))
                .map(Surface::name)
                .toList();
        return Stream.concat(
                        volume.stream().flatMap(Volumes::keys),
                        Stream.of(
                                        Optional.of(parts.name(part)).filter(any -> outline.size() == 1),
                                        Optional.of(around)
                                                .filter(names -> !names.isEmpty())
                                                .map(BodyNames::stem))
                                .flatMap(Optional::stream))
                .filter(name -> !name.isEmpty() && !name.equals(Filling.RECESS));
    }

    private InputException refusal(String key, Set<String> known) {
        if (closed.nesting().open().stream().flatMap(Volumes::keys).anyMatch(key::equals)) {
            return new InputException("the volume \"" + key
                    + "\" is not closed, so it cannot be a region. Save all its faces, those that it shares too.");
        }
        if (!parts.names().contains(key)) {
            return InputException.unknown("surface", key, known);
        }
        return new InputException("the surface \"" + key
                + "\" is not closed around one volume, so it cannot bound a region. Name a whole body or a volume: "
                + String.join(", ", known) + ".");
    }
}
