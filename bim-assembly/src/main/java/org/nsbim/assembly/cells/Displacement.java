package org.nsbim.assembly.cells;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.adapt.Chart;
import org.nsbim.mesh.adapt.Sharpness;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.topology.ElementTree;

/** The step from each point of a mesh to its place on another that has the same elements. Cells can follow it. */
public final class Displacement {
    private final Mesh from;
    private final Mesh to;
    private final ElementTree tree;
    private final IdentityHashMap<Chart, Chart> charts = new IdentityHashMap<>();

    /** Takes the two meshes. */
    public Displacement(Mesh from, Mesh to) {
        this.from = from;
        this.to = to;
        tree = ElementTree.of(from);
    }

    /** Returns some cells on the first mesh as they lie on the second, with their points measured from an origin. */
    public List<Cell> of(List<Cell> cells, Vector3 origin) {
        return cells.stream()
                .map(cell -> cell.onChart(own -> charts.computeIfAbsent(own, this::moved), origin))
                .toList();
    }

    private Vector3 at(Vector3 point) {
        ElementTree.Hit hit = tree.nearest(point);
        return Element.of(to, hit.element())
                .point(hit.xi(), hit.eta())
                .minus(Element.of(from, hit.element()).point(hit.xi(), hit.eta()));
    }

    private Chart moved(Chart chart) {
        Parametrisation step = chart.elements().size() > 2
                ? ofOutline(chart)
                : (u, v) -> at(chart.map().at(u, v));
        return new Chart(
                chart.elements(),
                chart.vertices(),
                (u, v) -> chart.map().at(u, v).plus(step.at(u, v)));
    }

    /** On a flat face of many elements, only those at the rim bend. A chart there spreads the steps of its corners and its edges evenly. */
    private Parametrisation ofOutline(Chart chart) {
        int count = chart.vertices().size();
        List<Vector3> corners = count == 3
                ? List.of(Vector3.ZERO, Vector3.axis(0), Vector3.axis(1))
                : List.of(Vector3.ZERO, Vector3.axis(0), new Vector3(1, 1, 0), Vector3.axis(1));
        Function<Vector3, Vector3> own = place -> at(chart.map().at(place.x(), place.y()));
        List<Vector3> steps = corners.stream().map(own).toList();
        IntFunction<DoubleFunction<Vector3>> bow =
                side -> t -> chart.vertices().get(side).along() == Sharpness.SMOOTH
                        ? Vector3.ZERO
                        : own.apply(between(corners, side, t)).minus(between(steps, side, t));
        return (u, v) -> count == 3
                ? IntStream.range(0, 3)
                        .mapToObj(side -> ReferenceElement.blend(side, u, v, bow.apply(side)))
                        .reduce(
                                steps.get(0)
                                        .times(1 - u - v)
                                        .plus(steps.get(1).times(u))
                                        .plus(steps.get(2).times(v)),
                                Vector3::plus)
                : between(steps, 0, u)
                        .plus(bow.apply(0).apply(u))
                        .times(1 - v)
                        .plus(between(steps, 2, 1 - u)
                                .plus(bow.apply(2).apply(1 - u))
                                .times(v))
                        .plus(bow.apply(1).apply(v).times(u))
                        .plus(bow.apply(3).apply(1 - v).times(1 - u));
    }

    private static Vector3 between(List<Vector3> corners, int side, double t) {
        return corners.get(side)
                .times(1 - t)
                .plus(corners.get((side + 1) % corners.size()).times(t));
    }
}
