package org.nsbim.api.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

class ParameterTest {
    private static final List<Parameter> DECLARED = List.of(
            Parameter.scalar("size", "how large").positive().example(2),
            Parameter.vector("drift", "how fast").varying().byDefault(0, 0, 1),
            Parameter.choice("form", "which", "round", "square"));

    @Test
    void defaultsAndExamplesMakeACompleteSet() {
        Parameters all = Parameter.examples(DECLARED);
        assertThat(all.real("size")).isEqualTo(2);
        assertThat(all.value("drift")).isEqualTo(Value.of(0, 0, 1));
        assertThat(all.word("form")).isEqualTo("round");
    }

    @Test
    void eachMistakeIsNamed() {
        Parameters good = Parameters.of("size", 1);
        Map.of(
                        Parameters.NONE,
                        "size is missing",
                        Parameters.of("size", -1.5),
                        "size must be above 0, not -1.5",
                        good.with("sise", 1),
                        "Did you mean \"size\"?",
                        good.with("drift", 1),
                        "drift must be a list of three numbers",
                        good.with("size", Value.of(new Complex(1, 1))),
                        "size must be real",
                        good.with("form", "oval"),
                        "There are: round, square")
                .forEach((given, message) -> assertThatThrownBy(() -> Parameter.complete(DECLARED, given))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }

    @Test
    void aFunctionIsCheckedWhereItIsEvaluated() {
        SurfaceFunction drift = Parameter.complete(
                        DECLARED, Parameters.of("size", 1).with("drift", (x, n) -> Value.of(0, 0, 1 / x.z())))
                .function("drift");
        assertThat(drift.at(Vector3.axis(2), Vector3.axis(2)).re(2)).isEqualTo(1);
        assertThatThrownBy(() -> drift.at(Vector3.ZERO, Vector3.axis(2))).hasMessageContaining("drift must be finite");
    }
}
