package org.nsbim.api;

import java.util.Optional;

/** A point of the boundary at which data are asked for. Only the framework implements it. */
public interface SurfacePoint {
    /** Returns where it is. */
    Vector3 position();

    /** Returns the unit normal, which points out of the domain. */
    Vector3 normal();

    /**
     * Returns the mean of the two principal curvatures. It is positive where the surface bends towards its normal: 1 / R
     * on a sphere seen from outside, and −1 / R from inside.
     *
     * @throws InputException if it is not known, as when data were asked for by a position and a normal alone
     */
    double curvature();

    /** Returns the name of the surface that it belongs to, if that is known. Each surface has its own points along a border. */
    default Optional<String> surface() {
        return Optional.empty();
    }

    /**
     * Returns a point just inside the element that the data are asked for, for data that jump between elements. The
     * framework then asks once for each element around a node. A flux keeps those jumps, and a value takes their mean.
     */
    default Vector3 withinElement() {
        return position();
    }

    /**
     * Says that the data jump, have a kink or rise from nothing where a smooth function is zero, and gives that function's
     * value here. A spot is then found however small it is, and integrated up to its border. Data state their levels in the
     * same order at every point.
     */
    default void breaksAt(double level) {}

    /** Says that the data are interpolated between values that lie about this far from here, so that none is passed over. */
    default void hasDetail(double length) {}

    /** Says that the data are given by a mesh's own nodes or elements, so that they are taken at the nodes as they are. */
    default void staysAtNodes() {}

    /**
     * Returns one of the {@linkplain Solution#boundary() solution's quantities} here, by its name. Only an {@link Integral} can ask.
     *
     * @throws InputException if there is none of that name, or the problem has not been solved yet
     */
    default Value field(String quantity) {
        throw new InputException("the " + quantity + " is not known before the solve. Only an integral can use it.");
    }
}
