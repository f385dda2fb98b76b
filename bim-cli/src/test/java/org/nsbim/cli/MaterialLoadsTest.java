package org.nsbim.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nsbim.api.Complex;

/** Heat, spin and losses, against exact solutions. */
class MaterialLoadsTest {
    private static final String SOLID = "kernel: elastic\nparameters: {young_modulus: 1, poisson_ratio: 0.3}\n";
    private static final String BALL = "mesh: {shape: sphere, divisions: 1, order: 4}\n";

    @TempDir
    private Path folder;

    @Test
    void aHeatedBallIsFreeOfStressUnlessItIsHeld() throws IOException {
        String heated = SOLID + BALL + "domain: interior\nthermal_strain: 0.01\nprobes: [[0.5, 0, 0]]\n";
        Checked.of(folder, heated + "boundary: {default: {traction: 0}}")
                .has("/probes/0/displacement/0", 0.005, 1e-5)
                .has("/probes/0/stress/0/0", 0, 1e-5);
        Checked.of(folder, heated + "boundary: {default: {displacement: 0}}").has("/probes/0/stress/0/0", -0.025, 1e-4);
    }

    @Test
    void aHotInclusionHasEshelbysStress() throws IOException {
        Checked.of(
                        folder,
                        SOLID + BALL
                                + "domain: exterior\nregions: {sphere: {thermal_strain: 1}}\nprobes: [[0.2, 0, 0], [2, 0, 0]]")
                .has("/probes/0/stress/1/1", -2 / 2.1, 5e-3)
                .has("/probes/1/stress/1/1", 1 / 2.1 / 8, 1e-3);
    }

    @Test
    void aShaftSpinsAboutAnAxisOffTheOrigin() throws IOException {
        Checked.of(folder, SOLID + """
        domain: interior
        mesh: {shape: cylinder, center: [5, 0, 0], divisions: 1, order: 4}
        boundary: {wall: {traction: 0}, default: {slide: true}}
        spin: {rate: [0, 0, 2], density: 3, center: [5, 0, 7]}
        probes: [[5, 0, 0]]
        """).has("/probes/0/stress/0/0", 12 * 2.4 / 5.6, 0.02);
    }

    @Test
    void aMetalBallResonates() throws IOException {
        Checked.of(folder, BALL + """
        kernel: laplace
        domain: exterior
        regions: {sphere: {coefficient: {re: -3, im: 0.2}}}
        background: {gradient: [0, 0, 1]}
        probes: [[0, 0, 0.5]]
        """)
                .has("/probes/0/potential", Complex.of(1.5).dividedBy(new Complex(-1, 0.2)), 0.01);
    }

    @Test
    void aPorousPlugHasAComplexDensity() throws IOException {
        Complex end = Complex.ONE.dividedBy(Complex.of(Math.pow(Math.cos(1), 2))
                .minus(Complex.of(Math.pow(Math.sin(1), 2)).dividedBy(new Complex(1.5, 0.8))));
        Checked.of(folder, """
        kernel: helmholtz
        parameters: {wavenumber: 1, density: 1}
        domain: interior
        mesh:
          - {shape: box, name: air, center: [0.5, 0, 0], divisions: 1, order: 4}
          - {shape: box, name: plug, center: [1.5, 0, 0], divisions: 1, order: 4}
        regions: {plug: {density: {re: 1.5, im: 0.8}}}
        boundary: {air.xmin: {pressure: 1}, default: {flux: 0}}
        """).has("/surfaces/plug.xmax/mean/pressure", end, 0.01);
    }
}
