package org.nsbim.assembly.conditions;

import java.util.Optional;
import org.nsbim.api.InputException;
import org.nsbim.api.Settings;
import org.nsbim.api.kernel.Medium;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.quadrature.Rules;

/** Chooses the rules that integrate a region's Green's function, so that its solution meets the tolerance. */
final class RuleChoice {
    /** Rounding leaves about this relative error in a sum of a hundred terms, so no rule is asked for less. */
    private static final double TIGHTEST = 1e-14;

    /** The digit that is kept in hand beside the estimate of how nearly null a constant is. */
    private static final double MARGIN = 0.1;

    /** A nearly null mode is given at most these six further digits, which takes the default tolerance near to rounding. */
    private static final double NEAREST_TO_NULL = 1e-6;

    private RuleChoice() {}

    /**
     * Returns the rules of a region whose shape, medium and remainder are known.
     *
     * @throws InputException if the settings ask for plain quadrature where it cannot serve
     */
    static Rules of(Region region, GreenTraits traits, Settings settings, Geometry geometry) {
        if (settings.quadrature() == Settings.Quadrature.PLAIN) {
            obstacleToPlain(region, settings, geometry).ifPresent(obstacle -> {
                throw new InputException("plain quadrature " + obstacle + ". Use quadrature: adaptive.")
                        .about("solver", "quadrature");
            });
            return Rules.plain();
        }
        Medium medium = region.medium();
        double rate = Math.max(medium.wavenumber(), traits.rate);
        // In a volume that is small beside the kernel's length, a constant is nearly a null mode, to (rate·size)².
        double nearlyNull = region.isBounded() && rate > 0
                ? Math.min(1, Math.max(NEAREST_TO_NULL, MARGIN * rate * region.size() * rate * region.size()))
                : 1;

        // What no stretch makes round has its singularities nearer by some factor, and takes that many times the
        // digits.
        double tolerance = Math.pow(settings.tolerance() * nearlyNull / region.amplification(), traits.unevenness);
        // The wake of a medium that is not its own adjoint does not decay.
        return Rules.adaptive(
                Math.max(TIGHTEST, tolerance),
                rate,
                medium.wavenumber() > 0 || medium.adjoint().isPresent(),
                traits.metric);
    }

    private static Optional<String> obstacleToPlain(Region region, Settings settings, Geometry geometry) {
        if (geometry.topology().hasFolds()) {
            return Optional.of("is the paper's scheme for closed surfaces, and cannot integrate sheets");
        }
        if (geometry.faces().order() > 2 || settings.rows() == Settings.Rows.WEIGHTED) {
            return Optional.of("is the paper's scheme, for rows at the nodes of orders 1 and 2. It cannot integrate "
                    + (geometry.faces().order() > 2
                            ? "elements of order " + geometry.faces().order()
                            : "weighted rows"));
        }
        return region.remainder().map(any -> "cannot integrate the image of a half space");
    }
}
