package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nsbim.api.Monitor;
import org.nsbim.api.Refinement;
import org.nsbim.io.CaseFile;
import org.nsbim.io.mesh.MeshFiles;
import org.nsbim.solvers.Bim;

/** What a refinement leaves when it is cancelled. */
class InterruptionTest {
    private static final Bim BIM = Bim.create();
    private static final String CUBE =
            "kernel: laplace\ndomain: exterior\nmesh: {shape: box, divisions: 1}\nanalysis: capacitance\n";
    private static final String CAPACITANCE = "/results/capacitance/matrix/0/0";

    @TempDir
    Path out;

    private CaseFile read(String more) {
        return CaseFile.parse(CUBE + more, Map.of(), out, BIM.kernels(), MeshFiles.load());
    }

    /** Cancels after two meshes, and returns the unknowns of the second. */
    private int interrupt(String more, Path expected) {
        List<Refinement.Step> steps = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void progress(String stage, double fraction) {}

            @Override
            public void refined(Refinement.Step step) {
                steps.add(step);
            }

            @Override
            public boolean isCancelled() {
                return steps.size() == 2;
            }
        };
        assertThatThrownBy(() -> read("accuracy: 1e-8\n" + more).solve(BIM::solve, out, monitor))
                .isInstanceOf(CancellationException.class)
                .hasMessageContaining(expected + ", marked as not converged");
        return steps.get(1).unknowns();
    }

    private void assertUnfinished(Path folder, int unknowns) throws IOException {
        assertThat(Files.readString(folder.resolve("summary.json"))).contains("\"converged\": false");
        assertThat(Summary.number(folder, "/unknowns")).isEqualTo(unknowns);
        assertThat(Summary.number(folder, CAPACITANCE)).isCloseTo(8.30234, withinPercentage(2));
        assertThat(folder.resolve("report.html")).exists();
    }

    @Test
    void theLastFinishedMeshStays() throws IOException {
        assertUnfinished(out, interrupt("", out));
    }

    @Test
    void earlierResultsStayUntilARunEnds() throws IOException {
        read("").solve(BIM::solve, out, Monitor.NONE);
        String earlier = Files.readString(out.resolve("summary.json"));
        Path aside = out.resolve("unfinished");
        assertUnfinished(aside, interrupt("", aside));
        assertThat(out.resolve("summary.json")).hasContent(earlier);
        read("").solve(BIM::solve, out, Monitor.NONE);
        assertThat(aside).doesNotExist();
    }

    @Test
    void aSweepsStepStaysAndIsNotTakenAsFinished() throws IOException {
        String sweep = "sweep: {coefficient: [1, 2]}\n";
        Path step = out.resolve("0001");
        assertUnfinished(step, interrupt(sweep, step));
        interrupt(sweep, step.resolve("unfinished"));
    }
}
