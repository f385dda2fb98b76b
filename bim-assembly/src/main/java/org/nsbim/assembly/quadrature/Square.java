package org.nsbim.assembly.quadrature;

import org.nsbim.api.Vector3;

/** A map from the unit square onto a face, or onto a part of it. */
interface Square {
    Vector3 point(double u, double v);

    /** Returns a vector along the normal, of which {@link Fold} takes the change. */
    Vector3 across(double u, double v);

    /** Returns the degree of its lines. */
    int degree();

    /** Returns whether its folds may be near enough to matter. */
    boolean isBent();
}
