package org.nsbim.assembly.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.NullMode;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.space.Gains;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Patch;
import org.nsbim.assembly.topology.Topology;

/**
 * Makes the resultants of the flux on walls as accurate as the energy is. The symmetric form takes the flux's equation only where
 * the value is unknown, so elsewhere that equation keeps a residual. Its work in a rigid motion of one wall is what that wall's
 * flux lacks, and with it the whole boundary balances.
 */
final class Supports {

    /** A motion in which a wall's unknown flux can do less than this part of the work is none of its own. */
    private static final double FREE = 1e-6;

    private final Model model;
    private final Topology topology;
    private final List<Wall> walls = new ArrayList<>();
    private final Map<Integer, Wall> byFace = new HashMap<>();
    private final Map<Integer, Remedy> remedies = new HashMap<>();
    private int count;

    /** Some real faces with their motions, which are numbered from a first one on, and are at most one. */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    private record Wall(int[] faces, int first, List<SurfaceFunction> motions) {}

    /** For each node of a wall, the unknowns that give each motion as a flux; and what takes works to the amounts of those. */
    private record Remedy(Map<Integer, Value[]> changes, RealMatrix inverse) {}

    Supports(Model model) {
        this.model = model;
        topology = model.geometry().topology();
        for (Patch patch : topology.patches()) {
            int[] faces = topology.shown(patch)
                    .filter(face -> !patch.isInterface() && model.unknowns().isUnknown(face, Layer.FLUX))
                    .toArray();
            if (faces.length > 0) {
                Wall wall = new Wall(faces, count, motions(faces));
                walls.add(wall);
                IntStream.of(faces).forEach(face -> byFace.put(face, wall));
                count += wall.motions.size();
            }
        }
    }

    private List<SurfaceFunction> motions(int[] faces) {
        List<Vector3> points = IntStream.of(topology.nodesOf(faces))
                .mapToObj(model.geometry().faces()::position)
                .toList();
        Vector3 centre = points.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / points.size());
        List<SurfaceFunction> motions = new ArrayList<>();
        for (NullMode mode : model.regionOf(faces[0]).medium().nullModes()) {
            double size = points.stream()
                    .mapToDouble(point ->
                            mode.value().at(point.minus(centre), Vector3.ZERO).norm())
                    .max()
                    .orElseThrow();
            if (size > 0) {
                motions.add((point, normal) ->
                        mode.value().at(point.minus(centre), normal).times(1 / size));
            }
        }
        return motions;
    }

    /** Returns the number of motions. */
    int count() {
        return count;
    }

    /** Returns the real faces that a motion moves. */
    int[] faces(int motion) {
        return walls.stream()
                .filter(wall -> motion < wall.first + wall.motions.size())
                .findFirst()
                .orElseThrow()
                .faces;
    }

    /** Returns the motions that move a face, by their numbers, at its nodes. */
    Map<Integer, Value[]> motions(int face) {
        int element = topology.element(face);
        int real = face - element + topology.symmetry().sourceOfElement(element);
        Wall wall = byFace.get(real);
        Map<Integer, Value[]> all = new TreeMap<>();
        for (int k = 0; wall != null && k < wall.motions.size(); k++) {
            all.put(
                    wall.first + k,
                    Stream.of(atNodes(real, wall.motions.get(k)))
                            .map(value -> topology.symmetry()
                                    .image(value, topology.symmetry().planesOfElement(element)))
                            .toArray(Value[]::new));
        }
        return all;
    }

    private Value[] atNodes(int face, SurfaceFunction motion) {
        Value[] values = new Value[topology.size(face)];
        Arrays.setAll(
                values,
                local -> motion.at(model.geometry().faces().position(topology.node(face, local)), Vector3.ZERO));
        return values;
    }

    /** Adds to the model's unknowns of one load the least flux on each wall that does some work in each motion. */
    void settle(double[] x, double[] works) {
        for (Wall wall : walls) {
            Remedy remedy = remedies.computeIfAbsent(wall.first, any -> remedy(wall));
            double[] amounts =
                    remedy.inverse.operate(Arrays.copyOfRange(works, wall.first, wall.first + wall.motions.size()));
            remedy.changes.forEach((node, changes) -> {
                Value change = Value.combination(amounts, changes);
                for (int k = 0; k < change.size(); k++) {
                    x[model.unknowns().block(node) * change.size() + k] += change.re(k);
                }
            });
        }
    }

    private Remedy remedy(Wall wall) {
        Gains gains = new Gains(model.unknowns(), model.quantity().components());
        Faces faces = model.geometry().faces();
        Region region = model.regionOf(wall.faces[0]);
        int size = wall.motions.size();
        Map<Integer, Value[]> changes = new HashMap<>();
        double[][] works = new double[size][size];
        double area = 0;
        for (int node : topology.nodesOf(wall.faces)) {
            double scale = 2 * region.modulus() / model.geometry().spacing(node);
            Value gain = gains.at(node, scale)[1].times(1 / scale);
            List<Value> motions = wall.motions.stream()
                    .map(motion -> motion.at(faces.position(node), Vector3.ZERO))
                    .toList();
            Value[] own =
                    motions.stream().map(motion -> Algebra.times(gain, motion)).toArray(Value[]::new);
            changes.put(node, own);
            double share = faces.share(node) * region.medium().fluxWeight();
            area += share;
            for (int other = 0; other < size; other++) {
                Value flux = Algebra.times(model.unknowns().own(node).flux(), own[other]);
                for (int k = 0; k < size; k++) {
                    works[k][other] += share * Algebra.dot(motions.get(k), flux).re();
                }
            }
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(MatrixUtils.createRealMatrix(works));
        double least = FREE * area;
        double[] inverses = DoubleStream.of(parts.getSingularValues())
                .map(value -> value > least ? 1 / value : 0)
                .toArray();
        return new Remedy(
                changes,
                parts.getV()
                        .multiply(MatrixUtils.createRealDiagonalMatrix(inverses))
                        .multiply(parts.getUT()));
    }
}
