package org.nsbim.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.nsbim.api.Domain;
import org.nsbim.api.Solution;
import org.nsbim.solvers.Bim;
import org.nsbim.validation.SourceProblem.Setup;

/** Solves for a kernel's own point source on a coarse mesh and a finer one, and observes the order of convergence. */
final class Convergence {
    /** By how much an observed order may fall short, since coarse meshes are not yet asymptotic. */
    static final double SHORTFALL = 0.5;

    static final String ADVICE = "The pointwise checks passed, so look at wavenumber(), nullModes() and"
            + " volumeSource(), and at how subtraction() grows away from x0.";

    private static final List<Study> QUICK = List.of(
            new Study(Domain.EXTERIOR, Setup.SPHERE_VALUE, 2, 2, 3),
            new Study(Domain.EXTERIOR, Setup.SPHERE_FLUX, 1, 3, 5),
            new Study(Domain.EXTERIOR, Setup.CUBE_MIXED, 2, 2, 4),
            new Study(Domain.INTERIOR, Setup.SPHERE_ROBIN, 2, 2, 3),
            new Study(Domain.INTERIOR, Setup.CUBE_MIXED, 1, 3, 6));

    private static final List<Study> FULL = List.of(
            new Study(Domain.EXTERIOR, Setup.SPHERE_VALUE, 1, 6, 12),
            new Study(Domain.EXTERIOR, Setup.SPHERE_VALUE, 2, 3, 6),
            new Study(Domain.EXTERIOR, Setup.SPHERE_FLUX, 1, 6, 12),
            new Study(Domain.EXTERIOR, Setup.SPHERE_FLUX, 2, 3, 6),
            new Study(Domain.EXTERIOR, Setup.CUBE_MIXED, 1, 8, 14),
            new Study(Domain.EXTERIOR, Setup.CUBE_MIXED, 2, 4, 7),
            new Study(Domain.INTERIOR, Setup.SPHERE_ROBIN, 1, 6, 12),
            new Study(Domain.INTERIOR, Setup.SPHERE_ROBIN, 2, 3, 6),
            new Study(Domain.INTERIOR, Setup.CUBE_MIXED, 1, 8, 14),
            new Study(Domain.INTERIOR, Setup.CUBE_MIXED, 2, 4, 7),
            new Study(Domain.EXTERIOR, Setup.SPHERE_FLUX, 3, 2, 4),
            new Study(Domain.INTERIOR, Setup.CUBE_MIXED, 3, 1, 3),
            new Study(Domain.EXTERIOR, Setup.SPHERE_VALUE, 4, 1, 3),
            new Study(Domain.INTERIOR, Setup.CUBE_MIXED, 4, 1, 2));

    private record Study(Domain domain, Setup setup, int order, int coarse, int fine) {}

    private final Specimen specimen;
    private final Bim bim;

    Convergence(Specimen specimen, Bim bim) {
        this.specimen = specimen;
        this.bim = bim;
    }

    void run(Level level, Findings findings) {
        for (Study study : level == Level.QUICK ? QUICK : FULL) {
            SourceProblem problem = new SourceProblem(specimen, study.setup, study.domain);
            String name =
                    problem + (study.order == 1 ? ", flat" : study.order == 2 ? ", curved" : ", degree " + study.order);
            if (!specimen.allows(study.domain)) {
                findings.skip(name, "the medium refuses this domain");
                continue;
            }
            if (study.setup != Setup.CUBE_MIXED && specimen.sphere().stretch().isStrong()) {
                findings.skip(name, "the medium is too anisotropic for so coarse a sphere");
                continue;
            }
            List<Solution> solutions = new ArrayList<>();
            findings.check(name + ": order", () -> {
                solutions.add(bim.solve(problem.on(study.order, study.coarse), findings.canceller()));
                // The estimate solves again at a higher order, which the coarse mesh is enough to test.
                solutions.add(findings.solve(bim, problem.on(study.order, study.fine)));
                Comparison first = order(study, problem, solutions.get(0), solutions.get(1));
                if (first.passes() || first.computed() < first.exact() / 2) {
                    return first;
                }
                // A near miss may only show that the coarse mesh is too coarse, so a finer pair decides.
                Study finer = new Study(
                        study.domain, study.setup, study.order, study.fine, study.fine + (study.order > 2 ? 1 : 2));
                return order(
                        finer, problem, solutions.get(1), findings.solve(bim, problem.on(finer.order, finer.fine)));
            });
            if (solutions.size() == 2) {
                findings.check(name + ": a probe", () -> problem.probe(solutions.get(1), probeLimit(study), ADVICE));
                findings.check(name + ": estimate", () -> problem.honesty(solutions.get(0)));
            }
        }
        statedErrors(findings);
    }

    /** These shapes amplify the residual, so an error that only measures the roughness of the solution misleads there. */
    private void statedErrors(Findings findings) {
        for (Setup setup : List.of(Setup.SLENDER_BAR, Setup.THIN_PLATE)) {
            SourceProblem problem = new SourceProblem(specimen, setup, Domain.INTERIOR);
            if (specimen.allows(Domain.INTERIOR)) {
                findings.check(
                        problem + ": stated error",
                        () -> problem.statedError(
                                bim.solve(problem.on(2, setup == Setup.SLENDER_BAR ? 4 : 2), findings.canceller())));
            } else {
                findings.skip(problem.toString(), "the medium refuses this domain");
            }
        }
    }

    /** Elements of degree p give the value to order p + 1, and the flux, a derivative, to order p. */
    private static Comparison order(Study study, SourceProblem problem, Solution coarse, Solution fine) {
        double before = problem.boundaryError(coarse);
        double after = problem.boundaryError(fine);
        double observed = Math.log(before / after) / Math.log((double) study.fine / study.coarse);
        int expected = study.order + (problem.measuresFlux() ? 0 : 1);
        String note = String.format(
                Locale.ROOT,
                "%s error %.1e on %d elements, %.1e on %d",
                problem.measuresFlux() ? "flux" : "value",
                before,
                coarse.mesh().elementCount(),
                after,
                fine.mesh().elementCount());
        // At the tolerance of quadrature there is no order left to observe.
        double shortfall = after < 10 * fine.problem().settings().tolerance() ? 0 : Math.max(0, expected - observed);
        return new Comparison(observed, expected, shortfall, SHORTFALL, note, "It converges too slowly. " + ADVICE);
    }

    /** A few times the error that correct kernels show, which falls with the order of the value. */
    private static double probeLimit(Study study) {
        return study.order == 1 ? 2 * Math.pow(study.fine, -2) : 0.3 * Math.pow(study.fine, -1 - study.order);
    }
}
