package org.nsbim.io.results;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BiFunction;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Solution;
import org.nsbim.io.cases.Case;

/** Solves a case and writes its results to a folder, as {@link org.nsbim.io.CaseFile#solve} describes. */
public final class CaseRun {
    private final Case request;
    private final Collection<Path> plugins;
    private final ResultFolder folder;
    private final Monitor monitor;

    /**
     * Prepares a run.
     *
     * @param plugins the jars besides the kernel's own on which the results may depend
     * @throws InputException if the case reads one of the results that the run would replace
     */
    public CaseRun(Case request, Collection<Path> plugins, Path folder, Monitor monitor) {
        this.request = request;
        this.plugins = plugins;
        this.folder = ResultFolder.of(folder, request.file());
        this.monitor = monitor;
        request.inputs().forEach(this.folder::requireToSpare);
    }

    /**
     * Refuses a folder with the results of another case file. It is for a folder that the user has not named.
     *
     * @throws InputException with the other case's path
     */
    public void requireOwnFolder() {
        folder.otherOwner().ifPresent(other -> {
            throw new InputException(
                    folder.path() + " holds the results of another case, " + other.replaceFirst("^\\.\\./", "")
                            + ". Give --out with another folder for " + request.file() + ", or --out " + folder.path()
                            + " to replace them.");
        });
    }

    /** Solves the case, or each step of its sweep that the folder does not hold yet, on this machine. */
    public RunOutcome here(BiFunction<Problem, Monitor, Solution> solver) {
        return folder.exclusively(() -> request.sweep().isPresent() ? sweep().runHere(solver) : single(solver));
    }

    private RunOutcome single(BiFunction<Problem, Monitor, Solution> solver) {
        folder.requireRoomFor(Step.fileNames(request));
        return write(Checkpoints.solve(request, 0, solver, folder, monitor));
    }

    /** Writes a step that is solved already. */
    void keep(Step step) {
        folder.exclusively(() -> {
            folder.requireRoomFor(Step.fileNames(request));
            return write(step);
        });
    }

    private RunOutcome write(Step step) {
        StepFiles files = StepFiles.of(step);
        folder.keepSolved("", files.byName(), monitor, () -> folder.steps().forEach(ResultFolder::clear));
        return new RunOutcome(TerminalText.of(step) + TerminalText.where(folder.path()), files.reachedAccuracy());
    }

    /** Has the missing steps of the case's sweep solved elsewhere, and writes each as it arrives. */
    public RunOutcome elsewhere(RemoteSteps remote) {
        return folder.exclusively(() -> sweep().runOn(remote));
    }

    private SweepRun sweep() {
        String code = PluginCode.fingerprint(request.problem().kernel(), plugins);
        List<String> stamps = request.fingerprints().stream()
                .map(step -> Release.VERSION + " " + step + " " + code)
                .toList();
        return new SweepRun(request, stamps, folder, monitor);
    }

    /**
     * Solves a step of a sweep, counted from 0, and touches no file.
     *
     * @return the step's results or its failure, for {@link RemoteSteps} to deliver to the same version of NSBIM
     * @throws CancellationException if the monitor cancelled the step
     * @throws RejectedExecutionException if there was not enough memory, which there may be on another try
     */
    public static byte[] solveStep(
            Case request, int step, BiFunction<Problem, Monitor, Solution> solver, Monitor monitor) {
        return StepArchive.pack(() -> StepFiles.of(Step.solve(request, step, solver, monitor)));
    }
}
