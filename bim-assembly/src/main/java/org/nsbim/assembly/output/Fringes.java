package org.nsbim.assembly.output;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.support.Layer;
import org.nsbim.mesh.element.Triangle;

/**
 * The strips where a narrow gap ends at a singular edge. The field changes there within the gap's width. An element that is
 * far wider has no Gauss point in that strip, so all orders miss it alike, and no comparison of them shows the error.
 * Graded cells have points there.
 */
final class Fringes {
    /** A gap is too narrow for the Gauss points below this part of an element's height over the edge. */
    private static final double NARROW = 0.1;

    /** The error, as a part of the flux through the strips. Thick plates show far less, and sheets up to twice this. */
    private static final double MISSED = 0.1;

    private final Solved solved;

    /** For each of the shown faces, the area of its strips. */
    private final double[] strips;

    Fringes(Solved solved) {
        this.solved = solved;
        strips = IntStream.of(solved.model().geometry().topology().shown())
                .mapToDouble(face -> solved.model().geometry() instanceof MeshGeometry mesh ? strip(mesh, face) : 0)
                .toArray();
    }

    private double strip(MeshGeometry geometry, int face) {
        double area = 0;
        for (int side = 0; side < 3; side++) {
            if (solved.singularities()
                    .vertex(3 * geometry.topology().element(face) + side)
                    .along()
                    .isSingular()) {
                Triangle triangle = geometry.triangle(face);
                double length = triangle.edge(side);
                double reach = NARROW * 2 * triangle.flatArea() / length;
                double gap = geometry.meets(
                        triangle.centre(),
                        geometry.faces().get(face).centralNormal().times(-1),
                        face,
                        reach);
                area += gap < reach ? gap * length : 0;
            }
        }
        return area;
    }

    /** Returns the relative error that they may cause in the numbers of one load. */
    double error(int load) {
        if (DoubleStream.of(strips).sum() == 0) {
            return 0;
        }
        Sizes sizes = solved.sizes(load);
        double within = 0;
        double whole = Double.MIN_NORMAL;
        for (int i = 0; i < strips.length; i++) {
            double flux = sizes.on(sizes.real()[i], Layer.FLUX);
            within += flux * strips[i];
            whole += flux * sizes.area(sizes.real()[i]);
        }
        return MISSED * within / whole;
    }
}
