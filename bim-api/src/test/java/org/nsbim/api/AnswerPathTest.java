package org.nsbim.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nsbim.api.AnswerPath.INDEX;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnswerPathTest {
    private static final AnswerPath STRESS = new AnswerPath(List.of("probes", INDEX, "stress"), List.of(2), 9);
    private static final AnswerPath MATRIX =
            new AnswerPath(List.of("results", "drag", "matrix", INDEX, INDEX), List.of(2, 3), 1);
    private static final AnswerPath FORCE = AnswerPath.of(3, "surfaces", "box.top", "force");

    private static int[] below(AnswerPath path, String wanted) {
        return path.below(wanted).stream()
                .flatMapToInt(IntStream.range(0, path.entries() * path.components())::filter)
                .toArray();
    }

    @Test
    void aPathTakesAllThatLiesBelowIt() {
        assertThat(below(STRESS, "probes")).hasSize(18);
        assertThat(below(STRESS, "probes.1.stress.2")).containsExactly(15, 16, 17);
        assertThat(below(STRESS, "probes.*.stress.0.1")).containsExactly(1, 10);
        assertThat(below(MATRIX, "results.drag.matrix.*.2")).containsExactly(2, 5);
        assertThat(below(MATRIX, "results.drag.matrix.1.0.im")).containsExactly(3);
    }

    @Test
    void aNameMayHoldDots() {
        assertThat(below(FORCE, "surfaces.box.top.force.2")).containsExactly(2);
        assertThat(below(FORCE, "surfaces.box")).hasSize(3);
        assertThat(below(FORCE, "surfaces.*.force.0")).containsExactly(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "probe",
                "probes.2",
                "probes.-1",
                "probes.0.stres",
                "probes.0.stress.3",
                "probes.0.stress.0.0.0",
                "probes..stress",
                "probes.99999999999"
            })
    void nothingLiesBelowAWrongPath(String wanted) {
        assertThat(STRESS.below(wanted)).isEmpty();
    }

    @Test
    void eachNumberHasAPathThatLeadsToItAlone() {
        for (AnswerPath path : List.of(STRESS, MATRIX, FORCE)) {
            for (int number = 0; number < path.entries() * path.components(); number++) {
                String own = path.entry(number / path.components())
                        .component(number % path.components())
                        .toString();
                assertThat(below(path, own)).as(own).containsExactly(number);
            }
        }
    }

    @Test
    void aMistakeIsNamedAtItsFirstWrongKey() {
        List<AnswerPath> known = List.of(STRESS, MATRIX, FORCE);
        assertThat(AnswerPath.unknown("surfaces.bax.top.force", known))
                .hasMessageContainingAll("\"surfaces.bax\"", "Did you mean \"surfaces.box\"");
        assertThat(AnswerPath.unknown("probes.2.stress", known))
                .hasMessageContainingAll("\"probes.2\"", "probes.0 to 1");
    }
}
