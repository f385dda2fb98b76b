package org.nsbim.assembly.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Value;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.cells.Plates;
import org.nsbim.assembly.cells.Spectrum;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.support.Layer;

class ModesTest {
    private static final Cell CELL = Plates.rectangle(1, 1, 5, 2);

    private static Spectrum along(int direction, DoubleUnaryOperator ofFirst) {
        Face face = CELL.face();
        return new Modes(CELL, direction, Layer.VALUE)
                .of(IntStream.range(0, face.size())
                        .mapToObj(local -> Value.of(ofFirst.applyAsDouble(face.xi(local))))
                        .toArray(Value[]::new));
    }

    @Test
    void aPolynomialHasNoModeAboveItsDegreeAndNoneAcrossItsDirection() {
        Spectrum quartic = along(0, x -> Math.pow(x, 4));
        assertThat(quartic.top()).isLessThan(1e-20 * quartic.second());
        assertThat(along(1, x -> Math.pow(x, 4)).weight()).isLessThan(1e-20 * quartic.second());
    }

    @Test
    void theTopModesLeanTowardsTheRoughEnd() {
        assertThat(along(0, Math::sqrt).side()).isLessThan(-0.3);
        assertThat(along(0, x -> Math.sqrt(1 - x)).side()).isGreaterThan(0.3);
        assertThat(along(0, x -> Math.sqrt(x - x * x)).side()).isCloseTo(0, within(1e-9));
    }
}
