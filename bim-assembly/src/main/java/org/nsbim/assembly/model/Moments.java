package org.nsbim.assembly.model;

import java.util.Arrays;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.assembly.integral.Faces;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.quadrature.TriangleRule;

/** Integrates smooth functions over faces. An instance is one thread's scratch space. */
public final class Moments {
    private final Faces faces;
    private final Points points;

    /** Creates scratch space. */
    public Moments(Faces faces) {
        this.faces = faces;
        points = new Points(faces.mesh().order());
    }

    /** Returns a rule for products of two interpolated functions on a face. The next call overwrites it. */
    public Points rule(int face) {
        return (faces.mesh().order() == 1 ? TriangleRule.THREE : TriangleRule.TWELVE)
                .place(faces.triangle(face), points);
    }

    /** Returns the integral of a function times each node's shape function. Points are measured as the faces are. */
    public Value[] of(int face, SurfaceFunction function) {
        rule(face);
        Value[] at = new Value[points.size()];
        Arrays.setAll(at, i -> function.at(points.pointAt(i), points.normalAt(i)));
        Value[] moments = new Value[faces.mesh().nodesPerElement()];
        for (int local = 0; local < moments.length; local++) {
            moments[local] = Value.combination(points.weights(local), at);
        }
        return moments;
    }
}
