package org.nsbim.io.cases;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nsbim.api.LengthUnit;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.io.cad.CadFile;
import org.nsbim.io.cad.CadPart;
import org.nsbim.io.cad.CadRequest;
import org.nsbim.io.cad.PartNames;
import org.nsbim.io.cases.Entry.Kind;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Volumes;
import org.nsbim.mesh.repair.Repair;
import org.nsbim.mesh.smooth.Smoothing;

/** One part of the {@code mesh} section: a file or a shape, with all its keys but the selections by tests. */
final class MeshPart {
    private final Entry entry;
    private final InputFiles files;
    private final boolean isRefined;
    private final boolean isStatic;
    private final boolean isCurved;

    /** Whether its elements are to be flat, and to straddle the smooth surface. */
    private final boolean staysFlat;

    private final Optional<Integer> order;
    private final Optional<LengthUnit> unit;
    private final Placement placement;
    private final CadPart given;

    /** Reads the file or builds the shape. It takes whether the case has an accuracy. */
    MeshPart(Entry entry, InputFiles files, boolean isRefined, boolean isStatic) {
        this.isStatic = isStatic;
        this.entry = entry;
        this.files = files;
        this.isRefined = isRefined;
        isCurved = entry.get(Keys.CURVED).orElse(false);
        staysFlat = isCurved && entry.get(Keys.ORDER).orElse(2) == 1;
        if (staysFlat && entry.has(Keys.SHAPE)) {
            throw entry.at(Keys.CURVED).mistake("for a shape, curved needs order 2 or more.");
        }
        // An accuracy chooses its own orders, and refines onto the curved surface.
        order = entry.get(Keys.ORDER).filter(any -> !(staysFlat && isRefined));
        unit = entry.get(Keys.UNIT);
        placement = new Placement(entry, 1 / unit.orElse(LengthUnit.MM).millimetres());
        given = entry.get(Keys.SHAPE)
                .map(shape -> CadPart.of(shape.build(entry, order.orElse(isCurved ? 2 : 1))))
                .orElseGet(this::read);
    }

    /** Returns a part's map, having checked its keys. A path or a mesh alone stands for {@code {file: path}}. */
    static Entry keysOf(Entry entry) {
        if (entry.is(Kind.TEXT) || entry.as(Mesh.class).isPresent()) {
            return Entry.holding(Keys.FILE.name(), entry);
        }
        entry.entries(Keys.MESH.meaning());
        if (entry.has(Keys.FILE) == entry.has(Keys.SHAPE)) {
            throw entry.mistake("each part of the mesh takes either file or shape, but this has "
                    + String.join(", ", entry.map().keySet()) + ".");
        }
        return entry.get(Keys.SHAPE).map(Shape::keys).orElse(Keys.FILE_PART).check(entry);
    }

    static boolean isCad(Entry part) {
        return CadFile.EXTENSIONS.contains(CadFile.extension(path(part)));
    }

    private static String path(Entry part) {
        return part.get(Keys.FILE).map(Entry::scalar).orElse("");
    }

    private CadPart read() {
        if (entry.has(Keys.CELL_SIZE) && !isCad(entry)) {
            throw entry.at(Keys.CELL_SIZE)
                    .mistake("size is for CAD, but " + path(entry) + " is a mesh already. Make it finer with refine.");
        }
        CadPart part = files.part(entry.require(Keys.FILE), request());
        entry.at(Keys.UNIT).placing(() -> part.labels().factorTo(unit, path(entry)));
        return part;
    }

    private CadRequest request() {
        double size = entry.get(Keys.CELL_SIZE).orElse(Double.POSITIVE_INFINITY) / placement.stretch();
        return isRefined
                ? CadRequest.forAccuracy(size, isStatic)
                : new CadRequest(order.orElse(2), size, refinements() > 0);
    }

    private int refinements() {
        return entry.get(Keys.REFINE).orElse(0);
    }

    Entry entry() {
        return entry;
    }

    int elementCount() {
        return given.mesh().elementCount();
    }

    /** Returns the names that it brings into the case, unless the case leaves some out. */
    Stream<String> names() {
        return entry.get(Keys.NAME)
                .map(Stream::of)
                .orElseGet(() ->
                        Stream.concat(given.mesh().surfaces().stream().map(Surface::name), PartNames.offered(given)));
    }

    /** Returns the changes to its file that the solve will not see. */
    Stream<String> warnings() {
        boolean isRepaired = entry.has(Keys.FILE)
                && given.model().isEmpty()
                && (isCurved || refinements() > 0 || entry.has(Keys.SELECT));
        return Stream.concat(
                        given.healings().stream(),
                        isRepaired ? MeshCheck.of(given.mesh()).notableRepairs().stream() : Stream.empty())
                .map(change -> path(entry) + ": " + change);
    }

    /**
     * Returns its mesh. Whole faces are selected first, while the mesh is as "bim check" saw it.
     *
     * @param selected the names that the selections of all parts give
     * @param elsewhere the names that several parts have
     */
    Mesh build(CaseNames names, Set<String> selected, Set<String> elsewhere) {
        String own = entry.get(Keys.NAME)
                .or(() -> given.mesh().surfaces().stream().map(Surface::name).findFirst())
                .orElse("");
        PartNames.Usage usage = names.usage(own, selected, entry.has(Keys.NAME) ? Set.of() : elsewhere);
        Function<CadPart, Mesh> named = part -> {
            Mesh mesh = apply(PartNames.of(part, path(entry), usage), Keys.NAME, Meshes::named);
            // Patches and curving must know the rims of sheets.
            return apply(Meshes.withSheets(mesh, names.sheetsIn(mesh)), Keys.CREASE_ANGLE, Meshes::withCreaseAngle);
        };
        Mesh picked = new Picks(
                        placement, given.labels().colors(), () -> numbered().map(named))
                .apply(entry, named.apply(given));
        return placement.apply(shaped(names.needsInterfaces(picked) ? picked : Volumes.skin(picked)));
    }

    /** Returns the part as "bim check" has it meshed, unless it is so already. */
    private Optional<CadPart> numbered() {
        CadRequest request = CadRequest.forNumbering(path(entry));
        boolean isSo = given.mesh().order() == request.order()
                && request().order() == request.order()
                && !entry.has(Keys.CELL_SIZE);
        return !isCad(entry) || isSo ? Optional.empty() : Optional.of(files.part(entry.require(Keys.FILE), request));
    }

    /** Curving comes before refining, and refining before lowering the order, so that new nodes lie on the curves. */
    private Mesh shaped(Mesh plain) {
        boolean bends = isCurved && entry.has(Keys.FILE) && (!staysFlat || isRefined || refinements() > 0);
        Mesh mesh = bends ? Meshes.curved(plain) : plain;
        int wanted = isCad(entry) && isRefined ? mesh.order() : order.orElse(isCad(entry) ? 2 : mesh.order());
        UnaryOperator<Mesh> ordered = any -> entry.at(Keys.ORDER).placing(() -> Meshes.withOrder(any, wanted));
        mesh = ordered.apply(apply(wanted > mesh.order() ? ordered.apply(mesh) : mesh, Keys.REFINE, Meshes::refine));
        return staysFlat && !isRefined ? straddling(mesh) : mesh;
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

    private <T> Mesh apply(Mesh mesh, Key<T> key, BiFunction<Mesh, T, Mesh> operation) {
        return entry.get(key)
                .map(value -> entry.at(key).placing(() -> operation.apply(mesh, value)))
                .orElse(mesh);
    }
}
