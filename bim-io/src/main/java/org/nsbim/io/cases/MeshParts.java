package org.nsbim.io.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.nsbim.api.Domain;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.io.cad.CadFile;
import org.nsbim.io.cad.CadPart;
import org.nsbim.io.cad.CadRequest;
import org.nsbim.io.cases.Entry.Kind;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.element.Volumes;
import org.nsbim.mesh.repair.Repair;
import org.nsbim.mesh.smooth.Smoothing;
import org.nsbim.mesh.topology.ElementTree;

/** Reads the {@code mesh} section: builds each part in turn, and joins them. */
final class MeshParts {
    private static final int SAMPLES = 13;

    private final InputFiles files;
    private final Domain domain;
    private final boolean isRefined;
    private final List<String> sheets;

    /** The names that the case gives a region or a condition. */
    private final Set<String> regions;

    private final Set<String> walls;
    private final List<String> warnings = new ArrayList<>();

    MeshParts(InputFiles files, Domain domain, boolean isRefined, Entry root) {
        sheets = root.get(Keys.SHEETS).orElse(List.of());
        regions = root.get(Keys.REGIONS).map(section -> section.map().keySet()).orElse(Set.of());
        walls = root.get(Keys.BOUNDARY).map(section -> section.map().keySet()).orElse(Set.of());
        this.isRefined = isRefined;
        this.files = files;
        this.domain = domain;
    }

    /** Returns the repairs made here, which the solve will not see. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    Mesh read(Entry section) {
        List<Entry> entries = section.oneOrMore().stream().map(MeshParts::asMap).toList();
        if (entries.isEmpty()) {
            throw section.mustBe(Keys.MESH.meaning());
        }
        List<Mesh> parts = new ArrayList<>();
        long elements = 0;
        for (Entry entry : entries) {
            Mesh part = entry.placing(() -> part(entry));
            parts.add(part);
            elements += part.elementCount();
            if (parts.size() > 1 && elements > Meshes.MAX_ELEMENTS) {
                throw entry.mistake("the parts have more than " + Meshes.MAX_ELEMENTS + " elements in all.");
            }
        }
        List<Mesh> selected = IntStream.range(0, parts.size())
                .mapToObj(i -> selectByTests(entries.get(i), parts, i))
                .toList();
        return selected.size() == 1 ? selected.get(0) : section.placing(() -> Meshes.merge(selected));
    }

    /** A path or a mesh alone stands for {@code {file: path}}. */
    private static Entry asMap(Entry entry) {
        if (entry.is(Kind.TEXT) || entry.as(Mesh.class).isPresent()) {
            return Entry.holding(Keys.FILE.name(), entry);
        }
        entry.entries(Keys.MESH.meaning());
        if (entry.has(Keys.FILE) == entry.has(Keys.SHAPE)) {
            throw entry.mistake("each part of the mesh takes either file or shape, but this has "
                    + String.join(", ", entry.map().keySet()) + ".");
        }
        return entry.get(Keys.SHAPE).map(Shape::keys).orElse(Keys.MESH_PART).check(entry);
    }

    /** Patches come early, while the mesh is as "bim check" saw it; curving comes before refining, which would flatten it. */
    private Mesh part(Entry entry) {
        boolean curved = entry.get(Keys.CURVED).orElse(false);
        boolean staysFlat = curved && entry.get(Keys.ORDER).orElse(2) == 1;
        if (staysFlat && entry.has(Keys.SHAPE)) {
            throw entry.at(Keys.CURVED).mistake("for a shape, curved needs order 2 or more.");
        }
        // An accuracy chooses its own orders, and refines onto the curved surface.
        Optional<Integer> order = entry.get(Keys.ORDER).filter(any -> !(staysFlat && isRefined));
        Mesh mesh = entry.get(Keys.SHAPE)
                .map(shape -> shape.build(entry, order.orElse(curved ? 2 : 1)))
                .orElseGet(() -> file(entry, curved));
        mesh = apply(mesh, entry, Keys.NAME, Meshes::named);
        mesh = needsInterfaces(mesh) ? mesh : Volumes.skin(mesh);
        // Curving must know the rims of sheets. Names that selections give come later.
        mesh = Meshes.withSheets(
                mesh,
                mesh.surfaces().stream()
                        .map(Surface::name)
                        .flatMap(Surfaces::prefixes)
                        .filter(sheets::contains)
                        .toList());
        mesh = apply(mesh, entry, Keys.CREASE_ANGLE, Meshes::withCreaseAngle);
        mesh = selectByPatches(entry, mesh);
        boolean bends =
                curved && (!staysFlat || isRefined || entry.get(Keys.REFINE).orElse(0) > 0);
        mesh = bends && entry.has(Keys.FILE) ? Meshes.curved(mesh) : mesh;
        // A curved file that is lowered in order is refined first, so that the new nodes lie on its curves.
        mesh = order.orElse(1) > mesh.order() ? apply(mesh, entry, Keys.ORDER, Meshes::withOrder) : mesh;
        mesh = apply(mesh, entry, Keys.REFINE, Meshes::refine);
        if (!isCad(entry)) {
            mesh = order.isPresent() ? apply(mesh, entry, Keys.ORDER, Meshes::withOrder) : mesh;
        } else if (!isRefined) {
            mesh = Meshes.withOrder(mesh, order.orElse(2));
        }
        mesh = staysFlat && !isRefined ? straddling(mesh) : mesh;
        mesh = apply(mesh, entry, Keys.SCALE, Meshes::scale);
        mesh = apply(mesh, entry, Keys.ROTATE, MeshParts::rotate);
        return apply(mesh, entry, Keys.TRANSLATE, Meshes::translate);
    }

