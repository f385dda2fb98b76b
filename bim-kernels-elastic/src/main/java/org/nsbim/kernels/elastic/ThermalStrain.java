package org.nsbim.kernels.elastic;

import java.util.Optional;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.kernel.PointSource;
import org.nsbim.api.kernel.RegionLoad;

/**
 * A uniform expansion that takes no stress. Its solution is u = ε r, with no traction.
 *
 * @param strain ε, along any direction
 */
record ThermalStrain(double strain) implements RegionLoad {

    static final Keyword<RegionLoad> KEYWORD = Keyword.of(
            Parameter.scalar(
                            "thermal_strain",
                            "the strain of a free expansion: the coefficient times the rise in temperature")
                    .example(1e-3),
            given -> new ThermalStrain(given.real("thermal_strain")));

    @Override
    public Value density(Vector3 point) {
        return Value.zero(3);
    }

    @Override
    public PointSource solution(Vector3 centre) {
        return (r, n, value, flux) -> {
            for (int i = 0; i < 3; i++) {
                value.set(i, 0, strain * r.get(i));
            }
        };
    }

    @Override
    public Optional<Value> freeGradient() {
        return Optional.of(Value.of(strain, 0, 0, 0, strain, 0, 0, 0, strain));
    }
}
