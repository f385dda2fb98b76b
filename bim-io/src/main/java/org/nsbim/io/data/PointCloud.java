package org.nsbim.io.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/** Data at scattered points, perhaps with their normals and the surfaces that they belong to. */
final class PointCloud implements Sampling {
    /** Enough to fix the ten terms of a cubic well. */
    private static final int FITTED = 24;
    /** Points in rows need more before the next row is among them. */
    private static final int MOST_FITTED = 1536;
    /** The spacing is the distance to this many neighbours: on a square grid, to the diagonal ones. */
    private static final int NEIGHBOURS = 8;
    /** A gap up to this share of the points' extent is bridged, however close they are around it. */
    private static final double WIDEST_GAP = 0.05;

    /**
     * The points whose surface turns by at most some degrees from the nearest one's. The narrowest cone that has enough
     * points is fitted, so that the fit stays on one side of a crease.
     */
    private record Cone(double degrees, int least) {}

    private static final List<Cone> CONES =
            List.of(new Cone(0.01, 3), new Cone(29, 12), new Cone(44, 7), new Cone(75, 3));

    /** The degrees within which two rows at one place face the same way. */
    private static final double SAME_SIDE = 15;

    private final List<Vector3> points;
    private final List<Vector3> normals;
    private final int[] surfaces;
    private final BoxIndex index;
    private final Optional<Sides> sides;

    /** There is a unit normal for each point, or none at all. */
    PointCloud(List<Vector3> points, List<Vector3> normals, int[] surfaces) {
        this.points = points;
        this.normals = normals;
        this.surfaces = surfaces;
        index = new BoxIndex(points.size(), row -> List.of(points.get(row)));
        sides = normals.isEmpty() ? Optional.empty() : Optional.of(new Sides(points, normals, index.diagonal()));
    }

    private double distance(int row, Vector3 point) {
        return points.get(row).minus(point).norm();
    }

    private int[] nearest(Vector3 point, int count, IntPredicate counts) {
        return index.least(point, count, row -> counts.test(row) ? distance(row, point) : Double.POSITIVE_INFINITY);
    }

    @Override
    public double detail(Vector3 point) {
        return index.reach(point, points::get);
    }

    @Override
    public Value at(Site.Query query, IntFunction<Value> values) {
        int closest = nearest(query.point(), 1, any -> true)[0];
        double spacing = Arrays.stream(
                        nearest(points.get(closest), NEIGHBOURS, row -> distance(row, points.get(closest)) > 0))
                .mapToDouble(row -> distance(row, points.get(closest)))
                .max()
                .orElse(0);
        double gap = distance(closest, query.point());
        double widest = gap <= spacing ? spacing : Math.max(2 * betweenRows(closest), WIDEST_GAP * index.diagonal());
        if (gap > widest) {
            query.requireNear(gap, spacing);
        }
        LocalFit fit = fit(query, seed(query, closest, spacing));
        query.requireNear(fit.height(), spacing);
        if (gap > spacing && !(gap <= widest && fit.isSurrounded())) {
            query.requireNear(gap, spacing);
        }
        return fit.stencil().apply(values);
    }

    /** Returns the distance to the nearest point off the line through the nearest one; 0 if there is none. */
    private double betweenRows(int row) {
        Vector3 place = points.get(row);
        return Arrays.stream(nearest(place, 1, other -> distance(other, place) > 0))
                .flatMap(next -> Arrays.stream(nearest(
                        place, 1, other -> Math.sin(angleAt(place, points.get(next), other)) > 0.5)))
                .mapToDouble(other -> distance(other, place))
                .sum();
    }

    /** Returns the nearest row on the point's own side. Rows lie up to a spacing apart, so a wrong side costs more than that. */
    private int seed(Site.Query query, int closest, double spacing) {
        Vector3 point = query.point();
        double scale = 5 * Math.max(spacing, distance(closest, point));
        int seed = index.least(
                        point,
                        1,
                        row -> distance(row, point)
                                + scale
                                        * sides.map(each -> each.penalty(query, normals.get(row)))
                                                .orElse(0.0))[0];
        if (sides.isPresent()
                && Sides.coincides(query, points.get(closest), normals.get(closest), points.get(seed), spacing)) {
            seed = closest;
        }
        return surfaceOf(query, seed, spacing);
    }

