package org.nsbim.mesh.element;

import org.nsbim.api.Vector3;

/** The shape of an element or a chart. */
@FunctionalInterface
public interface Parametrisation {
    /** Returns the position at a point of the reference triangle or square. */
    Vector3 at(double xi, double eta);
}
