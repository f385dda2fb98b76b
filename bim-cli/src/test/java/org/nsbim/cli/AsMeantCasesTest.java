package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cases about bodies, mirrors and regions that must be solved as they were meant, or refused. */
class AsMeantCasesTest {
    @TempDir
    Path folder;

    private String refusal(String text) throws IOException {
        Run run = Solved.run(folder, text);
        assertThat(run.status()).isEqualTo(2);
        return run.err();
    }

    @Test
    void aRegionFollowsASweptWavenumber() throws IOException {
        String drop = """
                kernel: helmholtz
                domain: exterior
                mesh: {shape: sphere, divisions: 1}
                sweep: {wavenumber: [0.5, 1]}
                background: {plane_wave: {direction: [0, 0, 1]}}
                regions:
                  sphere:
                    wavenumber: %s
                """;
        assertThat(refusal(drop.formatted("2"))).contains("line 8", "stays at 2", "2*wavenumber");
        Solved.of(folder, drop.formatted("2*wavenumber"));
    }

    @Test
    void theTerminalSaysWhichPartATotalIsOf() throws IOException {
        String ball = """
                kernel: laplace
                domain: exterior
                mesh: {shape: sphere, divisions: 1}
                mirrors: [{plane: y, parity: even, side: above%s}, {plane: z, parity: even, side: below}]
                %s
                """;
        assertThat(Solved.run(folder, ball.formatted("", "boundary: {sphere: {potential: 1}}"))
                        .out())
                .containsPattern("sphere .* of the part at y > 0 and z < 0");
        assertThat(Solved.run(folder, ball.formatted(", counts: whole", "analysis: capacitance"))
                        .out())
                .contains("capacitance of the part at z < 0");
    }

    /** The file is a quarter of a barge of 2 by 2 feet, with the draught 1. */
    @Test
    void aHullInFeetIsNotTakenInMetres() throws IOException {
        Files.writeString(folder.resolve("barge.gdf"), """
                barge
                1 32.174
                1 1
                3
                0 0 -1  0 1 -1  1 1 -1  1 0 -1
                1 0 -1  1 1 -1  1 1 0  1 0 0
                1 1 -1  0 1 -1  0 1 0  1 1 0
                """);
        String barge = """
                kernel: waves
                parameters: {omega: 0, density: 1%s}
                domain: exterior
                mesh: {file: barge.gdf%s}
                analysis: radiation
                """;
        String heave = "/results/stiffness/matrix/2/2";
        assertThat(refusal(barge.formatted("", ""))).contains("line 4", "barge.gdf", "32.174", "scale");
        assertThat(refusal(barge.formatted(", gravity: 9.81", ""))).contains("32.174");
        assertThat(Solved.of(folder, barge.formatted(", gravity: 32.174", "")).at(heave))
                .isCloseTo(4 * 32.174, within(1e-9));
        assertThat(Solved.of(folder, barge.formatted("", ", scale: 0.3048")).at(heave))
                .isCloseTo(4 * 0.3048 * 0.3048 * 9.81, within(1e-9));
        assertThat(Solved.of(folder, barge.formatted(", gravity: 9.81", ", scale: 1"))
                        .at(heave))
                .isCloseTo(4 * 9.81, within(1e-9));
    }

    /** A barge of 20 by 8 with the draught 3 has C₄₄ / ρg = 20 · 8³ / 12 − 480 · 1.5 from its buoyancy. */
    @Test
    void wamitsFilesLeaveTheWeightToTheirReaders() throws IOException {
        Solved barge = Solved.of(folder, """
                kernel: waves
                parameters: {omega: 0, density: 1000, gravity: 10}
                domain: exterior
                mesh: {shape: box, name: barge, size: [20, 8, 6], divisions: 1}
                analysis: radiation
                bodies:
                  barge: {mass: 480000, center_of_mass: [0, 0, -1], inertia: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]}
                """);
        assertThat(barge.at("/results/stiffness/matrix/3/3") / 1e4).isCloseTo(400.0 / 3 + 480, within(1e-6));
        assertThat(Files.readAllLines(barge.results().resolve("wamit.hst"))).contains("     4     4  1.333333E+02");
        assertThat(Files.readString(barge.results().resolve("wamit.out")))
                .contains("C(4,4),C(4,5),C(4,6):  1.333333E+02");
    }
}
