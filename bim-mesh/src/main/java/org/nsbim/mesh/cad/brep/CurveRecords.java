package org.nsbim.mesh.cad.brep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.nsbim.api.Vector3;

/** Reads the nine kinds of curve, in space or in the plane of a surface's parameters. */
final class CurveRecords {
    /** The step of the central differences that give an offset its direction. */
    static final double STEP = 1e-5;

    /** Trimmings and offsets wrap one another no deeper than this. */
    static final int DEEPEST = 8;

    private CurveRecords() {}

    static List<DoubleFunction<Vector3>> readAll(BrepWords words, String heading, int dimensions) {
        List<DoubleFunction<Vector3>> all = new ArrayList<>();
        for (int left = words.section(heading); left > 0; left--) {
            all.add(read(words, dimensions, 0));
        }
        return all;
    }

    static DoubleFunction<Vector3> read(BrepWords words, int dimensions, int depth) {
        int kind = words.integer();
        if (depth > DEEPEST) {
            throw words.mistake("curves are nested too deeply");
        }
        return switch (kind) {
            case 1 -> {
                Vector3 start = words.vector(dimensions);
                Vector3 direction = words.vector(dimensions);
                yield t -> start.plus(direction.times(t));
            }
            case 2, 3, 4, 5 -> conic(words, dimensions, kind);
            case 6, 7 -> spline(words, dimensions, kind == 6);
            case 8 -> {
                words.skip(2); // An edge has its own range.
                yield read(words, dimensions, depth + 1);
            }
            case 9 -> offset(words, dimensions, depth);
            default -> throw words.mistake("there is no kind of curve " + kind);
        };
    }

    private static DoubleFunction<Vector3> conic(BrepWords words, int dimensions, int kind) {
        Vector3 centre = words.vector(dimensions);
        Vector3 normal = dimensions == 3 ? words.vector(3) : Vector3.axis(2);
        Affine frame = new Affine(centre, words.vector(dimensions), words.vector(dimensions), normal);
        double a = words.number();
        double b = kind == 3 || kind == 5 ? words.number() : a;
        return switch (kind) {
            case 4 -> t -> a == 0 ? frame.at(t, 0, 0) : frame.at(t * t / (4 * a), t, 0);
            case 5 -> t -> frame.at(a * Math.cosh(t), b * Math.sinh(t), 0);
            default -> t -> frame.at(a * Math.cos(t), b * Math.sin(t), 0);
        };
    }

    private static DoubleFunction<Vector3> spline(BrepWords words, int dimensions, boolean isBezier) {
        boolean isRational = words.flag();
        boolean isPeriodic = !isBezier && words.flag();
        int degree = SplineBasis.readDegree(words);
        int count = isBezier ? degree + 1 : words.count();
        int knots = isBezier ? 0 : words.count();
        double[] poles = SplineBasis.readPoles(words, count, dimensions, isRational);
        SplineBasis basis =
                isBezier ? SplineBasis.bezier(degree) : SplineBasis.read(words, degree, count, knots, isPeriodic);
        return t -> basis.curve(poles, t);
    }

    private static DoubleFunction<Vector3> offset(BrepWords words, int dimensions, int depth) {
        double distance = words.number();
        Vector3 axis = dimensions == 3 ? words.vector(3) : Vector3.axis(2);
        DoubleFunction<Vector3> base = read(words, dimensions, depth + 1);
        return t -> {
            Vector3 tangent = base.apply(t + STEP).minus(base.apply(t - STEP));
            return base.apply(t).plus(tangent.cross(axis).unit().times(distance));
        };
    }
}
