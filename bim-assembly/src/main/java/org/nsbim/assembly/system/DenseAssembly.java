package org.nsbim.assembly.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.assembly.Workers;
import org.nsbim.assembly.geometry.SpatialOrder;
import org.nsbim.assembly.integral.Densities;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.model.Entries;
import org.nsbim.assembly.model.Model;

/**
 * Integrates rows straight into a matrix, a tile of rows at a time. Tiles depend on the problem alone and no two share
 * an entry, so any number of threads gives the same bits.
 */
public final class DenseAssembly {
    /** Smaller problems are still cut into this many tiles, for the threads to share. */
    private static final int FEWEST_TILES = 8;

    private static final int SMALLEST_TILE = 128;

    private final Model model;
    private final Rows rows;
    private final int parts;

    private record Strip(Equations equations, int from, int to) {}

    /** Prepares the assembly. */
    public DenseAssembly(Model model, Rows rows) {
        this.model = model;
        this.rows = rows;
        parts = model.quantity().isComplex() ? 2 : 1;
    }

    /** Writes the system into a zero matrix, and returns the right-hand sides. */
    public double[][] assemble(DenseMatrix matrix, Workers workers) {
        double[][] integrals = integrate(matrix, model.unknowns(), rows.equations(), workers);
        double[] entry = new double[2];
        for (Entries entries : rows.complete(integrals, workers)) {
            entries.forEach((row, column, re, im) -> {
                matrix.read(column, row, 1, entry);
                entry[0] += re;
                entry[1] += im;
                matrix.write(column, row, 1, entry);
            });
        }
        return Arrays.copyOf(integrals, model.unknowns().loadCount());
    }

    /** Writes the integrals of some equations into a zero matrix, and returns those of the loads. */
    public double[][] integrate(DenseMatrix matrix, Densities densities, List<Equations> chosen, Workers workers) {
        int largest = Math.max(SMALLEST_TILE, model.unknowns().nodeBlocks() / FEWEST_TILES + 1);
        List<Strip> tiles = new ArrayList<>();
        for (Equations equations : chosen) {
            int[] starts = SpatialOrder.tiles(equations.targets().size(), Math.min(largest, equations.tile()));
            for (int i = 1; i < starts.length; i++) {
                tiles.add(new Strip(equations, starts[i - 1], starts[i]));
            }
        }
        double[][] integrals = rows.newIntegrals();
        workers.forEach(
                "assembling",
                tiles.size(),
                () -> new LayerIntegrator(model.geometry().faces(), model.quantity()),
                (integrator, index) -> integrate(integrator, tiles.get(index), matrix, densities, integrals));
        return integrals;
    }

    private void integrate(
            LayerIntegrator integrator, Strip tile, DenseMatrix matrix, Densities densities, double[][] integrals) {
        Equations equations = tile.equations();
        int count = tile.to() - tile.from();
        int firstRow = equations.firstRow() + tile.from() * equations.width();
        int height = count * equations.width();
        int stride = equations.width() * parts;
        double[] buffer = new double[height * parts];
        BitSet written = new BitSet();
        equations.integrate(
                integrator,
                IntStream.range(tile.from(), tile.to()).toArray(),
                equations.region().faces().toArray(),
                rows.densities(equations.region(), densities),
                (column, planes) -> {
                    boolean isFirst = !written.get(column);
                    written.set(column);
                    if (isFirst && stride == 1) {
                        matrix.write(column, firstRow, height, planes[0]);
                        return;
                    }
                    if (isFirst) {
                        Arrays.fill(buffer, 0);
                    } else {
                        matrix.read(column, firstRow, height, buffer);
                    }
                    interleave(planes, stride, count, buffer, 0);
                    matrix.write(column, firstRow, height, buffer);
                },
                (load, planes) -> interleave(planes, stride, count, integrals[load], firstRow * parts));
    }

    /** Adds the first few planes to a vector in which each target's numbers follow one another. */
    public static void interleave(double[][] planes, int stride, int count, double[] to, int offset) {
        for (int plane = 0; plane < stride; plane++) {
            double[] from = planes[plane];
            for (int j = 0; j < count; j++) {
                to[offset + j * stride + plane] += from[j];
            }
        }
    }
}
