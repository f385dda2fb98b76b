package org.nsbim.assembly.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.cells.Numbering;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.topology.Symmetry;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.topology.ElementTree;

/** The geometry whose faces are cells that cover a mesh. The real ones come first, in their own order, and then their images. */
public final class CellGeometry implements Geometry {
    /** A point that lies this part of the way to a face's centre is nearer to that face than to any other. */
    private static final double INWARDS = 1e-3;

    private final MeshGeometry mesh;
    private final List<Cell> cells;
    private final Topology topology;
    private final Faces faces;
    private final Vector3[] normals;

    /** The cells on each real element of the mesh. Elements of one flat face share a list. */
    private final Map<Integer, List<Integer>> onElement = new HashMap<>();

    /** For each set of mirror planes, the image of each real cell, if it has one. */
    private final Map<Integer, int[]> images = new HashMap<>();

    /** Covers the real elements of a mesh with some cells, and their images with the cells' images. */
    public CellGeometry(MeshGeometry mesh, List<Cell> cells) {
        this(mesh, cells, Numbering.of(cells));
    }

    /** Does the same, given the nodes of each cell. */
    public CellGeometry(MeshGeometry mesh, List<Cell> cells, int[][] numbers) {
        this.mesh = mesh;
        this.cells = cells;
        Symmetry symmetry = mesh.topology().symmetry();
        IdentityHashMap<List<Integer>, List<Integer>> byCover = new IdentityHashMap<>();
        IntStream.range(0, cells.size())
                .forEach(cell -> byCover.computeIfAbsent(cells.get(cell).elements(), any -> new ArrayList<>())
                        .add(cell));
        byCover.forEach((elements, own) -> elements.forEach(element -> onElement.merge(
                element,
                own,
                (one, other) ->
                        Stream.concat(one.stream(), other.stream()).sorted().toList())));
        List<Integer> anchors =
                cells.stream().map(cell -> cell.elements().get(0)).collect(Collectors.toCollection(ArrayList::new));
        List<Integer> sources =
                IntStream.range(0, cells.size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        Map<Integer, List<Integer>> anchored = sources.stream().collect(Collectors.groupingBy(anchors::get));
        for (int element = 0; element < mesh.topology().elementCount(); element++) {
            int planes = symmetry.planesOfElement(element);
            for (int cell : planes == 0
                    ? List.<Integer>of()
                    : anchored.getOrDefault(symmetry.sourceOfElement(element), List.of())) {
                images.computeIfAbsent(planes, any -> new int[cells.size()])[cell] = anchors.size();
                anchors.add(element);
                sources.add(cell);
            }
        }
        int[][] nodes = withImages(numbers, sources, element -> symmetry.planesOfElement(anchors.get(element)));
        topology = new Topology(mesh.topology(), toArray(anchors), toArray(sources), nodes);
        Face[] fronts = new Face[nodes.length];
        Vector3[] positions = new Vector3[topology.nodeCount()];
        normals = new Vector3[positions.length];
        Arrays.fill(normals, Vector3.ZERO);
        for (int element = 0; element < nodes.length; element++) {
            int planes = topology.symmetry().planesOfElement(element);
            Face face = planes == 0
                    ? cells.get(element).face()
                    : fronts[sources.get(element)].reflected(
                            point -> mesh.reflect(point, planes), 1 - 2 * (Integer.bitCount(planes) % 2));
            fronts[element] = face;
            for (int local = 0; local < face.size(); local++) {
                positions[nodes[element][local]] = face.point(face.xi(local), face.eta(local));
                normals[nodes[element][local]] = normals[nodes[element][local]].plus(
                        face.normal(face.xi(local), face.eta(local)).times(face.area()));
            }
        }
        Arrays.setAll(normals, node -> normals[node].unit());
        faces = new Faces(
                topology,
                face -> face < fronts.length ? fronts[face] : fronts[face - fronts.length].flipped(),
                node -> positions[node],
                true);
    }

    private static int[] toArray(List<Integer> list) {
        return list.stream().mapToInt(Integer::intValue).toArray();
    }

    private static int[][] withImages(int[][] real, List<Integer> sources, IntUnaryOperator planes) {
        int count = Stream.of(real).flatMapToInt(IntStream::of).max().orElseThrow() + 1;
        Map<Long, Integer> ofImages = new HashMap<>();
        int[][] all = Arrays.copyOf(real, sources.size());
        for (int element = real.length; element < all.length; element++) {
            long own = planes.applyAsInt(element);
            all[element] = IntStream.of(real[sources.get(element)])
                    .map(node -> ofImages.computeIfAbsent(own * count + node, any -> count + ofImages.size()))
                    .toArray();
        }
        return all;
    }

    /** Returns the real cells. */
    public List<Cell> cells() {
        return cells;
    }

    /** Returns the cell of a face, or that of which it is an image. */
    public Cell cell(int face) {
        return cells.get(topology.symmetry().sourceOfElement(topology.element(face)));
    }

    @Override
    public Topology topology() {
        return topology;
    }

    @Override
    public Faces faces() {
        return faces;
    }

    @Override
    public MeshGeometry mesh() {
        return mesh;
    }

    @Override
    public Vector3 normal(int node) {
        return normals[topology.front(node)].times(topology.front(node) == node ? 1 : -1);
    }

    @Override
    public IntStream over(int element) {
        Symmetry symmetry = mesh.topology().symmetry();
        int[] image = images.get(symmetry.planesOfElement(element));
        return Objects.requireNonNull(onElement.get(symmetry.sourceOfElement(element))).stream()
                .mapToInt(cell -> image == null ? cell : image[cell]);
    }

    @Override
    public ElementTree.Hit onFace(ElementTree.Hit ofMesh, Vector3 point) {
        Vector3 foot = ofMesh.point().minus(origin());
        ToDoubleFunction<Integer> gap =
                element -> faces.centre(element).minus(foot).norm()
                        / (faces.radius(element) + faces.get(element).bulge());
        List<Integer> near = over(ofMesh.element())
                .boxed()
                .filter(element -> gap.applyAsDouble(element) < 1.1)
                .toList();
        return (near.isEmpty() ? over(ofMesh.element()).boxed() : near.stream())
                .map(element -> nearest(element, point))
                .min(Comparator.comparingDouble(ElementTree.Hit::distance))
                .orElseThrow();
    }

    /** The ray starts on the mesh, which may lie a little off the face. */
    @Override
    public double meets(Vector3 point, Vector3 direction, int face, double reach) {
        Face shape = faces.get(face);
        Vector3 place = shape.foot(point).times(1 - INWARDS).plus(shape.middle().times(INWARDS));
        int element = mesh.tree().nearest(shape.point(place).plus(origin())).element();
        Face under = mesh.faces().get(element);
        return mesh.meets(under.point(under.foot(point)), direction, element, reach);
    }
}
