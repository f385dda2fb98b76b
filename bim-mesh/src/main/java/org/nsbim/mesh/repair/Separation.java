package org.nsbim.mesh.repair;

import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.Element;

/**
 * Whether two elements meet, by separating axes. An axis along which their control points lie apart proves that they
 * do not, however that axis was rounded; so slivers raise no false alarm. Not thread-safe.
 */
final class Separation {
    /** Curved elements that this many tests cannot part lie on top of each other, for all that a solve can tell. */
    private static final int MOST_TESTS = 300_000;

    private final double gap;
    private final double[] one = new double[18];
    private final double[] other = new double[18];
    private int numbers;
    private int tests;

    /** Takes anything closer than the gap as touching. */
    Separation(double gap) {
        this.gap = gap;
    }

    /** Quarters the more curved element until the two are apart, or both flat to within a resolution. */
    boolean meet(Element first, Element second, double resolution) {
        tests = 0;
        return partsMeet(first, second, resolution);
    }

    /** Returns whether the last pair took all the tests allowed. */
    boolean isExhausted() {
        return tests > MOST_TESTS;
    }

    private boolean partsMeet(Element first, Element second, double resolution) {
        double firstBulge = first.bulge();
        double secondBulge = second.bulge();
        if (areApart(first, second, firstBulge + secondBulge > 0 ? 6 : 3)) {
            return false;
        }
        tests++;
        if (!(firstBulge + secondBulge > Math.max(resolution, gap)) || isExhausted()) {
            return true;
        }
        for (int quarter = 0; quarter < 4; quarter++) {
            if (firstBulge >= secondBulge
                    ? partsMeet(first.quarter(quarter), second, resolution)
                    : partsMeet(first, second.quarter(quarter), resolution)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether two flat triangles, given by their nodes, meet anywhere but in the nodes and edge they share. */
    boolean meetBeyondShared(Mesh mesh, int[] first, int[] second) {
        int inFirst = 0;
        int inSecond = 0;
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                if (first[i] == second[j]) {
                    inFirst |= 1 << i;
                    inSecond |= 1 << j;
                }
            }
        }
        int shared = Integer.bitCount(inFirst);
        if (shared == 3) {
            return false; // Coincident surfaces have been reported.
        }
        // Corner a becomes the one that is shared, or the one that is not.
        Vector3 origin = mesh.node(first[0]);
        Element p = triangle(mesh, first, Integer.numberOfTrailingZeros(shared == 2 ? ~inFirst : inFirst) % 3, origin);
        Element q =
                triangle(mesh, second, Integer.numberOfTrailingZeros(shared == 2 ? ~inSecond : inSecond) % 3, origin);
        return switch (shared) {
            case 0 -> !areApart(p, q, 3);
            // A ray from the shared node within both leaves one of them first, through its far edge.
            case 1 ->
                !areApart(p, Element.flat(q.b(), q.c(), q.c()), 3)
                        || !areApart(q, Element.flat(p.b(), p.c(), p.c()), 3);
            default -> areFolded(p, q);
        };
    }

    private static Element triangle(Mesh mesh, int[] nodes, int start, Vector3 origin) {
        return Element.flat(
                mesh.node(nodes[start]).minus(origin),
                mesh.node(nodes[(start + 1) % 3]).minus(origin),
                mesh.node(nodes[(start + 2) % 3]).minus(origin));
    }

    /** Returns whether two triangles on the edge b-c lie on top of each other. */
    private boolean areFolded(Element p, Element q) {
        Vector3 hinge = p.chord(1).unit();
        Vector3 u = hinge.cross(p.a().minus(p.b()));
        Vector3 v = hinge.cross(q.a().minus(p.b()));
        return u.dot(v) > 0 && u.cross(v).norm() <= gap * Math.max(u.norm(), v.norm());
    }

    private boolean areApart(Element first, Element second, int controls) {
        numbers = 3 * controls;
        load(first, one, controls);
        load(second, other, controls);
        Vector3 normal = first.flatJacobian();
        Vector3 between = first.a()
                .plus(first.b())
                .plus(first.c())
                .minus(second.a().plus(second.b()).plus(second.c()));
        if (separates(between) || separates(normal) || separates(second.flatJacobian())) {
            return true;
        }
        for (int edge = 0; edge < 3; edge++) {
            if (separates(normal.cross(first.chord(edge)))
                    || separates(second.flatJacobian().cross(second.chord(edge)))) {
                return true;
            }
        }
        for (int edge = 0; edge < 3; edge++) {
            Vector3 chord = second.chord(edge);
            for (int own = 0; own < 3; own++) {
                if (separates(chord.cross(first.chord(own)))) {
                    return true;
                }
            }
            // The last two part slivers that lie end to end, where every other axis is nearly across them.
            if (separates(normal.cross(chord)) || separates(chord) || separates(first.chord(edge))) {
                return true;
            }
        }
        return false;
    }

    private static void load(Element element, double[] points, int controls) {
        for (int local = 0; local < controls; local++) {
            Vector3 point = element.control(local);
            points[3 * local] = point.x();
            points[3 * local + 1] = point.y();
            points[3 * local + 2] = point.z();
        }
    }

    private boolean separates(Vector3 axis) {
        double x = axis.x();
        double y = axis.y();
        double z = axis.z();
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double otherLow = low;
        double otherHigh = high;
        for (int i = 0; i < numbers; i += 3) {
            double along = x * one[i] + y * one[i + 1] + z * one[i + 2];
            double otherAlong = x * other[i] + y * other[i + 1] + z * other[i + 2];
            low = along < low ? along : low;
            high = along > high ? along : high;
            otherLow = otherAlong < otherLow ? otherAlong : otherLow;
            otherHigh = otherAlong > otherHigh ? otherAlong : otherHigh;
        }
        double between = Math.max(otherLow - high, low - otherHigh);
        return between > 0 && between > gap * axis.norm();
    }
}
