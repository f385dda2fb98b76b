package org.example.brinkman;

import java.util.List;
import java.util.Optional;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Background;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.Continuum;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.NullMode;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.kernel.PointSource;
import org.nsbim.api.kernel.Subtraction;

/**
 * A fluid in a porous medium. Any potential flow u = ∇φ is a solution, with the pressure −μα²φ. That gives the
 * subtraction field, the volume source and the background.
 */
final class PorousMedium extends Continuum {
    private final double mu;
    private final double alpha;

    PorousMedium(double mu, double alpha) {
        super(mu, 0.5);
        this.mu = mu;
        this.alpha = alpha;
    }

    /** U = (A I + B e eᵀ) / 8πμr, with the Stokeslet's pressure e / 4πr². A and B tend to 1 as αr tends to 0. */
    @Override
    public void green(Vector3 r, Vector3 n, Block value, Block flux) {
        double distance = r.norm();
        Vector3 e = r.times(1 / distance);
        double x = alpha * distance;
        double decay = Math.exp(-x);
        double tail = tail(x, decay);
        double a = 2 * (decay - tail);
        double b = 2 * (3 * tail - decay);
        double c = b - decay * (1 + x);
        double en = e.dot(n);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                double delta = i == j ? 1 : 0;
                double ee = e.get(i) * e.get(j);
                double traction = (b - 1) * n.get(i) * e.get(j)
                        + c * (delta * en + e.get(i) * n.get(j))
                        - (3 * b + 2 * c) * ee * en;
                value.set(i, j, (a * delta + b * ee) / (8 * Math.PI * mu * distance));
                flux.set(i, j, traction / (4 * Math.PI * distance * distance));
            }
        }
    }

    /** Returns (1 − (1 + x) exp(−x)) / x², by its series where that cancels. */
    private static double tail(double x, double decay) {
        if (x > 0.2) {
            return (1 - (1 + x) * decay) / (x * x);
        }
        double sum = 1;
        for (int k = 12; k > 2; k--) {
            sum = 1 + sum * x / k;
        }
        return decay * sum / 2;
    }

    /**
     * The flow of the potential φ = u₀·r + r·Σr / 4μ, where Σ is the traceless stress that has the traction q₀. The
     * paper's field has vorticity, which the drag does not allow. This one is a polynomial, so it never overflows.
     */
    @Override
    public void subtraction(Vector3 r, Vector3 n, Vector3 n0, Subtraction field) {
        field.valueFromValue().set(1);
        for (int j = 0; j < 3; j++) {
            Vector3 velocity = stress(j, n0, r).times(1 / (2 * mu));
            Vector3 traction = stress(j, n0, n).plus(n.times(drag() * velocity.dot(r) / 2));
            for (int i = 0; i < 3; i++) {
                field.fluxFromValue().set(i, j, drag() * r.get(j) * n.get(i));
                field.valueFromFlux().set(i, j, velocity.get(i));
                field.fluxFromFlux().set(i, j, traction.get(i));
            }
        }
    }

    /** Returns Σv, where Σ = q n₀ᵀ + n₀ qᵀ − (q·n₀)(I + n₀ n₀ᵀ) / 2, for a unit q along an axis. */
    private static Vector3 stress(int axis, Vector3 n0, Vector3 v) {
        return Vector3.axis(axis)
                .times(n0.dot(v))
                .plus(n0.times(v.get(axis)))
                .minus(v.plus(n0.times(n0.dot(v))).times(n0.get(axis) / 2));
    }

    /** A rigid motion meets drag, so only the pressure level is free. */
    @Override
    public List<NullMode> nullModes() {
        return List.of(pressureLevel());
    }

    /** The source without drag, plus the pressure of its potential 1/4πr. */
    @Override
    public Optional<PointSource> volumeSource() {
        return super.volumeSource().map(source -> (r, n, value, flux) -> {
            source.evaluate(r, n, value, flux);
            for (int i = 0; i < 3; i++) {
                flux.set(i, 0, flux.re(i, 0) + drag() * n.get(i) / (4 * Math.PI * r.norm()));
            }
        });
    }

    @Override
    public List<Keyword<Background>> backgrounds() {
        return List.of(Keyword.of(Parameter.vector("velocity", "a uniform flow, with its pressure gradient"), given -> {
            Value velocity = given.value("velocity");
            return point -> new LocalState(
                    velocity,
                    Value.zero(9),
                    Complex.of(-drag() * velocity.vector().dot(point)));
        }));
    }

    /** Returns μα², the force on a unit volume at unit velocity. */
    private double drag() {
        return mu * alpha * alpha;
    }
}
