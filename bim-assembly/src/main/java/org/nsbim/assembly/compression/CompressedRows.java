package org.nsbim.assembly.compression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.assembly.Workers;
import org.nsbim.assembly.integral.Densities;
import org.nsbim.assembly.integral.FaceLoad;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.integral.Link;
import org.nsbim.assembly.system.Equations;

/** The integrals of one set of equations, compressed. Twins are targets of their own, and are folded in afterwards. */
final class CompressedRows {
    final Equations equations;
    private final Layout layout;
    private final Integrand integrand;
    private final LayerOperator operator;

    /** The place in the tree's order of each target, then of each twin. */
    private final int[] places;

    /** For each block of unknowns, the leaves of faces that give its columns. */
    private final Map<Integer, List<Cluster>> leaves = new HashMap<>();

    CompressedRows(Equations equations, Layout layout, Workers workers) {
        this.equations = equations;
        this.layout = layout;
        integrand = layout.integrand;
        operator = new LayerOperator(layout, workers);
        places = new int[layout.targetCount()];
        for (int place = 0; place < places.length; place++) {
            places[layout.targetTree.item(place)] = place;
        }
        for (Cluster leaf : layout.faceTree.leaves()) {
            for (int column : layout.panel(leaf).columns) {
                if (column % integrand.components() == 0) {
                    leaves.computeIfAbsent(column / integrand.components(), block -> new ArrayList<>(1)).add(leaf);
                }
            }
        }
    }

    Layout layout() {
        return layout;
    }

    /** Adds these rows of the product with vectors of columns to vectors of the system that start with some row. */
    void multiply(double[][][] vectors, int firstRow, double[][] products, Workers workers) {
        double[][][] sums = operator.multiply(vectors, workers);
        for (int k = 0; k < vectors.length; k++) {
            for (int point = 0; point < places.length; point++) {
                int target = point % equations.targets().size();
                int row = equations.firstRow() + target * equations.width() - firstRow;
                fold(point, sums[k], places[point] * integrand.components(), products[k], row);
            }
        }
    }

    /** Adds the integrals at a target or a twin to the rows of their equation. */
    private void fold(int point, double[][] integrals, int from, double[] vector, int row) {
        Complex factor = equations.factor(point);
        for (int k = 0; k < equations.width(); k++) {
            double re = integrals[0][from + k];
            if (integrals.length == 1) {
                vector[row + k] += factor.re() * re;
            } else {
                double im = integrals[1][from + k];
                vector[2 * (row + k)] += factor.re() * re - factor.im() * im;
                vector[2 * (row + k) + 1] += factor.re() * im + factor.im() * re;
            }
        }
    }

    /**
     * Adds these equations' entries to a submatrix. Those of near blocks are read, and the rest are integrated.
     *
     * @param wanted the place in the submatrix of each block of unknowns
     */
    void addEntries(int[] rowBlocks, Map<Integer, Integer> wanted, double[][] matrix, LayerIntegrator integrator) {
        int components = integrand.components();
        int count = equations.targets().size();
        int first = equations.firstRow() / components;
        int[] rows = IntStream.range(0, rowBlocks.length)
                .filter(i -> rowBlocks[i] >= first && rowBlocks[i] < first + count)
                .toArray();
        Set<Cluster> sources = new TreeSet<>(Comparator.comparingInt(leaf -> leaf.index));
        wanted.keySet().forEach(block -> sources.addAll(leaves.getOrDefault(block, List.of())));
        for (Cluster leaf : rows.length == 0 ? Set.<Cluster>of() : sources) {
            Panel panel = layout.panel(leaf);
            int[] own = IntStream.range(0, panel.columns.length)
                    .filter(i -> panel.columns[i] < integrand.unknowns() && wanted.containsKey(panel.columns[i] / components))
                    .toArray();
            double[][] to = IntStream.of(own).mapToObj(i -> column(matrix, wanted, panel.columns[i])).toArray(double[][]::new);
            IntStream.Builder farRows = IntStream.builder();
            for (int row : rows) {
                int target = rowBlocks[row] - first;
                boolean isNear = true;
                for (int point = target; point < places.length; point += count) {
                    isNear &= operator.visitNear(leaf, places[point], (block, at) -> {});
                }
                if (!isNear) {
                    farRows.add(row);
                }
                for (int point = target; isNear && point < places.length; point += count) {
                    int which = point;
                    operator.visitNear(leaf, places[point], (block, at) -> {
                        for (int i = 0; i < own.length; i++) {
                            fold(which, block[own[i]], at, to[i], row * components);
                        }
                    });
                }
            }
            int[] far = farRows.build().toArray();
            int[] faces = IntStream.of(panel.faces).filter(face -> gives(face, wanted)).toArray();
            for (int from = 0; from < far.length; from += equations.tile()) {
                int[] tile = Arrays.copyOfRange(far, from, Math.min(far.length, from + equations.tile()));
                int[] targets = IntStream.of(tile).map(row -> rowBlocks[row] - first).toArray();
                equations.integrate(integrator, targets, faces, linksTo(wanted), (column, planes) -> {
                    double[] entries = column(matrix, wanted, column);
                    for (int plane = 0; plane < planes.length; plane++) {
                        for (int j = 0; j < tile.length; j++) {
                            entries[tile[j] * planes.length + plane] += planes[plane][j];
                        }
                    }
                }, (load, planes) -> {});
            }
        }
    }

    private double[] column(double[][] matrix, Map<Integer, Integer> wanted, int column) {
        int components = integrand.components();
        return matrix[Objects.requireNonNull(wanted.get(column / components)) * components + column % components];
    }

    private boolean gives(int face, Map<Integer, Integer> wanted) {
        for (int local = 0; local < integrand.faces().mesh().nodesPerElement(); local++) {
            for (Link link : integrand.densities().links(integrand.faces().node(face, local))) {
                if (wanted.containsKey(link.block())) {
                    return true;
                }
            }
        }
        return false;
    }

    private Densities linksTo(Map<Integer, Integer> wanted) {
        return new Densities() {
            @Override
            public Link[] links(int node) {
                Link[] all = integrand.densities().links(node);
                if (all.length == 1) {
                    return wanted.containsKey(all[0].block()) ? all : Link.NONE;
                }
                return Stream.of(all).filter(link -> wanted.containsKey(link.block())).toArray(Link[]::new);
            }

            @Override
            public FaceLoad[] loads(int face) {
                return FaceLoad.NONE;
            }

            @Override
            public int loadCount() {
                return 0;
            }
        };
    }

    /** Returns the largest error of a few rows for a vector of columns, relative to the size of their terms. */
    double spotError(double[][] vector, Workers workers) {
        return SpotCheck.error(layout, vector, operator.multiply(new double[][][] {vector}, workers)[0], workers);
    }
}
