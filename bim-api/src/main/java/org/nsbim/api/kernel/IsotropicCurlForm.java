package org.nsbim.api.kernel;

import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/**
 * The form of Kupradze and Han, with Günter's derivative (Mu)ᵢ = εᵢₘⱼ cⱼₘ and g = 1 / 4πr:
 *
 * <pre>
 * doubleLayer = (2μ U − g) Mu
 * energy = μ g (2 c:c′ − tr c tr c′ + 2 Mu·Mu′) − 4μ² Mu·U Mu′</pre>
 *
 * @param mu the shear modulus or the viscosity
 * @param nu Poisson's ratio
 */
record IsotropicCurlForm(double mu, double nu) implements CurlForm {

    @Override
    public Value doubleLayer(Value green, Value curl) {
        Vector3 turn = guenter(curl);
        return green.dot(turn).times(2 * mu).minus(Value.of(turn.times(harmonic(green))));
    }

    @Override
    public double energy(Value green, Value one, Value other) {
        double product = 0;
        for (int entry = 0; entry < 9; entry++) {
            product += one.re(entry) * other.re(entry);
        }
        Vector3 first = guenter(one);
        Vector3 second = guenter(other);
        return mu * harmonic(green) * (2 * product - trace(one) * trace(other) + 2 * first.dot(second))
                - 4 * mu * mu * green.dot(second).vector().dot(first);
    }

    /** Returns g, which is a multiple of the trace of U. */
    private double harmonic(Value green) {
        return trace(green) * 2 * mu * (1 - nu) / (5 - 6 * nu);
    }

    private static double trace(Value tensor) {
        return tensor.re(0) + tensor.re(4) + tensor.re(8);
    }

    private static Vector3 guenter(Value curl) {
        return new Vector3(curl.re(7) - curl.re(5), curl.re(2) - curl.re(6), curl.re(3) - curl.re(1));
    }
}
