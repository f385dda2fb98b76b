package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccuracyCommandTest {
    private static final String CUBE = """
            kernel: laplace
            domain: exterior
            mesh: {shape: box, divisions: 1}
            analysis: capacitance
            """;

    @TempDir
    Path folder;

    private Run solve(String more) throws IOException {
        return Run.bim(
                "solve", Files.writeString(folder.resolve("cube.yaml"), CUBE + more), "--out", folder.resolve("out"));
    }

    private String written(String name) throws IOException {
        return Files.readString(folder.resolve("out").resolve(name));
    }

    @Test
    void printsEachStepAndWritesTheEstimate() throws IOException {
        Run run = solve("accuracy: 1e-3").succeeded();
        assertThat(run.err()).contains("step  1", "step  2", "in results.capacitance.matrix.0.0 = 8.3");
        assertThat(run.out()).containsPattern("body1 +8\\.\\d+ ± 0\\.00\\d");
        assertThat(Summary.number(folder, "out/refinement/1/error_estimate")).isBetween(1e-5, 1e-3);
        assertThat(written("summary.json")).containsPattern("\"converged\" ?: true");
        assertThat(written("surface.vtu")).contains("Name=\"error_estimate\"");
        assertThat(written("report.html")).contains("\"error_estimate\"");
    }

    @Test
    void eachStepNamesItsWorstAnswerByItsPathInTheSummary() throws IOException {
        String box = """
                kernel: laplace
                domain: interior
                mesh: {shape: box, size: [1, 2, 3], divisions: 1}
                accuracy: 1e-2
                answers: [surfaces.xmax.integral.flux]
                """;
        Run run = Solved.run(folder, box + "boundary: {xmin: {potential: 0}, xmax: {potential: 1}, default: {flux: 0}}")
                .succeeded();
        // A unit gradient through a section of 2 by 3.
        assertThat(run.err()).containsPattern("in surfaces.xmax.integral.flux = (6\\.000|5\\.999)");
        assertThat(Summary.number(folder, "out/refinement/0/answer"))
                .isEqualTo(Summary.number(folder, "out/surfaces/xmax/integral/flux"));
    }

    @Test
    void writesTheBestResultAndExitsWithThreeAtItsBudget() throws IOException {
        Run run = solve("accuracy: 1e-6\nsolver: {max_unknowns: 200}");
        assertThat(run.status()).isEqualTo(Status.NOT_SOLVED);
        assertThat(run.out()).contains("Not converged", "max_unknowns");
        assertThat(written("summary.json")).containsPattern("\"converged\" ?: false");
    }

    @Test
    void startsAtALowerOrderIfTheBudgetHasNoRoomForItsUsualOne() throws IOException {
        Run run = Solved.run(
                        folder,
                        CUBE.replace("divisions: 1", "divisions: 1, order: 2")
                                + "accuracy: 0.05\nsolver: {max_unknowns: 60}")
                .succeeded();
        assertThat(run.err()).contains("step  1  order 2");
    }

    @Test
    void refinesEachStepOfASweep() throws IOException {
        String sweep = "accuracy: 1e-2\nsweep: {coefficient: [1, 2]}";
        solve(sweep).succeeded();
        // The unit cube's capacitance is 0.66067815 times 4π.
        for (int step = 1; step <= 2; step++) {
            assertThat(Summary.number(folder.resolve("out"), "000" + step + "/results/capacitance/matrix/0/0"))
                    .isCloseTo(step * 8.30232, withinPercentage(1));
            assertThat(written("000" + step + "/summary.json")).containsPattern("\"converged\" ?: true");
        }
        assertThat(written("sweep.csv")).contains("0001,1.0,done", "0002,2.0,done");
        assertThat(solve(sweep).succeeded().out()).contains("2 kept");
    }

    @Test
    void aSweepWritesTheStepsThatFallShortAndTriesThemAgain() throws IOException {
        for (int run = 0; run < 2; run++) {
            Run sweep = solve("accuracy: 1e-6\nsolver: {max_unknowns: 200}\nsweep: {coefficient: [1, 2]}");
            assertThat(sweep.status()).isEqualTo(Status.NOT_SOLVED);
            assertThat(sweep.out()).contains("Not converged").doesNotContain("kept");
            assertThat(written("0002/summary.json")).containsPattern("\"converged\" ?: false");
        }
    }

    @Test
    void leavesTheEstimateOutOnRequest() throws IOException {
        solve("solver: {error_estimate: false}").succeeded();
        assertThat(written("summary.json") + written("surface.vtu")).doesNotContain("error_estimate");
    }

    @Test
    void refusesWhatCannotBeMeant() throws IOException {
        solve("accuracy: 5").failed(Status.BAD_INPUT, "line 5", "relative error");
        solve("solver: {max_seconds: 5}").failed(Status.BAD_INPUT, "line 5", "Give an accuracy");
        solve("accuracy: 1e-3\nsolver: {quadrature: plain}").failed(Status.BAD_INPUT, "plain quadrature");
    }
}
