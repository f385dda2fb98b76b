package org.nsbim.assembly.space;

import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.quadrature.TriangleFace;

/** The rule for smooth functions on faces. An instance is one thread's scratch space. */
public final class FaceRule {
    private final Faces faces;

    private final Points points = new Points();

    /** Creates scratch space. The rule is exact for a product of two shape functions and a quadratic Jacobian. */
    public FaceRule(Faces faces) {
        this.faces = faces;
    }

    /** Returns the points on a face. The next call overwrites them. */
    public Points on(int face) {
        Face shape = faces.get(face);
        return shape.rule(shape instanceof TriangleFace && shape.order() == 1 ? 0 : 2, points);
    }
}
