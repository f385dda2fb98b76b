package org.nsbim.assembly.dense;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.assembly.formulation.Equations;
import org.nsbim.assembly.formulation.RowSums;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.space.Densities;

/** The rows of a dense matrix that one tile of test points enters. They lie in a few runs. */
final class Strip {
    final Equations equations;

    private final RowSums tile;
    /** The real numbers in a block of rows. */
    private final int stride;

    private final int parts;
    /** The first block of each run, then the number of blocks. */
    private final int[] runs;

    private boolean startsAtZero;

    Strip(Equations equations, RowSums tile, int parts) {
        this.equations = equations;
        this.tile = tile;
        this.parts = parts;
        stride = equations.width() * parts;
        runs = IntStream.rangeClosed(0, tile.size())
                .filter(block -> block % tile.size() == 0 || tile.row(block) != tile.row(block - 1) + equations.width())
                .toArray();
    }

    BitSet rows() {
        BitSet rows = new BitSet();
        for (int block = 0; block < tile.size(); block++) {
            rows.set(tile.row(block));
        }
        return rows;
    }

    /** Takes the rows that are written before its own are. */
    void follow(BitSet earlier) {
        startsAtZero = !equations.green().isRemainder() && !earlier.intersects(rows());
    }

    /** Adds its integrals to a matrix, and those of the loads to their vectors. */
    void integrate(
            LayerIntegrator integrator, ColumnLanes lanes, Densities densities, DenseMatrix matrix, double[][] loads) {
        double[][] summed = new double[integrator.planes()][tile.size()];
        double[] buffer = new double[tile.size() * stride];
        BitSet written = new BitSet();
        ColumnLanes.Sink sink = (column, blocks, lane) -> add(blocks, lane, matrix, column, buffer);
        integrator.integrate(
                equations.green(),
                tile.targets(),
                equations.region().carriers(equations.green()),
                densities,
                (column, planes) -> {
                    if (tile.isPlain()) {
                        add(planes, matrix, column, startsAtZero && !written.get(column), buffer);
                        written.set(column);
                    } else {
                        lanes.add(tile, column, planes, sink);
                    }
                },
                (load, planes) -> {
                    double[][] sums = sum(planes, summed);
                    for (int run = 1; run < runs.length; run++) {
                        interleave(sums, run, loads[load], parts * tile.row(runs[run - 1]));
                    }
                });
        lanes.flush(tile, integrator.planes(), sink);
    }

    private void add(double[][] blocks, int lane, DenseMatrix matrix, int column, double[] buffer) {
        for (int run = 1; run < runs.length; run++) {
            int first = tile.row(runs[run - 1]);
            int height = (runs[run] - runs[run - 1]) * equations.width();
            matrix.read(column, first, height, buffer);
            for (int block = runs[run - 1], at = 0; block < runs[run]; block++) {
                double[] sums = blocks[block];
                for (int plane = 0; plane < stride; plane++) {
                    buffer[at++] += sums[lane + plane];
                }
            }
            matrix.write(column, first, height, buffer);
        }
    }

    private double[][] sum(double[][] planes, double[][] summed) {
        if (tile.isPlain()) {
            return planes;
        }
        tile.sum(planes, 0, summed);
        return summed;
    }

    private void add(double[][] sums, DenseMatrix matrix, int column, boolean isZero, double[] buffer) {
        if (isZero && stride == 1 && runs.length == 2) {
            matrix.write(column, tile.row(0), tile.size(), sums[0]);
            return;
        }
        for (int run = 1; run < runs.length; run++) {
            int first = tile.row(runs[run - 1]);
            int height = (runs[run] - runs[run - 1]) * equations.width();
            if (isZero && stride == 3) {
                weave(sums, runs[run - 1], runs[run], buffer);
            } else {
                if (isZero) {
                    Arrays.fill(buffer, 0, height * parts, 0);
                } else {
                    matrix.read(column, first, height, buffer);
                }
                interleave(sums, run, buffer, 0);
            }
            matrix.write(column, first, height, buffer);
        }
    }

    /** Sets a vector to a range of three planes, in one pass. */
    private static void weave(double[][] planes, int from, int to, double[] vector) {
        double[] x = planes[0];
        double[] y = planes[1];
        double[] z = planes[2];
        for (int j = from, at = 0; j < to; j++, at += 3) {
            vector[at] = x[j];
            vector[at + 1] = y[j];
            vector[at + 2] = z[j];
        }
    }

    /** Adds the run that ends with that index to a vector in which each block's numbers follow one another. */
    private void interleave(double[][] sums, int run, double[] to, int offset) {
        int from = runs[run - 1];
        int count = runs[run] - from;
        for (int plane = 0; plane < stride; plane++) {
            double[] source = sums[plane];
            for (int j = 0; j < count; j++) {
                to[offset + j * stride + plane] += source[from + j];
            }
        }
    }
}
