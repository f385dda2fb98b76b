package org.nsbim.assembly.integral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.quadrature.Ladder;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.quadrature.TriangleFace;
import org.nsbim.assembly.quadrature.TriangleRules;
import org.nsbim.assembly.support.Loops;
import org.nsbim.mesh.element.Bernstein;
import org.nsbim.mesh.element.Triangle;

/**
 * Integrates a triangle for the targets that the tile's rule leaves out. Their rules are gathered in one list, and so
 * placed and evaluated in long loops. The sums are against Bernstein's polynomials, which cost far less at a point than
 * shape functions do.
 */
final class NearPass implements Exceptions, TriangleRules.Sharing {
    static final int CAPACITY = 512;

    /** The list of points is worked off once it is this long, so that it stays in the cache. */
    private static final int LONGEST_LIST = 2048;

    /** From this many sums on one rule, a vector loop over them is quicker than a loop over the points for each. */
    private static final int FEWEST_LANES = 36;

    private static final int MOST_LANES = 216;

    /** The rules of the face in hand, on the reference triangle until they are worked off. */
    private final Points points = new Points();

    private final Faces faces;

    private final Planes planes;
    private final NearSums moments;
    private Bernstein basis = Bernstein.of(0);

    /** ξ, η and the weight of each point of a window of the list, and room for the basis to work in. */
    private final double[][] rule = new double[4][CAPACITY];

    /** Each polynomial times the weight, at those points. */
    private double[][] weights = {};

    private final Map<Integer, double[][]> byOrder = new HashMap<>();
    private double[] dots = {};

    /** For each point of a rule, the function's planes for several targets; and their sums for each polynomial. */
    private double[][] lanes = {};

    private double[][] laneSums = {};

    private final List<Group> groups = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private int filled;
    private int listed;

    /** The first point of the window. */
    private int window;

    private @Nullable Job job;

    private record Job(Green green, Visit visit, Triangle triangle, List<Target> targets) {}

    /** A range of the list, and the targets that it is a rule for. */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    private record Group(int from, int to, int[] targets) {}

    /** One target's points in the batch. Its lane is −1 if it is summed alone. */
    private record Run(Group group, int target, int start, int lane) {}

    NearPass(Faces faces, Planes planes, NearSums moments) {
        this.faces = faces;
        this.planes = planes;
        this.moments = moments;
    }

    @Override
    public void start(Green green, Visit visit, List<Target> targets) {
        job = new Job(green, visit, ((TriangleFace) visit.shape).triangle(), targets);
        basis = Bernstein.of(visit.shape.order());
        if (weights.length != basis.size()) {
            weights = byOrder.computeIfAbsent(basis.size(), size -> new double[size][CAPACITY]);
            dots = new double[basis.size()];
            laneSums = laneSums.length < basis.size() ? new double[basis.size()][MOST_LANES] : laneSums;
        }
    }

    @Override
    public void addLevel(Ladder ladder, int level, int[] some, int count) {
        TriangleRules.fixed(level).addTo(points);
        share(some, 0, count);
    }

    /** Those on the face have rules of their own, and the others share boxes. */
    @Override
    public void addNear(double[][] stretched, int[] some, int count) {
        Job own = Objects.requireNonNull(job);
        int off = 0;
        for (int i = 0; i < count; i++) {
            Target target = own.targets.get(some[i]);
            if (target.touches(faces, own.visit.face)) {
                target.addRule(own.green.rules(), faces, own.visit.face, own.triangle, points);
                share(some, i, i + 1);
            } else {
                some[off++] = some[i];
            }
        }
        if (off > 0) {
            own.green.rules().of(own.triangle).addNear(own.triangle, stretched, some, off, points, this);
        }
    }

    @Override
    public void share(int[] targets, int from, int to) {
        int[] own = Arrays.copyOfRange(targets, from, to);
        for (; listed < points.size(); listed = Math.min(points.size(), listed + CAPACITY)) {
            groups.add(new Group(listed, Math.min(points.size(), listed + CAPACITY), own));
        }
        if (listed >= LONGEST_LIST) {
            workOff();
        }
    }

    @Override
    public void finish() {
        workOff();
        moments.finish();
    }

    private void workOff() {
        Job own = Objects.requireNonNull(job);
        if (listed > 0) {
            points.onto(own.triangle);
        }
        for (int first = 0, last; first < groups.size(); first = last) {
            window = groups.get(first).from;
            for (last = first; last < groups.size() && groups.get(last).to <= window + CAPACITY; ) {
                last++;
            }
            int count = groups.get(last - 1).to - window;
            System.arraycopy(points.xi(), window, rule[0], 0, count);
            System.arraycopy(points.eta(), window, rule[1], 0, count);
            System.arraycopy(points.weights(), window, rule[2], 0, count);
            basis.at(count, rule[0], rule[1], rule[2], weights, rule[3]);
            for (int group = first; group < last; group++) {
                integrate(own, groups.get(group));
            }
            evaluate(own);
        }
        groups.clear();
        points.clear();
        listed = 0;
    }

    private void integrate(Job own, Group group) {
        int count = group.targets.length;
        int width = moments.planeCount();
        if (count * width < FEWEST_LANES) {
            for (int target : group.targets) {
                queue(own, group, target, -1);
            }
            return;
        }
        if (lanes.length < group.to - group.from) {
            lanes = new double[Math.min(CAPACITY, 2 * (group.to - group.from))][MOST_LANES];
        }
        int parts = (count - 1) / (MOST_LANES / width) + 1;
        for (int part = 0; part < parts; part++) {
            int first = part * count / parts;
            int last = (part + 1) * count / parts;
            for (int i = first; i < last; i++) {
                queue(own, group, group.targets[i], (i - first) * width);
            }
            evaluate(own);
            sumLanes(group, (last - first) * width);
            for (int i = first; i < last; i++) {
                moments.add(group.targets[i], laneSums, (i - first) * width);
            }
        }
    }

    private void queue(Job own, Group group, int target, int lane) {
        int count = group.to - group.from;
        if (filled + count > CAPACITY) {
            evaluate(own);
        }
        Vector3 position = own.targets.get(target).point();
        own.green.measure(points, group.from, count, position, planes.batch, filled);
        points.copyNormalsTo(planes.batch, filled, group.from, count);
        runs.add(new Run(group, target, filled, lane));
        filled += count;
    }

    /** Evaluates the batch, and sums each run or moves it to its lanes. */
    private void evaluate(Job own) {
        if (filled > 0) {
            own.visit.evaluate(own.green, planes.batch, filled);
        }
        for (Run run : runs) {
            int from = run.group.from - window;
            int count = run.group.to - run.group.from;
            for (int plane = 0; plane < moments.planeCount(); plane++) {
                double[] values = moments.plane(planes, plane);
                if (run.lane < 0) {
                    Loops.dots(weights, values, run.start - from, from, from + count, dots);
                    moments.add(run.target, plane, dots);
                } else {
                    toLane(values, run.start, count, run.lane + plane);
                }
            }
        }
        runs.clear();
        filled = 0;
    }

    private void toLane(double[] values, int start, int count, int lane) {
        for (int point = 0; point < count; point++) {
            lanes[point][lane] = values[start + point];
        }
    }

    private void sumLanes(Group group, int count) {
        for (int i = 0; i < weights.length; i++) {
            Arrays.fill(laneSums[i], 0, count, 0);
            Loops.addAll(laneSums[i], weights[i], group.from - window, lanes, 0, group.to - group.from, count);
        }
    }
}
