package org.nsbim.assembly.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.Grading;
import org.nsbim.assembly.quadrature.QuadFace;
import org.nsbim.assembly.support.Layer;
import org.nsbim.mesh.adapt.Sharpness;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Surfaces;

/**
 * The drawing of cells: triangles of one order, with a strip of their own along each graded side. They conform where the
 * cells do, and a node that several have takes the mean of their fields.
 */
final class CellDrawing implements Drawing {
    /** Cells of higher orders are drawn at this one. */
    private static final int HIGHEST_ORDER = 4;

    /** The width of the strip along a graded side, as a part of the cell's. */
    private static final double STRIP = 0.125;

    /** Nodes are one if they round alike to this part of the diameter, and their normals to {@link #ALIKE}. */
    private static final double SAME = 0x1p-30;

    private static final double ALIKE = 0.3;

    /** A cell's side follows that of an element if it lies within this part of the element. */
    private static final double BESIDE = 0.005;

    private final CellGeometry geometry;

    /** By four times the face, plus its side. */
    private final Function<Integer, Boolean> followsEdge = new Memo<>(side -> followsEdge(side / 4, side % 4));

    private final ReferenceElement reference;
    private final Map<List<Long>, Integer> numbers = new HashMap<>();
    private final DoubleStream.Builder coordinates = DoubleStream.builder();
    private final IntStream.Builder elements = IntStream.builder();
    private final List<Integer> faces = new ArrayList<>();

    /** The sides that lie on edges, as 3e + k. */
    private final BitSet edges = new BitSet();

    /** For each shown face, the place on it of each of the mesh's nodes that it has. */
    private final Map<Integer, Map<Integer, Vector3>> places = new LinkedHashMap<>();

    private final Mesh whole;
    private final Mesh mesh;

    CellDrawing(CellGeometry geometry) {
        this.geometry = geometry;
        int[] shown = geometry.topology().shown();
        reference = ReferenceElement.even(Math.max(
                2,
                Math.min(
                        HIGHEST_ORDER,
                        IntStream.of(shown)
                                .map(face -> geometry.faces().get(face).order())
                                .max()
                                .orElseThrow())));
        IntStream.of(shown).forEach(this::draw);
        Mesh given = geometry.mesh().welded();
        whole = Mesh.of(
                reference.order(),
                coordinates.build().toArray(),
                elements.build().toArray(),
                faces.stream()
                        .mapToInt(face -> given.surfaceOf(geometry.topology().anchor(face)))
                        .toArray(),
                given.surfaces());
        mesh = Surfaces.byName(whole);
    }

    private static double[] cuts(Grading grading) {
        return DoubleStream.of(0, grading.atStart() > 1 ? STRIP : 0, grading.atEnd() > 1 ? 1 - STRIP : 1, 1)
                .distinct()
                .toArray();
    }

    private void draw(int face) {
        if (!(geometry.faces().get(face) instanceof QuadFace quad)) {
            add(face, (xi, eta) -> new Vector3(xi, eta, 0));
            return;
        }
        double[] us = cuts(quad.axis(0).grading());
        double[] vs = cuts(quad.axis(1).grading());
        for (int i = 1; i < us.length; i++) {
            for (int j = 1; j < vs.length; j++) {
                double u = us[i - 1];
                double v = vs[j - 1];
                double du = us[i] - u;
                double dv = vs[j] - v;
                if (u == 0 && quad.shape().isCollapsed()) {
                    add(
                            face,
                            (xi, eta) -> quad.place(du * (xi + eta), v + dv * (xi + eta > 0 ? eta / (xi + eta) : 0.5)));
                } else {
                    add(face, (xi, eta) -> quad.place(u + du * xi, v + dv * eta));
                    add(face, (xi, eta) -> quad.place(u + du * (1 - xi), v + dv * (1 - eta)));
                }
            }
        }
    }

