package org.nsbim.api.kernel;

import org.nsbim.api.Vector3;

/** A field with its flux, in the form of {@link Medium#green(Vector3, Vector3, Block, Block)}. */
@FunctionalInterface
public interface PointSource {
    /** Gives the value at r, and the flux there through the unit normal n. The blocks arrive zeroed. */
    void evaluate(Vector3 r, Vector3 n, Block value, Block flux);
}
