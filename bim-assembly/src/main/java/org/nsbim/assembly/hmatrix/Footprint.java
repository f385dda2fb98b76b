package org.nsbim.assembly.hmatrix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.nsbim.assembly.support.Layer;

/** The memory of an operator, from its layout. Near blocks are counted, and ranks are measured on a few clusters. */
final class Footprint {
    /** What an array costs beside its numbers, in numbers. */
    private static final int HEADER = 5;

    /** One cluster in at least this many is measured, which bounds the share of the assembly's time. */
    private static final int FEWEST_CLUSTERS = 16;

    private final Layout layout;
    private final int components;

    /** The rank of the clusters of faces at each height above the leaves. */
    private final List<Integer> ranks = new ArrayList<>();

    private double numbers;
    private double perVector;

    Footprint(Layout layout) {
        this.layout = layout;
        components = layout.integrand.components();
        for (Cluster leaf : layout.faceTree.leaves()) {
            double height = (double) leaf.near.stream()
                            .mapToInt(near -> layout.rows(near).size())
                            .sum()
                    * components;
            numbers += (height + HEADER) * layout.panel(leaf).columns.length;
        }
        for (List<Cluster> level : layout.faceTree.rising()) {
            if (ranks.isEmpty() || level.size() >= FEWEST_CLUSTERS) {
                List<Cluster> bySize = level.stream()
                        .sorted(Comparator.comparingInt(Cluster::size))
                        .toList();
                ranks.add(measure(bySize.get(bySize.size() / 2)));
            }
        }
        count(layout.faceTree, true);
        count(layout.targetTree, false);
    }

    double bytes(int vectors) {
        int each = layout.integrand.isStoredSingle() ? Float.BYTES : Double.BYTES;
        return layout.integrand.parts() * (each * numbers + Double.BYTES * vectors * perVector);
    }

    /** Random points of the faces stand in for the children's sources. */
    private int measure(Cluster cluster) {
        Skeleton among = null;
        if (!cluster.isLeaf()) {
            SplittableRandom random = new SplittableRandom(cluster.index);
            Sites sites = new Sites(0);
            while (sites.size() * components < 3 * ranks.get(ranks.size() - 1) + 16) {
                sites.add(
                        layout.integrand.faces().get(layout.face(random.nextInt(cluster.from, cluster.to))),
                        random,
                        layout.layers().isEmpty() ? Set.of(Layer.VALUE) : layout.layers());
            }
            among = Skeleton.whole(sites, components);
        }
        return new SourceChoice(layout, false)
                .choose(cluster, among, layout.integrand.newField())
                .sources()
                .rank();
    }

    private void count(ClusterTree tree, boolean ofFaces) {
        double[] counted = new double[tree.clusters().size()];
        List<List<Cluster>> levels = tree.rising();
        for (int height = 0; height < levels.size(); height++) {
            double typical = ranks.get(Math.min(height, ranks.size() - 1));
            for (Cluster cluster : levels.get(height)) {
                double below = cluster.children.stream()
                        .mapToDouble(child -> counted[child.index])
                        .sum();
                if (cluster.isLeaf()) {
                    below = ofFaces
                            ? layout.panel(cluster).columns.length
                            : layout.rows(cluster).size() * components;
                }
                // Points have one layer where faces may have two, and a leaf of faces may need more than its columns.
                double rank = ofFaces && cluster.isLeaf()
                        ? typical
                        : Math.min(ofFaces ? typical : 0.85 * typical, 0.85 * below);
                counted[cluster.index] = rank;
                numbers += (rank + HEADER) * (below + 2 * HEADER);
                perVector += 2 * rank;
            }
        }
    }
}
