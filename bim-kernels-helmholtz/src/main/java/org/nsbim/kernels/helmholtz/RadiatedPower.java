package org.nsbim.kernels.helmholtz;

import java.util.ArrayList;
import java.util.List;
import org.nsbim.api.Complex;
import org.nsbim.api.Domain;
import org.nsbim.api.Field;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.SolvedBoundary;

/** The mean power that the disturbance carries from the boundary into the fluid. */
final class RadiatedPower {
    /** Below this k times the diameter, a body is small enough that its far field is the better guide. */
    private static final double COMPACT = 4;

    private RadiatedPower() {}

    /**
     * On a small body the pressure and the velocity are nearly a quarter of a cycle apart, and the power is less than
     * the error of their product. The far field has no such cancellation.
     */
    static double of(SolvedBoundary boundary, Complex k, Complex omegaRho) {
        if (omegaRho.abs() == 0) {
            return 0;
        }
        double size = k.re() * boundary.diameter();
        boolean escapes = boundary.domain() == Domain.EXTERIOR && k.im() == 0 && omegaRho.im() == 0;
        if (escapes && !boundary.sources().isEmpty()) {
            return onSurface(boundary, omegaRho)
                    + SourcePower.of(boundary.sources(), boundary.atSources(), k.re()) / (2 * omegaRho.re());
        }
        return escapes && size < COMPACT
                ? k.re() * farAway(boundary, size) / (2 * omegaRho.re())
                : onSurface(boundary, omegaRho);
    }

    /** ∫ Im(p w̄) dS / 2, where w = q / ωρ. */
    private static double onSurface(SolvedBoundary boundary, Complex omegaRho) {
        return boundary.integrate((point, normal, value, flux) -> {
            LocalState incident = boundary.background(point);
            Complex p = value.minus(incident.value()).get(0);
            Complex q = flux.minus(incident.gradient().dot(normal)).get(0);
            return p.times(q.dividedBy(omegaRho).conjugate()).im() / 2;
        });
    }

    /** ∫ |f|² dΩ, by Fejér's first rule in cos θ and equal steps in φ. |f|² has few harmonics above degree size. */
    private static double farAway(SolvedBoundary boundary, double size) {
        int steps = 8 + 2 * (int) Math.ceil(size);
        List<Vector3> directions = new ArrayList<>();
        double[] weights = new double[steps];
        for (int i = 0; i < steps; i++) {
            double theta = (i + 0.5) * Math.PI / steps;
            double sum = 1;
            for (int m = 1; m <= steps / 2; m++) {
                sum -= 2 * Math.cos(2 * m * theta) / (4 * m * m - 1);
            }
            weights[i] = 4 * Math.PI * sum / (steps * steps);
            for (int j = 0; j < steps; j++) {
                double phi = 2 * Math.PI * j / steps;
                directions.add(
                        new Vector3(Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)));
            }
        }
        Field amplitudes = boundary.farField(directions);
        double total = 0;
        for (int i = 0; i < directions.size(); i++) {
            total += weights[i / steps] * Math.pow(amplitudes.get(i).norm(), 2);
        }
        return total;
    }
}
