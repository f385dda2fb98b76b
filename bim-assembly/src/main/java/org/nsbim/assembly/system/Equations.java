package org.nsbim.assembly.system;

import java.util.ArrayList;
import java.util.List;
import org.nsbim.api.Complex;
import org.nsbim.assembly.integral.Densities;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.model.Region;

/**
 * Consecutive rows of the system that integrate one Green's function over the boundary of one region.
 *
 * @param region the region
 * @param green the function
 * @param firstRow the first of the rows
 * @param width the rows for each target: the kernel's components, or the first alone
 * @param targets where the equations hold, in spatial order
 * @param twins empty, or for each target a point beyond the boundary, whose equation times −i {@link #COUPLING} is
 *     added to its own
 * @param scales empty, or for each target a factor on its equation
 */
public record Equations(
        Region region,
        Green green,
        int firstRow,
        int width,
        List<Target> targets,
        List<Target> twins,
        List<Double> scales) {
    /** Returns the factor with which the integral at a point enters its equation. The twins follow the targets. */
    public Complex factor(int point) {
        return point >= targets.size()
                ? new Complex(0, -COUPLING)
                : Complex.of(scales.isEmpty() ? 1 : scales.get(point));
    }

    /**
     * The weight of a twin's equation. Any weight of either sign removes resonances. With outgoing waves exp(ikr) this
     * sign keeps the eigenvalues off the origin, and a small weight keeps the accuracy of the equation on the boundary.
     */
    public static final double COUPLING = 0.3;

    /** Returns how many of the targets fit in one call of the integrator. */
    public int tile() {
        return twins.isEmpty() ? LayerIntegrator.TILE : LayerIntegrator.TILE / 2;
    }

    /** Integrates over some faces for at most a tile of the targets. Planes follow the order of those chosen. */
    public void integrate(
            LayerIntegrator integrator,
            int[] chosen,
            int[] faces,
            Densities densities,
            LayerIntegrator.Columns unknowns,
            LayerIntegrator.Columns loads) {
        List<Target> points = new ArrayList<>(2 * chosen.length);
        for (int target : chosen) {
            points.add(targets.get(target));
        }
        for (int i = 0; !twins.isEmpty() && i < chosen.length; i++) {
            points.add(twins.get(chosen[i]));
        }
        integrator.integrate(green, points, faces, densities, folding(unknowns, chosen), folding(loads, chosen));
    }

    private LayerIntegrator.Columns folding(LayerIntegrator.Columns columns, int[] chosen) {
        int count = chosen.length;
        if (!scales.isEmpty()) {
            return (index, planes) -> {
                for (double[] plane : planes) {
                    for (int j = 0; j < count; j++) {
                        plane[j] *= scales.get(chosen[j]);
                    }
                }
                columns.add(index, planes);
            };
        }
        return twins.isEmpty()
                ? columns
                : (index, planes) -> {
                    for (int plane = 0; plane < planes.length; plane += 2) {
                        double[] re = planes[plane];
                        double[] im = planes[plane + 1];
                        for (int j = 0; j < count; j++) {
                            re[j] += COUPLING * im[count + j];
                            im[j] -= COUPLING * re[count + j];
                        }
                    }
                    columns.add(index, planes);
                };
    }
}
