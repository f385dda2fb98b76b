package org.nsbim.assembly.compression;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.assembly.integral.Faces;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.integral.Target;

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
    private final List<Target> targets;
    private final int[] faces;
    private final Panel[] panels;
    private final boolean isReused;
    private final int layers;

    /** @param isReused whether many products are wanted, so that targets get skeletons too */
    Layout(Integrand integrand, List<Target> targets, boolean isReused) {
        this.integrand = integrand;
        this.targets = targets;
        this.isReused = isReused;
        Faces all = integrand.faces();
        int[] own = integrand.region().faces().toArray();
        faces = own;
        targetTree = new ClusterTree(
                targets.size(), i -> targets.get(i).point(), i -> 0, isReused ? LEAF_NODES : LayerIntegrator.TILE);
        faceTree = new ClusterTree(
                own.length,
                i -> all.centre(own[i]),
                i -> all.radius(own[i]),
                all.mesh().order() == 1 ? 2 * LEAF_NODES : LEAF_NODES / 2);
        panels = new Panel[faceTree.clusters().size()];
        for (Cluster leaf : faceTree.leaves()) {
            panels[leaf.index] = new Panel(
                    integrand,
                    IntStream.range(leaf.from, leaf.to).map(this::face).toArray());
        }
        layers = Stream.of(panels)
                .filter(Objects::nonNull)
                .mapToInt(panel -> panel.layers)
                .reduce(0, (a, b) -> a | b);
        pair(targetTree.root(), faceTree.root());
    }

    private void pair(Cluster target, Cluster source) {
        double radius = isReused ? Math.max(target.radius, source.radius) : source.radius;
        if (targets.size() > FEW_TARGETS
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

    /** Returns, as bits, the layers that any column uses. */
    int layers() {
        return layers;
    }

    int targetCount() {
        return targets.size();
    }

    /** Returns the target at a place in its tree's order. */
    Target target(int place) {
        return targets.get(targetTree.item(place));
    }

    /** Returns the targets of some clusters in turn. */
    List<Target> targets(List<Cluster> clusters) {
        List<Target> list = new ArrayList<>();
        for (Cluster cluster : clusters) {
            for (int place = cluster.from; place < cluster.to; place++) {
                list.add(target(place));
            }
        }
        return list;
    }

    Sites sites(Cluster cluster) {
        Sites sites = new Sites();
        for (int place = cluster.from; place < cluster.to; place++) {
            sites.add(targetTree.centre(place));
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

    /** Cuts a list into runs of about equal length, each of at most a tile of points if its clusters allow. */
    static List<List<Cluster>> tiles(List<Cluster> clusters, ToIntFunction<Cluster> points) {
        int left = clusters.stream().mapToInt(points).sum();
        List<List<Cluster>> tiles = new ArrayList<>();
        for (int from = 0, to = 0; from < clusters.size(); from = to) {
            int share = left / Math.max(1, (left + LayerIntegrator.TILE - 1) / LayerIntegrator.TILE);
            int count = points.applyAsInt(clusters.get(to++));
            while (to < clusters.size()
                    && count <= share
                    && count + points.applyAsInt(clusters.get(to)) <= LayerIntegrator.TILE) {
                count += points.applyAsInt(clusters.get(to++));
            }
            left -= count;
            tiles.add(clusters.subList(from, to));
        }
        return tiles;
    }
}
