package org.nsbim.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Monitor;
import org.nsbim.api.Parameters;
import org.nsbim.api.SolveException;
import org.nsbim.api.kernel.FinishedSolve;
import org.nsbim.io.cases.Case;

class TablesTest extends Runs {
    @Test
    void aKernelThatAsksForEachEntryHasTheTablesReadOnce() {
        AtomicInteger reads = new AtomicInteger();
        FinishedSolve step = new StepOutcome(Parameters.NONE, Map.of(), () -> {
            reads.incrementAndGet();
            return Map.of();
        });
        assertThat(reads).hasValue(0);
        assertThat(step.tables()).isSameAs(step.tables());
        assertThat(reads).hasValue(1);
    }

    private static final String TRANSFER = WAVE + "analysis: transfer\nsources: {position: [0, 0, 3], strength: 1}\n";
    private static final String SMALL = TRANSFER + "probes: [[2, 0, 0], [3, 0, 0]]\n";

    @Test
    void aSmallTableIsEverywhere() throws IOException {
        assertThat(run(SMALL + "parameters: {gain: 2}").replaceAll(" +", " "))
                .contains(
                        "for each source\n a =b\np0 0 2i\np1 2 2+2i\n",
                        "ball (1, 2, 2)",
                        "ball turns about (0, 0, 0.5)");
        assertThat(text("transfer.csv"))
                .isEqualTo("row,a_re,a_im,'=b_re,'=b_im\np0,0.0,0.0,0.0,2.0\np1,2.0,0.0,2.0,2.0\n");
        assertThat(text("lift.csv")).isEqualTo("row,lift_x,lift_y,lift_z\nball,1.0,2.0,2.0\n");
        assertThat(text("summary.json").replaceAll("\\s", ""))
                .contains(
                        "\"transfer\":{\"rows\":[\"p0\",\"p1\"],\"columns\":[\"a\",\"=b\"],",
                        "{\"re\":2.0,\"im\":2.0}]]},\"lift\":[[1.0,2.0,2.0]]");
        assertThat(text("report.html")).contains("2+2i");
        assertThat(text("out.1")).isEqualTo("2 {ball=(0, 0, 0.5)} 2+2i [ball]\n");
        run(WAVE);
        assertThat(contents()).doesNotContainKeys("out.1", "transfer.csv", "lift.csv");
    }

    @Test
    void anEditedFileOfTheKernelsCostsNoSolve() throws IOException {
        run(SMALL);
        Files.writeString(out().resolve("out.1"), "mine");
        assertThatThrownBy(() -> run(SMALL + "parameters: {gain: 2}"))
                .hasMessageContainingAll(
                        "would overwrite", "out.1", "The new results are in " + out().resolve("unfinished"));
        assertThat(text("out.1")).isEqualTo("mine");
        assertThat(text("unfinished/out.1")).startsWith("2 ");
    }

    @Test
    void aComplexMatrixKeepsItsImaginaryPartsEverywhere() throws IOException {
        String impedance = MESH + "kernel: wave\nanalysis: impedance\n";
        assertThat(run(impedance).replaceAll(" +", " ")).contains("a 1+0.5i 2\nb 3-1i 4+8i\n");
        assertThat(text("summary.json").replaceAll("\\s", ""))
                .contains(
                        "\"matrix\":[[{\"re\":1.0,\"im\":0.5},{\"re\":2.0,\"im\":0.0}],[{\"re\":3.0,\"im\":-1.0},{\"re\":4.0,\"im\":8.0}]]");
        assertThat(text("report.html")).contains("4+8i");

        run(impedance + "sweep: {gain: [1, 2]}");
        assertThat(text("sweep.csv"))
                .contains("results.impedance_b_a_re,results.impedance_b_a_im,", ",3.0,-1.0,", ",4.0,8.0,");
    }

    @Test
    void aLargeTableStaysInItsFilesAndStillReachesTheKernel() throws IOException {
        Files.writeString(home.resolve("p.csv"), "x,y,z\n" + "2,0,0\n".repeat(1000));
        assertThat(run(TRANSFER + "probes: p.csv\n"))
                .contains("1,000 rows by 2 columns are in transfer.csv")
                .doesNotContain("p10");
        run(TRANSFER + "probes: p.csv\nsweep: {gain: [1, 2]}\n");
        assertThat(text("0002/transfer.csv")).hasLineCount(1001);
        assertThat(text("sweep.csv")).contains("results.lift_ball_z").doesNotContain("results.transfer");
        assertThat(text("out.1")).endsWith("2+2i [ball]\n");
    }

    @Test
    void aKernelsFilesHaveEveryStepOfASweepWhereverAndWheneverItWasSolved() throws IOException {
        Case sweep = read(SMALL + "sweep: {gain: [1, 2, 3]}");
        assertThatThrownBy(() -> solve(
                        sweep,
                        (problem, monitor) -> {
                            if (problem.parameters().real("gain") == 2) {
                                throw new SolveException("unlucky");
                            }
                            return new PlantedSolution(problem);
                        },
                        out(),
                        Monitor.NONE))
                .hasMessageContaining("1 of 3 steps failed");
        assertThat(text("out.1")).hasLineCount(2);
        new CaseRun(sweep, List.of(), out(), Monitor.NONE)
                .elsewhere((steps, deliver) -> steps.forEach(
                        step -> deliver.accept(step, () -> CaseRun.solveStep(sweep, step, PLANT, Monitor.NONE))));
        assertThat(text("out.1").lines())
                .containsExactly(
                        "1 {ball=(0, 0, 0.5)} 1+1i [ball]",
                        "2 {ball=(0, 0, 0.5)} 2+2i [ball]",
                        "3 {ball=(0, 0, 0.5)} 3+3i [ball]");
        assertThat(contents()).containsKey("0002/lift.csv").doesNotContainKey("0002/out.1");
        assertThat(text("sweep.csv"))
                .contains(",results.transfer_p1_a_re,", ",results.lift_ball_z,")
                .doesNotContain("centers");
    }

    @Test
    void aKernelsFileMayNeitherLeaveTheFolderNorTakeAResultsName() {
        assertThatThrownBy(() -> run(SMALL + "parameters: {gain: 13}"))
                .hasMessageContaining("\"../out.1\", which is not a plain name");
        assertThatThrownBy(() -> run(SMALL + "parameters: {gain: 14}"))
                .hasMessageContaining("is the name of another result");
        assertThat(out()).doesNotExist();
    }
}
