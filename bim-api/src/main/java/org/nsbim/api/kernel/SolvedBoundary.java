package org.nsbim.api.kernel;

import java.util.List;
import org.nsbim.api.Domain;
import org.nsbim.api.Field;
import org.nsbim.api.Solution;
import org.nsbim.api.Source;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/** A solved boundary, from which a kernel computes further results. Only the framework implements it. */
public interface SolvedBoundary {
    /** Returns the side of the mesh on which the equation holds. */
    Domain domain();

    /** Returns the diagonal of the mesh's bounding box. */
    double diameter();

    /**
     * Returns the part of the boundary that totals count: 1 with no mirror planes. The boundary here includes its mirror
     * images, so an extensive result takes this factor.
     */
    double share();

    /** Returns the sources in the outermost region, with their mirror images. They count in the far field. */
    List<Source> sources();

    /** Returns the state that the boundary alone gives at each of {@link #sources()}. */
    List<LocalState> atSources();

    /** Returns the sum of the backgrounds at a point; zero if there are none. */
    LocalState background(Vector3 point);

    /** Returns the integral over the whole boundary of the outermost region. */
    double integrate(Density density);

    /** Returns the far field of the disturbance, as {@link Solution#farField} does. */
    Field farField(List<Vector3> directions);

    /** What is integrated. */
    @FunctionalInterface
    interface Density {
        /** Returns the integrand at a point, given the normal out of the domain and the total value and flux. */
        double at(Vector3 point, Vector3 normal, Value value, Value flux);
    }
}
