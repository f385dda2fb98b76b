package org.nsbim.assembly.integral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Axis;
import org.nsbim.assembly.quadrature.Core;
import org.nsbim.assembly.quadrature.Ladder;
import org.nsbim.assembly.quadrature.LineRule;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.quadrature.QuadFace;
import org.nsbim.assembly.quadrature.QuadRules;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Loops;

/**
 * Integrates a quadrilateral for the targets that the tile's rule leaves out. The function is evaluated for many targets and
 * parts at once, and a product rule is summed one direction at a time.
 */
final class QuadPass implements Exceptions, QuadRules.Parts {
    /** A sum in memory costs as much as this many in registers. */
    private static final int SPREAD = 2;

    private final Planes planes;
    private final NearSums moments;
    private final Points points = new Points();
    private final @Nullable Core[] cores = new Core[LayerIntegrator.ROOM];
    private final List<Run> runs = new ArrayList<>();

    /** The weight of each point of the batch. */
    private final double[] weights = new double[NearPass.CAPACITY];

    /** The sums of up to three planes over a line, and over all lines. */
    private final double[][] totals = new double[3][(Axis.MAX_ORDER + 1) * (Axis.MAX_ORDER + LineRule.LANES)];

    private int filled;

    /** Whether the face has one normal, which the whole batch then holds. */
    private boolean isFlat;

    private @Nullable Job job;

    private record Job(Green green, Visit visit, QuadFace face, List<Target> targets) {}

    /** One target's points in the batch: some lines of a product rule, as the direction that is summed first, and the other. */
    private record Run(int target, int start, Along inner, Along outer, boolean isTurned) {}

    /** Some of a rule's points from one on, which lie a step apart in the batch. */
    private record Along(LineRule rule, int nodes, int from, int count, int step) {
        /** Returns about what it costs to sum along another first, and then along this. */
        int costAfter(Along inner) {
            return count * inner.rule.stride() * (inner.count + SPREAD * nodes);
        }
    }

    QuadPass(Planes planes, NearSums moments) {
        this.planes = planes;
        this.moments = moments;
    }

    @Override
    public void start(Green green, Visit visit, List<Target> targets) {
        job = new Job(green, visit, (QuadFace) visit.shape, targets);
        isFlat = visit.shape.bulge() == 0;
        Vector3 normal = visit.shape.centralNormal();
        for (int axis = 0; axis < 3 && isFlat; axis++) {
            Arrays.fill(planes.batch.n(axis), normal.get(axis));
        }
    }

    @Override
    public void addLevel(Ladder ladder, int level, int[] some, int count) {
        Job own = Objects.requireNonNull(job);
        own.green.rules().ofQuads().share(own.face, ladder, level, some, count, this);
    }

    @Override
    public void addNear(double[][] stretched, int[] some, int count) {
        Job own = Objects.requireNonNull(job);
        QuadRules rules = own.green.rules().ofQuads();
        for (int i = 0; i < count; i++) {
            Target target = own.targets.get(some[i]);
            Core core = target.face() == own.visit.face ? rules.core(own.face, target.xi(), target.eta()) : null;
            cores[some[i]] = core;
            if (core != null) {
                evaluate(own);
                addScattered(own, some[i], rules.within(own.face, core, points));
            }
        }
        rules.cover(own.face, stretched, some, count, target -> cores[target], 0, this);
    }

    private void measure(Job own, Points rule, int from, int count, Vector3 target, int at) {
        own.green.measure(rule, from, count, target, planes.batch, at);
        if (!isFlat) {
            rule.copyNormalsTo(planes.batch, at, from, count);
        }
    }

    private void addScattered(Job own, int target, Points rule) {
        double[] dots = new double[own.face.size()];
        double[][][] shapes = new double[2][dots.length][];
        Layer.BOTH.forEach(layer -> Arrays.setAll(shapes[layer.index], local -> rule.shape(layer, local)));
        for (int from = 0; from < rule.size(); from += NearPass.CAPACITY) {
            int count = Math.min(NearPass.CAPACITY, rule.size() - from);
            measure(own, rule, from, count, own.targets.get(target).point(), 0);
            own.visit.evaluate(own.green, planes.batch, count);
            for (int place = 0; place < moments.planeCount(); place++) {
                double[] values = moments.plane(planes, place);
                Loops.multiply(values, rule.weights(), from, count);
                Loops.dots(shapes[moments.layer(place).index], values, -from, from, from + count, dots);
                moments.add(target, place, dots);
            }
        }
    }

