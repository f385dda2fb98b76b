package org.nsbim.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.nsbim.api.Domain;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Solution;
import org.nsbim.solvers.Bim;
import org.nsbim.validation.SourceProblem.Setup;

/**
 * Takes the first two steps towards an accuracy, and observes the order of convergence on their quadrilaterals. Those of a cube are graded
 * towards its edges, and those of a cylinder are curved too.
 */
final class CellConvergence {
    /** The first cells miss this, so there is a second step. */
    private static final double ACCURACY = 1e-4;

    /** The first cells are at least quadratic, and a higher order only gains on that. */
    private static final int EXPECTED = 3;

    private final Specimen specimen;
    private final Bim bim;

    CellConvergence(Specimen specimen, Bim bim) {
        this.specimen = specimen;
        this.bim = bim;
    }

    void run(Findings findings) {
        for (Setup setup : List.of(Setup.CUBE_MIXED, Setup.CYLINDER_VALUE)) {
            SourceProblem problem = new SourceProblem(specimen, setup, Domain.EXTERIOR);
            String name = problem + (setup == Setup.CUBE_MIXED ? ", graded cells" : ", curved cells");
            if (specimen.allows(Domain.EXTERIOR)) {
                findings.check(name + ": order", () -> order(problem, steps(problem, findings.canceller())));
            } else {
                findings.skip(name, "the medium refuses this domain");
            }
        }
    }

    /** Returns the solutions of the first step and of the second, if there is one. */
    private List<Solution> steps(SourceProblem source, Monitor user) {
        Problem given = source.on(2, 1);
        Problem problem = given.toBuilder()
                .probes(source.ring())
                .settings(given.settings().withAccuracy(ACCURACY))
                .build();
        List<Solution> steps = new ArrayList<>();
        try {
            steps.add(bim.solve(problem, new Monitor() {
                @Override
                public void progress(String stage, double fraction) {}

                @Override
                public void fellShort(Solution soFar) {
                    steps.add(soFar);
                }

                @Override
                public boolean isCancelled() {
                    return steps.size() > 1 || user.isCancelled();
                }
            }));
        } catch (CancellationException enough) {
            user.checkCancelled();
        }
        return steps;
    }

    /** The order is that in the spacing of the nodes, which falls as the root of their number. */
    private static Comparison order(SourceProblem problem, List<Solution> steps) {
        Solution coarse = steps.get(0);
        Solution fine = steps.get(steps.size() - 1);
        double before = problem.ringError(coarse);
        double after = problem.ringError(fine);
        double observed = 2
                * Math.log(before / after)
                / Math.log((double) fine.statistics().unknowns()
                        / coarse.statistics().unknowns());
        String note = String.format(
                Locale.ROOT,
                "value error %.1e with %d unknowns, %.1e with %d",
                before,
                coarse.statistics().unknowns(),
                after,
                fine.statistics().unknowns());
        double shortfall = observed >= EXPECTED || after < ACCURACY / 10
                ? 0
                : Double.isNaN(observed) ? after / ACCURACY / 2 : EXPECTED - observed;
        return new Comparison(
                observed,
                EXPECTED,
                shortfall,
                Convergence.SHORTFALL,
                note,
                "It converges too slowly. " + Convergence.ADVICE);
    }
}
