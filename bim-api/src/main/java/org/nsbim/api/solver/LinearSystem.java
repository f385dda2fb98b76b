package org.nsbim.api.solver;

import java.util.Optional;
import org.nsbim.api.Monitor;

/**
 * A system A x = b with several right-hand sides, as a {@link LinearSolver} gets it. A complex vector alternates real
 * and imaginary parts. Call it from one thread at a time. Only the framework implements it.
 *
 * <p>The last right-hand side is a random one, by which the framework tells whether A is singular.
 */
public interface LinearSystem extends SystemShape {
    /** Returns a copy of the right-hand sides, which the solver may overwrite. */
    double[][] rightHandSides();

    /** Returns A x for each vector. Several vectors in one call cost much less than a call for each. */
    double[][] multiply(double[][] vectors);

    /** Returns M x for each vector, where M is a fixed linear map near the inverse of A. The first call builds M. */
    double[][] precondition(double[][] vectors);

    /** Returns A, if it is stored dense. It is for a direct solver, and is in its own storage if it has one. */
    Optional<DenseMatrix> matrix();

    /** Returns the relative residual |b − Ax| / |b| that is enough for every right-hand side. */
    double tolerance();

    /**
     * Returns the relative residual at which to stop iterating on a right-hand side. It is usually below the
     * tolerance, since the error can exceed the residual. To miss it but meet the tolerance is no failure.
     */
    double goal(int rightHandSide);

    /** Returns the limit on the iterations for each right-hand side. */
    int maxIterations();

    /** Returns how many threads the solver may use. */
    int threads();

    /** Returns where to report progress and look for cancellation. */
    Monitor monitor();
}
