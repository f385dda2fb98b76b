package org.nsbim.assembly.symmetric;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.MathArrays;
import org.nsbim.api.Quantity;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.quadrature.LineRule;
import org.nsbim.assembly.support.Loops;

/**
 * Integrates the symmetric form between the shapes of a source and the columns on a target. An instance is one thread's.
 *
 * <p>A far pair is integrated once, for both its orders. All the sources near a target share its outer rule, so that their
 * singularities cancel where the solution has none, and each order has an integral of its own. But a jump is far more singular
 * as a source than as a target, so it takes that one order for both.
 */
final class PairSums {

    private final Coupling coupling;
    private final Congruence congruence;
    private final InnerSums inner;
    private final OuterSums outer;
    private final Room single = new Room();
    private final Room turned = new Room();

    /**
     * The sums of one source. For each of its groups, each component of each shape has an array over all the columns.
     *
     * @param mutual those that count for their transposes too
     * @param own the others
     * @param lacks what the outer rules miss of the solid angles that the shape functions of some real faces see, by the face
     */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    record Strips(double[][][] mutual, double[][][] own, Map<Integer, double[]> lacks) {}

    PairSums(Green green, Coupling coupling, Congruence congruence, Quantity quantity) {
        this.congruence = congruence;
        this.coupling = coupling;
        inner = new InnerSums(green, coupling, quantity);
        outer = new OuterSums(coupling);
    }

    void add(Carrier target, Carrier source, Strips strips) {
        int planes = coupling.planes(target, source);
        if (target.isNear(source)) {
            outer.start(congruence.of(target, source, inner, turned), source.square.grid, planes);
            outer.integrate(target.outer(0), target.outer(1));
            addLacks(target, source, strips.lacks);
            target.groups.forEach(group -> addNear(target, group, source, strips));
        } else if (target.source <= source.source) {
            List<LineRule> rule = target.far(source);
            outer.start(inner.far(target, rule, source), source.square.grid, planes);
            outer.integrate(rule.get(0), rule.get(1));
            for (Group group : target.groups) {
                Map<Kind, double[][]> felt = outer.onGrid(group, source);
                for (int i = 0; i < source.groups.size(); i++) {
                    spread(
                            group.shapes(),
                            source.groups.get(i),
                            felt,
                            target.source == source.source ? 0.5 : 1,
                            strips.mutual[i]);
                }
            }
        }
    }

    /** A flux's solid angle is singular as an outer integrand, but the sum over all its neighbours is smooth as an inner one. */
    private void addLacks(Carrier target, Carrier source, Map<Integer, double[]> lacks) {
        int count = target.square.grid.size();
        if (target.has(Kind.FLUX) && source.has(Kind.VALUE)) {
            lacks.merge(target.source, outer.anglesAtTarget(count), MathArrays::ebeAdd);
        }
        if (target.has(Kind.VALUE) && source.has(Kind.FLUX)) {
            lacks.merge(source.source, MathArrays.scale(-1, outer.anglesAtSource(count)), MathArrays::ebeAdd);
        }
    }

    private void addNear(Carrier target, Group group, Carrier source, Strips strips) {
        Map<Kind, double[][]> felt = group.line().isPresent()
                ? outer.onLine(target, group.line().get(), source)
                : outer.onGrid(group, source);

        for (int i = 0; i < source.groups.size(); i++) {
            Group other = source.groups.get(i);
            if (group.line().isPresent()) {
                spread(group.shapes(), other, felt, other.line().isPresent() ? 0.5 : 1, strips.mutual[i]);
            } else if (other.line().isEmpty()) {
                spread(group.shapes(), other, felt, 1, strips.own[i]);
            }
        }
    }

    private void spread(ColumnShapes rows, Group source, Map<Kind, double[][]> felt, double share, double[][] strip) {
        int size = coupling.components;
        int length = size * size * rows.count();
        double[] sum = single.of(1, length)[0];
        for (int shape = 0; shape < source.shapes().count(); shape++) {
            Arrays.fill(sum, 0, length, 0);
            for (Map.Entry<Kind, double[][]> density : source.densities().entrySet()) {
                double[][] own = felt.get(density.getKey());
                if (own != null) {
                    Loops.addAll(sum, density.getValue()[shape], 0, own, 0, own.length, length);
                }
            }
            for (int j = 0; j < size; j++) {
                rows.scatter(sum, j * size * rows.count(), share, strip[shape * size + j]);
            }
        }
    }
}
