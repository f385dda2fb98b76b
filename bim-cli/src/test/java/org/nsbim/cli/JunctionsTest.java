package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Regions that meet on edges, and parts that were meshed apart. */
class JunctionsTest {
    private static final String BARS = """
            domain: interior
            mesh:
              - {shape: box, name: a, center: [0.5, 0, 0], divisions: 2}
              - {shape: box, name: b, center: [%s, 0, 0], divisions: 3}
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"dense", "compressed"})
    void gluedBarsStretchInSeries(String operator) throws IOException {
        Solved bars = Solved.of(folder, BARS.formatted("1.5") + """
                kernel: elastic
                parameters: {young_modulus: 1, poisson_ratio: 0}
                regions: {a: {young_modulus: 4}}
                boundary: {a.xmin: {displacement: 0}, b.xmax: {traction: [1, 0, 0]}, default: {traction: 0}}
                """, operator);
        assertThat(bars.at("/surfaces/b.xmax/mean/displacement/0")).isCloseTo(1.25, within(1e-3));
    }

    @Test
    void barsThatOverlapAreRefused() throws IOException {
        Solved.run(folder, BARS.formatted("1.4") + "kernel: laplace\nboundary: {default: {potential: 1}}\n")
                .failed(2, "intersect");
    }

    @Test
    void aRoundFaceIsJoinedToASquareOneAtAnyContrast() throws IOException {
        Solved pin = Solved.of(folder, """
                kernel: laplace
                domain: interior
                mesh:
                  - {shape: box, name: plate, size: [2, 2, 0.5], center: [0, 0, -0.25], divisions: 1, order: 2}
                  - {shape: cylinder, name: pin, radius: 0.5, center: [0, 0, 0.5], divisions: 2, order: 2}
                regions: {plate: {coefficient: 1e6}}
                boundary: {plate.zmin: {potential: 0}, pin.top: {potential: 1}, default: {flux: 0}}
                """);
        assertThat(pin.flux("pin.top")).isCloseTo(Math.PI / 4, withinPercentage(0.1));
        assertThat(pin.at("/solver/iterations")).isLessThan(40);
    }

    @Test
    void anAbaqusMeshKeepsTheInterfaceBetweenItsVolumes() throws IOException {
        StringBuilder deck = new StringBuilder("*NODE\n");
        for (int node = 0; node < 12; node++) {
            deck.append("%d, %d, %d, %d\n".formatted(node + 1, (node + 1) / 2 % 2, node / 2 % 2, node / 4));
        }
        Files.writeString(folder.resolve("wall.inp"), deck + """
                *ELEMENT, TYPE=C3D8, ELSET=brick
                1, 1, 2, 3, 4, 5, 6, 7, 8
                *ELEMENT, TYPE=C3D8, ELSET=wool
                2, 5, 6, 7, 8, 9, 10, 11, 12
                """);
        Solved wall = Solved.of(folder, """
                kernel: laplace
                domain: interior
                mesh: {file: wall.inp, select: {cold: z < 0.001, hot: z > 1.999}}
                regions: {brick: {coefficient: 4}}
                boundary: {cold: {potential: 0}, hot: {potential: 5}, default: {flux: 0}}
                """);
        assertThat(wall.flux("hot")).isCloseTo(4, within(1e-3));
        assertThat(Run.bim("check", folder.resolve("wall.inp")).succeeded().out())
                .contains("Regions", "wool: 1", "Junctions");
    }
}
