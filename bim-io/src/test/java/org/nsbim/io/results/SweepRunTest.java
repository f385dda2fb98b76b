package org.nsbim.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.SolveException;
import org.nsbim.io.cases.Case;
import org.nsbim.io.cases.CaseReader;
import org.nsbim.io.mesh.MeshFiles;

class SweepRunTest extends Runs {
    private static final String SWEEP = WAVE + "probes: [[3, 4, 0]]\nsweep: {gain: [1, 2, 3, 4]}\n";

    private final List<Double> solved = new ArrayList<>();

    private String run(String yaml, DoublePredicate failsAt, RuntimeException failure) throws IOException {
        solved.clear();
        return solve(
                        read(yaml),
                        (problem, monitor) -> {
                            solved.add(problem.parameters().real("gain"));
                            if (failsAt.test(problem.parameters().real("gain"))) {
                                throw failure;
                            }
                            return new PlantedSolution(problem);
                        },
                        out(),
                        Monitor.NONE)
                .summary();
    }

    @Override
    String run(String yaml) throws IOException {
        return run(yaml, gain -> false, new IllegalStateException());
    }

    @Test
    void writesAFolderAndARowForEachStep() throws IOException {
        assertThat(run(SWEEP).replaceAll(" +", " "))
                .contains("gain power probes.1.height_abs", "\n3 9 15 ")
                .containsOnlyOnce("Nothing was solved");
        assertThat(text("sweep.csv"))
                .startsWith("step,gain,status,results.power,probes.1.height_abs,probes.1.height_re,probes.1.height_im,")
                .contains(",probes.1.strain_yz,", ",peaks.level,", "\n0003,3.0,done,9.0,15.0,9.0,12.0,")
                .hasLineCount(5);
        assertThat(text("report.html")).contains("href=\"0004/report.html\"");
        assertThat(text("0002/summary.json")).contains("\"gain\": 2.0");
    }

    /** Solves the missing steps backwards, from the packed case and with its files gone, and loses one step. */
    private String runRemotely(String yaml, int lost) throws IOException {
        solved.clear();
        Files.writeString(home.resolve("far.csv"), "x,y,z\n3,4,0\n");
        Case request = read(yaml);
        Files.delete(home.resolve("far.csv"));
        Files.delete(request.file());
        Case far =
                new CaseReader(List.of(PlantedKernel.WAVE), MeshFiles.load()).unpack(request.pack(), Settings.DEFAULT);
        BiFunction<Problem, Monitor, Solution> solver = (problem, monitor) -> {
            solved.add(problem.parameters().real("gain"));
            if (problem.parameters().real("gain") == 13) {
                throw new SolveException("unlucky");
            }
            return new PlantedSolution(problem);
        };
        RemoteSteps backwards = (steps, deliver) -> steps.stream()
                .sorted(Comparator.reverseOrder())
                .forEach(step -> deliver.accept(step, () -> {
                    if (step == lost) {
                        throw new SolveException("lost");
                    }
                    return CaseRun.solveStep(far, step, solver, Monitor.NONE);
                }));
        return new CaseRun(request, List.of(), out(), Monitor.NONE)
                .elsewhere(backwards)
                .summary();
    }

    @Test
    void stepsSolvedElsewhereGiveTheSameFolder() throws IOException {
        String sweep = WAVE + "probes: far.csv\nsweep: {gain: [1, 2, 3, 4]}\n";
        Files.writeString(home.resolve("far.csv"), "x,y,z\n3,4,0\n");
        run(sweep);
        Map<String, String> here = contents();
        Files.move(out(), home.resolve("here"));
        assertThatThrownBy(() -> runRemotely(sweep, 2)).hasMessageContainingAll("1 of 4 steps failed", "lost");
        assertThat(runRemotely(sweep, -1)).contains("3 kept");
        assertThat(solved).containsExactly(3.0);
        assertThat(contents()).containsOnlyKeys(here.keySet());
        for (String file : List.of("sweep.csv", "0003/probes.csv", "0001/surface.vtu")) {
            assertThat(text(file)).isEqualTo(here.get(file));
        }
    }

