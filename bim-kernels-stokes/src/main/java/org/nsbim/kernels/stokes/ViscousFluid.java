package org.nsbim.kernels.stokes;

import java.util.List;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Background;
import org.nsbim.api.kernel.Batch;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.Continuum;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Parameter;

/** A Newtonian fluid without inertia. */
final class ViscousFluid extends Continuum {
    /** The share of a gradient's size that its trace may be, which allows for rounded input. */
    private static final double ROUNDING = 1e-6;

    private final double viscosity;

    ViscousFluid(double viscosity) {
        super(viscosity, 0.5);
        this.viscosity = viscosity;
    }

    /** The Stokeslet U = (I + e eᵀ) / 8πμr and its traction T = −6 e eᵀ (e·n) / 8πr², with e the unit vector along r. */
    @Override
    public void green(Vector3 r, Vector3 n, Block value, Block flux) {
        double distance = r.norm();
        Vector3 e = r.times(1 / distance);
        double u = 1 / (8 * Math.PI * viscosity * distance);
        double t = -6 * e.dot(n) / (8 * Math.PI * distance * distance);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                double ee = e.get(i) * e.get(j);
                value.set(i, j, u * ((i == j ? 1 : 0) + ee));
                flux.set(i, j, t * ee);
            }
        }
    }

    @Override
    public void green(Batch batch) {
        StokesletLoops.fill(batch, viscosity);
    }

    @Override
    public List<Keyword<Background>> backgrounds() {
        return List.of(
                Keyword.of(Parameter.vector("velocity", "a uniform stream"), given -> {
                    LocalState stream = new LocalState(given.value("velocity"), Value.zero(9), Complex.ZERO);
                    return point -> stream;
                }),
                Keyword.of(
                        Parameter.tensor("gradient", "a linear flow, at rest at the origin: entry [i][j] is du_i/dx_j")
                                .example(0, 1, 0, 0, 0, 0, 0, 0, 0),
                        given -> linearFlow(given.value("gradient"))));
    }

    private static Background linearFlow(Value gradient) {
        double trace = gradient.re(0) + gradient.re(4) + gradient.re(8);
        if (Math.abs(trace) > ROUNDING * gradient.norm()) {
            throw new InputException("the fluid is incompressible, so the diagonal of gradient must add up to 0, not "
                            + Value.of(trace))
                    .about("gradient");
        }
        return point -> new LocalState(gradient.dot(point), gradient, Complex.ZERO);
    }
}
