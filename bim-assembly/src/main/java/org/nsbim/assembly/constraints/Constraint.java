package org.nsbim.assembly.constraints;

import java.util.Optional;
import org.nsbim.api.Complex;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.space.Functional;

/**
 * One row of the border, with the unknown x of the same number. The row says
 *
 * <pre>functional + identity + own · x = load</pre>
 *
 * <p>x acts on the rest either through links, as the amplitude of a mode, or through a reaction, as a multiplier.
 *
 * @param body the body that it acts on most
 * @param functional its local terms
 * @param identity its integral over the whole boundary of a region
 * @param own the coefficient of x
 * @param load the right side, for the first load
 * @param reaction the field that x adds to the equations on some faces
 */
public record Constraint(
        int body,
        Optional<Functional> functional,
        Optional<Identity> identity,
        double own,
        Complex load,
        Optional<Reaction> reaction) {
    /**
     * Reciprocity with the kernel's source of volume, which gives the pressure at a point.
     *
     * @param region the region whose boundary is integrated
     * @param point where the source is, measured as the faces are
     * @param scale what brings the identity to order one
     */
    public record Identity(Region region, Vector3 point, double scale) {}

    /**
     * A field that is added to the equations.
     *
     * @param faces the real faces on which it is added
     * @param field the field, for points measured as the faces are
     */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    public record Reaction(int[] faces, SurfaceFunction field) {}

    /** Returns the constraint that sets its unknown to zero. */
    static Constraint zero(int body) {
        return new Constraint(body, Optional.empty(), Optional.empty(), 1, Complex.ZERO, Optional.empty());
    }

    /** Returns the constraint that a functional balances a load, for the amplitude of a mode. */
    static Constraint balance(int body, Functional work, Complex load) {
        return new Constraint(body, Optional.of(work), Optional.empty(), 0, load, Optional.empty());
    }

    /** Returns the constraint that a functional vanishes, with a multiplier. */
    static Constraint vanishing(int body, Functional mean, Reaction reaction) {
        return new Constraint(body, Optional.of(mean), Optional.empty(), 0, Complex.ZERO, Optional.of(reaction));
    }
}
