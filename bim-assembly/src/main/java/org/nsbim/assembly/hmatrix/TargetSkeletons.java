package org.nsbim.assembly.hmatrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.formulation.RowSums;
import org.nsbim.assembly.support.Columns;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Loops;
import org.nsbim.assembly.support.Workers;

/**
 * For each cluster of targets, a few of them from which any far field is interpolated to the rest. A parent's are some
 * of its children's. A vector of sums has the rows of each leaf in turn, then the points of every skeleton.
 */
final class TargetSkeletons {
    /** The size of a round of fresh sources, for each point to choose from.  */
    private static final double DRAW = 0.4;

    /** A round has this many more samples than points to choose from, so that chance hides no field. */
    private static final int SPARE_MIXTURES = 4;

    private final Layout layout;
    private final Integrand integrand;
    private final int components;
    private final Set<Layer> layers;
    private final Basis[] bases;
    private final int[] firsts;
    private final List<List<Cluster>> falling = new ArrayList<>();
    private int points;

    /** The matrix takes the sums at the skeleton's entries to those at the outputs. */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    private record Basis(Skeleton skeleton, int[] outputs, StoredMatrix matrix) {}

    TargetSkeletons(Layout layout, Workers workers) {
        this.layout = layout;
        integrand = layout.integrand;
        components = integrand.components();
        layers = layout.layers();
        bases = new Basis[layout.targetTree.clusters().size()];
        firsts = new int[bases.length];
        points = layout.rowCount();
        for (List<Cluster> level : layout.targetTree.rising()) {
            falling.add(0, level);
            ObjIntConsumer<PointField> task = (field, i) -> bases[level.get(i).index] = basis(level.get(i), field);
            if (level.get(0).isLeaf()) {
                workers.forEach("compressing the points", level.size(), integrand::newField, task);
            } else {
                workers.forEach(level.size(), integrand::newField, task);
            }
            for (Cluster cluster : level) {
                firsts[cluster.index] = points;
                points += sites(cluster).size();
            }
        }
    }

    /** Returns the number of points in a vector of sums. */
    int points() {
        return points;
    }

    Sites sites(Cluster cluster) {
        return bases[cluster.index].skeleton().sites;
    }

    /** Returns the point at which a cluster's skeleton starts in a vector of sums. */
    int first(Cluster cluster) {
        return firsts[cluster.index];
    }

    /** Adds what the skeletons have received to the targets. */
    void interpolate(double[][][] sums, Workers workers) {
        for (List<Cluster> level : falling) {
            workers.forEach(level.size(), i -> {
                Basis basis = bases[level.get(i).index];
                int[] outputs = basis.outputs();
                double[][][] fields = basis.matrix().multiply(places(level.get(i)), sums);
                for (int k = 0; k < sums.length; k++) {
                    for (int part = 0; part < sums[k].length; part++) {
                        for (int j = 0; j < outputs.length; j++) {
                            sums[k][part][outputs[j]] += fields[k][part][j];
                        }
                    }
                }
            });
        }
    }

    private int[] places(Cluster cluster) {
        int[] places = bases[cluster.index].skeleton().entries.clone();
        for (int i = 0; i < places.length; i++) {
            places[i] += first(cluster) * components;
        }
        return places;
    }

    private Basis basis(Cluster cluster, PointField field) {
        Skeleton among = cluster.isLeaf()
                ? Skeleton.whole(layout.sites(cluster), components)
                : Skeleton.join(
                        cluster.children.stream()
                                .map(child -> bases[child.index].skeleton())
                                .toList(),
                        components);
        int[] outputs = cluster.isLeaf()
                ? IntStream.range(
                                layout.first(cluster) * components,
                                (layout.first(cluster) + layout.rows(cluster).size()) * components)
                        .toArray()
                : cluster.children.stream()
                        .flatMapToInt(child -> IntStream.of(places(child)))
                        .toArray();
        Accuracy accuracy = new Accuracy(integrand, cluster, 1);
        Cross cross = new Cross(integrand.quantity(), among.entries, true);
        field.aim(List.of(among.sites));
        Witnesses witnesses = new Witnesses(
                integrand,
                cluster,
                (place, random, into) ->
                        into.add(integrand.faces().get(layout.face(place)), random, Set.of(Layer.VALUE)));
        // A leaf of Gauss points has many more of them than any skeleton needs.
        double count = DRAW
                * Math.min(
                        (double) among.rank() / components,
                        cluster.isLeaf()
                                ? Math.max(layout.rows(cluster).size(), 4 * accuracy.expectedPoints())
                                : Double.POSITIVE_INFINITY);
        int mixtures = (int) Math.ceil(count / DRAW) + SPARE_MIXTURES;
        cross.offer(
                samples(cluster, accuracy, among, witnesses.fresh(count), components * mixtures, field),
                accuracy.threshold());
        int before;
        do {
            before = cross.rank();
            cross.offer(
                    samples(cluster, accuracy, among, witnesses.fresh(count), mixtures, field),
                    Accuracy.SLACK * accuracy.threshold());
        } while (Accuracy.isUnsettled(before, cross.rank()));
        return new Basis(
                among.select(cross.rows(), components),
                outputs,
                StoredMatrix.of(
                        cluster.isLeaf() ? inRows(layout.rows(cluster), cross.interpolation()) : cross.interpolation(),
                        outputs.length,
                        integrand));
    }

    /** Takes vectors over a leaf's points to its rows. */
    private double[][][] inRows(RowSums rows, double[][][] vectors) {
        if (rows.isPlain()) {
            return vectors;
        }
        int parts = integrand.parts();
        double[][] planes = new double[components * parts][rows.points()];
        double[][] summed = new double[components * parts][rows.size()];
        double[][][] results = new double[vectors.length][parts][rows.size() * components];
        for (int i = 0; i < vectors.length; i++) {
            for (int plane = 0; plane < planes.length; plane++) {
                for (int j = 0; j < rows.points(); j++) {
                    planes[plane][j] = vectors[i][plane % parts][j * components + plane / parts];
                }
            }
            rows.sum(planes, 0, summed);
            Loops.interleave(summed, 0, rows.size(), results[i], 0);
        }
        return results;
    }

    /** Returns at most that many random mixtures of the witnesses' fields. The nearest witnesses come first, and so are kept apart. */
    private List<Cross.Sample> samples(
            Cluster cluster, Accuracy accuracy, Skeleton among, Sites witnesses, int count, PointField field) {
        SplittableRandom random = new SplittableRandom(cluster.index);
        double[][][] mixtures =
                Columns.zero(Math.min(count, witnesses.size() * components), integrand.parts(), among.rank());
        for (int site = 0; site < witnesses.size(); site++) {
            Vector3 point = witnesses.point(site);
            for (Layer layer : Layer.BOTH) {
                if (!layers.contains(layer)) {
                    continue;
                }
                field.evaluate(witnesses, site, layer);
                double weight = accuracy.weight(point)
                        * accuracy.weight(layer, cluster.offset(point).norm());
                for (int k = 0; k < components; k++) {
                    double factor = weight * random.nextDouble(0.5, 1) * (random.nextBoolean() ? 1 : -1);
                    field.addColumn(k, among.entries, factor, mixtures[(site * components + k) % mixtures.length]);
                }
            }
        }
        return Stream.of(mixtures)
                .map(mixture -> new Cross.Sample(0, mixture, 1))
                .toList();
    }
}
