package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.cli.Run.bim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    private static final String SPHERE = """
            kernel: laplace
            domain: exterior
            mesh: {shape: sphere, divisions: 2, order: 2}
            boundary:
              sphere: {potential: 1}
            """;

    @TempDir
    Path folder;

    private Path results() {
        return folder.resolve("the results");
    }

    private Run solve(String text, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("my case.yaml"), text);
        return bim(Stream.concat(Stream.of("solve", file, "--out", results()), Stream.of(options))
                .toArray());
    }

    @Test
    void controlCharactersDoNotReachTheTerminal() throws IOException {
        Run run = solve(SPHERE + "\"\\e[2J\\r\\x9b\": 1");

        run.failed(Status.BAD_INPUT, "<U+001B>[2J<U+000D><U+009B>");
        assertThat(run.err()).doesNotContain("\033");
    }

    @Test
    void saysWhereSparkIs() {
        Run.bim("solve", "case.yaml", "--spark", "local[2]").failed(Status.BAD_INPUT, "no Spark", "spark-submit");
    }

    @Test
    void solvesAlikeOnAnyNumberOfThreads() throws IOException {
        Run run = solve(SPHERE, "--threads", 1, "--quiet").succeeded();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("sphere", results().toString());
        double charge = Summary.number(results(), "/surfaces/sphere/integral/flux");
        assertThat(charge).isCloseTo(4 * Math.PI, within(0.02));
        solve(SPHERE, "--threads", 3).succeeded();
        assertThat(Summary.number(results(), "/surfaces/sphere/integral/flux")).isCloseTo(charge, within(1e-12));
    }

    @Test
    void aDryRunSaysTheSizeAndWritesNothing() throws IOException {
        assertThat(solve(SPHERE, "--dry-run").succeeded().out())
                .contains("80 elements of order 2", "unknowns  162", "memory", "method");
        assertThat(results()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            laplace      | laplas                     | line 1 | Did you mean "laplace"?
            sphere: {pot | hull: {pot                 | line 5 | sphere
            potential: 1 | potential: sqrt(x)         | line 5 | "sqrt(x)" has no finite value at the point
            potential: 1 | velocity: 1                | line 5 | potential, flux, robin, floating
            boundary:    | solver: {method: lu};boundary: | line 4 | auto, direct, iterative
            shape: sphere, divisions: 2 | file: no.stl | line 3 | no.stl
            """)
    void aMistakeIsBadInputAtItsLine(String right, String wrong, String line, String words) throws IOException {
        solve(SPHERE.replace(right, wrong.replace(';', '\n')))
                .failed(Status.BAD_INPUT, "my case.yaml " + line + ": ", words);
        assertThat(results().resolve("summary.json")).doesNotExist();
    }

    @Test
    void anOpenMeshIsBadInput() throws IOException {
        Files.writeString(folder.resolve("sphere.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        solve(SPHERE.replaceFirst("mesh: .*", "mesh: sphere.obj")).failed(Status.BAD_INPUT, "my case.yaml", "closed");
    }

    @Test
    void aFailedSolveKeepsEarlierResults() throws IOException {
        solve(SPHERE).succeeded();
        String earlier = Files.readString(results().resolve("summary.json"));
        String starved = SPHERE.replace("divisions: 2", "divisions: 5").replace("potential: 1", "potential: exp(3*x)")
                + "solver: {method: iterative, max_iterations: 1, tolerance: 1e-10}";
        solve(starved).failed(Status.NOT_SOLVED, "converge");
        assertThat(results().resolve("summary.json")).hasContent(earlier);
    }

    @Test
    void aFileInPlaceOfTheFolderIsLeftAlone() throws IOException {
        Files.writeString(results(), "mine");
        Run run = solve(SPHERE);
        run.failed(Status.BAD_INPUT, results().toString());
        assertThat(results()).hasContent("mine");
    }

    @Test
    void misuseIsBadInput() throws IOException {
        bim().failed(Status.BAD_INPUT, "Usage: bim");
        bim("slove").failed(Status.BAD_INPUT, "Did you mean", "solve");
        bim("solve").failed(Status.BAD_INPUT, "CASE.yaml");
        bim("solve", folder.resolve("absent.yaml")).failed(Status.BAD_INPUT, "absent.yaml", "no such file");
        solve(SPHERE, "--threads", 0).failed(Status.BAD_INPUT, "threads");
        solve(SPHERE, "--threads", "many").failed(Status.BAD_INPUT, "--threads");
    }
}
