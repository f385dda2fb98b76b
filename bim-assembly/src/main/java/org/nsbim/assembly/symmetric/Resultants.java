package org.nsbim.assembly.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.NullMode;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.space.Gains;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Patch;
import org.nsbim.assembly.topology.Topology;

/**
 * Makes the resultants on walls as accurate as the energy is. The symmetric form takes the flux's equation only where the value is
 * unknown, and the value's only where the flux is, so each keeps a residual elsewhere. The work of that residual in a
 * {@link NullMode} of one wall, called a trial here, is what the wall's unknown layer lacks: a force or a torque of its flux, or a
 * flow through it. With that added, the whole boundary balances.
 */
final class Resultants {

    /** A trial in which a wall's unknowns can do less than this part of the work is none of its own. */
    private static final double FREE = 1e-6;

    private final Model model;
    private final Topology topology;
    private final List<Wall> walls = new ArrayList<>();

    /** By twice the face, plus the layer's index. */
    private final Map<Integer, Wall> byFace = new HashMap<>();

    private final Map<Integer, Remedy> remedies = new HashMap<>();
    private int count;

    /** Some real faces with their trials of one layer, which are numbered from a first one on, and are at most one. */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    private record Wall(int[] faces, Layer layer, int first, List<SurfaceFunction> trials) {}

    /** For each node of a wall, the unknowns that give each trial in the other layer; and what takes works to the amounts of those. */
    private record Remedy(Map<Integer, Value[]> changes, RealMatrix inverse) {}

    Resultants(Model model) {
        this.model = model;
        topology = model.geometry().topology();
        for (Patch patch : topology.patches()) {
            Layer.BOTH.forEach(layer -> add(patch, layer));
        }
    }

    private void add(Patch patch, Layer layer) {
        int[] faces = topology.shown(patch)
                .filter(face -> !patch.isInterface() && model.unknowns().isUnknown(face, layer.other()))
                .toArray();
        List<SurfaceFunction> trials = faces.length == 0 ? List.of() : trials(faces, layer);
        if (!trials.isEmpty()) {
            Wall wall = new Wall(faces, layer, count, trials);
            walls.add(wall);
            IntStream.of(faces).forEach(face -> byFace.put(2 * face + layer.index, wall));
            count += trials.size();
        }
    }

    private List<SurfaceFunction> trials(int[] faces, Layer layer) {
        List<Vector3> points = IntStream.of(topology.nodesOf(faces))
                .mapToObj(model.geometry().faces()::position)
                .toList();
        Vector3 centre = points.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / points.size());
        List<SurfaceFunction> trials = new ArrayList<>();
        for (NullMode mode : model.regionOf(faces[0]).medium().nullModes()) {
            SurfaceFunction own = layer == Layer.VALUE ? mode.value() : mode.flux();
            double size = points.stream()
                    .mapToDouble(point ->
                            own.at(point.minus(centre), Vector3.axis(2)).norm())
                    .max()
                    .orElseThrow();
            if (size > 0) {
                trials.add(
                        (point, normal) -> own.at(point.minus(centre), normal).times(1 / size));
            }
        }
        return trials;
    }

    /** Returns the number of trials. */
    int count() {
        return count;
    }

    /** Returns the real faces of a trial. */
    int[] faces(int trial) {
        return walls.stream()
                .filter(wall -> trial < wall.first + wall.trials.size())
                .findFirst()
                .orElseThrow()
                .faces;
    }

    /** Returns the trials of a layer on a face, by their numbers, at its nodes. */
    Map<Integer, Value[]> on(int face, Layer layer) {
        int element = topology.element(face);
        int real = face - element + topology.symmetry().sourceOfElement(element);
        Wall wall = byFace.get(2 * real + layer.index);
        Map<Integer, Value[]> all = new TreeMap<>();
        for (int k = 0; wall != null && k < wall.trials.size(); k++) {
            SurfaceFunction trial = wall.trials.get(k);
            all.put(
                    wall.first + k,
                    IntStream.range(0, topology.size(real))
                            .mapToObj(local -> topology.symmetry()
                                    .image(
                                            at(real, local, trial),
                                            topology.symmetry().planesOfElement(element)))
                            .toArray(Value[]::new));
        }
        return all;
    }

    private Value at(int face, int local, SurfaceFunction trial) {
        Face shape = model.geometry().faces().get(face);
        return trial.at(
                model.geometry().faces().position(topology.node(face, local)),
                shape.normal(shape.xi(local), shape.eta(local)));
    }

    /** Adds to the model's unknowns of one load the least on each wall that makes up for the residual of each trial. */
    void settle(double[] x, double[] residuals) {
        for (Wall wall : walls) {
            Remedy remedy = remedies.computeIfAbsent(wall.first, any -> remedy(wall));
            double[] amounts =
                    remedy.inverse.operate(Arrays.copyOfRange(residuals, wall.first, wall.first + wall.trials.size()));
            remedy.changes.forEach((node, changes) -> {
                Value change = Value.combination(amounts, changes);
                for (int k = 0; k < change.size(); k++) {
                    x[model.unknowns().block(node) * change.size() + k] += wall.layer.sign * change.re(k);
                }
            });
        }
    }

    private Remedy remedy(Wall wall) {
        Gains gains = new Gains(model.unknowns(), model.quantity().components());
        Region region = model.regionOf(wall.faces[0]);
        Layer lacking = wall.layer.other();
        int size = wall.trials.size();
        Map<Integer, Value[]> changes = new HashMap<>();
        double[][] works = new double[size][size];
        double area = 0;
        for (int face : wall.faces) {
            for (int i = 0; i < topology.size(face); i++) {
                int local = i;
                int node = topology.node(face, local);
                double scale = model.fluxScale(face, node);
                Value gain = gains.at(node, scale)[lacking.index].times(lacking == Layer.FLUX ? 1 / scale : 1);
                List<Value> trials = wall.trials.stream()
                        .map(trial -> at(face, local, trial))
                        .toList();
                Value[] own =
                        trials.stream().map(trial -> Algebra.times(gain, trial)).toArray(Value[]::new);
                changes.put(node, own);
                double share =
                        model.geometry().faces().share(node) * region.medium().fluxWeight();
                area += share;
                Value link = model.unknowns().own(node).gain(lacking);
                for (int entry = 0; link != null && entry < size * size; entry++) {
                    works[entry / size][entry % size] += share
                            * Algebra.dot(trials.get(entry / size), Algebra.times(link, own[entry % size]))
                                    .re();
                }
            }
        }
        return new Remedy(changes, inverse(works, FREE * area));
    }

    /** Returns the pseudo-inverse, without the singular values below a least one. */
    private static RealMatrix inverse(double[][] matrix, double least) {
        SingularValueDecomposition parts = new SingularValueDecomposition(MatrixUtils.createRealMatrix(matrix));
        double[] inverses = DoubleStream.of(parts.getSingularValues())
                .map(value -> value > least ? 1 / value : 0)
                .toArray();
        return parts.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(inverses))
                .multiply(parts.getUT());
    }
}
