package org.nsbim.assembly.compression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.assembly.integral.Densities;
import org.nsbim.assembly.integral.FaceLoad;
import org.nsbim.assembly.integral.Faces;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.integral.Link;
import org.nsbim.assembly.system.Equations;

/** Small dense parts of compressed rows, for a preconditioner. Near entries are read, and the rest are integrated. */
final class Submatrices {
    private final CompressedRows rows;
    private final Equations equations;
    private final Layout layout;
    private final int components;

    /** The range of {@code places} for each block of unknowns that belongs to a node. */
    private final int[] starts;

    /** The places of the faces that give each block's columns. */
    private final int[] places;

    private final Cluster[] leafOfPlace;
    private final Queue<LayerIntegrator> spare = new ConcurrentLinkedQueue<>();

    Submatrices(CompressedRows rows) {
        this.rows = rows;
        equations = rows.equations;
        layout = rows.layout;
        components = layout.integrand.components();
        leafOfPlace = new Cluster[layout.faceTree.root().size()];
        for (Cluster leaf : layout.faceTree.leaves()) {
            Arrays.fill(leafOfPlace, leaf.from, leaf.to, leaf);
        }
        int[] ends = new int[layout.integrand.model().unknowns().nodeBlocks() + 1];
        forEachLink(layout, (block, place) -> ends[block + 1]++);
        for (int block = 1; block < ends.length; block++) {
            ends[block] += ends[block - 1];
        }
        starts = ends.clone();
        int[] found = new int[ends[ends.length - 1]];
        forEachLink(layout, (block, place) -> found[ends[block]++] = place);
        places = found;
    }

    private static void forEachLink(Layout layout, BiConsumer<Integer, Integer> visitor) {
        Faces faces = layout.integrand.faces();
        int blocks = layout.integrand.model().unknowns().nodeBlocks();
        for (int place = 0; place < layout.faceTree.root().size(); place++) {
            for (int local = 0; local < faces.mesh().nodesPerElement(); local++) {
                for (Link link : layout.integrand.densities().links(faces.node(layout.face(place), local))) {
                    if (link.block() < blocks) {
                        visitor.accept(link.block(), place);
                    }
                }
            }
        }
    }

    /**
     * Adds the entries in those of some rows that belong to these equations. Threads may call it at once.
     *
     * @param wanted the place in the submatrix of each block of unknowns
     */
    void add(int[] rowBlocks, Map<Integer, Integer> wanted, double[][] matrix) {
        Request request = new Request(rowBlocks, wanted, matrix);
        if (request.own.length == 0) {
            return;
        }
        int[] used = wanted.keySet().stream()
                .flatMapToInt(block -> Arrays.stream(places, starts[block], starts[block + 1]))
                .sorted()
                .toArray();
        // Leaves that are far from the same rows share a call of the integrator.
        Map<BitSet, IntStream.Builder> byFarRows = new LinkedHashMap<>();
        IntStream.Builder faces = IntStream.builder();
        for (int i = 0; i < used.length; i++) {
            if (i == 0 || !leafOfPlace[used[i]].equals(leafOfPlace[used[i - 1]])) {
                faces = byFarRows.computeIfAbsent(request.read(leafOfPlace[used[i]]), far -> IntStream.builder());
            }
            if (i == 0 || used[i] != used[i - 1]) {
                faces.add(layout.face(used[i]));
            }
        }
        LayerIntegrator integrator = Objects.requireNonNullElseGet(spare.poll(), layout.integrand::newIntegrator);
        byFarRows.forEach((far, over) ->
                request.integrate(far.stream().toArray(), over.build().toArray(), integrator));
        spare.add(integrator);
    }

    /** One submatrix. As densities, it has only the wanted columns. */
    private final class Request implements Densities {
        private final Map<Integer, Integer> wanted;
        private final double[][] matrix;
        private final int[] targets;

        /** The blocks of rows that these equations have. */
        private final int[] own;

        Request(int[] rowBlocks, Map<Integer, Integer> wanted, double[][] matrix) {
            this.wanted = wanted;
            this.matrix = matrix;
            int count = equations.targets().size();
            int[] all = IntStream.of(rowBlocks)
                    .map(block -> block - equations.firstRow() / components)
                    .toArray();
            targets = all;
            own = IntStream.range(0, all.length)
                    .filter(row -> all[row] >= 0 && all[row] < count)
                    .toArray();
        }

        /** Adds a leaf's stored entries, and returns the blocks of rows that have none. */
        BitSet read(Cluster leaf) {
            Map<Cluster, LayerOperator.NearRows> near = rows.operator.nearRows(leaf);
            int[] columns = layout.panel(leaf).columns;
            int[] chosen = IntStream.range(0, columns.length)
                    .filter(i ->
                            columns[i] < layout.integrand.unknowns() && wanted.containsKey(columns[i] / components))
                    .toArray();
            double[][] to =
                    IntStream.of(chosen).mapToObj(i -> column(columns[i])).toArray(double[][]::new);
            int count = equations.targets().size();
            BitSet far = new BitSet();
            for (int row : own) {
                int target = targets[row];
                if (!near.containsKey(rows.leaf(target))
                        || (!equations.twins().isEmpty() && !near.containsKey(rows.leaf(count + target)))) {
                    far.set(row);
                    continue;
                }
                for (int point = target; point < layout.targetCount(); point += count) {
                    LayerOperator.NearRows stored = Objects.requireNonNull(near.get(rows.leaf(point)));
                    int at = stored.first + rows.offset(point) * components;
                    rows.fold(point, stored.matrix, chosen, at, to, row * components);
                }
            }
            return far;
        }

        void integrate(int[] far, int[] faces, LayerIntegrator integrator) {
            for (int from = 0; from < far.length; from += equations.tile()) {
                int[] tile = Arrays.copyOfRange(far, from, Math.min(far.length, from + equations.tile()));
                int[] chosen = IntStream.of(tile).map(row -> targets[row]).toArray();
                equations.integrate(
                        integrator,
                        chosen,
                        faces,
                        this,
                        (column, planes) -> {
                            double[] entries = column(column);
                            for (int plane = 0; plane < planes.length; plane++) {
                                for (int j = 0; j < tile.length; j++) {
                                    entries[tile[j] * planes.length + plane] += planes[plane][j];
                                }
                            }
                        },
                        (load, planes) -> {});
            }
        }

        private double[] column(int unknown) {
            return matrix[Objects.requireNonNull(wanted.get(unknown / components)) * components + unknown % components];
        }

        @Override
        public Link[] links(int node) {
            Link[] all = layout.integrand.densities().links(node);
            if (all.length == 1) {
                return wanted.containsKey(all[0].block()) ? all : Link.NONE;
            }
            return Stream.of(all)
                    .filter(link -> wanted.containsKey(link.block()))
                    .toArray(Link[]::new);
        }

        @Override
        public FaceLoad[] loads(int face) {
            return FaceLoad.NONE;
        }

        @Override
        public int loadCount() {
            return 0;
        }
    }
}
