package org.nsbim.mesh.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;

/** Changes which surfaces the elements of a mesh are in. */
public final class Surfaces {
    /** In place of a surface: the element is left out. */
    public static final int DROPPED = -1;

    private Surfaces() {}

    /** Returns the mesh on other surfaces. Equal ones become one, and unused ones go. */
    public static Mesh assign(Mesh mesh, List<Surface> surfaces, int[] surfaceOf) {
        return regroup(mesh, surfaces, surfaceOf, surface -> surface);
    }

    /** Returns the mesh with each surface changed according to the piece that its elements are in. Surfaces keep their order. */
    public static Mesh byPiece(Mesh mesh, IntUnaryOperator pieceOf, BiFunction<Surface, Integer, Surface> change) {
        long[] keys = new long[mesh.elementCount()];
        Arrays.setAll(keys, element -> (long) mesh.surfaceOf(element) << Integer.SIZE | pieceOf.applyAsInt(element));
        long[] distinct = LongStream.of(keys).distinct().sorted().toArray();
        return assign(
                mesh,
                LongStream.of(distinct)
                        .mapToObj(key -> change.apply(mesh.surfaces().get((int) (key >> Integer.SIZE)), (int) key))
                        .toList(),
                LongStream.of(keys)
                        .mapToInt(key -> Arrays.binarySearch(distinct, key))
                        .toArray());
    }

    /** Returns the mesh without the surfaces that have no elements. */
    public static Mesh used(Mesh mesh) {
        BitSet used = new BitSet();
        IntStream.range(0, mesh.elementCount()).forEach(element -> used.set(mesh.surfaceOf(element)));
        return used.cardinality() == mesh.surfaces().size()
                ? mesh
                : assign(mesh, mesh.surfaces(), mesh.surfaceIndices());
    }

    /** Returns the mesh with one surface for each name, as results have it. */
    public static Mesh byName(Mesh mesh) {
        return mesh.surfaces().stream().map(Surface::name).distinct().count()
                        == mesh.surfaces().size()
                ? mesh
                : regroup(mesh, mesh.surfaces(), mesh.surfaceIndices(), Surface::name);
    }

    private static Mesh regroup(
            Mesh mesh, List<Surface> surfaces, int[] surfaceOf, Function<Surface, Object> identity) {
        int[] kept = IntStream.range(0, surfaceOf.length)
                .filter(element -> surfaceOf[element] != DROPPED)
                .toArray();
        BitSet used = new BitSet();
        IntStream.of(kept).forEach(element -> used.set(surfaceOf[element]));
        List<Surface> distinct = new ArrayList<>();
        Map<Object, Integer> places = new HashMap<>();
        int[] renumbered = new int[surfaces.size()];
        used.stream()
                .forEach(surface -> renumbered[surface] =
                        place(surfaces.get(surface), identity.apply(surfaces.get(surface)), places, distinct));
        int size = mesh.nodesPerElement();
        int[] elements = new int[kept.length * size];
        Arrays.setAll(elements, i -> mesh.nodeOf(kept[i / size], i % size));
        return Mesh.of(
                mesh.order(),
                mesh.coordinates(),
                elements,
                IntStream.of(kept)
                        .map(element -> renumbered[surfaceOf[element]])
                        .toArray(),
                distinct);
    }

    /** Returns one mesh with the elements of some that have one order. Equal surfaces become one. */
    public static Mesh together(List<Mesh> parts) {
        DoubleStream.Builder coordinates = DoubleStream.builder();
        IntStream.Builder elements = IntStream.builder();
        IntStream.Builder surfaceOf = IntStream.builder();
        Map<Object, Integer> places = new HashMap<>();
        List<Surface> surfaces = new ArrayList<>();
        int nodes = 0;
        for (Mesh part : parts) {
            int first = nodes;
            int[] renumbered = part.surfaces().stream()
                    .mapToInt(surface -> place(surface, surface, places, surfaces))
                    .toArray();
            DoubleStream.of(part.coordinates()).forEach(coordinates);
            IntStream.of(part.elements()).forEach(node -> elements.add(first + node));
            IntStream.of(part.surfaceIndices()).forEach(surface -> surfaceOf.add(renumbered[surface]));
            nodes += part.nodeCount();
        }
        return Mesh.of(
                parts.get(0).order(),
                coordinates.build().toArray(),
                elements.build().toArray(),
                surfaceOf.build().toArray(),
                surfaces);
    }

    /**
     * Returns, for each of a mesh's surfaces, the first with the same name, volumes, sidedness and body. A solve takes such a
     * group as one surface, whose members differ only in their shapes.
     */
    public static int[] groups(Mesh mesh) {
        Map<Object, Integer> first = new HashMap<>();
        int[] groups = new int[mesh.surfaces().size()];
        Arrays.setAll(groups, index -> {
            Surface surface = mesh.surfaces().get(index);
            return first.computeIfAbsent(
                    List.of(surface.name(), surface.volumes(), surface.isSheet(), surface.body()), any -> index);
        });
        return groups;
    }

    private static int place(Surface surface, Object identity, Map<Object, Integer> places, List<Surface> distinct) {
        return places.computeIfAbsent(identity, any -> {
            distinct.add(surface);
            return distinct.size() - 1;
        });
    }

    /** Returns the surface of an element. */
    public static Surface of(Mesh mesh, int element) {
        return mesh.surfaces().get(mesh.surfaceOf(element));
    }

    /** Returns where an element is, for a message. */
    public static String locate(Mesh mesh, int element) {
        return "\"" + of(mesh, element).name() + "\" near "
                + Triangle.of(mesh, element, 1).centre();
    }

    /** Returns a name, then each part of it that ends before a dot, from the longest on. */
    public static Stream<String> prefixes(String name) {
        return Stream.iterate(
                name, prefix -> !prefix.isEmpty(), prefix -> prefix.substring(0, Math.max(0, prefix.lastIndexOf('.'))));
    }
}
