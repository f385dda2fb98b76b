package org.nsbim.assembly.formulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.conditions.Emitter;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.integral.Pole;
import org.nsbim.assembly.integral.PoleField;
import org.nsbim.assembly.quadrature.Metric;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.support.Columns;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Loops;
import org.nsbim.assembly.support.Runs;
import org.nsbim.assembly.support.Workers;

/**
 * The right sides that sources give. On a face near a source the Gauss points would miss its peak, so the field is first
 * projected onto the face's polynomials by a rule made for that source. Weighted rows then take its exact moments, and
 * what is seen from afar stays right even if the elements cannot follow the peak. An instance is one thread's.
 */
final class SourceTerms {
    /** A face is near a source within this many of its radii. */
    private static final double NEAR = 4;

    private static final int LOADS_AT_ONCE = 32;

    private final Faces faces;
    private final Equations equations;
    private final int width;
    private final PoleField atTile;
    private final PoleField atRule;
    private final Points points = new Points();

    private final double[][] ofPole;
    private final double[][] ofRule;

    /** For each face of the tile in hand, the matrix that takes moments to values at its Gauss points. */
    private final Map<Integer, RealMatrix> projectors = new HashMap<>();

    private SourceTerms(Model model, Equations equations) {
        this.equations = equations;
        faces = model.geometry().faces();
        width = model.quantity().width();
        atTile = new PoleField(model.quantity());
        atRule = new PoleField(model.quantity());

        ofPole = new double[width][LayerIntegrator.ROOM];
        ofRule = new double[width][LayerIntegrator.ROOM];
    }

    /** Returns whether a face is near a point. */
    static boolean isNear(Faces faces, Metric metric, int face, Vector3 point) {
        return metric.map(faces.centre(face).minus(point)).norm() < NEAR * faces.radius(face, metric);
    }

    /** Adds the fields of each load's sources in some rows to that load's right side. */
    static void add(Model model, Equations equations, double[][] sides, Workers workers) {
        int[] loaded = IntStream.range(0, model.unknowns().loadCount())
                .filter(load -> model.load(load).sources().stream()
                        .anyMatch(source -> source.region().equals(equations.region())))
                .toArray();
        List<List<TestPoints>> tiles = loaded.length == 0
                ? List.of()
                : Runs.of(equations.tests(), test -> test.targets().size(), LayerIntegrator.TILE);
        List<RowSums> rows = tiles.stream().map(RowSums::new).toList();
        int parts = model.quantity().isComplex() ? 2 : 1;
        for (int first = 0; first < loaded.length; first += LOADS_AT_ONCE) {
            int[] loads = Arrays.copyOfRange(loaded, first, Math.min(loaded.length, first + LOADS_AT_ONCE));
            List<List<Pole>> poles = IntStream.of(loads)
                    .mapToObj(load -> Emitter.poles(model.load(load).sources(), equations.region()))
                    .toList();
            double[][][][] sums = new double[tiles.size()][][][];
            workers.forEach(
                    tiles.size(),
                    () -> new SourceTerms(model, equations),
                    (own, tile) -> sums[tile] = own.sums(tiles.get(tile), rows.get(tile), poles));
            for (int i = 0; i < tiles.size() * loads.length; i++) {
                RowSums tile = rows.get(i / loads.length);
                for (int plane = 0; plane < equations.width() * parts; plane++) {
                    for (int block = 0; block < tile.size(); block++) {
                        sides[loads[i % loads.length]][parts * tile.row(block) + plane] +=
                                sums[i / loads.length][i % loads.length][plane][block];
                    }
                }
            }
        }
    }

    private double[][][] sums(List<TestPoints> tests, RowSums rows, List<List<Pole>> loads) {
        projectors.clear();
        atTile.aim(rows.targets());
        double[][][] sums = new double[loads.size()][width][rows.size()];
        for (int load = 0; load < sums.length; load++) {
            double[][] field = new double[width][rows.points()];
            for (Pole pole : loads.get(load)) {
                evaluate(tests, pole, rows.points());
                for (int plane = 0; plane < width; plane++) {
                    Loops.add(field[plane], 1, ofPole[plane], rows.points());
                }
            }
            rows.sum(field, 0, sums[load]);
        }
        return sums;
    }

    private void evaluate(List<TestPoints> tests, Pole pole, int count) {
        Stream.of(ofPole).forEach(plane -> Arrays.fill(plane, 0, count, 0));
        atTile.add(equations.green(), pole, ofPole);
        int first = 0;
        for (TestPoints test : tests) {
            int face = test.targets().get(0).face();
            if (face >= 0
                    && test.targets().size() > 1
                    && isNear(faces, equations.green().rules().metric(), face, pole.position())) {
                project(face, pole, first);
            }
            first += test.targets().size();
        }
    }

    /** Replaces a pole's field at the Gauss points of a face, which start at some place, with its projection. */
    private void project(int face, Pole pole, int first) {
        RealMatrix projector = projectors.computeIfAbsent(face, this::projector);
        double[][] moments = new double[width][projector.getColumnDimension()];
        equations
                .green()
                .rules()
                .near(faces.get(face), pole.position(), points, part -> addMoments(pole, part, moments));
        for (int plane = 0; plane < width; plane++) {
            System.arraycopy(projector.operate(moments[plane]), 0, ofPole[plane], first, projector.getRowDimension());
        }
    }

    private void addMoments(Pole pole, Points part, double[][] moments) {
        double[] products = new double[moments[0].length];
        double[][] shapes = new double[products.length][];
        Arrays.setAll(shapes, local -> part.shape(Layer.FLUX, local));
        for (int from = 0; from < part.size(); from += LayerIntegrator.TILE) {
            int count = Math.min(LayerIntegrator.TILE, part.size() - from);
            atRule.aim(part, from, count);
            Stream.of(ofRule).forEach(plane -> Arrays.fill(plane, 0, count, 0));
            atRule.add(equations.green(), pole, ofRule);
            for (int plane = 0; plane < width; plane++) {
                Loops.multiply(ofRule[plane], part.weights(), from, count);
                Loops.dots(shapes, ofRule[plane], -from, from, from + count, products);
                Columns.add(moments[plane], 1, products);
            }
        }
    }

    private RealMatrix projector(int face) {
        int count = faces.get(face).outerRule(points).size();
        double[][] shapes = new double[faces.topology().size(face)][];
        Arrays.setAll(shapes, local -> Arrays.copyOf(points.shape(Layer.FLUX, local), count));
        RealMatrix values = MatrixUtils.createRealMatrix(shapes).transpose();
        RealMatrix weighted = MatrixUtils.createRealMatrix(Stream.of(shapes)
                .map(shape -> MathArrays.ebeMultiply(shape, Arrays.copyOf(points.weights(), count)))
                .toArray(double[][]::new));
        return values.multiply(
                new LUDecomposition(weighted.multiply(values), 0).getSolver().getInverse());
    }
}
