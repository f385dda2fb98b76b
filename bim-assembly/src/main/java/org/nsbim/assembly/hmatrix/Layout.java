package org.nsbim.assembly.hmatrix;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.formulation.RowSums;
import org.nsbim.assembly.formulation.TestPoints;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.quadrature.Metric;
import org.nsbim.assembly.support.Layer;

/** The trees of some targets and of a region's faces, with every pair of their items in one near or far pair. */
final class Layout {
    /** Clusters are far if the gap between them is this many radii. */
    private static final double SEPARATION = 0.6;

    /** Beyond this radius, in radians of the wave, ranks grow as fast as clusters do and skeletons gain nothing. */
    private static final double WIDEST_WAVE = 12;

    /** Up to this many targets, quadrature costs less than the choice of skeletons. */
    private static final int FEW_TARGETS = 256;

    private static final int LEAF_NODES = 64;

    final Integrand integrand;
    final ClusterTree targetTree;
    final ClusterTree faceTree;
    private final List<TestPoints> tests;

    /** The coordinates of the points in the tree's order, which random draws would otherwise fetch from all over the heap. */
    private final double[] points;

    /** The first of those points at each place, then their number. */
    private final int[] starts;
    /** For each leaf of targets, if many products are wanted. */
    private final RowSums[] rows;
    /** The blocks of rows in the leaves before each one, and last in all of them. */
    private final int[] firsts;

    private final boolean hasFewTargets;
    private final int[] faces;
    private final Panel[] panels;
    private final boolean isReused;
    private final Set<Layer> layers = EnumSet.noneOf(Layer.class);

    /** @param isReused whether many products are wanted, so that targets get skeletons too */
    Layout(Integrand integrand, List<TestPoints> tests, boolean isReused) {
        this.integrand = integrand;
        this.tests = tests;
        hasFewTargets = tests.stream()
                        .limit(FEW_TARGETS + 1)
                        .mapToInt(test -> test.targets().size())
                        .sum()
                <= FEW_TARGETS;
        this.isReused = isReused;
        Faces all = integrand.faces();
        int[] own = integrand.region().carriers(integrand.green());
        Metric metric = integrand.metric();
        faces = own;
        double largest = IntStream.of(own)
                        .mapToDouble(face -> all.get(face).ownNodes())
                        .max()
                        .orElse(0)
                / LEAF_NODES;
        targetTree = new ClusterTree(
                metric,
                tests.size(),
                i -> tests.get(i).centre(),
                i -> tests.get(i).radius(metric),
                i -> {
                    int count = tests.get(i).targets().size();
                    return Math.max(
                            (double) count / LayerIntegrator.TILE,
                            !isReused
                                    ? 0
                                    : count == 1
                                            ? 1.0 / LEAF_NODES
                                            : (double) tests.get(i).rows().length
                                                    / all.topology().mostNodes()
                                                    * largest);
                });
        faceTree = new ClusterTree(
                metric,
                own.length,
                i -> all.centre(own[i]),
                i -> all.radius(own[i], metric),
                i -> all.get(own[i]).ownNodes() / LEAF_NODES);
        starts = new int[tests.size() + 1];
        DoubleStream.Builder coordinates = DoubleStream.builder();
        for (int place = 0; place < tests.size(); place++) {
            List<Target> targets = test(place).targets();
            starts[place + 1] = starts[place] + targets.size();
            for (Target target : targets) {
                coordinates
                        .add(target.point().x())
                        .add(target.point().y())
                        .add(target.point().z());
            }
        }
        points = coordinates.build().toArray();
        rows = new RowSums[targetTree.clusters().size()];
        firsts = new int[rows.length + 1];
        for (Cluster leaf : isReused ? targetTree.leaves() : List.<Cluster>of()) {
            rows[leaf.index] = new RowSums(
                    IntStream.range(leaf.from, leaf.to).mapToObj(this::test).toList());
            firsts[leaf.index] = firsts[rows.length];
            firsts[rows.length] += rows[leaf.index].size();
        }
        panels = new Panel[faceTree.clusters().size()];
        for (Cluster leaf : faceTree.leaves()) {
            panels[leaf.index] = new Panel(
                    integrand,
                    IntStream.range(leaf.from, leaf.to).map(this::face).toArray());
        }
        faceTree.leaves().forEach(leaf -> layers.addAll(panel(leaf).layers));
        pair(targetTree.root(), faceTree.root());
    }

    private void pair(Cluster target, Cluster source) {
        double radius = isReused ? Math.max(target.radius, source.radius) : source.radius;
        if (!hasFewTargets
                && target.gap(source) > SEPARATION * radius
                && (radius * integrand.wavenumber() <= WIDEST_WAVE || (target.isLeaf() && source.isLeaf()))) {
            target.far.add(source);
            source.far.add(target);
        } else if (target.isLeaf() && source.isLeaf()) {
            target.near.add(source);
            source.near.add(target);
        } else if (source.isLeaf() || (!target.isLeaf() && target.radius > source.radius)) {
            target.children.forEach(child -> pair(child, source));
        } else {
            source.children.forEach(child -> pair(target, child));
        }
    }

    /** Returns the layers that any column uses. */
    Set<Layer> layers() {
        return layers;
    }

    int testCount() {
        return tests.size();
    }

    /** Returns the test points at a place in their tree's order. */
    private TestPoints test(int place) {
        return tests.get(targetTree.item(place));
    }

    /** Returns one of the points at a place. */
    Vector3 point(int place, SplittableRandom random) {
        int count = starts[place + 1] - starts[place];
        int at = 3 * (starts[place] + (count == 1 ? 0 : random.nextInt(count)));
        return new Vector3(points[at], points[at + 1], points[at + 2]);
    }

    /** Returns a leaf's part of its rows. Other leaves may add to the same rows. */
    RowSums rows(Cluster leaf) {
        return rows[leaf.index];
    }

    /** Returns where a leaf's blocks of rows start in a vector of sums. */
    int first(Cluster leaf) {
        return firsts[leaf.index];
    }

    /** Returns the blocks of rows of all the leaves. */
    int rowCount() {
        return firsts[rows.length];
    }

    /** Returns the points of a cluster in turn. */
    List<Target> targets(Cluster cluster) {
        List<Target> list = new ArrayList<>();
        for (int place = cluster.from; place < cluster.to; place++) {
            list.addAll(test(place).targets());
        }
        return list;
    }

    Sites sites(Cluster cluster) {
        Sites sites = new Sites(starts[cluster.to] - starts[cluster.from]);
        for (int at = 3 * starts[cluster.from]; at < 3 * starts[cluster.to]; at += 3) {
            sites.add(points[at], points[at + 1], points[at + 2]);
        }
        return sites;
    }

    /** Returns the face at a place in its tree's order. */
    int face(int place) {
        return faces[faceTree.item(place)];
    }

    Panel panel(Cluster leaf) {
        return panels[leaf.index];
    }
}
