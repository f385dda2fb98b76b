package org.nsbim.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.nsbim.api.Domain;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Solution;
import org.nsbim.solvers.Bim;
import org.nsbim.validation.SourceProblem.Setup;

/**
 * Takes the first steps towards an accuracy, and observes the order of convergence on their quadrilaterals. A cylinder's are curved, and graded towards its rims.
 */
final class CellConvergence {
    /** The first cells miss this, so there is a second step. */
    private static final double ACCURACY = 1e-4;

    /** The first cells are at least quadratic, and a higher order only gains on that. */
    private static final int EXPECTED = 3;

    /** A miss may only show that the first cells are too coarse, so there are up to this many steps. */
    private static final int MOST_STEPS = 4;

    private final Specimen specimen;
    private final Bim bim;

    CellConvergence(Specimen specimen, Bim bim) {
        this.specimen = specimen;
        this.bim = bim;
    }

    void run(Findings findings) {
        for (Setup setup : List.of(Setup.CYLINDER_VALUE, Setup.CYLINDER_FLUX)) {
            SourceProblem problem = new SourceProblem(specimen, setup, Domain.EXTERIOR);
            String name = problem + ", graded and curved cells";
            if (!specimen.allows(Domain.EXTERIOR)) {
                findings.skip(name, "the medium refuses this domain");
            } else if (specimen.sphere().stretch().isStrong()) {
                findings.skip(name, "the medium is too anisotropic for so coarse a cylinder");
            } else {
                findings.check(name + ": order", () -> order(problem, steps(problem, findings.canceller())));
            }
        }
    }

    /** Returns the solution of each step, until the order shows. */
    private List<Solution> steps(SourceProblem source, Monitor user) {
        Problem given = source.on(2, 1);
        Problem problem = given.toBuilder()
                .probes(source.ring())
                .settings(given.settings()
                        .withAccuracy(ACCURACY)
                        .withAnswers(
                                List.of("probes.*." + specimen.kernel().value().name())))
                .build();
        List<Solution> steps = new ArrayList<>();
        AtomicBoolean isDecided = new AtomicBoolean();
        try {
            steps.add(bim.solve(problem, new Monitor() {
                @Override
                public void progress(String stage, double fraction) {}

                @Override
                public void fellShort(Solution soFar) {
                    steps.add(soFar);
                    isDecided.set(steps.size() == MOST_STEPS
                            || (steps.size() > 1 && order(source, steps).passes()));
                }

                @Override
                public boolean isCancelled() {
                    return isDecided.get() || user.isCancelled();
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