    @Test
    void aFailureElsewhereArrivesWithItsMessage() {
        assertThatThrownBy(() -> runRemotely(WAVE + "sweep: {gain: [1, 13, 3]}", -1))
                .isInstanceOf(SolveException.class)
                .hasMessageContainingAll("1 of 3 steps failed", "unlucky");
        assertThat(out().resolve("0001/summary.json")).exists();
    }

    @Test
    void aLackOfMemoryElsewhereIsNoResult() throws IOException {
        Case request = read(SWEEP);
        for (SolveException failure : List.of(
                new SolveException("not enough memory: 9 unknowns need 1 GB"),
                new SolveException("the solve ran out of memory", new OutOfMemoryError()))) {
            BiFunction<Problem, Monitor, Solution> solver = (problem, monitor) -> {
                throw failure;
            };
            assertThatThrownBy(() -> CaseRun.solveStep(request, 0, solver, Monitor.NONE))
                    .isInstanceOf(RejectedExecutionException.class)
                    .hasMessage(failure.getMessage())
                    .hasNoCause();
        }
    }

    @Test
    void resumesToTheSameTable() throws IOException {
        assertThatThrownBy(() -> run(SWEEP, gain -> gain == 3, new CancellationException()))
                .isInstanceOf(CancellationException.class);
        assertThat(run(SWEEP)).contains("2 kept");
        assertThat(solved).containsExactly(3.0, 4.0);
        String resumed = text("sweep.csv");
        run(SWEEP + "solver: {tolerance: 1e-7}");
        assertThat(solved).hasSize(4);
        assertThat(text("sweep.csv")).isEqualTo(resumed);
    }

