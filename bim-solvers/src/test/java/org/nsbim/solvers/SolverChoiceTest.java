package org.nsbim.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nsbim.api.InputException;
import org.nsbim.api.SolveException;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.api.solver.SystemShape;
import org.nsbim.solvers.krylov.Gmres;
import org.nsbim.solvers.mtj.MtjGmres;
import org.nsbim.solvers.mtj.MtjLu;

class SolverChoiceTest {
    private static final SolverChoice ALL = SolverChoice.among(List.of(new MtjGmres(), new MtjLu(), new Gmres()));

    private static String pick(SolverChoice choice, String method, int size, int loads) {
        Shape shape = new Shape(size, false, loads);
        return choice.find(method, shape, new Memory())
                .orElseThrow(() -> choice.refusal(method, shape, new Memory(), ""))
                .name();
    }

    @Test
    void autoWeighsSizeAndLoads() {
        assertThat(pick(ALL, "auto", 100, 2)).isEqualTo("mtj-lu");
        assertThat(pick(ALL, "auto", 1500, 2)).isEqualTo("gmres");
        assertThat(pick(ALL, "auto", 1500, 1000)).isEqualTo("mtj-lu");
        assertThat(pick(ALL, "direct", 1500, 2)).isEqualTo("mtj-lu");
        assertThat(pick(ALL, "iterative", 100, 2)).isEqualTo("gmres");
    }

    @Test
    void passesOverASolverThatCannotRunUnlessItIsNamed() {
        LinearSolver absent = new ScriptedSolver("absent", true, system -> null) {
            @Override
            public double seconds(SystemShape shape) {
                return 0;
            }

            @Override
            public Optional<String> whyUnavailable() {
                return Optional.of("no licence");
            }
        };
        SolverChoice choice = SolverChoice.among(List.of(absent, new MtjLu()));
        assertThat(pick(choice, "direct", 100, 2)).isEqualTo("mtj-lu");
        assertThatThrownBy(() -> pick(choice, "absent", 100, 2))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("absent cannot run: no licence");
    }

    @Test
    void listsTheMethodsForAnUnknownOne() {
        assertThatThrownBy(() -> pick(ALL, "gmress", 100, 2))
                .hasMessageContainingAll("Did you mean \"gmres\"", "auto", "mtj-lu")
                .isInstanceOfSatisfying(
                        InputException.class,
                        mistake -> assertThat(mistake.subject()).containsExactly("solver", "method"));
    }

    @Test
    void refusesWhatCannotFitAndNamesAMethodThatWould() {
        assertThatThrownBy(() -> pick(ALL, "auto", 2_000_000, 2))
                .isInstanceOf(SolveException.class)
                .hasMessageContainingAll("memory", "2000000 unknowns", "need 320", "GB", "free");
        int halfTheHeap = (int) Math.sqrt(Runtime.getRuntime().maxMemory() / 2.5 / Double.BYTES);
        assertThatThrownBy(() -> pick(ALL, "direct", halfTheHeap, 2))
                .hasMessageContainingAll("memory", "gmres would fit");
    }

    @Test
    void reportsAnExhaustedHeapAsAFailureToSolve() {
        assertThatThrownBy(() -> Memory.guard(() -> new long[Integer.MAX_VALUE]))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("memory");
    }
}
