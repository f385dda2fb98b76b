package org.nsbim.api.kernel;

import org.nsbim.api.Mirror;

/**
 * A plane that bounds the domain, and whose condition the Green's function meets, so that it needs no mesh.
 *
 * <p>That Green's function has three parts: the one of {@link Medium#green}, its image in the {@link #plane()} with
 * that plane's parity, and a {@link #remainder}. The remainder may be singular at the source's image, and nowhere else.
 * What lies beyond the plane is cut away. A closed region that does not reach the plane takes the first part alone.
 */
public interface HalfSpace {
    /** Returns the plane, with the side on which the domain lies, and the parity of the image. */
    Mirror plane();

    /**
     * Gives the remainder of the Green's function, in the form of {@link Medium#green(Vector3, Vector3, Block, Block)}.
     * Its r is measured from the source's image.
     *
     * @param height the source's distance from the plane. For a derivative, it may be below zero by a part in 10⁵ of r
     */
    PointSource remainder(double height);

    /** Does the same for many points, each with its own {@link Batch#height()}. Override it for speed alone. */
    default void remainder(Batch batch) {
        batch.fillByHeight(this::remainder);
    }

    /** Returns whether there is a remainder. There is none where the plane's condition is that of its parity. */
    default boolean hasRemainder() {
        return true;
    }

    /**
     * Returns whether the hollow of a body belongs to an exterior domain, as it does with no half space. If not, a hollow
     * that the outside does not reach is left out, unless it is a region.
     */
    default boolean fillsHollows() {
        return true;
    }

    /** Returns the remainder of {@link Medium#volumeSource()}, in the same way. A medium that has one overrides it. */
    default PointSource volumeSourceRemainder(double height) {
        throw new UnsupportedOperationException("a medium with a volumeSource overrides volumeSourceRemainder");
    }

    /**
     * Returns 2π over the length of the waves that run along the plane, or 0 if there are none. Where it is positive, the
     * framework removes the false resonances of bodies that cross the plane, for which the kernel must be complex.
     */
    default double surfaceWavenumber() {
        return 0;
    }
}