    /** Adds a triangle, given the place on its face of each of its own. */
    private void add(int face, Parametrisation place) {
        boolean isBack = geometry.topology().element(face) != face;
        for (int k = 0; k < reference.size(); k++) {
            int local = isBack ? reference.reversed(k) : k;
            elements.add(node(face, place.at(reference.xi(local), reference.eta(local))));
        }
        for (int side = 0; side < 3 && !isBack; side++) {
            int end = (side + 1) % 3;
            edges.set(
                    3 * faces.size() + side,
                    isOnEdge(
                            face,
                            place.at(
                                    (reference.xi(side) + reference.xi(end)) / 2,
                                    (reference.eta(side) + reference.eta(end)) / 2)));
        }
        faces.add(face);
    }

    private boolean isOnEdge(int face, Vector3 place) {
        double[] weights = geometry.faces().get(face).cornerWeights(place.x(), place.y());
        return IntStream.range(0, weights.length)
                .anyMatch(k ->
                        weights[k] + weights[(k + 1) % weights.length] > 1 - SAME && followsEdge.apply(4 * face + k));
    }

    /** A cell knows its creases. Where CAD faces meet without one, only the mesh under it does. */
    private boolean followsEdge(int face, int side) {
        Cell cell = geometry.cell(face);
        if (cell.vertices().get(side).along().compareTo(Sharpness.JOINT) >= 0) {
            return true;
        }
        Face shape = geometry.faces().get(face);
        List<Vector3> corners = shape.corners();
        Vector3 middle = shape.point(
                corners.get(side).plus(corners.get((side + 1) % corners.size())).times(0.5));
        MeshGeometry under = geometry.mesh();
        return cell.elements().stream()
                .flatMapToInt(element -> IntStream.range(3 * element, 3 * element + 3))
                .filter(own -> under.isEdge(own) && !under.split().isSharp(own))
                .anyMatch(own -> {
                    Face element = under.faces().get(own / 3);
                    Vector3 foot = element.foot(middle);
                    return element.cornerWeights(foot.x(), foot.y())[(own + 2) % 3] < BESIDE
                            && element.point(foot).minus(middle).norm() < BESIDE * element.length();
                });
    }

    @Override
    public boolean isEdge(int element, int side) {
        return edges.get(3 * element + side);
    }

    private int node(int face, Vector3 place) {
        Face shape = geometry.faces().get(face);
        Vector3 point = shape.point(place);
        Vector3 normal = shape.normal(place.x(), place.y());
        List<Long> key =
                new ArrayList<>(List.of((long) geometry.topology().patch(face).elements()[0]));
        for (int axis = 0; axis < 3; axis++) {
            key.addAll(List.of(
                    Math.round(point.get(axis) / (SAME * geometry.diameter())), Math.round(normal.get(axis) / ALIKE)));
        }
        int node = numbers.computeIfAbsent(key, any -> {
            IntStream.range(0, 3)
                    .forEach(axis ->
                            coordinates.add(point.get(axis) + geometry.origin().get(axis)));
            return numbers.size();
        });
        places.computeIfAbsent(face, any -> new HashMap<>()).putIfAbsent(node, place);
        return node;
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public Mesh solved() {
        return MeshDrawing.part(
                whole, element -> face(element) < geometry.topology().elementCount());
    }

    @Override
    public int face(int element) {
        return faces.get(element);
    }

    @Override
    public Value[] sample(Layer like, IntFunction<Value> atNode) {
        Value[] means = new Value[mesh.nodeCount()];
        int[] counts = new int[means.length];
        places.forEach((face, own) -> {
            Face shape = geometry.faces().get(face);
            Value[] nodal = new Value[shape.size()];
            Arrays.setAll(nodal, local -> atNode.apply(geometry.topology().node(face, local)));
            boolean isConstant = Stream.of(nodal).allMatch(nodal[0]::equals);
            own.forEach((node, place) -> {
                Value value = isConstant ? nodal[0] : shape.interpolate(like, nodal, place.x(), place.y());
                means[node] = ++counts[node] == 1
                        ? value
                        : means[node].plus(value.minus(means[node]).times(1.0 / counts[node]));
            });
        });
        return means;
    }
}
