package org.nsbim.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Monitor;
import org.nsbim.api.Settings;
import org.nsbim.api.SolveException;
import org.nsbim.api.solver.HeapMatrix;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.api.solver.LinearSystem;
import org.nsbim.api.solver.SystemShape;
import org.nsbim.solvers.dense.Vectors;
import org.nsbim.solvers.mtj.MtjLu;

class SolveTest {
    private static final SolverChoice ALL = SolverChoice.among(Providers.solvers(SolveTest.class.getClassLoader()));

    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @ValueSource(strings = {"gmres", "mtj-lu", "mtj-gmres", "mtj-bicgstab"})
    @interface EverySolver {}

    private static PointCharges solve(PointCharges system, String method) {
        return system.solve(ALL, Settings.DEFAULT.withMethod(method), Monitor.NONE);
    }

    @EverySolver
    void solvesRealComplexAndBorderedSystemsOfAnySize(String method) {
        for (int points : new int[] {2, 13, 401}) {
            for (int kind = 0; kind < 4; kind++) {
                PointCharges system = solve(new PointCharges(points, kind % 2 == 1, kind >= 2, 2), method);
                assertThat(system.error())
                        .as("%d points, kind %d", points, kind)
                        .isLessThan(1e-6);
                assertThat(system.statistics.solver()).isEqualTo(method);
                assertThat(system.statistics.iterations() == 0).isEqualTo(method.equals("mtj-lu"));
            }
        }
    }

    @EverySolver
    void takesZeroTinyAndHugeLoads(String method) {
        PointCharges system = new PointCharges(300, false, false, 3);
        double[] scales = {0, 1e-250, 1e250};
        double[] first = system.exact[0].clone();
        for (int k = 0; k < 3; k++) {
            system.exact[k] = first.clone();
            Vectors.scale(system.exact[k], scales[k]);
        }
        solve(system, method);
        assertThat(Vectors.norm(system.found[0])).isZero();
        assertThat(system.found[1][5] * 1e250).isCloseTo(first[5], within(1e-6));
        assertThat(system.found[2][5] * 1e-250).isCloseTo(first[5], within(1e-6));
    }

    @EverySolver
    void refusesASingularSystemEvenIfItsLoadHasSolutions(String method) {
        PointCharges system = new PointCharges(300, false, false, 1);
        system.columns[200] = system.columns[7].clone();
        Vectors.add(system.columns[200], 0.3, system.columns[100]);
        assertThatThrownBy(() -> solve(system, method))
                .isInstanceOf(SolveException.class)
                .hasMessageContainingAll("converge", "singular");
    }

    @EverySolver
    void refusesEntriesThatAreNotFinite(String method) {
        PointCharges system = new PointCharges(300, false, false, 1);
        system.columns[3][250] = Double.NaN;
        assertThatThrownBy(() -> solve(system, method))
                .isInstanceOf(SolveException.class)
                .hasMessageContainingAll("converge", "not finite");
    }

    @ParameterizedTest
    @ValueSource(strings = {"iterative", "mtj-gmres", "mtj-bicgstab"})
    void saysWhatToTryWhenIterationsRunOut(String method) {
        Settings starved = Settings.DEFAULT.withMethod(method).withMaxIterations(1);
        assertThatThrownBy(() -> new PointCharges(500, true, false, 1).solve(ALL, starved, Monitor.NONE))
                .isInstanceOf(SolveException.class)
                .hasMessageContainingAll("did not converge in 1 iteration:", "max_iterations", "direct");
    }

    @EverySolver
    void endsWhenCancelledInsideTheSolver(String method) {
        Monitor monitor = new Monitor() {
            private final AtomicInteger checks = new AtomicInteger();
            private volatile boolean solving;

            @Override
            public void progress(String stage, double fraction) {
                solving = true;
                assertThat(fraction).isLessThan(1);
            }

            @Override
            public boolean isCancelled() {
                return solving && checks.incrementAndGet() > 20;
            }
        };
        Settings settings = Settings.DEFAULT.withMethod(method);
        assertThatThrownBy(() -> new PointCharges(500, false, false, 1).solve(ALL, settings, monitor))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void gmresGivesTheSameBitsForAnyThreadsAndOtherLoads() {
        Settings settings = Settings.DEFAULT.withMethod("gmres");
        double[] alone =
                new PointCharges(901, true, true, 1).solve(ALL, settings.withThreads(1), Monitor.NONE).found[0];
        PointCharges many = new PointCharges(901, true, true, 20).solve(ALL, settings.withThreads(3), Monitor.NONE);
        assertThat(many.found[0]).isEqualTo(alone);
        assertThat(many.error()).isLessThan(1e-6);
    }

    @Test
    void autoFallsBackToADirectSolverWhenItsIterationStalls() {
        LinearSolver stalls = new ScriptedSolver("stalls", false, s -> LinearSolver.Result.of(s.rightHandSides(), 9)) {
            @Override
            public double seconds(SystemShape shape) {
                return 0;
            }
        };
        SolverChoice choice = SolverChoice.among(List.of(stalls, new MtjLu()));
        PointCharges system = new PointCharges(50, true, false, 1).solve(choice, Settings.DEFAULT, Monitor.NONE);
        assertThat(system.statistics.solver()).isEqualTo("mtj-lu");
        assertThat(system.error()).isLessThan(1e-12);
        assertThatThrownBy(() -> system.solve(choice, Settings.DEFAULT.withMethod("iterative"), Monitor.NONE))
                .hasMessageContaining("stalls did not converge");
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void catchesASlightlyWrongAnswerEvenIfTheMatrixIsGone(boolean complex, boolean destroys) {
        PointCharges system = new PointCharges(120, complex, false, 1);
        system.solve(SolverChoice.always(offBy(1e-8, destroys)), Settings.DEFAULT, Monitor.NONE);
        assertThat(system.statistics.residual()).isBetween(2e-9, 5e-8);
        assertThatThrownBy(
                        () -> system.solve(SolverChoice.always(offBy(1e-5, destroys)), Settings.DEFAULT, Monitor.NONE))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("did not converge");
    }

    private static LinearSolver offBy(double error, boolean destroys) {
        Function<LinearSystem, LinearSolver.Result> script = system -> {
            LinearSolver.Result result = new MtjLu().solve(system);
            Vectors.scale(result.unknowns()[0], 1 + error);
            for (int j = 0; destroys && j < system.size(); j++) {
                system.matrix().orElseThrow().write(j, 0, system.size(), new double[system.length()]);
            }
            return result;
        };
        return new ScriptedSolver("off", true, script) {
            @Override
            public Optional<Storage> storage() {
                return destroys ? Optional.of(HeapMatrix::new) : Optional.empty();
            }
        };
    }

    @Test
    void namesASolverThatReturnsTooFewVectors() {
        LinearSolver brief = new ScriptedSolver("brief", true, s -> LinearSolver.Result.of(new double[1][5], 0));
        assertThatThrownBy(() -> new PointCharges(5, false, false, 1)
                        .solve(SolverChoice.always(brief), Settings.DEFAULT, Monitor.NONE))
                .hasMessageContaining("brief must return 2 vectors of 5");
    }
}
