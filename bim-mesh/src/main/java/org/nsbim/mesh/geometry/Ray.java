package org.nsbim.mesh.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;

/**
 * A ray that counts its crossings of the true, curved elements modulo two.
 *
 * <p>An element crosses as its corners' triangle does, if flattening it moves neither its rim across the ray nor its
 * face across the start. Any other is quartered. Where rounding would decide, another direction is tried.
 */
public final class Ray {
    private static final int DIRECTIONS = 12;
    private static final double ROUNDING = 2e-15;

    private final Vector3 along;
    private final Vector3 u;
    private final Vector3 v;
    private final List<Integer> crossed = new ArrayList<>();
    private boolean doubtful;

    private Ray(int attempt) {
        along = new Vector3(Math.sin(1 + 2.4 * attempt), Math.cos(1 + 2.4 * attempt), Math.sin(0.7 + 1.7 * attempt))
                .unit();
        u = along.cross(Vector3.axis(2)).unit();
        v = along.cross(u);
    }

    /**
     * Returns those of the counted elements that some ray from a point crosses an odd number of times, or nothing if
     * the point is on one of them to within rounding.
     */
    public static Optional<List<Integer>> crossings(Mesh mesh, BoxTree tree, Vector3 from, IntPredicate counted) {
        for (int attempt = 0; attempt < DIRECTIONS; attempt++) {
            Ray ray = new Ray(attempt);
            tree.visit(
                    box -> !ray.doubtful && tree.meetsRay(box, from, ray.along, 0, Double.POSITIVE_INFINITY), index -> {
                        if (counted.test(index) && ray.crosses(Element.of(mesh, index, from))) {
                            ray.crossed.add(index);
                        }
                    });
            if (!ray.doubtful) {
                return Optional.of(ray.crossed);
            }
        }
        return Optional.empty();
    }

    private boolean crosses(Element e) {
        Element turned = new Element(turn(e.a()), turn(e.b()), turn(e.c()), turn(e.ab()), turn(e.bc()), turn(e.ca()));
        return crosses(turned, ROUNDING * (e.a().norm() + e.size()));
    }

    private Vector3 turn(Vector3 vector) {
        return new Vector3(vector.dot(u), vector.dot(v), vector.dot(along));
    }

    /** Here the ray is the positive z axis. */
    private boolean crosses(Element element, double rounding) {
        double bulge = element.bulge();
        double margin = bulge + rounding;
        if (doubtful
                || Math.max(
                                element.a().z(),
                                Math.max(element.b().z(), element.c().z()))
                        < -margin) {
            return false;
        }
        boolean clearOfRim = true;
        int turns = 0;
        for (int edge = 0; edge < 3; edge++) {
            Vector3 from = element.corner(edge);
            Vector3 chord = element.chord(edge);
            double squared = chord.x() * chord.x() + chord.y() * chord.y();
            double t = squared > 0 ? -(from.x() * chord.x() + from.y() * chord.y()) / squared : 0;
            Vector3 nearest = from.plus(chord.times(Math.max(0, Math.min(1, t))));
            clearOfRim &= nearest.x() * nearest.x() + nearest.y() * nearest.y() > margin * margin;
            turns += (int) Math.signum(from.x() * chord.y() - from.y() * chord.x());
        }
        if (clearOfRim) {
            if (Math.abs(turns) != 3) {
                return false;
            }
            Vector3 normal = element.flatJacobian().unit();
            double height = normal.dot(element.a()) * Math.signum(normal.z());
            if (Math.abs(height) > margin) {
                return height > 0;
            }
        }
        if (!(bulge > rounding)) {
            doubtful = true;
            return false;
        }
        boolean odd = false;
        for (int quarter = 0; quarter < 4; quarter++) {
            odd ^= crosses(element.quarter(quarter), rounding);
        }
        return odd;
    }
}