    @Override
    public void take(LineRule first, LineRule second, int[] targets, int from, int to) {
        Job own = Objects.requireNonNull(job);
        points.onGrid(own.face, first, second);
        int length = second.size();
        Along alongSecond = new Along(second, own.face.axis(1).size(), 0, length, 1);
        for (int i = from; i < to; i++) {
            Vector3 position = own.targets.get(targets[i]).point();
            for (int line = 0, lines; line < first.size(); line += lines) {
                if (filled + length > NearPass.CAPACITY) {
                    evaluate(own);
                }
                lines = Math.min(first.size() - line, (NearPass.CAPACITY - filled) / length);
                measure(own, points, line * length, lines * length, position, filled);
                System.arraycopy(points.weights(), line * length, weights, filled, lines * length);
                Along alongFirst = new Along(first, own.face.axis(0).size(), line, lines, length);
                runs.add(
                        alongSecond.costAfter(alongFirst) < alongFirst.costAfter(alongSecond)
                                ? new Run(targets[i], filled, alongFirst, alongSecond, true)
                                : new Run(targets[i], filled, alongSecond, alongFirst, false));
                filled += lines * length;
            }
        }
    }

    @Override
    public void finish() {
        evaluate(Objects.requireNonNull(job));
        moments.finish();
    }

    private void evaluate(Job own) {
        if (filled == 0) {
            return;
        }
        own.visit.evaluate(own.green, planes.batch, filled);
        for (int place = 0; place < moments.planeCount(); place++) {
            Loops.product(moments.plane(planes, place), 1, moments.plane(planes, place), weights, filled);
        }
        int across = own.face.axis(0).size();
        int along = own.face.axis(1).size();
        for (int place = 0, size; place < moments.planeCount(); place += size) {
            Layer layer = moments.layer(place);
            size = place + 2 < moments.planeCount() && moments.layer(place + 2) == layer
                    ? 3
                    : Math.min(2, moments.planeCount() - place);
            for (Run run : runs) {
                int stride = run.inner.rule.stride();
                for (int k = 0; k < size; k++) {
                    Arrays.fill(totals[k], 0, run.outer.nodes * stride, 0);
                }
                for (int lane = 0; lane < stride; lane += LineRule.LANES) {
                    if (size == 3) {
                        sumThree(run, layer, place, lane);
                    } else if (size == 2) {
                        sumTwo(run, place, lane);
                    } else {
                        sumOne(run, layer, moments.plane(planes, place), lane);
                    }
                }
                for (int k = 0; k < size; k++) {
                    moments.add(
                            run.target,
                            place + k,
                            totals[k],
                            across,
                            along,
                            run.isTurned ? 1 : stride,
                            run.isTurned ? stride : 1);
                }
            }
        }
        runs.clear();
        filled = 0;
    }

