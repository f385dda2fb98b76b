package org.nsbim.io.text;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.InputException;

class HeadingUnitsTest {
    private static void check(String heading) {
        HeadingUnits.requirePlain(Headings.name(heading), Headings.unit(heading));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Frequency (Hz)",
                "frequency [HZ]",
                "omega (rad/s)",
                "heading (deg)",
                "heading [°]",
                "v (m/s)",
                "V (M/S)",
                "v [ m s^-1 ]",
                "z (Pa·s/m)",
                "z (Rayl)",
                "rho (kg/m³)",
                "q (W m⁻²)",
                "h (W/(m^2*K))",
                "T (°C)",
                "gain (-)",
                "moment_x (Am)",
                "p"
            })
    void aPlainUnitReads(String heading) {
        assertThatCode(() -> check(heading)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frequency (kHz)",
                "frequency (rad/s)",
                "omega (Hz)",
                "heading (rad)",
                "v (mm/s)",
                "period (ms)",
                "period (h)",
                "x (nm)",
                "p (MPa)",
                "p (dB)",
                "p (Pa rms)",
                "u (mV)",
                "rho (g/cm3)",
                "moment_x (nAm)",
                "p (1e3 Pa)",
                "T (°F)",
                "z (im)",
                "gain (%)"
            })
    void anyOtherIsRefused(String heading) {
        assertThatThrownBy(() -> check(heading))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(Headings.unit(heading));
    }
}
