package org.nsbim.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.mesh.Shapes;
import org.nsbim.solvers.mtj.MtjLu;

class BimTest {
    private static final Bim BIM = Bim.create();

    @TempDir
    Path plugins;

    private static Problem conductor(String method) {
        return Problem.builder(BIM.kernel("laplace"), Domain.EXTERIOR, Shapes.sphere(1, 3, 2))
                .boundary(Problem.DEFAULT, Condition.value(1))
                .settings(Settings.DEFAULT.withMethod(method))
                .build();
    }

    private static double charge(Solution solution) {
        return solution.surfaces().get("sphere").integral("flux").scalar();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "direct", "iterative", "gmres", "mtj-lu", "mtj-gmres", "mtj-bicgstab"})
    void solvesAsItPlans(String method) {
        Plan plan = BIM.plan(conductor(method));
        Solution solution = BIM.solve(conductor(method));
        assertThat(charge(solution)).isCloseTo(4 * Math.PI, within(5e-3));
        assertThat(method).isIn("auto", plan.method(), plan.solver());
        assertThat(solution.statistics().solver()).isEqualTo(plan.solver());
        assertThat(solution.statistics().unknowns()).isEqualTo(plan.unknowns());
        assertThat(plan.bytes()).isGreaterThan(8L * plan.unknowns() * plan.unknowns());
    }

    @Test
    void concurrentSolvesGiveTheBitsOfLoneOnes() {
        List<String> methods = List.of("gmres", "mtj-lu", "mtj-gmres", "gmres", "mtj-lu");
        List<CompletableFuture<Solution>> running = methods.stream()
                .map(method -> CompletableFuture.supplyAsync(
                        () -> BIM.solve(conductor(method)), task -> new Thread(task).start()))
                .toList();
        for (int i = 0; i < methods.size(); i++) {
            assertThat(charge(running.get(i).join())).isEqualTo(charge(BIM.solve(conductor(methods.get(i)))));
        }
    }

    @Test
    void aBindingOrWithSolverOverridesTheMethod() {
        LinearSolver own = new ScriptedSolver("own", true, new MtjLu()::solve);
        Bim wired = Guice.createInjector(Modules.override(new BimModule())
                        .with(binder -> binder.bind(LinearSolver.class).toInstance(own)))
                .getInstance(Bim.class);
        for (Bim bim : List.of(wired, BIM.withSolver(own))) {
            assertThat(bim.solve(conductor("gmres")).statistics().solver()).isEqualTo("own");
        }
        assertThat(BIM.plan(conductor("gmres")).solver()).isEqualTo("gmres");
    }

    @Test
    void findsAPluginSolver() throws IOException {
        assertThat(withPlugin(Extra.class.getName()).solvers())
                .extracting(LinearSolver::name)
                .containsExactly("extra", "gmres", "mtj-bicgstab", "mtj-gmres", "mtj-lu");
    }

    @Test
    void namesBothProvidersOfOneName() {
        assertThatThrownBy(() -> withPlugin(Clash.class.getName()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("two solvers are named \"gmres\"", "Clash", "krylov.Gmres");
    }

    @Test
    void namesAProviderThatDoesNotLoad() {
        assertThatThrownBy(() -> withPlugin("org.example.Missing"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("does not load", "org.example.Missing");
    }

    private Bim withPlugin(String provider) throws IOException {
        Path services = Files.createDirectories(plugins.resolve("META-INF/services"));
        Files.writeString(services.resolve(LinearSolver.class.getName()), provider);
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {plugins.toUri().toURL()}, getClass().getClassLoader())) {
            return Bim.create(loader);
        }
    }

    public static final class Extra extends ScriptedSolver {
        public Extra() {
            super("extra", true, new MtjLu()::solve);
        }
    }

    public static final class Clash extends ScriptedSolver {
        public Clash() {
            super("gmres", true, new MtjLu()::solve);
        }
    }
}
