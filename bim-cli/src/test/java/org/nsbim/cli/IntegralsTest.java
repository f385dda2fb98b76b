package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Answers of the user's own. */
class IntegralsTest {
    private static final String BALL = """
      kernel: laplace
      domain: exterior
      mesh: {shape: sphere, divisions: 2, order: 3}
      """;

    @TempDir
    private Path folder;

    /** In a unit field, a conducting ball has the flux -3z. */
    @ParameterizedTest
    @ValueSource(strings = {"", "accuracy: 1e-3", "mirrors: [{plane: z, parity: odd, side: above, counts: whole}]"})
    void aBallInAFieldHasItsDipoleAndThePullOnItsCap(String setting) throws IOException {
        Checked.of(folder, BALL + setting + """

        background: {gradient: [0, 0, 1]}
        boundary: {sphere: {potential: 0}}
        integrals:
          dipole: {over: sphere, of: [flux*x, flux*y, flux*z]}
          cap: {over: sphere, of: -step(z - 0.5) * flux^2 * nz / 2}
        """)
                .has("/results/dipole/2", -4 * Math.PI, 0.01)
                .has("/results/dipole/0", 0, 0.01)
                .has("/results/cap", 9 * Math.PI / 4 * 15 / 16, 0.01);
    }

    /** A capacitance goes with the size, so the pressure's work in a growth is the energy. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"accuracy: 1e-2 | 0.04", "solver: {method: direct} | 2"})
    void theSquareOfAFluxAtSharpEdgesIsWithinItsError(String setting, double margin) throws IOException {
        Checked.of(folder, """
        kernel: laplace
        domain: exterior
        mesh: {shape: box, name: cube, divisions: 1, order: 4}
        boundary: {default: {potential: 1}}
        integrals: {work: {over: cube, of: -flux^2 * (x*nx + y*ny + z*nz)}}
        """ + setting).has("/results/work", 4 * Math.PI * 0.66067815, margin);
    }

    @Test
    void anIntegralThatIsNothingButNoiseMeetsAnAccuracy() throws IOException {
        Checked.of(folder, """
      kernel: laplace
      domain: interior
      mesh: {shape: cylinder, name: fin, divisions: 1}
      boundary: {default: {convection: {coefficient: 2, ambient: 25}}}
      integrals: {lost: {over: fin, of: 2 * (potential - 25)}, spent: {over: fin, of: flux^2}}
      accuracy: 1e-2
      solver: {max_unknowns: 1000}
      """).has("/results/lost", 0, 1e-3);
    }

    @Test
    void aSheetCountsWithBothSides() throws IOException {
        Checked.of(folder, """
        kernel: laplace
        domain: exterior
        mesh: {shape: disc, order: 2}
        boundary: {disc: {potential: 1}}
        integrals: {segment: {over: disc, of: flux * step(x - 0.3)}}
        accuracy: 1e-3
        """).has("/results/segment", 4 * 0.7, 0.005);
    }

    @Test
    void aProbeOnAChargeGivesBornsReactionPotential() throws IOException {
        Checked.of(folder, BALL + """
        parameters: {coefficient: 80}
        regions: {sphere: {coefficient: 2}}
        sources: [{position: 0, strength: 4*pi}]
        probes: [[0, 0, 0]]
        """).has("/probes/0/potential", 1 / 80.0 - 1 / 2.0, 1e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{over: spere, of: flux} | sphere",
                "{over: sphere, of: flow} | flux",
                "{over: sphere, of: sqrt(-flux)} | finite"
            })
    void aMistakeNamesItsLine(String integral, String cause) throws IOException {
        Run run = Solved.run(folder, BALL + "boundary: {sphere: {potential: 1}}\nintegrals: {own: " + integral + "}\n");
        run.failed(Status.BAD_INPUT, "line 5", cause);
        assertThat(folder.resolve("out/summary.json")).doesNotExist();
    }
}
