package org.nsbim.mesh.cad.brep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.nsbim.api.Vector3;

/** The map p ↦ origin + p.x · x + p.y · y + p.z · z, whose three axes are at right angles. */
record Affine(Vector3 origin, Vector3 x, Vector3 y, Vector3 z) {
    static final Affine IDENTITY = new Affine(Vector3.ZERO, Vector3.axis(0), Vector3.axis(1), Vector3.axis(2));

    /** Reads the section of locations, each of which is a matrix or a product of powers of earlier ones. */
    static List<Affine> readAll(BrepWords words) {
        List<Affine> all = new ArrayList<>();
        for (int left = words.section("Locations"); left > 0; left--) {
            all.add(words.integer() == 1 ? matrix(words) : product(words, all));
        }
        return all;
    }

    private static Affine matrix(BrepWords words) {
        double[] rows = new double[12];
        Arrays.setAll(rows, any -> words.number());
        IntFunction<Vector3> column = k -> new Vector3(rows[k], rows[4 + k], rows[8 + k]);
        return new Affine(column.apply(3), column.apply(0), column.apply(1), column.apply(2));
    }

    private static Affine product(BrepWords words, List<Affine> earlier) {
        Affine product = IDENTITY;
        for (int number = words.integer(); number != 0; number = words.integer()) {
            Affine factor = words.numbered(earlier, number);
            int power = words.integer();
            factor = power < 0 ? factor.inverse() : factor;
            for (long left = Math.abs((long) power); left > 0; left /= 2) {
                product = left % 2 == 1 ? factor.after(product) : product;
                factor = factor.after(factor);
            }
        }
        return product;
    }

    Vector3 at(double a, double b, double c) {
        return new Vector3(
                origin.x() + (a * x.x() + b * y.x() + c * z.x()),
                origin.y() + (a * x.y() + b * y.y() + c * z.y()),
                origin.z() + (a * x.z() + b * y.z() + c * z.z()));
    }

    Vector3 apply(Vector3 point) {
        return at(point.x(), point.y(), point.z());
    }

    /** Returns the point that is mapped to this one. */
    Vector3 local(Vector3 point) {
        return localStep(point.minus(origin));
    }

    private Vector3 localStep(Vector3 step) {
        return new Vector3(step.dot(x) / x.dot(x), step.dot(y) / y.dot(y), step.dot(z) / z.dot(z));
    }

    private Vector3 step(Vector3 local) {
        return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
    }

    Affine after(Affine first) {
        return new Affine(apply(first.origin), step(first.x), step(first.y), step(first.z));
    }

    Affine inverse() {
        return new Affine(local(Vector3.ZERO), localStep(IDENTITY.x), localStep(IDENTITY.y), localStep(IDENTITY.z));
    }

    /** Returns whether two maps differ only as products in another order do by rounding. */
    boolean isNear(Affine other) {
        double turn = x.minus(other.x).norm()
                + y.minus(other.y).norm()
                + z.minus(other.z).norm();
        return turn < 1e-9 * x.norm() && origin.minus(other.origin).norm() < 1e-9 * (1 + origin.norm());
    }
}
