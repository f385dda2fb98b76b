package org.example.screened;

import java.util.List;
import org.nsbim.api.Parameters;
import org.nsbim.api.Quantity;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.kernel.Subtraction;

/** The screened Poisson equation ∇²φ = κ²φ, with the flux ∂φ/∂n. */
public final class ScreenedPoisson implements Kernel {
    @Override
    public String name() {
        return "screened-poisson";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.scalar("screening", "kappa, one over the screening length")
                .within("0 or above", kappa -> kappa >= 0)
                .example(1));
    }

    @Override
    public Quantity value() {
        return Quantity.scalar("potential");
    }

    @Override
    public Quantity flux() {
        return Quantity.scalar("flux");
    }

    @Override
    public Medium medium(Parameters parameters) {
        return new Screened(parameters.real("screening"));
    }

    private record Screened(double kappa) implements Medium {
        /** G = exp(−κr) / 4πr. */
        @Override
        public void green(Vector3 r, Vector3 n, Block value, Block flux) {
            double distance = r.norm();
            double g = Math.exp(-kappa * distance) / (4 * Math.PI * distance);
            value.set(g);
            flux.set(-g * (1 + kappa * distance) * r.dot(n) / (distance * distance));
        }

        /** ψ = φ₀ f₀(κr) + 3 q₀ f₁(κr) n₀·r, where ∇fₗ(κr) = κ² fₗ₊₁(κr) r. */
        @Override
        public void subtraction(Vector3 r, Vector3 n, Vector3 n0, Subtraction field) {
            double[] f = bessel(kappa * r.norm());
            double outwards = kappa * kappa * r.dot(n);
            field.valueFromValue().set(f[0]);
            field.fluxFromValue().set(f[1] * outwards);
            field.valueFromFlux().set(3 * f[1] * n0.dot(r));
            field.fluxFromFlux().set(3 * (f[1] * n0.dot(n) + f[2] * outwards * n0.dot(r)));
        }

        /** Returns fₗ(x) = iₗ(x) / xˡ for l = 0, 1 and 2, where iₗ is the modified spherical Bessel function. */
        private static double[] bessel(double x) {
            double s = x * x;
            double f0 = x == 0 ? 1 : Math.sinh(x) / x;
            if (x < 0.1) { // The closed forms cancel here.
                double f2 = (1 + s / 14 * (1 + s / 36 * (1 + s / 66))) / 15;
                return new double[] {f0, (f0 - s * f2) / 3, f2};
            }
            double f1 = (Math.cosh(x) - f0) / s;
            return new double[] {f0, f1, (f0 - 3 * f1) / s};
        }
    }
}
