package org.nsbim.assembly.quadrature;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Mesh;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;

/** A fixed rule on the reference triangle.  */
public final class TriangleRule {
    // The symmetric rules up to degree 10 are those of Dunavant, Int. J. Numer. Methods Eng. 21 (1985) 1129. The higher
    // ones solve the same moment equations, with positive weights and inner points. An orbit is a weight and two
    // barycentric coordinates.

    /** Exact to degree 2. */
    private static final TriangleRule THREE = symmetric(2, new double[][] {{1.0 / 3, 1.0 / 6, 1.0 / 6}});

    /** Exact to degree 4. */
    static final TriangleRule SIX = symmetric(4, new double[][] {
        {0.223381589678011, 0.445948490915965, 0.445948490915965},
        {0.109951743655322, 0.091576213509771, 0.091576213509771}
    });

    /** Exact to degree 6. */
    private static final TriangleRule TWELVE = symmetric(6, new double[][] {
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
            symmetric(12, new double[][] {
                {0.00616626105155902, 0.0213173504532104, 0.0213173504532104},
                {0.03479611293070891, 0.12757614554158594, 0.12757614554158594},
                {0.0628582242178851, 0.2712103850121159, 0.2712103850121159},
                {0.0436925445380384, 0.4397243922944603, 0.4397243922944603},
                {0.025731066440455346, 0.48821738977380486, 0.48821738977380486},
                {0.017316231108658892, 0.11625191590759713, 0.02573405054833022},
                {0.022356773202303438, 0.28132558098993954, 0.022838332222257007},
                {0.040371557766380954, 0.115343494534698, 0.27571326968551413}
            }),
            symmetric(14, new double[][] {
                {0.00013251852416092629, 1.0 / 3, 1.0 / 3},
                {0.005056713381396412, 0.01962902897036248, 0.01962902897036248},
                {0.01777047546180574, 0.08461961978387608, 0.08461961978387608},
                {0.045283371743005556, 0.22068714560842717, 0.22068714560842717},
                {0.052057064243430866, 0.3861210796143425, 0.3861210796143425},
                {0.0012037199304034364, 0.4819299043069006, 0.4819299043069006},
                {0.009389987453927431, 0.8810268835551376, 0.10272930726202636},
                {0.014296140603804401, 0.23728117970947638, 0.7443977424712279},
                {0.03708838602050024, 0.09754810396129016, 0.5405402334765079},
                {0.0287824999890105, 0.20287615145886131, 0.09206902498165431},
                {0.01640189379870961, 0.5795946195781088, 0.4017086051305483}
            }),
            symmetric(16, new double[][] {
                {0.04680744247071524, 1.0 / 3, 1.0 / 3},
                {0.0035330131933506335, 0.016334932480551796, 0.016334932480551796},
                {0.010555987626360348, 0.06195482411404613, 0.06195482411404613},
                {0.024510531028073265, 0.16253434802538771, 0.16253434802538771},
                {0.015719856685038124, 0.21060383436186322, 0.21060383436186322},
                {0.030514657996508213, 0.4600040360567845, 0.4600040360567845},
                {0.010854332919372121, 0.49255579621787143, 0.49255579621787143},
                {0.0057321476087044436, 0.08953942219179124, 0.010636359037307303},
                {0.038166525755993504, 0.482277769284031, 0.18916563038775452},
                {0.02794861502411877, 0.6263303807462772, 0.29205664062602105},
                {0.012040571266086689, 0.6343486285471898, 0.34915542181453924},
                {0.017785077152415684, 0.7784022877997235, 0.06553110000305319},
                {0.009348299723210347, 0.7765722384420867, 0.013617908820908063}
            }),
            symmetric(18, new double[][] {
                {0.0006616021468963325, 0.005485563668387589, 0.005485563668387589},
                {0.004855056665951092, 0.04788489435714656, 0.04788489435714656},
                {0.023290032231485597, 0.15440457411430286, 0.15440457411430286},
                {0.018755392826790163, 0.22790190948779795, 0.22790190948779795},
                {0.032659853310716386, 0.2889468990062543, 0.2889468990062543},
                {0.03212995167687976, 0.4136674375173554, 0.4136674375173554},
                {0.022475229575119198, 0.4628020259493534, 0.4628020259493534},
                {0.009014257564114937, 0.49219581688114367, 0.49219581688114367},
                {0.003240356355959605, 0.047104845554594474, 0.9427661775429066},
                {0.01712775792102536, 0.05531400532020227, 0.3355624223224274},
                {0.006612176729428352, 0.3766927191899966, 0.6134428526280692},
                {0.016616844351723992, 0.06638193836490996, 0.2057068783126433},
                {0.008081741134848183, 0.01249023880009091, 0.7425561498227572},
                {0.010082502391592597, 0.1116720758620555, 0.8259051186236958},
                {0.026458816215086927, 0.2925904761784233, 0.5693600195366169},
                {0.006525783568024901, 0.8571998591985692, 0.13006312685699775}
            }),
            symmetric(20, new double[][] {
                {0.009431581460992095, 1.0 / 3, 1.0 / 3},
                {0.0012970248155730719, 0.009901439938378793, 0.009901439938378793},
                {0.006572576424787646, 0.05177347418847105, 0.05177347418847105},
                {0.018998124309886094, 0.13778625525112478, 0.13778625525112478},
                {0.023073112337865253, 0.2159371545813163, 0.2159371545813163},
                {0.005857642367677093, 0.3335670360500229, 0.3335670360500229},
                {0.014512217349990723, 0.47174848692205057, 0.47174848692205057},
                {0.008123076160102822, 0.4939974870101583, 0.4939974870101583},
                {0.019640315851222483, 0.25310814899432155, 0.6279374919962587},
                {0.021586854293820287, 0.12686184088328406, 0.5014817656073222},
                {0.005135265237696252, 0.011072737403624185, 0.8610868964236434},
                {0.0040213353392707695, 0.03010827097085489, 0.31948697280112104},
                {0.012759123085512159, 0.7276907585488057, 0.21785295232584187},
                {0.00605240113849975, 0.7576887995994329, 0.23219969419689832},
                {0.02487039036007668, 0.44939630644562, 0.32909109896283545},
                {0.012941848403745439, 0.05279029062685847, 0.35260427745319906},
                {0.005190538583478407, 0.36387141233129494, 0.0074648608601139204},
                {0.0030483123618291, 0.05241111220348505, 0.010046828362447418},
                {0.010631464885075307, 0.12328787193605018, 0.05705466440024285}
            }),
            collapsed(13),
            collapsed(16));

    private final int degree;
    private final List<double[]> points;
    private final AtomicReferenceArray<double @Nullable [][]> shapes = new AtomicReferenceArray<>(Mesh.MAX_ORDER + 1);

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

    /** Returns the smallest rule that is exact to a degree of at most 30. */
    public static TriangleRule ofDegree(int degree) {
        for (TriangleRule rule : LADDER) {
            if (rule.degree >= degree) {
                return rule;
            }
        }
        throw new IllegalArgumentException("there is no rule of degree " + degree);
    }

    /** Returns each node's shape function at the points, for an order. */
    private double[][] shapes(int order) {
        double[][] table = shapes.get(order);
        if (table == null) {
            ReferenceElement reference = ReferenceElement.lobatto(order);
            table = new double[reference.size()][points.size()];
            for (int i = 0; i < points.size(); i++) {
                double[] values = reference.values(points.get(i)[0], points.get(i)[1]);
                for (int local = 0; local < values.length; local++) {
                    table[local][i] = values[local];
                }
            }
            shapes.set(order, table);
        }
        return table;
    }

    /** Returns the highest degree of polynomial that it integrates exactly. */
    public int degree() {
        return degree;
    }

    /** Returns ξ, η and the weight of each point. */
    List<double[]> points() {
        return points;
    }

    /** Returns the number of points. */
    public int size() {
        return points.size();
    }

    /** Replaces a list's points with this rule's on a triangle, and returns the list. */
    public Points place(Triangle triangle, Points into) {
        addTo(into.clear());
        return into.onto(triangle).withShapes(shapes(triangle.order()));
    }

    /** Appends its points on the reference triangle to a list. */
    public void addTo(Points into) {
        for (int i = 0; i < points.size(); i++) {
            double[] point = points.get(i);
            into.add(point[0], point[1], point[2]);
        }
    }
}
