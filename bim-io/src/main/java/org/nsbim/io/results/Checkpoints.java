package org.nsbim.io.results;

import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Refinement;
import org.nsbim.api.Solution;
import org.nsbim.api.SolveException;
import org.nsbim.io.cases.Case;

/** Follows one solve, and writes the results of each mesh of its refinement, so that an interruption loses only the last. */
final class Checkpoints implements Monitor {
    private final Case request;
    private final ResultFolder folder;
    private final Monitor monitor;
    private final long start = System.nanoTime();
    private boolean hasWritten;

    private Checkpoints(Case request, ResultFolder folder, Monitor monitor) {
        this.request = request;
        this.folder = folder;
        this.monitor = monitor;
    }

    /** Solves a step of a case, whose results the caller then writes to the folder. */
    static Step solve(
            Case request,
            int index,
            BiFunction<Problem, Monitor, Solution> solver,
            ResultFolder folder,
            Monitor monitor) {
        Checkpoints checkpoints = new Checkpoints(request, folder.whileRefining(), monitor);
        try {
            return Step.solve(request, index, solver, checkpoints);
        } catch (CancellationException cancelled) {
            throw checkpoints.hasWritten ? new UnfinishedException(checkpoints.folder.path()) : cancelled;
        }
    }

    @Override
    public void fellShort(Solution soFar) {
        try {
            folder.keepUnfinished(
                    Step.brief(request, soFar, (System.nanoTime() - start) * 1e-9, monitor)
                            .files(false),
                    monitor);
            hasWritten = true;
        } catch (InputException | SolveException unwritten) {
            // The solve goes on. If the cause lasts, the writing of its end reports it.
        }
        monitor.fellShort(soFar);
    }

    @Override
    public void progress(String stage, double fraction) {
        monitor.progress(stage, fraction);
    }

    @Override
    public void refined(Refinement.Step step) {
        monitor.refined(step);
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCancelled();
    }
}
