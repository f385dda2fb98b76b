package org.nsbim.assembly.quadrature;

/** The rules that many targets can share on one face, from the cheapest on. An instance is one thread's scratch space. */
public final class Ladder {
    /** The number of its levels. It is also the level of a target that needs a rule of its own. */
    public static final int NEAR = TriangleRule.LADDER.size();

    /** For each level, the squared distance from the face's centre beyond which it is good enough, after the stretch. */
    final double[] limits = new double[NEAR];

    /** For each level, the points in each direction. A triangle has them all in the first. */
    final int[][] counts = new int[2][NEAR];

    /** Creates one with no face. */
    public Ladder() {}

    /** Returns the squared distance from which a level is good enough. */
    public double limit(int level) {
        return limits[level];
    }

    /** Returns the number of points of a level. */
    public int size(int level) {
        return counts[0][level] * counts[1][level];
    }

    /** Replaces a list's points with those of a level, on the face that it was last made for, and returns the list. */
    public Points place(Face face, int level, Points into) {
        return face instanceof QuadFace quad
                ? into.onGrid(
                                quad,
                                quad.axis(0).part(0, 1, counts[0][level]),
                                quad.axis(1).part(0, 1, counts[1][level]))
                        .withProducts()
                : TriangleRule.LADDER.get(level).place(((TriangleFace) face).triangle(), into);
    }
}
