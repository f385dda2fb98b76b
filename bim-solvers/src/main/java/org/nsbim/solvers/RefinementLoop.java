package org.nsbim.solvers;

import java.util.ArrayList;
import java.util.List;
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
import org.nsbim.api.solver.Discretisation;
import org.nsbim.assembly.Adaptation;
import org.nsbim.assembly.Solver;
import org.nsbim.assembly.estimate.Assessment;

/** Solves on better and better meshes until the answers are as accurate as the settings ask, or something stops it. */
final class RefinementLoop {
    /** Derivatives, gaps and resonances magnify the noise of quadrature, so the tolerance is this part of the accuracy. */
    private static final double TOLERANCE_SHARE = 1e-3;

    /** Below this tolerance, it is only as small as {@link #LARGEST_SHARE} of the accuracy. */
    private static final double TIGHT = 1e-8;

    private static final double LARGEST_SHARE = 0.05;

    /** Steps that come near this many are chasing something that has no limit. */
    private static final int MOST_STEPS = 60;

    /** A derivative at an edge has no limit if its error does not halve in this many steps that only it asks for. */
    private static final int PATIENCE = 2;

    /** Refinement is given up if this many steps do not halve the error. */
    private static final int STALL = 6;

    private final Settings settings;
    private final double accuracy;
    private final Adaptation adaptation;
    private final Monitor monitor;
    private final long start = System.nanoTime();
    private final List<Refinement.Step> steps = new ArrayList<>();

    /** The errors of the steps in a row in which only derivatives at edges fell short. */
    private final List<Double> atEdges = new ArrayList<>();

    private record Outcome(double accuracy, boolean isConverged, List<Step> steps) implements Refinement {}

    RefinementLoop(Problem given, Assembler assembler, Solver solver, Monitor monitor) {
        accuracy = given.settings().accuracy().orElseThrow();
        settings = given.settings()
                .withTolerance(Math.min(
                        given.settings().tolerance(),
                        Math.max(TOLERANCE_SHARE * accuracy, Math.min(TIGHT, LARGEST_SHARE * accuracy))));
        if (settings.quadrature() == Settings.Quadrature.PLAIN) {
            throw new InputException("plain quadrature ignores the tolerance and fails on thin elements, so it cannot"
                            + " reach an accuracy. Remove one of the two.")
                    .about("accuracy");
        }
        adaptation = new Adaptation(given.toBuilder().settings(settings).build(), assembler, solver);
        this.monitor = monitor;
    }

    /** Returns the larger system of the first step. */
    Discretisation firstSystem() {
        return adaptation.system(monitor);
    }

    Solution run() {
        Assessment best = step(monitor);
        Optional<String> obstacle = Optional.empty();
        while (obstacle.isEmpty() && !adaptation.isReached(best)) {
            try {
                if (steps.size() == MOST_STEPS) {
                    throw new SolveException("the answer has not settled in " + MOST_STEPS + " steps.");
                }
                if (steps.size() > STALL
                        && steps.subList(steps.size() - STALL, steps.size()).stream()
                                .allMatch(step -> step.error()
                                                > steps.get(steps.size() - 1 - STALL)
                                                                .error()
                                                        / 2
                                        && step.error() < 1)) {
                    throw new SolveException("its error has not halved in " + STALL
                            + " steps. It may have no limit, or need a smaller tolerance.");
                }
                adaptation.advance(best);
                best = step(new Deadline());
            } catch (SolveException stop) {
                obstacle = Optional.of(String.valueOf(stop.getMessage()));
            } catch (InputException defect) {
                obstacle = Optional.of("a finer mesh is not valid: " + defect.getMessage());
            } catch (CancellationException cancelled) {
                monitor.checkCancelled();
                obstacle = Optional.of("the time ran out, at max_seconds = " + Value.of(settings.maxSeconds()) + ".");
            }
        }
        return adaptation.finish(
                best, obstacle, isConverged -> new Outcome(accuracy, isConverged, List.copyOf(steps)), monitor);
    }

    private double seconds() {
        return (System.nanoTime() - start) * 1e-9;
    }

    private Assessment step(Monitor follower) {
        Assessment assessment = adaptation.step(follower);
        if (assessment.largestOffEdges() > assessment.largest() / 10 && assessment.largestOffEdges() > accuracy) {
            atEdges.clear();
        } else {
            atEdges.add(assessment.largest());
        }
        if (atEdges.size() > PATIENCE
                && assessment.largest() > Math.max(accuracy, atEdges.get(atEdges.size() - 1 - PATIENCE) / 2)) {
            assessment = adaptation.withoutEdges(monitor);
        }
        steps.add(SolvedStep.of(steps.size() + 1, assessment, seconds()));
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