    /** Moves the nodes of flat elements, so that these lie on the smooth surface on average, and not all inside it. */
    private static Mesh straddling(Mesh flat) {
        List<Surface> faceted = flat.surfaces().stream()
                .map(surface -> surface.isSmooth() ? surface.asFaceted() : surface)
                .toList();
        return new Smoothing(Repair.of(Surfaces.assign(flat, faceted, flat.surfaceIndices()))
                        .mesh())
                .straddling();
    }

    /** The faces between a file's volumes matter only to a case that names one of those, or one of the faces. */
    private boolean needsInterfaces(Mesh mesh) {
        return mesh.surfaces().stream()
                .filter(Volumes::isInner)
                .anyMatch(surface -> surface.isSheet()
                        || surface.body().isPresent()
                        || surface.volumes().stream().flatMap(Volumes::keys).anyMatch(regions::contains)
                        || regions.contains(surface.name())
                        || sheets.contains(surface.name())
                        || walls.contains(surface.name()));
    }

    private static boolean isCad(Entry part) {
        return part.get(Keys.FILE)
                .filter(path -> CadFile.EXTENSIONS.contains(CadFile.extension(path.scalar())))
                .isPresent();
    }

    private CadRequest request(Entry part) {
        return new CadRequest(
                isCad(part) ? part.get(Keys.ORDER).orElse(2) : 2,
                Double.POSITIVE_INFINITY,
                isRefined || part.get(Keys.REFINE).orElse(0) > 0);
    }

    private Mesh file(Entry entry, boolean curved) {
        Entry path = entry.require(Keys.FILE);
        CadPart part = files.part(path, request(entry));
        part.healings().forEach(healing -> warnings.add(path.scalar() + ": " + healing));
        Mesh mesh = part.mesh();
        if (curved || entry.get(Keys.REFINE).orElse(0) > 0 || entry.has(Keys.SELECT)) {
            MeshCheck.of(mesh).notableRepairs().forEach(repair -> warnings.add(path.scalar() + ": " + repair));
        }
        return mesh;
    }

    private static <T> Mesh apply(Mesh mesh, Entry entry, Key<T> key, BiFunction<Mesh, T, Mesh> operation) {
        return entry.get(key)
                .map(value -> entry.at(key).placing(() -> operation.apply(mesh, value)))
                .orElse(mesh);
    }

    private static Mesh rotate(Mesh mesh, Entry rotation) {
        if (rotation.is(Kind.MAP)) {
            Keys.ROTATION.check(rotation);
            return Meshes.rotate(mesh, rotation.require(Keys.AXIS), rotation.require(Keys.ANGLE));
        }
        List<Double> angles =
                Forms.exactly(3, Keys.ROTATE.meaning(), Forms.NUMBER).apply(rotation);
        Mesh turned = mesh;
        for (int axis = 0; axis < 3; axis++) {
            turned = Meshes.rotate(turned, Vector3.axis(axis), angles.get(axis));
        }
        return turned;
    }

    private static List<Entry> selections(Entry part, boolean byPatch) {
        return part.get(Keys.SELECT).stream()
                .flatMap(section -> section.entries("a map of " + Keys.SELECT.meaning()).stream())
                .filter(selection -> selection.is(Kind.MAP) == byPatch)
                .toList();
    }

    private static Mesh selectByPatches(Entry part, Mesh whole) {
        Mesh mesh = whole;
        for (Entry selection : selections(part, true)) {
            List<Integer> numbers = Keys.PATCHES.check(selection).require(Keys.PATCH);
            Mesh before = mesh;
            mesh = selection.placing(() -> Meshes.selectPatches(before, selection.name(), numbers));
        }
        return mesh;
    }

    private Mesh selectByTests(Entry part, List<Mesh> parts, int index) {
        Mesh mesh = parts.get(index);
        List<Entry> selections = selections(part, false);
        double outOfDomain = selections.isEmpty() || holdsDomain(parts, index) ? 1 : -1;
        for (Entry selection : selections) {
            BiPredicate<Vector3, Vector3> test = Inequality.of(selection);
            Mesh before = mesh;
            mesh = selection.placing(() -> Meshes.select(
                    before,
                    selection.name(),
                    (middle, outOfSolid) -> test.test(middle, outOfSolid.times(outOfDomain))));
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
