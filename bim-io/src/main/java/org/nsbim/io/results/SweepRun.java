package org.nsbim.io.results;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Refinement;
import org.nsbim.api.Solution;
import org.nsbim.api.SolveException;
import org.nsbim.api.kernel.FinishedSolve;
import org.nsbim.io.cases.Case;
import org.nsbim.io.report.Report;

/** Runs the steps of a sweep that its folder lacks, and keeps the table and the report above them up to date. */
final class SweepRun {
    private static final long NANOS_BETWEEN_OVERVIEWS = 5_000_000_000L;
    private static final int MOST_FAILURES_TOLD = 5;

    /** A cluster solves several steps in the time of one, so a fit asks it for more than it may need. */
    private static final int IN_REMOTE_ROUND = 8;
    /** Added to the stamp of a step that fell short of its accuracy, so that the next run tries it again. */
    private static final String FELL_SHORT = " short";

    private final Case request;
    private final ResultFolder folder;
    private final Monitor monitor;
    private final List<String> stamps;
    private final SweepTable table;
    private final List<RuntimeException> failures = new ArrayList<>();
    private boolean outdatedRemoved;
    private boolean reachedAccuracy = true;
    private long overviewDue = System.nanoTime();

    /** A step's stamp names all that its numbers depend on. It is kept from an earlier run if it bears that stamp. */
    SweepRun(Case request, List<String> stamps, ResultFolder folder, Monitor monitor) {
        this.request = request;
        this.folder = folder;
        this.monitor = monitor;
        this.stamps = stamps;
        table = new SweepTable(request.sweep().orElseThrow());
    }

    RunOutcome runHere(BiFunction<Problem, Monitor, Solution> solver) {
        return run(
                1,
                missing -> missing.forEach(index -> attempt(
                        index,
                        () -> StepFiles.of(
                                Checkpoints.solve(request, index, solver, folder.step(index), monitorOf(index))))));
    }

    RunOutcome runOn(RemoteSteps remote) {
        return run(
                IN_REMOTE_ROUND,
                missing -> remote.solve(
                        List.copyOf(missing),
                        (index, archive) ->
                                attempt(index, () -> StepArchive.unpack(archive.get(), Step.fileNames(request)))));
    }

    private RunOutcome run(int inRound, Consumer<List<Integer>> attemptAll) {
        long start = System.nanoTime();
        List<Integer> missing = resume();
        Optional<Interpolation> fit = request.sweep().orElseThrow().interpolation().stream()
                .mapToObj(accuracy -> new Interpolation(request, table, accuracy))
                .findAny();
        for (List<Integer> round = fit.map(own -> own.next(inRound)).orElse(missing);
                !round.isEmpty();
                round = fit.map(own -> own.next(inRound)).orElse(List.of())) {
            int before = table.finished() + failures.size();
            attemptAll.accept(round);
            if (table.finished() + failures.size() != before + round.size()) {
                throw new IllegalStateException("not every step was delivered once");
            }
        }
        fit.ifPresent(Interpolation::fill);
        if (table.finished() > 0) {
            writeOverview();
        }
        if (!failures.isEmpty()) {
            throw verdict();
        }
        int kept = table.size() - missing.size();
        String effort = table.size() + (table.size() == 1 ? " step" : " steps")
                + (table.interpolated() == 0 ? "" : ", " + table.interpolated() + " interpolated")
                + (kept == 0 ? "" : ", " + kept + " kept from an earlier run") + "; "
                + Digits.brief((System.nanoTime() - start) * 1e-9, 2) + " s";
        return new RunOutcome(
                TerminalText.of(List.of(new SweepView(request, table).headline()), effort, table.warnings())
                        + TerminalText.where(folder.path()),
                reachedAccuracy);
    }

    /** Takes over the steps that are there, and returns the others. */
    private List<Integer> resume() {
        folder.requireRoomFor(List.of(SweepTable.FILE, Step.REPORT, Report.SHARED_SCRIPTS));
        KeptSteps kept = new KeptSteps(folder, stamps, monitor);
        List<Integer> missing = IntStream.range(0, table.size())
                .filter(index -> !kept.has(index))
                .boxed()
                .toList();
        missing.forEach(index -> folder.step(index).requireRoomFor(Step.fileNames(request)));
        boolean moves = !kept.areInPlace();
        kept.putInPlace();
        IntStream.range(0, table.size())
                .filter(kept::has)
                .forEach(index -> table.finish(
                        index,
                        Beams.addedTo(
                                request, StepRecord.read(folder.step(index).path()))));
        if (moves) {
            writeOverview();
        }
        return missing;
    }

