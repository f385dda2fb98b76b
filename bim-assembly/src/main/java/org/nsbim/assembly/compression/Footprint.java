package org.nsbim.assembly.compression;

/** The memory of an operator, from its layout. Near blocks are counted; the ranks of skeletons are estimated. */
final class Footprint {
    /** What an array costs beside its numbers, in numbers. */
    private static final int HEADER = 5;

    private final Layout layout;
    private final int components;
    private double numbers;
    private double perVector;

    private Footprint(Layout layout) {
        this.layout = layout;
        components = layout.integrand.components();
    }

    static double bytes(Layout layout, int vectors) {
        Footprint footprint = new Footprint(layout);
        for (Cluster leaf : layout.faceTree.leaves()) {
            double height = leaf.near.stream().mapToInt(Cluster::size).sum() * footprint.components;
            footprint.numbers += (height + HEADER) * layout.panel(leaf).columns.length;
        }
        footprint.rank(layout.faceTree.root(), true);
        footprint.rank(layout.targetTree.root(), false);
        return Double.BYTES * layout.integrand.parts() * (footprint.numbers + vectors * footprint.perVector);
    }

    /** Counts the bases of a cluster and those within it, and returns its rank. */
    private double rank(Cluster cluster, boolean ofFaces) {
        double below = 0;
        for (Cluster child : cluster.children) {
            below += rank(child, ofFaces);
        }
        if (!cluster.hasFarField()) {
            return 0;
        }
        double rank = components * new Accuracy(layout.integrand, cluster, 1).expectedPoints() * (ofFaces ? 1.3 : 1);
        if (cluster.isLeaf()) {
            below = ofFaces ? layout.panel(cluster).columns.length : cluster.size() * components;
        }
        rank = ofFaces && cluster.isLeaf() ? rank : Math.min(rank, below);
        numbers += (rank + HEADER) * (below + 2 * HEADER);
        perVector += 2 * rank;
        return rank;
    }
}
