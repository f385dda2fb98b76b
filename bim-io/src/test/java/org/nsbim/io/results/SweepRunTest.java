package org.nsbim.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoublePredicate;
import org.junit.jupiter.api.Test;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.SolveException;

class SweepRunTest extends Runs {
    private static final String SWEEP = WAVE + "probes: [[3, 4, 0]]\nsweep: {gain: [1, 2, 3, 4]}\n";

    private final List<Double> solved = new ArrayList<>();

    private String run(String yaml, DoublePredicate failsAt, RuntimeException failure) throws IOException {
        solved.clear();
        return CaseRun.run(
                read(yaml),
                (problem, monitor) -> {
                    solved.add(problem.parameters().real("gain"));
                    if (failsAt.test(problem.parameters().real("gain"))) {
                        throw failure;
                    }
                    return new PlantedSolution(problem);
                },
                out(),
                Monitor.NONE);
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