    private void attempt(int index, Supplier<StepFiles> step) {
        monitor.checkCancelled();
        keep(index, step);
        if (table.finished() > 0 && System.nanoTime() - overviewDue >= 0) {
            long start = System.nanoTime();
            writeOverview();
            // An overview grows with the steps, and may take a tenth of the time.
            overviewDue = start + Math.max(NANOS_BETWEEN_OVERVIEWS, 10 * (System.nanoTime() - start));
        }
    }

    private void keep(int index, Supplier<StepFiles> step) {
        StepFiles files;
        try {
            files = step.get();
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException failure) {
            if (repeatsFromTheStart(failure)) {
                throw failure;
            }
            failures.add(failure);
            table.fail(index, Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
            return;
        }
        ResultFolder place = folder.step(index);
        reachedAccuracy &= files.reachedAccuracy();
        place.keepSolved(
                place.stampAsStepOf(stamps.get(index) + (files.reachedAccuracy() ? "" : FELL_SHORT)),
                files.byName(),
                monitorOf(index),
                () -> removeOutdated(place));
        table.finish(index, Beams.addedTo(request, StepRecord.read(place.path())));
    }

    /** Returns whether the first steps all make the same mistake, which then lies in the case and not in a step. */
    private boolean repeatsFromTheStart(RuntimeException failure) {
        return failure instanceof InputException
                && table.finished() == 0
                && failures.size() == 2
                && failures.stream().allMatch(earlier -> Objects.equals(earlier.getMessage(), failure.getMessage()));
    }

    /** Removes the results of other cases. They stay until there is a first new result to take their place. */
    private void removeOutdated(ResultFolder inUse) {
        if (!outdatedRemoved) {
            outdatedRemoved = true;
            Map<ResultFolder, String> own = new HashMap<>();
            IntStream.range(0, table.size()).forEach(index -> own.put(folder.step(index), stamps.get(index)));
            Stream.concat(
                            folder.steps().stream()
                                    .filter(step -> !step.stampOfSweep()
                                            .replace(FELL_SHORT, "")
                                            .equals(own.get(step))),
                            Stream.of(folder).filter(top -> !top.stamp().equals(stampOfAll())))
                    .filter(outdated -> !outdated.equals(inUse))
                    .forEach(ResultFolder::clear);
        }
    }

    private String stampOfAll() {
        return Release.VERSION + " " + UUID.nameUUIDFromBytes(stamps.toString().getBytes(StandardCharsets.UTF_8));
    }

    private void writeOverview() {
        Map<String, Content> files = new LinkedHashMap<>();
        files.put(Report.SHARED_SCRIPTS, Report::writeSharedScripts);
        files.put(Step.REPORT, out -> new SweepView(request, table).report().writeTo(out));
        List<FinishedSolve> solves = IntStream.range(0, table.size())
                .boxed()
                .<FinishedSolve>flatMap(index -> table.results(index).stream()
                        .map(own -> new StepOutcome(
                                request.problem(index).parameters(),
                                own.centers(),
                                () -> own.tables()
                                        .orElseGet(() -> StoredSummary.read(
                                                        folder.step(index).path(), true)
                                                .tables()))))
                .toList();
        FileNames.addOwn(request.problem().kernel(), solves, files);
        files.put(SweepTable.FILE, table);
        folder.replace(stampOfAll(), files, monitor, () -> removeOutdated(folder));
    }

    private RuntimeException verdict() {
        Optional<RuntimeException> bug = failures.stream()
                .filter(failure -> !(failure instanceof InputException || failure instanceof SolveException))
                .findFirst();
        if (bug.isPresent() || table.finished() == 0) {
            return bug.orElse(failures.get(0));
        }
        return new SolveException(
                failures.size() + " of " + table.size() + " steps failed.\n"
                        + table.failures().stream()
                                .limit(MOST_FAILURES_TOLD)
                                .map(line -> "  " + line + "\n")
                                .collect(Collectors.joining())
                        + "The other steps are in " + folder.path() + ", and " + SweepTable.FILE
                        + " lists them all. The same command tries the failed ones again.",
                failures.get(0));
    }

    private Monitor monitorOf(int index) {
        String prefix = "step " + (index + 1) + "/" + table.size() + ": ";
        return new Monitor() {
            @Override
            public void progress(String stage, double fraction) {
                monitor.progress(prefix + stage, fraction);
            }

            @Override
            public void refined(Refinement.Step step) {
                monitor.refined(step);
            }

            @Override
            public void fellShort(Solution soFar) {
                monitor.fellShort(soFar);
            }

            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
    }
}
