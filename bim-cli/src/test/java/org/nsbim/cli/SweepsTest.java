package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweeps that solve only some of their steps, and what they say of a far field. */
class SweepsTest {
    /** A ball with the flux z radiates as a dipole, whose amplitude goes as the cosine. */
    private static final String BALL = """
      kernel: helmholtz
      domain: exterior
      mesh: {shape: sphere, divisions: 1, order: 3}
      boundary: {default: {flux: z}}
      probes: [[0, 0, 50]]
      sweep: {wavenumber: {from: 0.2, to: 2, steps: 40}, interpolate: true}
      """;

    @TempDir
    private Path folder;

    private List<Map<String, String>> rows() throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("out/sweep.csv"));
        List<String> header = List.of(lines.get(0).split(","));
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells ->
                        IntStream.range(0, header.size()).boxed().collect(Collectors.toMap(header::get, i -> cells[i])))
                .toList();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static double atProbe(double k) {
        return Math.hypot(1, 50 * k) / 2500 / Math.hypot(2 - k * k, 2 * k);
    }

    @Test
    void aFitGivesEveryStepWithItsErrorAndItsLevelAndResumes() throws IOException {
        String text = BALL + "accuracy: 1e-3\nanswers: [probes.0.sound_pressure_level, probes.0.pressure]\n";
        assertThat(Solved.run(folder, text).succeeded().out()).contains("interpolated");
        List<Map<String, String>> rows = rows();
        assertThat(rows.stream().filter(row -> row.get("status").equals("done")))
                .hasSizeBetween(5, 15);
        for (Map<String, String> row : rows) {
            double exact = atProbe(number(row, "wavenumber"));
            double stated = number(row, "errors.probes.1.pressure");
            assertThat(stated).isLessThan(1e-3 * exact);
            assertThat(number(row, "probes.1.pressure_abs")).isCloseTo(exact, within(3 * stated));
            assertThat(number(row, "probes.1.sound_pressure_level"))
                    .isCloseTo(20 * Math.log10(exact / Math.sqrt(2) / 2e-5), within(0.01));
            assertThat(Files.exists(folder.resolve("out").resolve(row.get("step"))))
                    .isEqualTo(row.get("status").equals("done"));
        }
        assertThat(Solved.run(folder, text).succeeded().err()).doesNotContain("unknowns");
        assertThat(rows()).isEqualTo(rows);
        assertThat(Files.size(folder.resolve("out/0001/report.html")))
                .isLessThan(Files.size(folder.resolve("out/report.js")) / 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"'' | 3", "mirrors: [{plane: z, parity: odd, side: above}] | 6"})
    void aDipoleHasItsBeamwidthAndDirectivity(String baffle, double directivity) throws IOException {
        Solved.run(folder, BALL + "far_field: [[1, 0, 0], {arc: zx}, {grid: 30}]\n" + baffle)
                .succeeded();
        for (Map<String, String> row : rows()) {
            assertThat(number(row, "beams.zx.width")).isCloseTo(120, within(0.5));
            assertThat(number(row, "beams.directivity_index")).isCloseTo(10 * Math.log10(directivity), within(0.05));
        }
    }

    @Test
    void aKernelsOwnFilesHaveTheFittedSteps() throws IOException {
        Solved.run(folder, """
        kernel: waves
        domain: exterior
        mesh: {shape: sphere, divisions: 1, order: 2}
        analysis: radiation
        sweep: {omega: {from: 1, to: 2, steps: 30}, interpolate: true}
        """).succeeded();
        assertThat(rows()).anyMatch(row -> row.get("status").equals("interpolated"));
        assertThat(Files.readAllLines(folder.resolve("out/wamit.1")).stream()
                        .map(line -> line.strip().split(" +", -1)[0])
                        .distinct())
                .hasSize(30);
        assertThat(Files.readString(folder.resolve("out/wamit.1"))).doesNotContain("NaN");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sweep: {wavenumber: [1, {re: 1, im: 1}], interpolate: true} | real numbers",
                "sweep: {interpolate: true} | one parameter",
                "sweep: {wavenumber: [1]}; far_field: {grid: 7} | divides 180",
                "sweep: {wavenumber: [1]}; far_field: {arc: xy, from: 10, to: 0} | rises"
            })
    void aMistakeIsRefused(String keys, String cause) throws IOException {
        Solved.run(folder, BALL.replaceFirst("sweep.*", keys.replace("; ", "\n")))
                .failed(Status.BAD_INPUT, "line", cause);
    }
}
