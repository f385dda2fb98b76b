package org.nsbim.api.kernel;

import java.util.List;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/**
 * The centrifugal load ρω² s on a continuum, where s is the step from the axis. With s measured from a parallel axis through the
 * region, what is left over is a uniform load, and the rest is borne by
 *
 * <pre>
 * p = ρω² s·s / 2
 * u = −(1 − β) ρω² (s·s) s / 16μ</pre>
 *
 * @param rate ω, along the axis
 * @param density ρ
 * @param center a point of the axis
 * @param mu μ of the {@link Continuum}
 * @param beta its β
 * @param uniform its uniform load
 */
record Spin(Vector3 rate, double density, Vector3 center, double mu, double beta, VolumeLoad uniform)
        implements RegionLoad {

    static Keyword<RegionLoad> keyword(double mu, double beta, VolumeLoad uniform) {
        return new Keyword<>(
                "spin",
                "the centrifugal load of a steady rotation",
                List.of(
                        Parameter.vector("rate", "the angular velocity, in radians for each unit of time")
                                .example(0.3, -0.5, 1),
                        Parameter.scalar("density", "the mass of each unit of volume")
                                .within("0 or above", number -> number >= 0)
                                .example(1),
                        Parameter.vector("center", "a point of the axis").byDefault(0, 0, 0)),
                given -> new Spin(
                        given.value("rate").vector(),
                        given.real("density"),
                        given.value("center").vector(),
                        mu,
                        beta,
                        uniform));
    }

    /** Returns the part of a vector that is square to the axis. */
    private Vector3 across(Vector3 vector) {
        return rate.norm() == 0
                ? vector
                : vector.minus(rate.unit().times(rate.unit().dot(vector)));
    }

    @Override
    public Value density(Vector3 point) {
        return Value.of(across(point.minus(center)).times(density * rate.dot(rate)));
    }

    @Override
    public PointSource solution(Vector3 centre) {
        PointSource rest = uniform.of(density(centre)).solution(centre);
        double strength = density * rate.dot(rate);
        return (r, n, value, flux) -> {
            rest.evaluate(r, n, value, flux);
            Vector3 s = across(r);
            double square = s.dot(s);
            Vector3 u = s.times(-(1 - beta) * strength * square / (16 * mu));
            Vector3 traction = across(n)
                    .times(square)
                    .plus(s.times(2 * s.dot(n)))
                    .times(-(1 - beta) * strength / 8)
                    .minus(n.times(beta * strength * square / 2));
            for (int i = 0; i < 3; i++) {
                value.set(i, 0, value.re(i, 0) + u.get(i), value.im(i, 0));
                flux.set(i, 0, flux.re(i, 0) + traction.get(i), flux.im(i, 0));
            }
        };
    }
}
