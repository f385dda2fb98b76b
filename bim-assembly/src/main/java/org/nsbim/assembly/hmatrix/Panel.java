package org.nsbim.assembly.hmatrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nsbim.assembly.formulation.RowSums;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.support.Columns;
import org.nsbim.assembly.support.Indices;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Loops;
import org.nsbim.assembly.support.Runs;
import org.nsbim.assembly.topology.Topology;

/**
 * The faces of a leaf, and the columns that they give. The column of a load follows those of the unknowns, so that
 * loads pass through the very same factors.
 */
final class Panel {
    final int[] faces;

    /** In rising order. */
    final int[] columns;

    /** The layers that the columns use. */
    final Set<Layer> layers = EnumSet.noneOf(Layer.class);

    private final Integrand integrand;

    Panel(Integrand integrand, int[] faces) {
        this.integrand = integrand;
        this.faces = faces;
        int components = integrand.quantity().components();
        IntStream.Builder used = IntStream.builder();

        Topology topology = integrand.faces().topology();
        for (int node : IntStream.of(faces)
                .flatMap(face -> IntStream.range(0, topology.size(face))
                        .map(local -> integrand.densities().node(topology, face, local)))
                .toArray()) {
            for (Link link : integrand.densities().links(node)) {
                for (Layer layer : Layer.BOTH) {
                    if (link.gain(layer) != null) {
                        layers.add(layer);
                    }
                }
                for (int k = 0; k < components; k++) {
                    used.add(link.block() * components + k);
                }
            }
        }
        for (int face : faces) {
            for (FaceLoad load : integrand.densities().loads(face)) {
                for (Layer layer : Layer.BOTH) {
                    if (load.data(layer) != null) {
                        layers.add(layer);
                    }
                }
                used.add(integrand.unknowns() + load.load());
            }
        }

        columns = Indices.distinct(used.build().toArray());
    }

    /** Returns the columns in the rows of some tiles in turn. Each block's components follow one another. */
    double[][][] integrate(LayerIntegrator integrator, Green green, List<RowSums> tiles) {
        int height = tiles.stream().mapToInt(RowSums::size).sum() * integrand.components();
        double[][][] matrix = Columns.zero(columns.length, integrand.parts(), height);
        double[][] summed = new double[integrator.planes()]
                [tiles.stream().mapToInt(RowSums::size).max().orElse(0)];
        int done = 0;
        for (List<RowSums> run : Runs.of(tiles, RowSums::points, LayerIntegrator.TILE)) {
            int first = done;
            List<Target> targets = new ArrayList<>();
            for (RowSums tile : run) {
                targets.addAll(tile.targets());
                done += tile.size();
            }
            LayerIntegrator.Columns store =
                    (column, planes) -> add(run, planes, summed, matrix[Arrays.binarySearch(columns, column)], first);
            integrator.integrate(
                    green,
                    targets,
                    faces,
                    integrand.densities(),
                    store,
                    (load, planes) -> store.add(integrand.unknowns() + load, planes));
        }
        return matrix;
    }

    private static void add(List<RowSums> run, double[][] planes, double[][] summed, double[][] column, int first) {
        int point = 0;
        int block = first;
        for (RowSums tile : run) {
            if (tile.isPlain()) {
                Loops.interleave(planes, point, tile.size(), column, block);
            } else {
                tile.sum(planes, point, summed);
                Loops.interleave(summed, 0, tile.size(), column, block);
            }
            point += tile.points();
            block += tile.size();
        }
    }
}
