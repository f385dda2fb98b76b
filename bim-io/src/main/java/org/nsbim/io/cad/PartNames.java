package org.nsbim.io.cad;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.CadModel;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Volumes;

/**
 * Gives the surfaces, bodies and volumes of a CAD part the names that its file has for them. A face takes its own name,
 * else that of its solid, else the file's stem.
 */
public final class PartNames {
    private final CadPart part;
    private final Usage usage;
    private final int solids;

    /** Whether the solids' names tell any of them apart. That of a lone solid is often a leftover of the modeller. */
    private final boolean areTelling;

    /** What a case does with a name that a file offers. */
    public enum Use {
        /** It leaves the name to the file. */
        FREE,
        /** It names a surface or a body so. */
        WANTED,
        /** It gives the name to something else, or means the whole part by one name. */
        BARRED
    }

    /**
     * What a case does with names.
     *
     * @param asSurface its use of a name for a surface or a body
     * @param isRegion whether it has a region of a name
     */
    public record Usage(Function<String, Use> asSurface, Predicate<String> isRegion) {
        /** That of no case. */
        public static final Usage NONE = new Usage(name -> Use.FREE, name -> false);
    }

    private PartNames(CadPart part, Usage usage) {
        this.part = part;
        this.usage = usage;
        solids = part.model().map(CadModel::solidCount).orElse(0);
        areTelling = IntStream.rangeClosed(1, solids)
                        .mapToObj(solid -> given(solid).stream().findFirst())
                        .distinct()
                        .count()
                > 1;
    }

    /** Returns a part's mesh with its names. A mesh file and a script have named their surfaces already. */
    public static Mesh of(CadPart part, String file, Usage usage) {
        Mesh mesh = part.mesh();
        if (part.model().isEmpty() || CadFile.extension(file).equals("geo")) {
            return mesh;
        }
        PartNames names = new PartNames(part, usage);
        return Surfaces.assign(mesh, mesh.surfaces().stream().map(names::named).toList(), mesh.surfaceIndices());
    }

    /** Returns the names that a file has for its faces and solids. */
    public static Stream<String> offered(CadPart part) {
        return Stream.concat(
                part.labels().names().values().stream(),
                part.labels().solids().values().stream().flatMap(List::stream));
    }

    /** Returns the names that a region may give a solid, the most telling first. */
    public static List<String> ofSolid(CadPart part, int solid) {
        return Stream.concat(
                        part.labels().solids().getOrDefault(solid, List.of()).stream(),
                        Stream.of(NamedFaces.volume(solid)))
                .toList();
    }

    private List<String> given(int solid) {
        return part.labels().solids().getOrDefault(solid, List.of());
    }

    private Stream<String> all(int solid) {
        return ofSolid(part, solid).stream();
    }

    /** Returns the name that a solid gives its faces, if they do not keep the stem. */
    private Optional<String> nameOf(int solid) {
        return all(solid)
                .filter(name -> usage.asSurface.apply(name) == Use.WANTED)
                .findFirst()
                .or(() -> given(solid).stream()
                        .limit(1)
                        .filter(name -> areTelling && usage.asSurface.apply(name) == Use.FREE)
                        .findFirst());
    }

    private Optional<String> nameOf(CadFace face) {
        return Optional.ofNullable(part.labels().names().get(face.number()))
                .filter(name -> usage.asSurface.apply(name) != Use.BARRED);
    }

    /** The name that an inner face takes when it becomes a wall comes first. */
    private String volumeOf(int solid) {
        return Volumes.inAll(
                Stream.concat(nameOf(solid).stream(), all(solid)).distinct().toList());
    }

    /** Solids of one name are numbered. */
    private String bodyOf(int solid, String name) {
        List<Integer> alike = IntStream.rangeClosed(1, solids)
                .filter(other -> given(other).contains(name) && nameOf(other).equals(Optional.of(name)))
                .boxed()
                .toList();
        return alike.size() > 1 ? name + "." + (alike.indexOf(solid) + 1) : name;
    }

    private Surface named(Surface plain) {
        CadFace face = part.faces().get(plain.face().orElseThrow() - 1);
        List<Integer> within = face.solids().stream()
                .filter(solid ->
                        solids == 1 ? isLoneRegion(face) : plain.volumes().contains(NamedFaces.volume(solid)))
                .toList();
        Surface surface = plain.withVolumes(within.stream().map(this::volumeOf).toList());
        if (within.size() == 2) {
            boolean isNamed = within.stream().anyMatch(solid -> nameOf(solid).isPresent());
            return surface.withName(nameOf(face).orElse(isNamed ? Volumes.between(surface.volumes()) : plain.name()));
        }
        Optional<Integer> solid =
                Stream.concat(within.stream(), face.solids().stream()).findFirst();
        Optional<String> name = solid.flatMap(this::nameOf);
        Optional<String> body = name.map(own -> bodyOf(solid.orElseThrow(), own))
                .or(() -> Optional.of(plain.name()).filter(stem -> solids == 1 && hasNamedFaces()));
        return body.map(surface::inBody)
                .orElse(surface)
                .withName(nameOf(face).or(() -> name).orElse(plain.name()));
    }

    /** A lone solid is a volume only on request, since that of another part would have the same name. */
    private boolean isLoneRegion(CadFace face) {
        return all(1).anyMatch(usage.isRegion)
                && part.model().orElseThrow().outerShell(1).contains(face);
    }

    private boolean hasNamedFaces() {
        return part.labels().names().values().stream().anyMatch(name -> usage.asSurface.apply(name) != Use.BARRED);
    }
}
