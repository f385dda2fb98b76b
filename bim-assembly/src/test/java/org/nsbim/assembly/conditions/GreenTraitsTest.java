package org.nsbim.assembly.conditions;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GreenTraitsTest {
    /** A screened medium, whose flux has a part along a drift. */
    private static GreenTraits scalar(double modulus, double screening, double drift) {
        return new GreenTraits(
                (r, n, value, flux) -> {
                    double own = Math.exp(-screening * r.norm()) / (4 * Math.PI * r.norm());
                    value.set(own / modulus);
                    flux.set(own * (drift * n.x() - (1 + screening * r.norm()) * r.dot(n) / r.dot(r)));
                },
                1,
                1);
    }

    @Test
    void onlyAFunctionThatDiffersByItsModulusIsAMultiple() {
        assertThat(scalar(4, 0, 0).isMultipleOf(scalar(1, 0, 0))).isTrue();
        assertThat(scalar(4, 1e-3, 0).isMultipleOf(scalar(1, 0, 0))).isFalse();
        assertThat(scalar(4, 0, 1e-3).isMultipleOf(scalar(1, 0, 0))).isFalse();
    }

    @Test
    void aDriftCarriesFluxThroughAPlaneThatHoldsTheSource() {
        assertThat(scalar(2, 3, 0).hasRadialFlux()).isTrue();
        assertThat(scalar(2, 3, 1e-3).hasRadialFlux()).isFalse();
    }
}
