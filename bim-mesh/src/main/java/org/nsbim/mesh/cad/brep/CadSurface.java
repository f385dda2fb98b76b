package org.nsbim.mesh.cad.brep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.nsbim.api.Vector3;

/**
 * An untrimmed surface. Its parameters u and v are the x and y of a vector.
 *
 * @param kind a word for users, such as "cylinder"
 * @param map the point at some parameters
 * @param inverse where there is a formula for it: from a point, and any parameters on the same sheet of the surface, to
 *     the parameters of the nearest point
 */
record CadSurface(String kind, UnaryOperator<Vector3> map, Optional<BinaryOperator<Vector3>> inverse) {
    static final String PLANE = "plane";

    static List<CadSurface> readAll(BrepWords words) {
        List<CadSurface> all = new ArrayList<>();
        for (int left = words.section("Surfaces"); left > 0; left--) {
            all.add(read(words, 0));
        }
        return all;
    }

    CadSurface placed(Affine place) {
        return place.equals(Affine.IDENTITY)
                ? this
                : new CadSurface(
                        kind,
                        uv -> place.apply(map.apply(uv)),
                        inverse.map(own -> (point, near) -> own.apply(place.local(point), near)));
    }

    private static CadSurface read(BrepWords words, int depth) {
        int kind = words.integer();
        if (depth > CurveRecords.DEEPEST) {
            throw words.mistake("surfaces are nested too deeply");
        }
        return switch (kind) {
            case 1 -> plane(frame(words));
            case 2 -> ruled("cylinder", frame(words), words.number(), 0);
            case 3 -> ruled("cone", frame(words), words.number(), words.number());
            case 4 -> round("sphere", frame(words), 0, words.number());
            case 5 -> round("torus", frame(words), words.number(), words.number());
            case 6 -> extrusion(words.vector(3), CurveRecords.read(words, 3, depth));
            case 7 -> revolution(words.vector(3), words.vector(3), CurveRecords.read(words, 3, depth));
            case 8, 9 -> spline(words, kind == 8);
            case 10 -> {
                words.skip(4); // A face has its own outline.
                yield read(words, depth + 1);
            }
            case 11 -> offset(words.number(), read(words, depth + 1).map);
            default -> throw words.mistake("there is no kind of surface " + kind);
        };
    }

    private static Affine frame(BrepWords words) {
        Vector3 origin = words.vector(3);
        Vector3 axis = words.vector(3);
        return new Affine(origin, words.vector(3), words.vector(3), axis);
    }

    private static CadSurface plane(Affine frame) {
        return new CadSurface(PLANE, uv -> frame.at(uv.x(), uv.y(), 0), Optional.of((point, near) -> {
            Vector3 local = frame.local(point);
            return new Vector3(local.x(), local.y(), 0);
        }));
    }

    private static CadSurface ruled(String kind, Affine frame, double radius, double angle) {
        double sine = Math.sin(angle);
        double cosine = Math.cos(angle);
        return turned(
                kind, frame, v -> radius + v * sine, v -> v * cosine, (r, z, near) -> (r - radius) * sine + z * cosine);
    }

    private static CadSurface round(String kind, Affine frame, double major, double minor) {
        return turned(
                kind,
                frame,
                v -> major + minor * Math.cos(v),
                v -> minor * Math.sin(v),
                (r, z, near) -> beside(near, Math.atan2(z, r - major)));
    }

    /** The parameter of the point of a profile that is nearest to (r, z). */
    private interface Meridian {
        double nearest(double r, double z, double near);
    }

    /** A cone goes on past its tip, and a torus may cross its axis, so the radius has a sign. */
    private static CadSurface turned(
            String kind, Affine frame, DoubleUnaryOperator radius, DoubleUnaryOperator height, Meridian meridian) {
        UnaryOperator<Vector3> map = uv -> {
            double r = radius.applyAsDouble(uv.y());
            return frame.at(r * Math.cos(uv.x()), r * Math.sin(uv.x()), height.applyAsDouble(uv.y()));
        };
        return new CadSurface(kind, map, Optional.of((point, near) -> {
            Vector3 local = frame.local(point);
            double sign = Math.copySign(1, radius.applyAsDouble(near.y()));
            double r = sign * Math.sqrt(local.x() * local.x() + local.y() * local.y());
            double u = beside(near.x(), Math.atan2(sign * local.y(), sign * local.x()));
            return new Vector3(u, meridian.nearest(r, local.z(), near.y()), 0);
        }));
    }

    /** Returns an angle, with whole turns added that bring it nearest to another. */
    private static double beside(double near, double angle) {
        return angle + 2 * Math.PI * Math.rint((near - angle) / (2 * Math.PI));
    }

    private static CadSurface extrusion(Vector3 direction, DoubleFunction<Vector3> profile) {
        return new CadSurface("extrusion", uv -> profile.apply(uv.x()).plus(direction.times(uv.y())), Optional.empty());
    }

    private static CadSurface revolution(Vector3 origin, Vector3 axis, DoubleFunction<Vector3> profile) {
        UnaryOperator<Vector3> map = uv -> {
            Vector3 arm = profile.apply(uv.y()).minus(origin);
            Vector3 along = axis.times(arm.dot(axis));
            return origin.plus(along)
                    .plus(arm.minus(along).times(Math.cos(uv.x())))
                    .plus(axis.cross(arm).times(Math.sin(uv.x())));
        };
        return new CadSurface("revolution", map, Optional.empty());
    }

    private static CadSurface spline(BrepWords words, boolean isBezier) {
        boolean isRational = words.integer() + words.integer() > 0;
        boolean isPeriodicInU = !isBezier && words.flag();
        boolean isPeriodicInV = !isBezier && words.flag();
        int uDegree = SplineBasis.readDegree(words);
        int vDegree = SplineBasis.readDegree(words);
        int rows = isBezier ? uDegree + 1 : words.count();
        int columns = isBezier ? vDegree + 1 : words.count();
        int uKnots = isBezier ? 0 : words.count();
        int vKnots = isBezier ? 0 : words.count();
        double[] poles = SplineBasis.readPoles(words, (long) rows * columns, 3, isRational);
        SplineBasis u =
                isBezier ? SplineBasis.bezier(uDegree) : SplineBasis.read(words, uDegree, rows, uKnots, isPeriodicInU);
        SplineBasis v = isBezier
                ? SplineBasis.bezier(vDegree)
                : SplineBasis.read(words, vDegree, columns, vKnots, isPeriodicInV);
        return new CadSurface("spline", uv -> u.surface(v, poles, uv.x(), uv.y()), Optional.empty());
    }

    private static CadSurface offset(double distance, UnaryOperator<Vector3> base) {
        Vector3 du = Vector3.axis(0).times(CurveRecords.STEP);
        Vector3 dv = Vector3.axis(1).times(CurveRecords.STEP);
        UnaryOperator<Vector3> map = uv -> {
            Vector3 normal = base.apply(uv.plus(du))
                    .minus(base.apply(uv.minus(du)))
                    .cross(base.apply(uv.plus(dv)).minus(base.apply(uv.minus(dv))));
            return base.apply(uv).plus(normal.times(distance / Math.max(normal.norm(), Double.MIN_NORMAL)));
        };
        return new CadSurface("offset", map, Optional.empty());
    }
}
