package org.nsbim.api;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A plane of symmetry across one axis.
 *
 * <p>For a scalar, even means zero flux on the plane, and odd means zero value. For a vector, even means no normal
 * value and no tangential flux, and odd means no tangential value and no normal flux.
 */
public final class Mirror {
    private final int axis;
    private final double at;
    private final boolean isEven;
    private final boolean hasBothParities;
    private final Optional<Side> side;
    private final Optional<Counts> counts;

    /** The side of a plane on which the domain lies. */
    public enum Side {
        /** That of the larger coordinates. */
        ABOVE,
        /** That of the smaller ones. */
        BELOW
    }

    /** What loads and totals belong to. */
    public enum Counts {
        /** The side that is kept, as beside a wall. */
        PART,
        /** The whole model, of which the plane is one of symmetry. A load that lacks the symmetry is refused. */
        WHOLE
    }

    /** Creates the plane across axis 0, 1 or 2 at a coordinate, with an even or an odd solution. */
    public Mirror(int axis, double at, boolean isEven) {
        this(axis, at, isEven, false, Optional.empty(), Optional.empty());
    }

    private Mirror(
            int axis,
            double at,
            boolean isEven,
            boolean hasBothParities,
            Optional<Side> side,
            Optional<Counts> counts) {
        if (axis < 0 || axis > 2 || !Double.isFinite(at)) {
            throw new InputException(
                    "a mirror takes the axis 0, 1 or 2 and a finite position, not " + axis + " and " + at);
        }
        this.axis = axis;
        this.at = at;
        this.isEven = isEven;
        this.hasBothParities = hasBothParities;
        this.side = side;
        this.counts = counts;
    }

    /**
     * Returns a plane about which only the shape is symmetric. The mesh is half of the model, loads need no symmetry, and the solution is that of the whole. In a case file this is {@code parity: both}.
     *
     * @param axis 0, 1 or 2, for a plane across x, y or z
     * @param at the coordinate of the plane along that axis
     */
    public static Mirror ofBothParities(int axis, double at) {
        return new Mirror(axis, at, true, true, Optional.empty(), Optional.empty());
    }

    /** Returns this plane with the side on which the domain lies. A body that crosses the plane is cut there. */
    public Mirror withSide(Side kept) {
        return new Mirror(axis, at, isEven, hasBothParities, Optional.of(kept), counts);
    }

    /**
     * Returns this plane with what its loads and totals belong to. Without that they are the part's, but a load on a rigid
     * body that an even plane cuts is refused, since it could mean either.
     *
     * @throws InputException if a plane of both parities is to count a part
     */
    public Mirror withCounts(Counts meant) {
        if (hasBothParities && meant == Counts.PART) {
            throw new InputException("parity: both solves the whole model, so it cannot count a part. Remove counts.")
                    .about("counts");
        }
        return new Mirror(axis, at, isEven, hasBothParities, side, Optional.of(meant));
    }

    /** Returns what loads and totals belong to, if that was given. */
    public Optional<Counts> counts() {
        return counts;
    }

    /** Returns whether loads and totals were said to be the whole model's. */
    public boolean countsWhole() {
        return counts.equals(Optional.of(Counts.WHOLE));
    }

    /** Returns whether only the shape is symmetric, as for {@link #ofBothParities}. Then {@link #isEven()} means nothing. */
    public boolean hasBothParities() {
        return hasBothParities;
    }

    /** Returns the side on which the domain lies, if it was given. If not, it is the side that the mesh lies on. */
    public Optional<Side> side() {
        return side;
    }

    /** Returns 0, 1 or 2. */
    public int axis() {
        return axis;
    }

    /** Returns the plane's coordinate on its axis. */
    public double at() {
        return at;
    }

    /** Returns whether the solution is its own mirror image, rather than minus that. */
    public boolean isEven() {
        return isEven;
    }

    /** Returns the image of a point. */
    public Vector3 reflect(Vector3 point) {
        return point.plus(Vector3.axis(axis).times(2 * (at - point.get(axis))));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mirror that
                && axis == that.axis
                && Double.compare(at, that.at) == 0
                && isEven == that.isEven
                && hasBothParities == that.hasBothParities
                && side.equals(that.side)
                && counts.equals(that.counts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(axis, at, isEven, hasBothParities, side, counts);
    }

    /** Returns the plane's equation, as in {@code z = 0}. */
    @Override
    public String toString() {
        return "xyz".charAt(axis) + " = " + Value.brief(at);
    }
}
