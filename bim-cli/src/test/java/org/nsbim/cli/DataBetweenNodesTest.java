package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data count with their whole total, on a top of two triangles whose nodes see little or nothing of them. */
class DataBetweenNodesTest {
    private static final String BLOCK = """
            kernel: %s
            domain: interior
            mesh: {shape: box, size: [2, 2, 1], divisions: 1, order: %d}
            boundary: {zmax: %s, %s}
            """;

    @TempDir
    Path folder;

    private Solved heated(int order, String top) throws IOException {
        return Solved.of(folder, BLOCK.formatted("laplace", order, top, "zmin: {potential: 0}, default: {flux: 0}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | step(0.09 - (x-0.4)^2 - (y+0.3)^2)                    | 0.282743338823
            3 | step(0.09 - (x-0.2)^2 - (y-0.1)^2)                    | 0.282743338823
            2 | 1e10*step(1e-5 - hypot(x-0.31, y+0.57))               | 3.14159265359
            2 | 1 + 1e6*exp(-((x-0.31)^2 + (y+0.57)^2)/1e-6)          | 7.14159265359
            2 | exp(-(x+1)/1e-3)*1e3                                  | 2
            2 | 1e4*step(1e-4 - abs(x-0.3))*step(0.25 - abs(y-0.1))   | 1
            2 | max(step(0.01-(x-0.5)^2-y^2), step(0.04-x^2-(y-0.5)^2)) | 0.157079632679
            4 | sqrt(max(0, 1 - ((x-0.5)^2 + y^2)/0.01))              | 0.0209439510239
            2 | 1e4*step(1e-8 - (x + 0.1*y - 0.3)^2)                  | 4
            1 | floor(3*(x+1))                                        | 10
            1 | step(x - y)                                           | 2
            1 | 1 + tanh((x - 0.3)/1e-3)                              | 2.8
            1 | sin(7*x)^2                                            | 1.85848466347
            """)
    void aFluxHasItsTotal(int order, String formula, double total) throws IOException {
        assertThat(heated(order, "{flux: '" + formula + "'}").flux("zmax")).isCloseTo(total, withinPercentage(1e-3));
    }

    /** A disc of radius r with a flux q is warmer at its centre than the plane around it by q r. */
    @Test
    void theErrorsCountASpotThatNoElementHolds() throws IOException {
        String top = "{flux: '1 + 1000*step(1e-3 - hypot(x-0.31, y+0.57))'}";
        String text = BLOCK.formatted("laplace", 2, top, "zmin: {potential: 0}, default: {flux: 0}")
                + "probes: [[0.31, -0.57, 0.5], [0, 0, -0.4]]\n";
        Solved.run(folder, text).succeeded();
        Solved block = new Solved(folder.resolve("out"));
        for (String number : List.of("/peaks/potential/value", "/probes/0/potential")) {
            assertThat(block.at("/errors" + number)).isCloseTo(2 - block.at(number), withinPercentage(10));
        }
        assertThat(block.at("/errors/probes/1/potential")).isLessThan(1e-3);
    }

    @Test
    @Tag("slow")
    void anAccuracyResolvesSuchASpot() throws IOException {
        String top = "{flux: '1 + 1000*step(1e-3 - hypot(x-0.31, y+0.57))'}";
        String text = BLOCK.formatted("laplace", 2, top, "zmin: {potential: 0}, default: {flux: 0}");
        Solved.run(folder, text + "answers: [peaks.potential]\naccuracy: 1e-2\n")
                .succeeded();
        assertThat(new Solved(folder.resolve("out")).at("/peaks/potential/value"))
                .isCloseTo(2.001, withinPercentage(1));
    }

    @Test
    void aValueHasItsMean() throws IOException {
        Solved block = heated(3, "{potential: 'step(0.01 - (x-0.4)^2 - (y+0.3)^2)'}");
        assertThat(block.at("/surfaces/zmax/integral/potential")).isCloseTo(0.01 * Math.PI, withinPercentage(1e-3));
        assertThat(block.flux("zmin")).isCloseTo(-0.01 * Math.PI, withinPercentage(2));
    }

    /** The patch is so weak that the block stays at nearly zero, and so it passes its area times c. */
    @Test
    void aRobinPatchIsFound() throws IOException {
        String patch = "1e-3*step(0.01 - (x-0.4)^2 - (y+0.3)^2)";
        String top = "{robin: {a: '%s', b: 1, c: '%s'}}";
        assertThat(heated(2, top.formatted(patch, "5*" + patch)).flux("zmax"))
                .isCloseTo(5e-5 * Math.PI, withinPercentage(0.1));
        Solved warm = Solved.of(
                folder,
                BLOCK.formatted("laplace", 2, top.formatted(patch, "0"), "zmin: {potential: 5}, default: {flux: 0}"));
        assertThat(warm.flux("zmax")).isCloseTo(-5e-5 * Math.PI, withinPercentage(0.1));
    }

    @Test
    void aStrongRobinPatchAtTheAmbientValuePassesNothing() throws IOException {
        String patch = "1e4*step(0.3 - (x-0.4)^2 - (y+0.3)^2)";
        String top = "{robin: {a: '%s', b: 1, c: '5*%s'}}".formatted(patch, patch);
        Solved block =
                Solved.of(folder, BLOCK.formatted("laplace", 3, top, "zmin: {potential: 5}, default: {flux: 0}"));
        assertThat(block.at("/surfaces/zmax/mean/potential")).isCloseTo(5, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {pressure: '%s'}                                       | dense
            {displacement: [0, 0, free], traction: [0, 0, '-%s']}  | compressed
            """)
    void aSmallLoadOnASolidHasItsForce(String top, String operator) throws IOException {
        Solved block = Solved.of(
                folder,
                BLOCK.formatted(
                        "elastic\nparameters: {young_modulus: 1, poisson_ratio: 0.3}",
                        2,
                        top.formatted("step(0.01 - (x-0.4)^2 - (y+0.3)^2)"),
                        "zmin: {displacement: 0}, default: {traction: 0}"),
                operator);
        assertThat(block.at("/surfaces/zmax/integral/traction/2")).isCloseTo(-0.01 * Math.PI, withinPercentage(1e-3));
    }

    /** The file's points crowd towards a spot, which alone has a load. */
    @Test
    void aFilesOwnPointsAreAllSeen() throws IOException {
        StringBuilder table = new StringBuilder("x,y,z,q\n");
        for (double radius = 1e-3; radius < 3; radius *= 1.2) {
            for (int i = 0; i < 24; i++) {
                double x = 0.45 + radius * Math.cos(i * Math.PI / 12);
                double y = -0.25 + radius * Math.sin(i * Math.PI / 12);
                table.append(x + "," + y + ",0.5," + Math.exp(-radius * radius / 25e-6) + "\n");
            }
        }
        Files.writeString(folder.resolve("spot.csv"), table);
        assertThat(heated(2, "{flux: {file: spot.csv, column: q}}").flux("zmax"))
                .isCloseTo(25e-6 * Math.PI, withinPercentage(1));
    }

    /** A cap of the unit sphere has 2π times its height as its area, and the formula fails just outside the sphere. */
    @Test
    void aCurvedFaceTakesDataThatHoldOnTheTrueShapeAlone() throws IOException {
        Solved ball = Solved.of(folder, """
                kernel: laplace
                domain: exterior
                mesh: {shape: sphere, divisions: 2, order: 4}
                boundary: {sphere: {flux: 'step(x - 0.9) + 0*sqrt(1 + 1e-12 - z^2)'}}
                """);
        assertThat(ball.flux("sphere")).isCloseTo(0.2 * Math.PI, withinPercentage(0.1));
    }

    @Test
    void aFaceAlongTheAxesKeepsItsCoordinate() throws IOException {
        Solved block = Solved.of(folder, """
                kernel: laplace
                domain: interior
                mesh: [{shape: box, divisions: 1, size: [2, 2, 0.2]}, {shape: sphere, divisions: 1, center: [0, 0, 7]}]
                boundary: {zmax: {flux: 1 + sqrt(z - 0.1) + sqrt(0.1 - z)}, default: {potential: 0}}
                """);
        assertThat(block.flux("zmax")).isCloseTo(4, withinPercentage(1e-10));
    }

    @Test
    void aFormulaWithNoValueOnPartOfAFlatFaceIsRefused() throws IOException {
        String top = "{flux: 'sqrt((x-0.4)^2 + (y+0.3)^2 - 0.2)'}";
        assertThat(Solved.run(folder, BLOCK.formatted("laplace", 1, top, "default: {potential: 0}"))
                        .err())
                .contains("has no finite value at the point");
    }
}
