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
     * @return a short summary for a terminal, which ends with a line break
     * @throws InputException if the case is at fault, or the folder cannot be written or has another's file where a
     *     result belongs
     * @throws SolveException if the problem could not be solved, or the results could not be written. A sweep throws it
     *     after its last step if any step failed.
     * @throws CancellationException if the monitor cancelled the run
     */
    public static String run(
            Case request, BiFunction<Problem, Monitor, Solution> solver, Path folder, Monitor monitor) {
        ResultFolder results = new ResultFolder(folder);
        if (request.sweep().isPresent()) {
            return new SweepRun(request, solver, results, monitor).run();
        }
        results.requireRoomFor(Step.fileNames(request));
        Step step = Step.solve(request, 0, solver, monitor);
        results.replace("", step.files(), monitor, () -> results.steps().forEach(ResultFolder::clear));
        return TerminalText.of(step, folder);
    }
}
