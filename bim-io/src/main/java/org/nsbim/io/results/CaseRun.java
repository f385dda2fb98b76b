package org.nsbim.io.results;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Solution;
import org.nsbim.api.SolveException;
import org.nsbim.io.cases.Case;

/** Solves a case and writes its results to a folder. */
public final class CaseRun {
    private CaseRun() {}

    /**
     * Solves a case, or each step of its sweep that the folder does not hold yet, and writes the results.
     *
     * <p>The files of a solve replace those of an earlier run together, or not at all. No other file is touched.
     *
     * @param request the case
     * @param solver what solves a problem
     * @param folder where the results go; it is created if need be
     * @param monitor follows the work, and may cancel it
     * @throws InputException if the case is at fault, or the folder cannot be written or has another's file where a
     *     result belongs
     * @throws SolveException if the problem could not be solved, or the results could not be written. A sweep throws it
     *     after its last step if any step failed.
     * @throws CancellationException if the monitor cancelled the run
     */
    public static RunOutcome run(
            Case request, BiFunction<Problem, Monitor, Solution> solver, Path folder, Monitor monitor) {
        ResultFolder results = new ResultFolder(folder);
        if (request.sweep().isPresent()) {
            return new SweepRun(request, results, monitor).runHere(solver);
        }
        results.requireRoomFor(Step.fileNames(request));
        Step step = Step.solve(request, 0, solver, monitor);
        StepFiles files = StepFiles.of(step);
        results.replace("", files.byName(), monitor, () -> results.steps().forEach(ResultFolder::clear));
        return new RunOutcome(TerminalText.of(step, folder), files.reachedAccuracy());
    }

    /**
     * Does for a sweep what {@link #run} does, with the missing steps solved elsewhere. Each is written as it arrives,
     * and the folder is the same.
     *
     * @throws IllegalArgumentException if the case has no sweep
     */
    public static RunOutcome runSweep(Case request, RemoteSteps remote, Path folder, Monitor monitor) {
        if (request.sweep().isEmpty()) {
            throw new IllegalArgumentException(request.file() + " has no sweep");
        }
        return new SweepRun(request, new ResultFolder(folder), monitor).runOn(remote);
    }

    /**
     * Solves a step of a sweep, counted from 0, and touches no file.
     *
     * @return the step's results or its failure, for {@link RemoteSteps} to deliver to the same version of NSBIM
     * @throws CancellationException if the monitor cancelled the step
     */
    public static byte[] solveStep(
            Case request, int step, BiFunction<Problem, Monitor, Solution> solver, Monitor monitor) {
        return StepArchive.pack(() -> StepFiles.of(Step.solve(request, step, solver, monitor)));
    }
}
