package org.nsbim.mesh.element;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;

/** The names of volumes. A volume whose cells are in several groups has all their names, the narrowest first. */
public final class Volumes {
    /** The name of a solid that has none. */
    public static final String UNNAMED = "";

    /** What a surface bounds if its file has one volume on both its sides. Only a sheet can be solved there. */
    public static final String WITHIN = "(within)";

    private static final String AND = " & ";

    private Volumes() {}

    /** Returns the name of a volume that is in several groups. */
    public static String inAll(List<String> groups) {
        return String.join(AND, groups);
    }

    /** Returns the groups that a volume is in. */
    public static List<String> groups(String volume) {
        return List.of(volume.split(AND, -1));
    }

    /** Returns the names that a region may give a volume: its own, its groups', and their prefixes. */
    public static Stream<String> keys(String volume) {
        return Stream.concat(Stream.of(volume), groups(volume).stream().flatMap(Surfaces::prefixes))
                .distinct();
    }

    /** Returns the name of an interface that is in no group. */
    public static String between(List<String> volumes) {
        return volumes.stream().map(Volumes::bare).sorted().collect(Collectors.joining(" + "));
    }

    /** Returns whether a surface lies {@link #WITHIN} a volume. */
    public static boolean isWithin(Surface surface) {
        return surface.volumes().contains(WITHIN);
    }

    /** Returns whether a surface lies between two volumes. */
    public static boolean isInner(Surface surface) {
        return surface.volumes().size() == 2;
    }

    /** Returns whether it does, and is named after them. */
    public static boolean isNamedAfterVolumes(Surface surface) {
        return isInner(surface) && surface.name().endsWith(between(surface.volumes()));
    }

    /** Returns a volume's narrowest name, without the prefix of its part. */
    private static String bare(String volume) {
        String name = groups(volume).get(0);
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** Returns the mesh of the union of all its volumes. */
    public static Mesh skin(Mesh mesh) {
        if (mesh.surfaces().stream().noneMatch(Volumes::isInner)) {
            return mesh;
        }
        return Surfaces.assign(
                mesh,
                mesh.surfaces().stream()
                        .map(surface -> isWithin(surface) ? surface : surface.withVolumes(List.of()))
                        .toList(),
                IntStream.range(0, mesh.elementCount())
                        .map(element ->
                                isInner(Surfaces.of(mesh, element)) ? Surfaces.DROPPED : mesh.surfaceOf(element))
                        .toArray());
    }
}
