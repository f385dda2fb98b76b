package org.nsbim.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import org.junit.jupiter.api.Test;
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
        run(SWEEP + "# changed");
        assertThat(solved).hasSize(4);
        assertThat(text("sweep.csv")).isEqualTo(resumed);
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
                .containsOnly("0001", ".nsbim-files", "report.html", "sweep.csv");
        assertThat(out().resolve("0001/probes.csv")).doesNotExist();
        assertThat(text("sweep.csv")).contains("0001,7.0,done", "0002,8.0,pending");
    }
}
