package org.nsbim.assembly.cells;

import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.adapt.Chart;
import org.nsbim.mesh.adapt.Sharpness;
import org.nsbim.mesh.adapt.Vertex;

/** Flat cells for tests. */
public final class Plates {
    private Plates() {}

    /** Returns a rectangle from the origin, with some orders. Its sides are listed from y = 0 on, anticlockwise, and the rest are smooth. */
    public static Cell rectangle(double length, double width, int first, int second, Sharpness... sides) {
        List<Vertex> vertices = IntStream.range(0, 4)
                .mapToObj(k -> new Vertex(k, Sharpness.SMOOTH, k < sides.length ? sides[k] : Sharpness.SMOOTH))
                .toList();
        return Cell.of(
                        new Chart(List.of(0), vertices, (u, v) -> new Vector3(length * u, width * v, 0)),
                        0,
                        Vector3.ZERO,
                        1e-6)
                .withOrder(0, first)
                .withOrder(1, second);
    }
}