    /** Where surfaces meet, each has rows along the border. The point's is the one whose other rows lie on its side. */
    private int surfaceOf(Site.Query query, int seed, double spacing) {
        Vector3 place = points.get(seed);
        int[] rivals = Arrays.stream(nearest(place, NEIGHBOURS, row -> turn(row, seed) <= SAME_SIDE))
                .filter(row -> distance(row, place) <= 1e-6 * spacing)
                .toArray();
        if (Arrays.stream(rivals).allMatch(row -> surfaces[row] == surfaces[seed])) {
            return seed;
        }
        Vector3 way = query.nudged().minus(query.point());
        Vector3 aside =
                query.point().plus(way.norm() > 0 ? way.unit().times(Math.min(spacing, query.size()) / 10) : way);
        return Arrays.stream(rivals)
                .boxed()
                .min(Comparator.comparingDouble(rival -> Arrays.stream(
                                nearest(aside, 1, row -> surfaces[row] == surfaces[rival] && !isOnBorder(row, spacing)))
                        .mapToDouble(row -> angleAt(place, aside, row))
                        .findAny()
                        .orElse(Math.PI / 2)))
                .orElse(seed);
    }

    private double angleAt(Vector3 corner, Vector3 towards, int row) {
        Vector3 one = towards.minus(corner);
        Vector3 other = points.get(row).minus(corner);
        return Math.atan2(one.cross(other).norm(), one.dot(other));
    }

    private boolean isOnBorder(int row, double spacing) {
        boolean[] shared = {false};
        index.visit(
                points.get(row),
                () -> 1e-6 * spacing,
                other -> shared[0] |= surfaces[other] != surfaces[row] && turn(row, other) <= SAME_SIDE);
        return shared[0];
    }

    /** Returns the degrees between the normals of two rows; none if there are no normals. */
    private double turn(int row, int other) {
        return normals.isEmpty()
                ? 0
                : Math.toDegrees(Math.acos(Math.min(1, normals.get(row).dot(normals.get(other)))));
    }

    private LocalFit fit(Site.Query query, int seed) {
        double widest = CONES.get(CONES.size() - 1).degrees();
        double least = Math.cos(Math.toRadians(widest));
        for (int count = FITTED; ; count *= 4) {
            int[] pool = nearest(
                    query.point(),
                    3 * count,
                    row -> surfaces[row] == surfaces[seed]
                            && (normals.isEmpty() || normals.get(row).dot(normals.get(seed)) > least));
            double[] turns = normals.isEmpty()
                    ? turnsByHeight(pool, query)
                    : Arrays.stream(pool).mapToDouble(row -> turn(row, seed)).toArray();
            for (Cone cone : CONES) {
                int[] rows = IntStream.range(0, pool.length)
                        .filter(i -> turns[i] <= cone.degrees())
                        .map(i -> pool[i])
                        .limit(count)
                        .toArray();
                if (rows.length >= cone.least()) {
                    LocalFit fit = LocalFit.onSurface(rows, points::get, query.point(), query.normal());
                    if (fit.hasSlopes()) {
                        return fit;
                    }
                }
            }
            LocalFit any = LocalFit.onSurface(
                    Arrays.copyOf(pool, Math.min(count, pool.length)), points::get, query.point(), query.normal());
            if (any.hasSlopes() || count >= Math.min(pool.length, MOST_FITTED)) {
                return any;
            }
        }
    }

    /** Without normals, a point's height above the tangent plane tells: a smooth surface turns by twice its elevation. */
    private double[] turnsByHeight(int[] pool, Site.Query query) {
        return Arrays.stream(pool)
                .mapToObj(row -> points.get(row).minus(query.point()))
                .mapToDouble(offset -> 2
                        * Math.toDegrees(Math.asin(Math.min(
                                1, Math.abs(offset.dot(query.normal())) / (offset.norm() + 1e-6 * query.size())))))
                .toArray();
    }
}
