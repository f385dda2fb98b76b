package org.nsbim.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Refinement;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.SolveException;
import org.nsbim.api.Value;
import org.nsbim.api.solver.Assembler;
import org.nsbim.assembly.Adaptation;
import org.nsbim.assembly.DiscreteProblem;

/** Solves on finer and finer meshes until the answer is as accurate as the settings ask, or something stops it. */
final class RefinementLoop {
    /** The tolerance of each solve is at most this part of the accuracy. */
    private static final double TOLERANCE_SHARE = 0.05;

    /** A step that may be the last aims at this part of the accuracy. */
    private static final double AIM = 0.75;

    /** Steps that come near this many are chasing something that has no limit. */
    private static final int MOST_STEPS = 60;

    private final Problem problem;
    private final Settings settings;
    private final double accuracy;
    private final SolverChoice choice;
    private final Assembler assembler;
    private final Monitor monitor;
    private final long start = System.nanoTime();
    private final Extrapolation sequence = new Extrapolation();
    private final List<Refinement.Step> steps = new ArrayList<>();

    private record Outcome(double accuracy, boolean isConverged, List<Step> steps) implements Refinement {}

    RefinementLoop(Problem given, SolverChoice choice, Assembler assembler, Monitor monitor) {
        accuracy = given.settings().accuracy().orElseThrow();
        settings = given.settings()
                .withErrorEstimate(false)
                .withTolerance(Math.min(given.settings().tolerance(), TOLERANCE_SHARE * accuracy));
        if (settings.quadrature() == Settings.Quadrature.PLAIN) {
            throw new InputException("plain quadrature ignores the tolerance and fails on thin elements, so it cannot"
                            + " reach an accuracy. Remove one of the two.")
                    .about("accuracy");
        }
        problem = given.toBuilder().settings(settings).build();
        this.choice = choice;
        this.assembler = assembler;
        this.monitor = monitor;
    }

    Solution run() {
        Adaptation first = Adaptation.of(problem);
        Adaptation.Assessment best = solve(first, monitor);
        Optional<String> obstacle = Optional.empty();
        while (obstacle.isEmpty() && !(sequence.isTested() && error() <= accuracy)) {
            try {
                best = solve(next(best), new Deadline());
            } catch (SolveException stop) {
                obstacle = Optional.of(String.valueOf(stop.getMessage()));
            } catch (InputException defect) {
                obstacle = Optional.of("a finer mesh is not valid: " + defect.getMessage());
            } catch (CancellationException cancelled) {
                monitor.checkCancelled();
                obstacle = Optional.of("the time ran out, at max_seconds = " + Value.of(settings.maxSeconds()) + ".");
            }
        }
        List<String> warnings = new ArrayList<>();
        obstacle.ifPresent(cause -> warnings.add(String.format(
                Locale.ROOT,
                "Not converged: the accuracy %.1e was not reached. This is the best result, with an error of about"
                        + " %.1e%s. Refinement stopped because %s",
                accuracy,
                error(),
                sequence.isTested() ? "" : " that too few steps have tested",
                cause)));
        warnings.addAll(first.repairs());
        return best.result(error(), new Outcome(accuracy, obstacle.isEmpty(), List.copyOf(steps)), warnings);
    }

    private double error() {
        return sequence.error() + settings.tolerance();
    }

    private double seconds() {
        return (System.nanoTime() - start) * 1e-9;
    }

    private Adaptation next(Adaptation.Assessment last) {
        if (steps.size() == MOST_STEPS) {
            throw new SolveException("the answer has not settled in " + MOST_STEPS + " steps.");
        }
        return last.refined(sequence.isTested() ? AIM * accuracy / error() : 0)
                .orElseThrow(
                        () -> new SolveException(
                                "the elements where the error lies are as small as they can be."
                                        + " The answer may have no limit, as the flux has none across a jump in the prescribed value."));
    }

    private Adaptation.Assessment solve(Adaptation adaptation, Monitor follower) {
        Problem refined = adaptation.problem();
        Adaptation.Assessment assessment =
                Memory.guard(() -> adaptation.assess(new Solve(choice, settings, follower).run(() -> {
                    DiscreteProblem system = Unstructured.of(assembler.discretise(refined, follower));
                    if (system.size() > settings.maxUnknowns()) {
                        throw new SolveException("the " + (steps.isEmpty() ? "first" : "next")
                                + " mesh, of order " + refined.mesh().order() + ", has " + system.size()
                                + " unknowns, and max_unknowns is "
                                + settings.maxUnknowns() + ".");
                    }
                    return system;
                })));
        sequence.add(assessment.indicator(), assessment);
        steps.add(SolvedStep.of(steps.size() + 1, assessment, error(), seconds()));
        monitor.refined(steps.get(steps.size() - 1));
        return assessment;
    }

    /** The user's monitor, which also cancels when the time is up. */
    private final class Deadline implements Monitor {
        @Override
        public void progress(String stage, double fraction) {
            monitor.progress(stage, fraction);
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCancelled() || seconds() > settings.maxSeconds();
        }
    }
}
