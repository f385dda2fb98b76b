package org.nsbim.assembly.quadrature;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.nsbim.assembly.support.Layer;

/**
 * The shape functions along one direction of a quadrilateral, with nodes at the Gauss points of s. The value is a polynomial
 * in s, and so is the flux times du / ds. With u = s³, a value u^(2/3) and its flux are then exact.
 */
public final class Axis {
    /** The highest order. */
    public static final int MAX_ORDER = 9;

    /** The most nodes of one that serves as a rule. */
    public static final int MOST_POINTS = GaussRule.MOST_POINTS;

    /** On parts that were halved at most this often, a rule integrates the shape functions exactly however few its points. */
    private static final int LARGE = 3;

    /** The rules that are kept. Cells of one kind have their points at the same places, so the same parts recur. */
    private static final int KEPT = 2048;

    private static final Map<List<Object>, Axis> MADE = new ConcurrentHashMap<>();

    private final Grading grading;
    private final double[] nodes;
    private final Lagrange basis;

    /** Threads may race here, and then store equal rules. */
    private final AtomicReferenceArray<@Nullable LineRule> kept = new AtomicReferenceArray<>(KEPT);

    private final Map<Integer, LineRule> whole = new ConcurrentHashMap<>();
    private final Map<Integer, CrowdedRule> crowded = new ConcurrentHashMap<>();

    private Axis(Grading grading, int order) {
        this.grading = grading;
        nodes = GaussRule.of(order + 1).points;
        basis = new Lagrange(nodes);
    }

    /** Returns the one of a grading and an order, from 0 on. */
    public static Axis of(Grading grading, int order) {
        return MADE.computeIfAbsent(List.of(grading, order), any -> new Axis(grading, order));
    }

    /** Returns its grading. */
    public Grading grading() {
        return grading;
    }

    /** Returns the degree of its polynomials. */
    public int order() {
        return nodes.length - 1;
    }

    /** Returns the number of nodes. */
    public int size() {
        return nodes.length;
    }

    boolean isGraded() {
        return grading.degree() > 1;
    }

    /** Returns s of a node. */
    public double node(int index) {
        return nodes[index];
    }

    /** Returns the weight of a node in Gauss's rule for s. */
    public double weight(int index) {
        return GaussRule.of(nodes.length).weights[index];
    }

    /** Returns the length in u that a node stands for. */
    public double share(int index) {
        return weight(index) * grading.slope(nodes[index]);
    }

    /** Returns the rule with some number of points for an integrand that is a potential of cells beside this one. */
    public CrowdedRule crowded(int count) {
        return crowded.computeIfAbsent(Math.min(count, MOST_POINTS), own -> new CrowdedRule(this, own));
    }

    /** Returns the nearest s at which the flux is known. Between a graded end and the first node it may grow without limit. */
    double within(double s) {
        return Math.max(grading.atStart() > 1 ? nodes[0] : 0, Math.min(grading.atEnd() > 1 ? nodes[order()] : 1, s));
    }

    /** Returns each node's shape function of a layer. */
    public double[] values(Layer layer, double s) {
        double[] values = basis.values(s);
        for (int k = 0; layer == Layer.FLUX && isGraded() && k < values.length; k++) {
            values[k] *= grading.slope(nodes[k]) / grading.slope(s);
        }
        return values;
    }

    /** Returns the derivatives by u of those of the value. */
    public double[] slopes(double s) {
        return MathArrays.scale(1 / grading.slope(s), basis.slopes(s));
    }

    /** Writes each node's polynomial at many points. */
    void values(double[] s, int from, int count, double[][] into) {
        basis.values(s, from, count, into);
    }

    /** Returns Gauss's rule in s. */
    LineRule gauss(int wanted) {
        return whole.computeIfAbsent(Math.min(wanted, GaussRule.MOST_POINTS), count -> {
            GaussRule gauss = GaussRule.of(count);
            LineRule rule = new LineRule(0, count, size(), isGraded());
            for (int i = 0; i < count; i++) {
                rule.s[i] = gauss.points[i];
                rule.u[i] = grading.at(gauss.points[i]);
                rule.weights[i] = gauss.weights[i] * grading.slope(gauss.points[i]);
                sample(rule, i);
            }
            return rule;
        });
    }

    /** Returns the rule of the rows. With no more points than nodes they would only collocate, and the steepest grading takes another. */
    LineRule outerRule() {
        return gauss(size() + 1 + grading.degree() / 5);
    }

    private void sample(LineRule rule, int point) {
        for (Layer layer : Layer.BOTH) {
            System.arraycopy(values(layer, rule.s[point]), 0, rule.shapes(layer), point * rule.stride(), size());
        }
    }

    /** Returns whether a part of u reaches a graded end. */
    boolean isSingularOn(double from, double length) {
        return (from == 0 && grading.atStart() > 1) || (from + length == 1 && grading.atEnd() > 1);
    }

    /** Returns how far a part of u lies from a graded end. */
    double clearance(double from, double length) {
        return Math.min(
                grading.atStart() > 1 ? from : Double.POSITIVE_INFINITY,
                grading.atEnd() > 1 ? 1 - from - length : Double.POSITIVE_INFINITY);
    }

    /**
     * Returns a rule with Gauss's points in u, on a part that halving has made. Where Gauss's weights would not do, its
     * shape functions are those that integrate the true ones exactly against the polynomial through the points. So the
     * number of points follows from the rest of the integrand alone, as it does without any grading.
     */
    LineRule part(double from, double length, int count) {
        int level = -Math.getExponent(length);
        // The leading bit tells the level, and parts too small for a key are not kept.
        int key = level > 24 ? -1 : (((1 << level) + (int) (from / length)) << 6) | count;
        int slot = ((key * 0x9E3779B1) >>> 16) % KEPT;
        LineRule rule = kept.get(slot);
        if (rule == null || rule.key != key || key < 0) {
            rule = make(key, from, length, GaussRule.of(count), level <= LARGE || isSingularOn(from, length));
            kept.set(slot, rule);
        }
        return rule;
    }

    private LineRule make(int key, double from, double length, GaussRule gauss, boolean isExact) {
        LineRule rule = new LineRule(key, gauss.points.length, size(), isGraded());
        for (int i = 0; i < rule.size(); i++) {
            rule.u[i] = from + length * gauss.points[i];
            rule.s[i] = grading.inverse(rule.u[i]);
            rule.weights[i] = length * gauss.weights[i];
        }
        if (isExact && (isGraded() || rule.size() < size())) {
            addMoments(rule, grading.inverse(from), grading.inverse(from + length));
        } else {
            IntStream.range(0, rule.size()).forEach(i -> sample(rule, i));
        }
        return rule;
    }

    private void addMoments(LineRule rule, double first, double last) {
        Lagrange through = new Lagrange(rule.u);
        GaussRule fine = GaussRule.of((grading.degree() * rule.size() + order()) / 2 + 1);
        for (int point = 0; point < fine.points.length; point++) {
            double s = first + (last - first) * fine.points[point];
            double weight = (last - first) * fine.weights[point] * grading.slope(s);
            double[] shares = through.values(grading.at(s));
            for (Layer layer : isGraded() ? Layer.BOTH : List.of(Layer.VALUE)) {
                double[] values = values(layer, s);
                double[] shapes = rule.shapes(layer);
                for (int i = 0; i < shares.length; i++) {
                    double factor = weight * shares[i] / rule.weights[i];
                    for (int k = 0; k < values.length; k++) {
                        shapes[i * rule.stride() + k] += factor * values[k];
                    }
                }
            }
        }
    }
}
