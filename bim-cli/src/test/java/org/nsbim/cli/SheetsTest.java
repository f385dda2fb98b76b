package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Surfaces with no thickness, against exact solutions. */
class SheetsTest {
    @TempDir
    private Path folder;

    private Solved disc(String analysis, int divisions, String operator) throws IOException {
        return Solved.of(folder, """
                kernel: laplace
                domain: exterior
                mesh: {shape: disc, divisions: %d, order: 2}
                analysis: %s
                """.formatted(divisions, analysis), operator);
    }

    /** The rim's singularity leaves an error in proportion to the elements' size. */
    @Test
    void aDiscConvergesAtFirstOrderWithTheValueOrTheFluxGiven() throws IOException {
        String capacitance = "/results/capacitance/matrix/0/0";
        double coarse = 8 - disc("capacitance", 2, "dense").at(capacitance);
        assertThat(coarse / (8 - disc("capacitance", 4, "dense").at(capacitance)))
                .isBetween(1.7, 2.4);
        String mass = "/results/added_mass/matrix/2/2";
        double dense = disc("added_mass", 4, "dense").at(mass);
        assertThat((8.0 / 3 - disc("added_mass", 2, "dense").at(mass)) / (8.0 / 3 - dense))
                .isBetween(1.7, 2.4);
        assertThat(disc("added_mass", 4, "compressed").at(mass)).isCloseTo(dense, withinPercentage(0.01));
    }

    @Test
    void aRigidFlakeSinksAtOberbecksSpeed() throws IOException {
        Solved flake = Solved.of(folder, """
                kernel: stokes
                domain: exterior
                mesh: {shape: disc, divisions: 2, order: 2}
                boundary: {disc: {rigid: {force: [0, 0, 16]}}}
                """);
        assertThat(flake.at("/bodies/disc/velocity/2")).isCloseTo(1, within(0.02));
    }

    @Test
    void aSheetMayEndOnWalls() throws IOException {
        Solved duct = Solved.of(folder, """
                kernel: laplace
                domain: interior
                mesh:
                  - {shape: box, size: [1, 1, 2], divisions: 2}
                  - {shape: rectangle, center: [0, 0, 0.5], divisions: 3}
                boundary: {zmin: {potential: 0}, zmax: {potential: 0}, rectangle: {potential: 1}, default: {flux: 0}}
                """);
        assertThat(duct.flux("rectangle")).isCloseTo(8.0 / 3, within(1e-4));
    }

    @Test
    void anElectrodeMayLieBetweenTwoLayersOfOneMesh() throws IOException {
        Solved stack = Solved.of(folder, """
                kernel: laplace
                domain: interior
                mesh:
                  - {shape: box, name: a, center: [0, 0, -0.5], divisions: 3}
                  - {shape: box, name: b, center: [0, 0, 0.5], divisions: 3}
                  - {shape: rectangle, size: [0.5, 1], center: [0.1, 0, 0], divisions: 2}
                regions: {a: {coefficient: 3}}
                boundary: {a.zmin: {potential: 0}, b.zmax: {potential: 4}, rectangle: {potential: 1}, default: {flux: 0}}
                """);
        assertThat(stack.flux("b.zmax")).isCloseTo(3, within(1e-3));
        assertThat(stack.flux("rectangle")).isCloseTo(0, within(1e-3));
    }

    @Test
    void aFlushPistonRadiatesRayleighsPower() throws IOException {
        Solved piston = Solved.of(folder, """
                kernel: helmholtz
                parameters: {wavenumber: 1, sound_speed: 1, density: 1}
                domain: exterior
                mesh: {shape: disc, divisions: 3, order: 2}
                mirrors: [{plane: z, parity: even, side: above}]
                boundary: {disc: {wall_velocity: 1}}
                """);
        double besselOfTwo = 0.5767248;
        assertThat(piston.at("/results/radiated_power"))
                .isCloseTo(Math.PI / 2 * (1 - besselOfTwo), withinPercentage(0.1));
    }

    @Test
    void anOpeningIsAHoleUnlessItsSurfaceIsListed() throws IOException {
        Files.writeString(folder.resolve("fin.obj"), "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n");
        String text =
                "kernel: laplace\ndomain: exterior\nmesh: {file: fin.obj, refine: 2, order: 2}\nanalysis: capacitance\n";
        Solved.run(folder, text).failed(2, "sheets");
        assertThat(Solved.of(folder, text + "sheets: [fin]\n").at("/results/capacitance/matrix/0/0"))
                .isCloseTo(4.6092, withinPercentage(2));
    }
}
