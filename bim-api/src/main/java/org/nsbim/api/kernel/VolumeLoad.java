package org.nsbim.api.kernel;

import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/**
 * A load that is the same throughout a region, such as a weight or a heating. It has the shape of the kernel's flux.
 *
 * @param name its key in a case file
 * @param description one line on what it means
 * @param solution any one field of a unit load, which is a unit source in each unit of volume. Entry (i, j) is
 *     component i, for a load along axis j. The framework chooses the point that r is measured from
 */
public record VolumeLoad(String name, String description, PointSource solution) {

    /** Returns the load of some size. */
    public RegionLoad of(Value amount) {
        return new RegionLoad() {
            @Override
            public Value density(Vector3 point) {
                return amount;
            }

            @Override
            public PointSource solution(Vector3 centre) {
                return (r, n, value, flux) -> {
                    Block[] unit = {new Block(amount.size()), new Block(amount.size())};
                    solution.evaluate(r, n, unit[0], unit[1]);
                    combine(unit[0], amount, value);
                    combine(unit[1], amount, flux);
                };
            }
        };
    }

    private static void combine(Block unit, Value amount, Block into) {
        for (int i = 0; i < amount.size(); i++) {
            Complex sum = Complex.ZERO;
            for (int j = 0; j < amount.size(); j++) {
                sum = sum.plus(unit.get(i, j).times(amount.get(j)));
            }
            into.set(i, 0, sum.re(), sum.im());
        }
    }
}