    /** Sums one plane against four shape functions along the lines, and against all those across them. */
    private void sumOne(Run run, Layer layer, double[] plane, int lane) {
        double[] inner = run.inner.rule.shapes(layer);
        double[] outer = run.outer.rule.shapes(layer);
        double[] total = totals[0];
        int stride = run.inner.rule.stride();
        int step = run.inner.step;
        int begin = run.inner.from * stride + lane;
        int end = begin + run.inner.count * stride;
        int across = run.outer.nodes;
        for (int line = 0; line < run.outer.count; line++) {
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int at = begin, point = run.start + line * run.outer.step; at < end; point += step, at += stride) {
                double x = plane[point];
                a += x * inner[at];
                b += x * inner[at + 1];
                c += x * inner[at + 2];
                d += x * inner[at + 3];
            }
            spread(outer, (run.outer.from + line) * run.outer.rule.stride(), across, total, lane, stride, a, b, c, d);
        }
    }

    /** Does the same for two planes, of either layer. */
    private void sumTwo(Run run, int place, int lane) {
        double[] ofX = run.inner.rule.shapes(moments.layer(place));
        double[] ofY = run.inner.rule.shapes(moments.layer(place + 1));
        double[] acrossX = run.outer.rule.shapes(moments.layer(place));
        double[] acrossY = run.outer.rule.shapes(moments.layer(place + 1));
        double[] xs = moments.plane(planes, place);
        double[] ys = moments.plane(planes, place + 1);
        int stride = run.inner.rule.stride();
        int step = run.inner.step;
        int begin = run.inner.from * stride + lane;
        int end = begin + run.inner.count * stride;
        for (int line = 0; line < run.outer.count; line++) {
            double xa = 0;
            double xb = 0;
            double xc = 0;
            double xd = 0;
            double ya = 0;
            double yb = 0;
            double yc = 0;
            double yd = 0;
            for (int at = begin, point = run.start + line * run.outer.step; at < end; point += step, at += stride) {
                double x = xs[point];
                double y = ys[point];
                xa += x * ofX[at];
                ya += y * ofY[at];
                xb += x * ofX[at + 1];
                yb += y * ofY[at + 1];
                xc += x * ofX[at + 2];
                yc += y * ofY[at + 2];
                xd += x * ofX[at + 3];
                yd += y * ofY[at + 3];
            }
            int first = (run.outer.from + line) * run.outer.rule.stride();
            spread(acrossX, first, run.outer.nodes, totals[0], lane, stride, xa, xb, xc, xd);
            spread(acrossY, first, run.outer.nodes, totals[1], lane, stride, ya, yb, yc, yd);
        }
    }

    /** Does the same for three planes, which share the loads of the shape functions. */
    private void sumThree(Run run, Layer layer, int place, int lane) {
        double[] inner = run.inner.rule.shapes(layer);
        double[] outer = run.outer.rule.shapes(layer);
        double[] xs = moments.plane(planes, place);
        double[] ys = moments.plane(planes, place + 1);
        double[] zs = moments.plane(planes, place + 2);
        int stride = run.inner.rule.stride();
        int step = run.inner.step;
        int begin = run.inner.from * stride + lane;
        int end = begin + run.inner.count * stride;
        int across = run.outer.nodes;
        for (int line = 0; line < run.outer.count; line++) {
            double xa = 0;
            double xb = 0;
            double xc = 0;
            double xd = 0;
            double ya = 0;
            double yb = 0;
            double yc = 0;
            double yd = 0;
            double za = 0;
            double zb = 0;
            double zc = 0;
            double zd = 0;
            for (int at = begin, point = run.start + line * run.outer.step; at < end; point += step, at += stride) {
                double x = xs[point];
                double y = ys[point];
                double z = zs[point];
                xa += x * inner[at];
                ya += y * inner[at];
                za += z * inner[at];
                xb += x * inner[at + 1];
                yb += y * inner[at + 1];
                zb += z * inner[at + 1];
                xc += x * inner[at + 2];
                yc += y * inner[at + 2];
                zc += z * inner[at + 2];
                xd += x * inner[at + 3];
                yd += y * inner[at + 3];
                zd += z * inner[at + 3];
            }
            int first = (run.outer.from + line) * run.outer.rule.stride();
            spread(outer, first, across, totals[0], lane, stride, xa, xb, xc, xd);
            spread(outer, first, across, totals[1], lane, stride, ya, yb, yc, yd);
            spread(outer, first, across, totals[2], lane, stride, za, zb, zc, zd);
        }
    }

    private static void spread(
            double[] shapes,
            int first,
            int count,
            double[] total,
            int lane,
            int stride,
            double a,
            double b,
            double c,
            double d) {
        for (int k = 0, at = lane; k < count; k++, at += stride) {
            double shape = shapes[first + k];
            total[at] += shape * a;
            total[at + 1] += shape * b;
            total[at + 2] += shape * c;
            total[at + 3] += shape * d;
        }
    }
}
