package org.nsbim.assembly.quadrature;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;

/** The rules that integrate one function over faces, to a tolerance. */
public final class Rules {
    private final Aim aim;
    private final boolean plain;
    private final QuadRules ofQuads;

    /** By the order. Threads may race here, and then store equal ones. */
    private final AtomicReferenceArray<@Nullable TriangleRules> ofTriangles =
            new AtomicReferenceArray<>(Mesh.MAX_ORDER + 1);

    private Rules(Aim aim, boolean plain) {
        this.aim = aim;
        this.plain = plain;
        ofQuads = new QuadRules(aim);
    }

    /**
     * Returns rules that follow a tolerance.
     *
     * @param rate the kernel's wavenumber or rate of decay, in the stretched space
     * @param oscillates whether the kernel keeps that rate at any distance
     * @param metric the stretch that makes the medium round
     */
    public static Rules adaptive(double tolerance, double rate, boolean oscillates, Metric metric) {
        return new Rules(new Aim(tolerance, tolerance, rate, oscillates, false, metric), false);
    }

    /** Returns one plain rule for every triangle and target. */
    public static Rules plain() {
        return new Rules(new Aim(1e-6, 1e-6, 0, false, false, Metric.ROUND), true);
    }

    /** Returns adaptive rules for a kernel's derivatives, which magnify the error of a nearby face. */
    public Rules forDerivatives() {
        return tighter(1e4, false);
    }

    /** Returns the same for targets inside faces, where the integrals of the derivatives are finite parts. */
    public Rules forFiniteParts() {
        return tighter(100, true);
    }

    private Rules tighter(double nearby, boolean takesFinitePart) {
        return new Rules(
                new Aim(
                        tolerance() / 10,
                        Math.max(1e-14, tolerance() / nearby),
                        rate(),
                        aim.oscillates(),
                        takesFinitePart,
                        metric()),
                false);
    }

    /** Returns the relative error that they aim at. */
    public double tolerance() {
        return aim.tolerance();
    }

    /** Returns the kernel's wavenumber or rate of decay. */
    public double rate() {
        return aim.rate();
    }

    /** Returns the stretch after which they measure distances. */
    public Metric metric() {
        return aim.metric();
    }

    /** Returns whether every triangle takes the one plain rule. */
    public boolean isPlain() {
        return plain;
    }

    /** Returns those for a triangle. */
    public TriangleRules of(Triangle triangle) {
        TriangleRules rules = ofTriangles.get(triangle.order());
        if (rules == null) {
            rules = new TriangleRules(aim, plain, triangle.order());
            ofTriangles.set(triangle.order(), rules);
        }
        return rules;
    }

    /** Returns those for quadrilaterals. */
    public QuadRules ofQuads() {
        return ofQuads;
    }

    /** Makes the ladder of a face, which has that radius after the stretch. */
    public void fill(Ladder ladder, Face face, double radius) {
        if (face instanceof TriangleFace own) {
            of(own.triangle()).fill(ladder, own.triangle(), radius);
        } else {
            ofQuads.fill(ladder, (QuadFace) face);
        }
    }

    /** Replaces a list's points with a rule for a target at infinity, and returns the list. */
    public Points distant(Face face, Points into) {
        return face instanceof TriangleFace own
                ? of(own.triangle())
                        .distant(own.triangle(), face.radius(metric()))
                        .place(own.triangle(), into)
                : face.rule(2 * GaussRule.degreeForWave(rate() * face.length(), tolerance()), into);
    }

    /** Gives the parts of a rule for a target off a face in turn, in one list, and each with its shape functions. */
    public void near(Face face, Vector3 target, Points list, Consumer<Points> parts) {
        if (face instanceof QuadFace quad) {
            ofQuads.cover(
                    quad,
                    target,
                    (first, second, targets, from, to) ->
                            parts.accept(list.onGrid(quad, first, second).withProducts()));
        } else {
            Triangle triangle = ((TriangleFace) face).triangle();
            parts.accept(of(triangle).near(triangle, target, list).withShapes(triangle));
        }
    }

    /**
     * Replaces a list's points with a rule for what that of a face lacks, for a target on it, of the principal value of a
     * function of order 1 / r², and returns the list. They lie in the tangent plane, measured from the target, and so near
     * to it that only that order shows.
     */
    public Points principalPart(Face face, double xi, double eta, Points into) {
        Hub hub = face instanceof TriangleFace own
                ? of(own.triangle()).hub(own.triangle(), xi, eta)
                : ofQuads.core((QuadFace) face, xi, eta).hub();
        aim.polar().placeRim(hub, into.clear());
        double shrink = Math.min(1, tolerance() / (rate() * face.length()));
        Vector3[] corners = new Vector3[3];
        Arrays.setAll(
                corners,
                k -> metric().unmap(hub.tangent(Wedge.corner(k)[0] - xi, Wedge.corner(k)[1] - eta))
                        .times(shrink));
        double side =
                corners[1].minus(corners[0]).cross(corners[2].minus(corners[0])).dot(face.normal(xi, eta));
        return into.onto(new Triangle(ReferenceElement.even(1), corners, Math.signum(side)));
    }

    /** Returns the least degree of a polynomial that follows a wave through some phase, to a tolerance. */
    public static int degreeForWave(double phase, double tolerance) {
        return GaussRule.degreeForWave(phase, tolerance);
    }
}
