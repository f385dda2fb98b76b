package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loads that are stated as totals, and how the terminal gives them back. */
class TotalsTest {
    /** With a Poisson's ratio of 0, beam theory is exact for a pull and for a moment. */
    static final String BEAM = """
      kernel: elastic
      parameters: {young_modulus: 1000, poisson_ratio: 0}
      domain: interior
      mesh: {shape: box, size: [4, 1, 1], center: [2, 0, 0], divisions: [2, 1, 1], order: 3}
      """;

    private static final String BAR = """
      kernel: laplace
      domain: interior
      mesh: {shape: box, size: [4, 2, 1], center: [2, 0, 0], divisions: 1, order: 2}
      """;

    @TempDir
    private Path folder;

    @Test
    void aForceAndAMomentStretchAndBendABeam() throws IOException {
        Checked beam = Checked.of(folder, BEAM + """
        boundary: {xmin: {displacement: 0}, xmax: {force: [2, 0, 0], moment: [0, 1, 0]}, default: {traction: 0}}
        """)
                .has("/surfaces/xmax/mean/displacement/0", 0.008, 1e-6)
                .has("/surfaces/xmax/mean/displacement/2", -0.096, 1e-5);
        assertThat(beam.printed())
                .containsPattern("applied force[^/]*\nxmax +\\(2\\.0")
                .containsPattern("reaction force.*\nxmin +\\(-2\\.0");
    }

    @ParameterizedTest
    @CsvSource({"whole, 0.004", "part, 0.008"})
    void aMirrorSaysWhoseTotalItIs(String counts, double stretch) throws IOException {
        Checked.of(folder, BEAM + """
        mirrors: [{plane: y, parity: even, side: above, counts: %s}]
        boundary: {xmin: {displacement: 0}, xmax: {force: [1, 0, 0]}, default: {traction: 0}}
        """.formatted(counts)).has("/surfaces/xmax/mean/displacement/0", stretch, 1e-6);
    }

    @Test
    void aTotalWithoutTheWholeModelsSymmetryIsRefused() throws IOException {
        Solved.run(folder, BEAM + """
        mirrors: [{plane: y, parity: even, side: above, counts: whole}]
        boundary: {xmin: {displacement: 0}, xmax: {force: [0, 1, 0]}, default: {traction: 0}}
        """).failed(Status.BAD_INPUT, "line 6", "is not even");
    }

    @Test
    void aPowerLeavesByConvection() throws IOException {
        Checked.of(folder, BAR + """
        boundary: {xmin: {convection: {coefficient: 0.5, ambient: 20}}, xmax: {total_flux: 3}, default: {flux: 0}}
        """).has("/surfaces/xmax/mean/potential", 20 + 3 + 6, 1e-3);
    }

    @Test
    void oneKeySpreadsOneTotalOverAllItsSurfaces() throws IOException {
        Checked.of(folder, BAR + "boundary: {xmin: {potential: 0}, default: {total_flux: 26}}\n")
                .has("/surfaces/xmax/integral/flux", 2, 1e-4)
                .has("/surfaces/zmax/integral/flux", 8, 1e-4);
    }

    @Test
    void aContactAddsItsDropToAnElectrode() throws IOException {
        Checked.of(folder, BAR + """
        boundary: {xmin: {floating: {total_flux: 1, contact: 0.5}}, xmax: {potential: 0}, default: {flux: 0}}
        """).has("/bodies/xmin/potential", 2.25, 1e-4);
    }

    @Test
    void aFluidHasAFlowRate() throws IOException {
        Checked plug = Checked.of(folder, """
        kernel: stokes
        domain: interior
        mesh: {shape: box, size: [1, 2, 1], divisions: 1, order: 2}
        boundary: {xmin: {velocity: [3, 0, 0]}, xmax: {pressure: 0}, default: {slide: true}}
        """)
                .has("/surfaces/xmax/flow_rate", 6, 1e-4)
                .has("/surfaces/xmin/flow_rate", -6, 1e-4);
        assertThat(plug.printed()).contains("flow rate");
    }
}
