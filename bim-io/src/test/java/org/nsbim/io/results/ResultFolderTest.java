package org.nsbim.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.SolveException;
import org.nsbim.io.cases.Case;
import org.nsbim.io.cases.CaseReader;
import org.nsbim.io.mesh.MeshFiles;

class ResultFolderTest extends Runs {
    private static final Content HALF = out -> {
        out.write(new byte[100_000]);
        throw new IOException("No space left on device");
    };

    @Test
    void anEarlierResultThatTheCaseReadsIsNotReplaced() throws IOException {
        run(WAVE + "probes: [[3, 4, 0]]");
        Map<String, String> before = contents();
        for (String reader : List.of(
                WAVE + "probes: out/probes.csv",
                WAVE + "probes: out/../out/probes.csv\nsweep: {gain: [1, 2]}",
                WAVE.replace(MESH, "mesh: out/surface.vtu\ndomain: exterior\n"))) {
            assertThatThrownBy(() -> run(reader)).hasMessageContaining("one of the earlier results");
        }
        assertThat(contents()).isEqualTo(before);

        Files.copy(out().resolve("probes.csv"), out().resolve("mine.csv"));
        run(WAVE + "probes: out/mine.csv\nsweep: {gain: [1, 2]}");
        assertThatThrownBy(() -> run(WAVE + "probes: out/0002/probes.csv"))
                .hasMessageContaining("one of the earlier results");
        assertThat(out().resolve("0002/probes.csv")).exists();
    }

    @Test
    void aFailedWriteKeepsTheEarlierSetAndLeavesNothing() throws IOException {
        run(WAVE);
        Map<String, String> before = contents();
        Map<String, Content> files = new TreeMap<>(Map.of("summary.json", out -> out.write('?'), "surface.csv", HALF));
        assertThatThrownBy(() -> new ResultFolder(out(), "").replace("", files, Monitor.NONE, () -> {}))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("No space left");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aFailedFirstWriteLeavesNoFolder() {
        assertThatThrownBy(() -> new ResultFolder(out().resolve("deep"), "")
                        .replace("", Map.of("a", HALF), Monitor.NONE, () -> {}))
                .isInstanceOf(SolveException.class);
        assertThat(out()).doesNotExist();
    }

    @Test
    void cancellingAmongTheFilesKeepsTheEarlierSet() throws IOException {
        run(WAVE);
        Map<String, String> before = contents();
        Monitor impatient = new Monitor() {
            private boolean halfWritten;

            @Override
            public void progress(String stage, double fraction) {
                halfWritten = stage.equals("writing") && fraction >= 0.5;
            }

            @Override
            public boolean isCancelled() {
                return halfWritten;
            }
        };
        assertThatThrownBy(() -> solve(read(SOLID), PLANT, out(), impatient)).isInstanceOf(CancellationException.class);
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void staleResultsGoAndTheUsersFilesStay() throws IOException {
        run(WAVE + "sweep: {gain: [1, 2]}");
        Files.writeString(out().resolve("0002/notes.txt"), "mine");
        Files.createDirectory(out().resolve("2024"));
        run(WAVE + "probes: [[2, 0, 0]]\nslices: [{name: edited, plane: z, points: 3}]");
        Files.writeString(out().resolve("slice_edited.vtu"), "mine");
        run(WAVE);
        assertThat(contents())
                .containsOnlyKeys(
                        ".nsbim-files",
                        "summary.json",
                        "surface.csv",
                        "surface.vtu",
                        "report.html",
                        "0002",
                        "0002/notes.txt",
                        "2024",
                        "slice_edited.vtu");
    }

    @Test
    void refusesToOverwriteTheUsersProbesBeforeSolving() throws IOException {
        Path probes = Files.writeString(home.resolve("probes.csv"), "x,y,z\n2,0,0\n");
        assertThatThrownBy(() -> solve(
                        read(WAVE + "probes: probes.csv"),
                        (problem, monitor) -> {
                            throw new AssertionError("solved");
                        },
                        home,
                        Monitor.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("overwrite " + probes);
        assertThat(probes).hasContent("x,y,z\n2,0,0\n");
    }

    @Test
    void keepsAnotherRunWhoseFolderIsNamedLikeAStep() throws IOException {
        solve(read(WAVE), PLANT, out().resolve("1000"), Monitor.NONE);
        run(WAVE + "sweep: {gain: [1, 2]}");
        run(SOLID);
        assertThat(out().resolve("1000/summary.json")).exists();
    }

    @ParameterizedTest
    @CsvSource({"0.1.0, results.radiated_power, '', 0.171058", "0.2.0, results.added_mass, z_z, 1486.02"})
    void readsAndReplacesTheResultsOfARelease(String release, String result, String part, double value)
            throws IOException {
        Files.createDirectory(out());
        for (String name : List.of(Manifest.NAME, Step.SUMMARY)) {
            Files.copy(Path.of("src/test/results", release, name), out().resolve(name));
        }
        assertThat(StepRecord.read(out()).figures().values().stream()
                        .map(figure -> figure.parts().get(new Column(result, part)))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow())
                .isCloseTo(value, within(1e-5 * value));
        run(WAVE);
        assertThat(text(Step.SUMMARY)).contains("planted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "sweep: {gain: [1, 2]}"})
    void knowsWhoseResultsItHoldsWhenBothHaveMoved(String sweep) throws IOException {
        run(WAVE + sweep);
        Path moved = Files.createDirectory(home.resolve("a %20 of case b"));
        Path out = Files.move(out(), moved.resolve("out"));
        CaseReader reader = new CaseReader(List.of(PlantedKernel.WAVE), MeshFiles.load());
        Case own = reader.read(Files.writeString(moved.resolve("case.yaml"), WAVE + "probes: [[3, 0, 0]]"));
        new CaseRun(own, List.of(), out, Monitor.NONE).requireOwnFolder();
        assertThatThrownBy(new CaseRun(read(WAVE), List.of(), out, Monitor.NONE)::requireOwnFolder)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("holds the results of another case, case.yaml. Give --out");
    }

    @Test
    void refusesAFileAsTheFolder() throws IOException {
        Files.writeString(out(), "mine");
        assertThatThrownBy(() -> run(WAVE)).isInstanceOf(InputException.class).hasMessageContaining("is not a folder");
    }

    @Test
    void aManifestClaimsNothingOutsideItsFolder() throws IOException {
        Path empty = Files.createFile(home.resolve("empty"));
        run(WAVE);
        Files.writeString(out().resolve(Manifest.NAME), text(Manifest.NAME) + "0 0 ../empty\n");
        new ResultFolder(out(), "").clear();
        assertThat(empty).exists();
    }

    @Test
    void removesWhatAKilledRunLeft() throws IOException {
        Path abandoned = Files.createDirectories(out().resolve(".nsbim-staging-999999999-1"));
        Files.writeString(abandoned.resolve("surface.csv"), "half");
        run(WAVE);
        assertThat(abandoned).doesNotExist();
    }
}
