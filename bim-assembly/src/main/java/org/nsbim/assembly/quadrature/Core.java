package org.nsbim.assembly.quadrature;

import java.util.List;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Quadrilateral;

/**
 * The rectangle around a point of a quadrilateral in which polar coordinates hold. Its sides are those of boxes that halving
 * makes, so the rules for near targets cover the rest of the face.
 */
public final class Core {
    /** It may reach a graded end that is at least this part of its extent from the point. */
    private static final double NEAREST_END = 0.25;

    /** The most by which the tangents' lengths, and the angle between them, may change across it, as a part of their own. */
    private static final double STEADY = 0.3;

    /** The most angle through which the face, and through which a wave, may turn in it. */
    private static final double MOST_TURN = 0.3;

    private static final double MOST_PHASE = 4;

    /** Along a ray, a grading puts a singularity on an ellipse that takes this many degrees for each factor of e. */
    private static final double GRADED = 0.8;

    /** The same for a shape that is not a parallelogram. */
    private static final double UNEVEN = 0.4;

    private static final int DEEPEST = 40;

    private final QuadFace face;
    private final Quadrilateral shape;
    private final Aim aim;
    private final double xi;
    private final double eta;
    private final double[] place;
    private final Vector3[] tangents;
    private final double[] from = new double[2];
    private final double[] to = new double[2];

    Core(QuadFace face, Aim aim, double xi, double eta) {
        this.face = face;
        this.aim = aim;
        this.xi = xi;
        this.eta = eta;
        shape = face.shape().in(aim.metric()).polynomial();
        place = new double[] {
            face.axis(0).grading().at(xi), face.axis(1).grading().at(eta)
        };
        tangents = new Vector3[] {shape.tangent(place[0], place[1], 0), shape.tangent(place[0], place[1], 1)};
        for (int direction = 0; direction < 2; direction++) {
            int level = 0;
            do {
                double step = Math.scalb(1.0, - ++level);
                double nearest = Math.rint(place[direction] / step) * step;
                from[direction] = Math.max(0, nearest - step);
                to[direction] = Math.min(1, nearest + step);
            } while (level < DEEPEST && !holds(direction));
        }
    }

    private boolean holds(int direction) {
        double span = to[direction] - from[direction];
        return face.axis(direction).clearance(place[direction], 0) >= NEAREST_END * span
                && aim.rate() * span * tangents[direction].norm() <= MOST_PHASE
                && (face.shape().isAffine()
                        || (isSteady(direction, from[direction]) && isSteady(direction, to[direction])));
    }

    private boolean isSteady(int direction, double at) {
        double u = direction == 0 ? at : place[0];
        double v = direction == 1 ? at : place[1];
        Vector3 first = shape.tangent(u, v, 0);
        Vector3 second = shape.tangent(u, v, 1);
        Vector3 across = tangents[0].unit().cross(tangents[1].unit());
        double cosine = first.unit().dot(second.unit()) - tangents[0].unit().dot(tangents[1].unit());
        return Math.abs(first.norm() / tangents[0].norm() - 1) <= STEADY
                && Math.abs(second.norm() / tangents[1].norm() - 1) <= STEADY
                && Math.abs(cosine) <= STEADY * across.dot(across)
                && first.cross(second).unit().minus(across.unit()).norm() <= MOST_TURN
                && (direction == 0 ? first : second)
                                .unit()
                                .minus(tangents[direction].unit())
                                .norm()
                        <= MOST_TURN;
    }

    /** Returns what its target needs of a box, as {@link NearRule.Job#claim} does. */
    int claim(Box box) {
        int beyond = -1;
        for (int direction = 0; direction < 2; direction++) {
            double start = box.from(direction);
            double end = start + box.span(direction);
            if (end <= from[direction] || start >= to[direction]) {
                return NearRule.RULE;
            }
            if ((start < from[direction] || end > to[direction]) && (beyond < 0 || box.length(1) > box.length(0))) {
                beyond = direction;
            }
        }
        return beyond < 0 ? NearRule.NOTHING : NearRule.HALVES + beyond;
    }

    private Vector3 tangent(Vector3 at, Vector3 step) {
        Grading first = face.axis(0).grading();
        Grading second = face.axis(1).grading();
        double u = first.at(at.x());
        double v = second.at(at.y());
        return shape.tangent(u, v, 0)
                .times(first.slope(at.x()) * step.x())
                .plus(shape.tangent(u, v, 1).times(second.slope(at.y()) * step.y()));
    }

    Hub hub() {
        Vector3 low = face.place(from[0], from[1]);
        Vector3 high = face.place(to[0], to[1]);
        double digits = -Math.log(aim.takesFinitePart() ? aim.nearTolerance() : aim.tolerance());
        double ofShape = face.axis(0).isGraded() || face.axis(1).isGraded()
                ? GRADED
                : face.shape().isAffine() ? 0 : UNEVEN;
        // On a small part, the highest degrees of the shape functions do not show.
        double ofBasis = face.axis(0).order() * Math.sqrt(high.x() - low.x())
                + face.axis(1).order() * Math.sqrt(high.y() - low.y());
        double extent = Math.hypot((to[0] - from[0]) * tangents[0].norm(), (to[1] - from[1]) * tangents[1].norm());
        return new Hub(
                xi,
                eta,
                List.of(
                        new double[] {low.x(), low.y()},
                        new double[] {high.x(), low.y()},
                        new double[] {high.x(), high.y()},
                        new double[] {low.x(), high.y()}),
                tangents[0].times(face.axis(0).grading().slope(xi)),
                tangents[1].times(face.axis(1).grading().slope(eta)),
                Hub.bend(xi, eta, this::tangent),
                face.order(),
                (int) Math.ceil(
                        aim.takesFinitePart()
                                ? ofBasis + ofShape * digits
                                : Math.max(ofBasis, ofBasis / 2 + ofShape * digits - 2)),
                aim.rate() * extent);
    }
}
