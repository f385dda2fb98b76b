package org.nsbim.validation;

import java.util.Locale;
import org.nsbim.api.Field;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Value;

/** The true error of a solution at the nodes of its boundary. */
final class NodalError {
    private NodalError() {}

    /** Returns the relative root mean square error of the value (field 0) or the flux (field 1). */
    static double of(Solution solution, int field, SurfaceFunction truth) {
        SurfaceSamples boundary = solution.boundary();
        Field computed = boundary.fields().get(field);
        double error = 0;
        double total = 0;
        for (int i = 0; i < boundary.size(); i++) {
            Value wanted = truth.at(boundary.point(i), boundary.normal(i));
            error += Math.pow(computed.get(i).minus(wanted).norm(), 2);
            total += Math.pow(wanted.norm(), 2);
        }
        return Math.sqrt(error / total);
    }

    /** Gives the estimate over the larger of the two true errors, which must lie from a tenth to ten. */
    static Comparison besideEstimate(Solution solution, SurfaceFunction value, SurfaceFunction flux) {
        double floor = solution.problem().settings().tolerance();
        double truth = Math.max(of(solution, 0, value), of(solution, 1, flux));
        double estimate = solution.errorEstimate().orElseThrow().relative();
        double ratio = Math.max(estimate, floor) / Math.max(truth, floor);
        return new Comparison(
                ratio,
                1,
                Math.abs(Math.log10(ratio)),
                1,
                String.format(Locale.ROOT, "estimate / true = %.1e / %.1e", estimate, truth),
                "The estimate of the error misleads for this kernel. If the solves converge, the kernel is not at fault.");
    }
}
