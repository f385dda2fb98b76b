package org.nsbim.kernels.elastic;

import java.util.List;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Background;
import org.nsbim.api.kernel.Batch;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.Continuum;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.kernel.RegionLoad;

/** An isotropic solid at rest. */
final class ElasticSolid extends Continuum {
    /** The share of a stress's size by which it may be unsymmetric, which allows for rounded input. */
    private static final double ROUNDING = 1e-6;

    private final double mu;
    private final double nu;

    ElasticSolid(double shearModulus, double poissonRatio) {
        super(shearModulus, poissonRatio);
        mu = shearModulus;
        nu = poissonRatio;
    }

    /**
     * Kelvin's solution, with e the unit vector along r:
     *
     * <pre>
     * Uᵢⱼ =  [(3 − 4ν) δᵢⱼ + eᵢeⱼ] / 16πμ(1 − ν)r
     * Tᵢⱼ = −[3 eᵢeⱼ e·n + (1 − 2ν)(δᵢⱼ e·n + eᵢnⱼ − nᵢeⱼ)] / 8π(1 − ν)r²</pre>
     *
     * <p>The paper prints the first and last terms of the inner bracket with the opposite signs.
     */
    @Override
    public void green(Vector3 r, Vector3 n, Block value, Block flux) {
        double distance = r.norm();
        Vector3 e = r.times(1 / distance);
        double en = e.dot(n);
        double u = 1 / (16 * Math.PI * mu * (1 - nu) * distance);
        double t = -1 / (8 * Math.PI * (1 - nu) * distance * distance);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                double delta = i == j ? 1 : 0;
                double ee = e.get(i) * e.get(j);
                double bracket = delta * en + e.get(i) * n.get(j) - n.get(i) * e.get(j);
                value.set(i, j, u * ((3 - 4 * nu) * delta + ee));
                flux.set(i, j, t * (3 * ee * en + (1 - 2 * nu) * bracket));
            }
        }
    }

    @Override
    public void green(Batch batch) {
        KelvinLoops.fill(batch, mu, nu);
    }

    @Override
    public List<DerivedField> derivedFields(Quantity value) {
        return List.of(
                new DerivedField(Quantity.tensor("stress"), true, this::stress),
                new DerivedField(Quantity.scalar("von_mises"), true, state -> vonMises(stress(state))));
    }

    /** √(3/2 s:s), where s is the stress less its mean. */
    private static Value vonMises(Value stress) {
        return Value.of(
                Math.sqrt(1.5) * plusIsotropic(stress, -trace(stress) / 3).norm());
    }

    @Override
    public List<Keyword<RegionLoad>> regionLoads() {
        return Stream.concat(super.regionLoads().stream(), Stream.of(ThermalStrain.KEYWORD))
                .toList();
    }

    @Override
    public List<Keyword<Background>> backgrounds() {
        return List.of(Keyword.of(
                Parameter.tensor("stress", "a uniform stress, with no rotation and no displacement at the origin")
                        .example(0, 0, 0, 0, 0, 0, 0, 0, 1),
                given -> uniform(given.value("stress"))));
    }

    /** Inverts Hooke's law. At ν = 1/2 the mean stress is a pressure that strains nothing. */
    private Background uniform(Value stress) {
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            if (Math.abs(stress.re(3 * i + j) - stress.re(3 * j + i)) > ROUNDING * stress.norm()) {
                throw new InputException("stress must be symmetric, but its " + entry(stress, i, j) + " and its "
                                + entry(stress, j, i))
                        .about("stress");
            }
        }
        Value strain = plusIsotropic(stress, -trace(stress) * nu / (1 + nu)).times(1 / (2 * mu));
        Complex pressure = Complex.of(-trace(stress) * (1 - nu) / (1 + nu));
        return point -> new LocalState(strain.dot(point), strain, pressure);
    }

    private static String entry(Value tensor, int i, int j) {
        return "" + "xyz".charAt(i) + "xyz".charAt(j) + " entry is " + tensor.get(3 * i + j);
    }

    private static double trace(Value tensor) {
        return tensor.re(0) + tensor.re(4) + tensor.re(8);
    }

    private static Value plusIsotropic(Value tensor, double diagonal) {
        return tensor.plus(Value.of(diagonal, 0, 0, 0, diagonal, 0, 0, 0, diagonal));
    }
}
