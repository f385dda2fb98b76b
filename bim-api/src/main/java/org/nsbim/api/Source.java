package org.nsbim.api;

/**
 * A point source or a dipole in the domain. Its field is made of the Green's function of the region that holds it.
 *
 * <p>A mirror plane gives it an image. One that lies in the plane must have the plane's symmetry, and acts as one just
 * inside it does. Where a plane {@linkplain Mirror#withCounts counts the whole}, the sources are those of the whole model.
 */
public final class Source {
    private final Vector3 position;
    private final Value amount;
    private final boolean isDipole;

    private Source(Vector3 position, Value amount, boolean isDipole) {
        if (!Double.isFinite(position.norm() + amount.norm())) {
            throw new InputException("a source must be finite, but is " + amount + " at " + position);
        }
        this.position = position;
        this.amount = amount;
        this.isDipole = isDipole;
    }

    /**
     * Returns a source whose field is its strength times the Green's function.
     *
     * @param strength of the shape of the kernel's flux: the total flux that it gives, or a force
     * @throws InputException if the position or the strength is not finite
     */
    public static Source point(Vector3 position, Value strength) {
        return new Source(position, strength, false);
    }

    /**
     * Returns the limit of two opposite sources. Its moment is the strength of one times the step to it from the other.
     *
     * @param moment a vector for a scalar kernel; for a vector kernel, the tensor whose entry (i, j) is component i of
     *     the force times component j of the step
     * @throws InputException if the position or the moment is not finite
     */
    public static Source dipole(Vector3 position, Value moment) {
        return new Source(position, moment, true);
    }

    /** Returns where it is. */
    public Vector3 position() {
        return position;
    }

    /** Returns its strength, or its moment if it is a dipole. */
    public Value amount() {
        return amount;
    }

    /** Returns whether it is a dipole, and not a point source. */
    public boolean isDipole() {
        return isDipole;
    }

    @Override
    public String toString() {
        return (isDipole ? "dipole at " : "source at ") + position;
    }
}
