package org.nsbim.assembly.space;

import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.quadrature.TriangleRule;

/** The rule for smooth functions on faces. An instance is one thread's scratch space. */
public final class FaceRule {
    private final Faces faces;
    private final TriangleRule rule;
    private final Points points = new Points();

    /** Creates scratch space. The rule is exact for a product of two shape functions and a quadratic Jacobian. */
    public FaceRule(Faces faces) {
        this.faces = faces;
        int order = faces.topology().order();
        rule = TriangleRule.ofDegree(order == 1 ? 2 : 2 * order + 2);
    }

    /** Returns the points on a face. The next call overwrites them. */
    public Points on(int face) {
        return rule.place(faces.triangle(face), points);
    }
}
