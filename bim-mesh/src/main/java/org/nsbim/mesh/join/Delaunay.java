package org.nsbim.mesh.join;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;

/**
 * A constrained Delaunay triangulation in a plane, by Lawson's flips. Points are vectors whose z is zero, within the unit
 * circle. The first three lie far around it.
 */
public final class Delaunay {
    /** Points this near to a line lie on it. */
    private static final double ON_LINE = 1e-12;

    /** Ruppert's bound on a triangle's circumradius over its shortest edge, from which inserting centres comes to an end. */
    private static final double SKINNY = 1.42;

    private final List<Vector3> points = new ArrayList<>();

    /** For each point a, the third corner of the anticlockwise triangle (a, b, c), by b. */
    private final List<Map<Integer, Integer>> fans = new ArrayList<>();

    private final Set<List<Integer>> fixed = new HashSet<>();
    private int last;

    /** Starts with the three far points. */
    public Delaunay() {
        append(new Vector3(-40, -30, 0));
        append(new Vector3(41, -29, 0));
        append(new Vector3(1, 50, 0));
        put(0, 1, 2);
    }

    Vector3 point(int index) {
        return points.get(index);
    }

    private int append(Vector3 point) {
        points.add(point);
        fans.add(new LinkedHashMap<>());
        return points.size() - 1;
    }

    private void put(int a, int b, int c) {
        fans.get(a).put(b, c);
        fans.get(b).put(c, a);
        fans.get(c).put(a, b);
    }

    /** Returns the third corner of the triangle to the left of an edge, or −1. */
    public int apex(int a, int b) {
        return fans.get(a).getOrDefault(b, -1);
    }

    private static List<Integer> edge(int a, int b) {
        return List.of(Math.min(a, b), Math.max(a, b));
    }

    /** Returns how far a point lies to the left of a line. */
    private double left(int a, int b, Vector3 point) {
        Vector3 along = point(b).minus(point(a));
        return along.cross(point.minus(point(a))).z() / along.norm();
    }

    private boolean isInCircle(int a, int b, int c, Vector3 point) {
        Vector3 u = point(a).minus(point);
        Vector3 v = point(b).minus(point);
        Vector3 w = point(c).minus(point);
        double[] terms = {
            u.dot(u) * v.cross(w).z(),
            v.dot(v) * w.cross(u).z(),
            w.dot(w) * u.cross(v).z()
        };
        return terms[0] + terms[1] + terms[2] > 1e-9 * (Math.abs(terms[0]) + Math.abs(terms[1]) + Math.abs(terms[2]));
    }

    /** Walks from a triangle to the one that holds a point. If it may not cross fixed edges, it may find none. */
    private Optional<List<Integer>> walk(List<Integer> start, Vector3 point, boolean crossesFixed) {
        List<Integer> at = start;
        SplittableRandom random = new SplittableRandom(points.size());
        while (true) {
            List<Integer> here = at;
            int first = random.nextInt(3);
            OptionalInt exit = IntStream.range(first, first + 3)
                    .filter(k -> left(here.get(k % 3), here.get((k + 1) % 3), point) < -ON_LINE)
                    .findFirst();
            if (exit.isEmpty()) {
                return Optional.of(at);
            }
            int a = at.get(exit.getAsInt() % 3);
            int b = at.get((exit.getAsInt() + 1) % 3);
            if (apex(b, a) < 0 || (!crossesFixed && fixed.contains(edge(a, b)))) {
                return Optional.empty();
            }
            at = List.of(b, a, apex(b, a));
        }
    }

    private List<Integer> locate(Vector3 point) {
        Map.Entry<Integer, Integer> any = fans.get(last).entrySet().iterator().next();
        return walk(List.of(last, any.getKey(), any.getValue()), point, true).orElseThrow();
    }

    /** Adds a point that is none of the others and lies on no fixed edge, and returns its index. */
    public int insert(Vector3 point) {
        return insertWithin(point, locate(point));
    }