    @Test
    void whatChangesNoResultKeepsEveryStep() throws IOException {
        run(SWEEP + "accuracy: 0.01");
        run("""
                # Now with a comment, and more time.
                sweep:
                  gain: {from: 1, to: 4, steps: 4}
                accuracy: 1e-2
                solver: {max_seconds: 900}
                probes: [[3.0, 4e0, 0]]
                kernel: "wave"
                boundary: {default: {height: 1.0}}
                mesh: {shape: sphere, order: 2, name: ball, divisions: 2}
                domain: exterior
                """);
        assertThat(solved).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "height: 1,height: 1.0000000001",
        "name: 1.1,name: 1.10",
        "accuracy: 0.01,accuracy: 0.001",
        "[[3,[[5",
        "order: 2,order: 1"
    })
    void whatMayChangeAResultKeepsNone(String before, String after) throws IOException {
        String sweep = SWEEP.replace("ball", "1.1") + "accuracy: 0.01";
        run(sweep);
        run(sweep.replace(before, after));
        assertThat(solved).hasSize(4);
    }

    @Test
    void stepsFollowTheirValuesWhenThoseAreInsertedRemovedAndReordered() throws IOException {
        Random random = new Random(1);
        List<Double> before = new ArrayList<>();
        for (int round = 0; round < 12; round++) {
            List<Double> values = random.ints(3 + random.nextInt(4), 1, 7)
                    .asDoubleStream()
                    .boxed()
                    .toList();
            List<Double> fresh = new ArrayList<>(values);
            before.forEach(fresh::remove);
            run(WAVE + "sweep: {gain: " + values + "}");
            assertThat(solved).containsExactlyInAnyOrderElementsOf(fresh);
            assertThat(contents().keySet())
                    .filteredOn(name -> name.matches("\\d+"))
                    .hasSameSizeAs(values);
            for (int step = 0; step < values.size(); step++) {
                String name = ResultFolder.stepName(step);
                double gain = values.get(step);
                assertThat(text(name + "/summary.json")).contains("\"gain\": " + gain);
                assertThat(text("sweep.csv")).contains(name + "," + gain + ",done," + gain * gain);
            }
            before = values;
        }
    }

    @Test
    void anInterruptionAmongTheMovesLosesNoStep() throws IOException {
        String reversed = WAVE + "sweep: {gain: [3, 2, 1]}";
        for (int moves = 1; moves <= 3; moves++) {
            run(WAVE + "sweep: {gain: [1, 2, 3]}");
            AtomicInteger left = new AtomicInteger(moves);
            Monitor stopping = (stage, fraction) -> {
                if (fraction == 1 && left.decrementAndGet() == 0) {
                    throw new CancellationException();
                }
            };
            assertThatThrownBy(() -> solve(read(reversed), PLANT, out(), stopping))
                    .isInstanceOf(CancellationException.class);
            run(reversed);
            assertThat(solved).isEmpty();
            assertThat(text("0001/summary.json")).contains("\"gain\": 3.0");
            assertThat(out().resolve("0004")).doesNotExist();
        }
    }

    @Test
    void aNewRowOfDataKeepsTheStepsThatDoNotUseIt() throws IOException {
        String sweep =
                MESH + "kernel: wave\nboundary: {default: {height: {file: h.csv, column: h}}}\nsweep: {gain: %s}";
        Files.writeString(home.resolve("h.csv"), "gain,h\n1,5\n2,6\n4,7\n");
        run(sweep.formatted("[1, 1.5, 2.5, 4]"));
        Files.writeString(home.resolve("h.csv"), "Measured again\ngain,h\n1,5\n2,6\n3,9\n4,7\n");
        run(sweep.formatted("[1, 1.5, 2.5, 3, 4]"));
        assertThat(solved).containsExactly(2.5, 3.0);
    }

    @Test
    void onlyANewValueIsSolvedElsewhere() throws IOException {
        run(WAVE + "sweep: {gain: [1, 3]}");
        assertThat(runRemotely(WAVE + "sweep: {gain: [3, 2, 1]} # backwards", -1))
                .contains("2 kept");
        assertThat(solved).containsExactly(2.0);
    }

    @Test
    void solvesAgainAStepThatLostAFile() throws IOException {
        run(SWEEP);
        Files.delete(out().resolve("0002/surface.vtu"));
        run(SWEEP);
        assertThat(solved).containsExactly(2.0);
    }

    @Test
    void aFailedStepIsRecordedAndTriedAgain() throws IOException {
        assertThatThrownBy(() -> run(SWEEP, gain -> gain == 1, new SolveException("no convergence")))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("step 1 (gain = 1) failed: no convergence");
        assertThat(text("sweep.csv"))
                .containsPattern("0001,1.0,failed,+no convergence\n")
                .contains("0004,4.0,done");
        assertThat(text("report.html")).contains("failed: no convergence");
        run(SWEEP);
        assertThat(solved).containsExactly(1.0);
        assertThat(text("sweep.csv")).doesNotContain("failed");
    }

    @Test
    void aMistakeInTheCaseEndsItEarlyAndKeepsEarlierResults() throws IOException {
        run(SOLID);
        Map<String, String> before = contents();
        assertThatThrownBy(() -> run(SWEEP, gain -> true, new InputException("not closed")))
                .isInstanceOf(InputException.class);
        assertThat(solved).hasSize(3);
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void resultsOfAnotherCaseGoWithTheFirstNewStep() throws IOException {
        run(SWEEP);
        assertThatThrownBy(() -> run(WAVE + "sweep: {gain: [7, 8]}", gain -> gain == 8, new CancellationException()))
                .isInstanceOf(CancellationException.class);
        assertThat(contents().keySet())
                .filteredOn(name -> !name.startsWith("0001/"))
                .containsOnly("0001", ".nsbim-files", "report.html", "report.js", "sweep.csv");
        assertThat(out().resolve("0001/probes.csv")).doesNotExist();
        assertThat(text("sweep.csv")).contains("0001,7.0,done", "0002,8.0,pending");
    }
}
