package org.nsbim.api.kernel;

import java.util.List;
import java.util.Optional;
import org.nsbim.api.Complex;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Table;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/**
 * A solved {@link Analysis}, from which its kernel makes tables. Integrals leave out the images in each
 * mirror that does not count the whole model. Only the framework implements it.
 */
public interface Responses {
    /** Returns the names of the bodies. */
    List<String> bodies();

    /** Returns the matrix of the analysis, which has a row and a column for each mode of each body in turn. */
    Table matrix();

    /** Returns ∫ mode · response dS for the mode of a row of the matrix, where the load is the analysis's background; zero if it has none. */
    Complex backgroundResponse(int row);

    /** Returns the point about which a body turns. Bodies are numbered as in the matrix. */
    Vector3 center(int body);

    /** Returns the parameters that the problem gives a body, checked and with their defaults, if it gives any. */
    Optional<Parameters> parameters(int body);

    /**
     * Returns the integral of a function over the surface of a body that faces the domain, with both sides of a sheet. The function gets
     * points in the mesh's coordinates, not measured from the body's center, and normals that point out of the domain.
     */
    Value integrate(int body, SurfaceFunction function);

    /** Returns the mirror planes that pass through a body, of which only a part counts. */
    List<Mirror> mirrors(int body);
}