    private int insertWithin(Vector3 point, List<Integer> within) {
        last = append(point);
        Deque<List<Integer>> suspects = new ArrayDeque<>();
        for (int k = 0; k < 3; k++) {
            int a = within.get(k);
            int b = within.get((k + 1) % 3);
            if (left(a, b, point) > ON_LINE) {
                suspects.add(List.of(a, b));
            } else {
                int beyond = apex(b, a);
                fans.get(a).remove(b);
                fans.get(b).remove(a);
                suspects.addAll(List.of(List.of(a, beyond), List.of(beyond, b)));
            }
        }
        suspects.forEach(side -> put(side.get(0), side.get(1), last));
        legalise(suspects);
        return last;
    }

    /** Adds a point unless another, or a fixed edge, lies within a distance of it. */
    void insertIfClear(Vector3 point, double distance) {
        List<Integer> within = locate(point);
        if (isClear(point, within, distance, false)) {
            insertWithin(point, within);
        }
    }

    /** Looks at the triangles whose circles hold a point. It may also have to lie outside the circle on each fixed edge. */
    private boolean isClear(Vector3 point, List<Integer> within, double distance, boolean sparesEdges) {
        Deque<List<Integer>> sides = new ArrayDeque<>();
        IntStream.range(0, 3).forEach(k -> sides.add(List.of(within.get(k), within.get((k + 1) % 3))));
        Set<List<Integer>> seen = new HashSet<>();
        while (!sides.isEmpty()) {
            int a = sides.element().get(0);
            int b = sides.remove().get(1);
            double overlap = -point.minus(point(a)).dot(point.minus(point(b)));
            if (point.minus(point(a)).norm() < distance
                    || (fixed.contains(edge(a, b)) && overlap > 0 && (sparesEdges || left(a, b, point) < distance))) {
                return false;
            }
            int beyond = apex(b, a);
            if (beyond >= 0 && !fixed.contains(edge(a, b)) && seen.add(edge(a, b)) && isInCircle(b, a, beyond, point)) {
                sides.addAll(List.of(List.of(a, beyond), List.of(beyond, b)));
            }
        }
        return true;
    }

    private boolean canFlip(int a, int b) {
        int c = apex(a, b);
        int d = apex(b, a);
        return c >= 0
                && d >= 0
                && !fixed.contains(edge(a, b))
                && left(d, c, point(a)) > ON_LINE
                && left(c, d, point(b)) > ON_LINE;
    }

    /** Returns the edge that takes its place. */
    private List<Integer> flip(int a, int b) {
        int c = apex(a, b);
        int d = apex(b, a);
        fans.get(a).remove(b);
        fans.get(b).remove(a);
        put(a, d, c);
        put(b, c, d);
        return List.of(c, d);
    }

    private void legalise(Deque<List<Integer>> suspects) {
        while (!suspects.isEmpty()) {
            int a = suspects.element().get(0);
            int b = suspects.remove().get(1);
            int c = apex(a, b);
            int d = apex(b, a);
            if (canFlip(a, b) && isInCircle(a, b, c, point(d))) {
                flip(a, b);
                suspects.addAll(List.of(List.of(a, d), List.of(d, b), List.of(b, c), List.of(c, a)));
            }
        }
    }

    /** Flips the free edges of some triangles for as long as that makes the worse of two neighbours better. */
    public void flipFor(Set<List<Integer>> triangles, ToDoubleFunction<List<Integer>> quality) {
        Deque<List<Integer>> suspects = new ArrayDeque<>();
        triangles.forEach(corners -> IntStream.range(0, 3)
                .filter(k -> corners.get(k) < corners.get((k + 1) % 3))
                .forEach(k -> suspects.add(List.of(corners.get(k), corners.get((k + 1) % 3)))));
        while (!suspects.isEmpty()) {
            int a = suspects.element().get(0);
            int b = suspects.remove().get(1);
            int c = apex(a, b);
            int d = apex(b, a);
            if (canFlip(a, b)
                    && Math.min(quality.applyAsDouble(List.of(a, d, c)), quality.applyAsDouble(List.of(b, c, d)))
                            > 1e-9
                                    + Math.min(
                                            quality.applyAsDouble(List.of(a, b, c)),
                                            quality.applyAsDouble(List.of(b, a, d)))) {
                flip(a, b);
                suspects.addAll(List.of(List.of(a, d), List.of(d, b), List.of(b, c), List.of(c, a)));
            }
        }
    }

