package org.nsbim.assembly.compression;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.nsbim.assembly.integral.FaceLoad;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.integral.Link;
import org.nsbim.assembly.integral.Target;

/**
 * The faces of a leaf, and the columns that they give. The column of a load follows those of the unknowns, so that
 * loads pass through the very same factors.
 */
final class Panel {
    final int[] faces;

    /** In rising order. */
    final int[] columns;

    /** As bits, the layers that the columns use. */
    final int layers;

    private final Integrand integrand;

    Panel(Integrand integrand, int[] faces) {
        this.integrand = integrand;
        this.faces = faces;
        int components = integrand.quantity().components();
        Set<Integer> used = new HashSet<>();
        int needed = 0;
        for (int node : integrand.model().geometry().nodesOf(faces)) {
            for (Link link : integrand.densities().links(node)) {
                needed |= (link.value() == null ? 0 : 1) | (link.flux() == null ? 0 : 2);
                for (int k = 0; k < components; k++) {
                    used.add(link.block() * components + k);
                }
            }
        }
        for (int face : faces) {
            for (FaceLoad load : integrand.densities().loads(face)) {
                needed |= (load.data(0) == null ? 0 : 1) | (load.data(1) == null ? 0 : 2);
                used.add(integrand.unknowns() + load.load());
            }
        }
        layers = needed;
        columns = used.stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    /** Returns the columns at any number of targets. Each target's components follow one another. */
    double[][][] integrate(LayerIntegrator integrator, Green green, List<Target> targets) {
        int components = integrand.quantity().components();
        int parts = integrand.parts();
        double[][][] matrix = new double[columns.length][parts][targets.size() * components];
        for (int from = 0; from < targets.size(); from += LayerIntegrator.TILE) {
            List<Target> tile = targets.subList(from, Math.min(targets.size(), from + LayerIntegrator.TILE));
            int first = from;
            LayerIntegrator.Columns store = (column, planes) ->
                    addPlanes(planes, 0, tile.size(), matrix[Arrays.binarySearch(columns, column)], first);
            integrator.integrate(
                    green,
                    tile,
                    faces,
                    integrand.densities(),
                    store,
                    (load, planes) -> store.add(integrand.unknowns() + load, planes));
        }
        return matrix;
    }

    /** Adds a run of targets of some planes to a vector, from one of its targets on. */
    static void addPlanes(double[][] planes, int from, int count, double[][] vector, int first) {
        int components = planes.length / vector.length;
        for (int plane = 0; plane < planes.length; plane++) {
            double[] source = planes[plane];
            double[] to = vector[plane % vector.length];
            int at = first * components + plane / vector.length;
            for (int j = 0; j < count; j++) {
                to[at + j * components] += source[from + j];
            }
        }
    }
}
