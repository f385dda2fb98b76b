package org.nsbim.assembly.quadrature;

import java.util.ArrayList;
import java.util.List;

/** A fixed rule on the reference triangle. Its number of points is a multiple of three, or one more. */
public final class TriangleRule {
    // The symmetric rules are those of Dunavant, Int. J. Numer. Methods Eng. 21 (1985) 1129. An orbit is a weight and
    // two barycentric coordinates.

    /** Exact to degree 2. */
    public static final TriangleRule THREE = symmetric(2, new double[][] {{1.0 / 3, 1.0 / 6, 1.0 / 6}});

    /** Exact to degree 4. */
    public static final TriangleRule SIX = symmetric(4, new double[][] {
        {0.223381589678011, 0.445948490915965, 0.445948490915965},
        {0.109951743655322, 0.091576213509771, 0.091576213509771}
    });

    /** Exact to degree 6. */
    public static final TriangleRule TWELVE = symmetric(6, new double[][] {
        {0.116786275726379, 0.249286745170910, 0.249286745170910},
        {0.050844906370207, 0.063089014491502, 0.063089014491502},
        {0.082851075618374, 0.053145049844817, 0.310352451033784}
    });

    /** The rules in rising degree. */
    static final List<TriangleRule> LADDER = List.of(
            THREE,
            symmetric(3, new double[][] {{-27.0 / 48, 1.0 / 3, 1.0 / 3}, {25.0 / 48, 0.2, 0.2}}),
            SIX,
            TWELVE,
            symmetric(8, new double[][] {
                {0.144315607677787, 1.0 / 3, 1.0 / 3},
                {0.095091634267285, 0.459292588292723, 0.459292588292723},
                {0.103217370534718, 0.170569307751760, 0.170569307751760},
                {0.032458497623198, 0.050547228317031, 0.050547228317031},
                {0.027230314174435, 0.008394777409958, 0.263112829634638}
            }),
            symmetric(10, new double[][] {
                {0.090817990382754, 1.0 / 3, 1.0 / 3},
                {0.036725957756467, 0.485577633383657, 0.485577633383657},
                {0.045321059435528, 0.109481575485037, 0.109481575485037},
                {0.072757916845420, 0.141707219414880, 0.307939838764121},
                {0.028327242531057, 0.025003534762686, 0.246672560639903},
                {0.009421666963733, 0.009540815400299, 0.066803251012200}
            }),
            collapsed(9));

    private final int degree;
    private final List<double[]> points;

    private TriangleRule(int degree, List<double[]> points) {
        this.degree = degree;
        this.points = points;
    }

    private static TriangleRule symmetric(int degree, double[][] orbits) {
        List<double[]> points = new ArrayList<>();
        for (double[] orbit : orbits) {
            double[] at = {orbit[1], orbit[2], 1 - orbit[1] - orbit[2]};
            int turns = orbit[1] == 1.0 / 3 ? 1 : 3;
            for (int turn = 0; turn < turns; turn++) {
                points.add(new double[] {at[turn], at[(turn + 1) % 3], orbit[0] / 2});
                if (at[0] != at[1]) {
                    points.add(new double[] {at[(turn + 1) % 3], at[turn], orbit[0] / 2});
                }
            }
        }
        return new TriangleRule(degree, points);
    }

    private static TriangleRule collapsed(int count) {
        GaussRule line = GaussRule.of(count);
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                double u = line.points[i];
                points.add(new double[] {
                    u * (1 - line.points[j]), u * line.points[j], u * line.weights[i] * line.weights[j]
                });
            }
        }
        return new TriangleRule(2 * count - 2, points);
    }

    /** Returns the highest degree of polynomial that it integrates exactly. */
    public int degree() {
        return degree;
    }

    /** Returns the number of points. */
    public int size() {
        return points.size();
    }

    /** Replaces a list's points with this rule's on a triangle, and returns the list. */
    public Points place(Triangle triangle, Points into) {
        into.clear();
        for (int i = 0; i < points.size(); i++) {
            double[] point = points.get(i);
            into.add(point[0], point[1], point[2]);
        }
        return into.onto(triangle);
    }
}