    private boolean crosses(int a, int b, int c, int d) {
        return c != a
                && c != b
                && d != a
                && d != b
                && left(a, b, point(c)) * left(a, b, point(d)) < 0
                && left(c, d, point(a)) * left(c, d, point(b)) < 0;
    }

    /** Returns the edges that the way from one point to another crosses. */
    private Deque<List<Integer>> crossed(int a, int b) {
        Deque<List<Integer>> crossed = new ArrayDeque<>();
        fans.get(a).forEach((c, d) -> {
            if (crosses(a, b, c, d)) {
                crossed.add(List.of(c, d));
            }
        });
        while (!crossed.isEmpty()) {
            int c = crossed.getLast().get(0);
            int d = crossed.getLast().get(1);
            int beyond = apex(d, c);
            if (!crosses(a, b, c, beyond) && !crosses(a, b, beyond, d)) {
                break;
            }
            crossed.add(crosses(a, b, c, beyond) ? List.of(c, beyond) : List.of(beyond, d));
        }
        return crossed;
    }

    /** Makes an edge between two points, by Sloan's flips. It fails if a point or a fixed edge is in the way. */
    public boolean fix(int a, int b) {
        Deque<List<Integer>> crossed = crossed(a, b);
        Deque<List<Integer>> made = new ArrayDeque<>();
        for (long tries = 10L * crossed.size() * crossed.size(); tries > 0 && !crossed.isEmpty(); tries--) {
            List<Integer> side = crossed.remove();
            List<Integer> next = canFlip(side.get(0), side.get(1)) ? flip(side.get(0), side.get(1)) : side;
            (crosses(a, b, next.get(0), next.get(1)) ? crossed : made).add(next);
        }
        fixed.add(edge(a, b));
        legalise(made);
        return apex(a, b) >= 0;
    }

    /** Returns the triangles to the left of a closed outline of fixed edges, each with its least corner first. */
    public Set<List<Integer>> within(Set<List<Integer>> outline) {
        Set<List<Integer>> found = new LinkedHashSet<>();
        Deque<List<Integer>> sides = new ArrayDeque<>(outline);
        while (!sides.isEmpty()) {
            int a = sides.element().get(0);
            int b = sides.remove().get(1);
            List<Integer> corners = new ArrayList<>(List.of(a, b, apex(a, b)));
            Collections.rotate(corners, -corners.indexOf(Collections.min(corners)));
            if (corners.get(0) >= 0 && found.add(List.copyOf(corners))) {
                IntStream.range(0, 3)
                        .filter(k -> !outline.contains(List.of(corners.get(k), corners.get((k + 1) % 3))))
                        .forEach(k -> sides.add(List.of(corners.get((k + 1) % 3), corners.get(k))));
            }
        }
        return found;
    }

    /** Inserts the centres of the skinny triangles within an outline, where they keep clear of the fixed edges. */
    void improve(Set<List<Integer>> outline) {
        for (int before = 0; before < points.size(); ) {
            before = points.size();
            for (List<Integer> corners : within(outline)) {
                Vector3 u = point(corners.get(1)).minus(point(corners.get(0)));
                Vector3 v = point(corners.get(2)).minus(point(corners.get(0)));
                Vector3 radius = Vector3.axis(2)
                        .cross(u.times(v.dot(v)).minus(v.times(u.dot(u))))
                        .times(0.5 / u.cross(v).z());
                double shortest = Math.min(u.minus(v).norm(), Math.min(u.norm(), v.norm()));
                if (apex(corners.get(0), corners.get(1)) == corners.get(2) && radius.norm() > SKINNY * shortest) {
                    Vector3 centre = point(corners.get(0)).plus(radius);
                    walk(corners, centre, false)
                            .filter(around -> isClear(centre, around, shortest, true))
                            .ifPresent(around -> insertWithin(centre, around));
                }
            }
        }
    }
}
