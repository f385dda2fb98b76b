package org.nsbim.assembly.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;
import org.nsbim.mesh.adapt.Charts;
import org.nsbim.mesh.adapt.Sharpness;
import org.nsbim.mesh.adapt.Vertex;
import org.nsbim.mesh.geometry.Edges;

class DisplacementTest {
    /** The rim of a polygon bends to a circle, so its cells gain the segments between the two. */
    @Test
    void theFewCellsOfAFlatFaceFollowItsRim() {
        Mesh round = Shapes.disc(1, 4, 4);
        Mesh corners = Meshes.withOrder(round, 1);
        Mesh polygon = Mesh.of(
                1,
                corners.coordinates(),
                corners.elements(),
                corners.surfaceIndices(),
                List.of(Surface.faceted("disc")));
        Edges edges = Edges.of(polygon);
        List<Cell> cells = Charts.of(
                        polygon,
                        any -> true,
                        side -> new Vertex(
                                edges.from(side),
                                Sharpness.SMOOTH,
                                edges.isOpen(side) ? Sharpness.EDGE : Sharpness.SMOOTH))
                .stream()
                .map(chart -> Cell.of(chart, 0, Vector3.ZERO, 1e-5))
                .toList();
        assertThat(2 * cells.size()).isLessThan(polygon.elementCount());
        assertThat(area(cells)).isLessThan(0.995 * Math.PI);
        assertThat(area(new Displacement(Meshes.withOrder(polygon, 4), round).of(cells, Vector3.axis(0))))
                .isCloseTo(Math.PI, withinPercentage(0.005));
    }

    private static double area(List<Cell> cells) {
        return cells.stream()
                .map(cell -> cell.face().rule(8, new Points()))
                .mapToDouble(points ->
                        Arrays.stream(points.weights(), 0, points.size()).sum())
                .sum();
    }
}
