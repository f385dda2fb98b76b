package org.nsbim.solvers;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.multibindings.OptionalBinder;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.nsbim.api.InputException;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.solver.Assembler;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.assembly.SharedAssembler;

/**
 * Binds {@link Bim} for a Guice injector. With {@code Modules.override}, an application may replace:
 *
 * <ul>
 *   <li>{@code LinearSolver}: unbound by default; once bound, it solves every problem;
 *   <li>{@code List<LinearSolver>}: the solvers that a problem's method chooses among;
 *   <li>{@code List<Kernel>}: the kernels;
 *   <li>{@link Assembler}: what turns a problem into a linear system.
 * </ul>
 */
public final class BimModule extends AbstractModule {
    private static final Key<List<Kernel>> KERNELS = new Key<>() {};
    private static final Key<List<LinearSolver>> SOLVERS = new Key<>() {};
    private static final Key<Optional<LinearSolver>> ONLY_SOLVER = new Key<>() {};

    private final List<Kernel> kernels;
    private final List<LinearSolver> solvers;

    /**
     * Finds the kernels and solvers on the module path and the class path.
     *
     * @throws InputException if two have one name, or one does not load
     */
    public BimModule() {
        this(Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), BimModule.class.getClassLoader()));
    }

    /**
     * Finds the kernels and solvers that a class loader and its parents provide, besides those beside this library.
     *
     * @throws InputException if two have one name, or one does not load
     */
    public BimModule(ClassLoader plugins) {
        kernels = Providers.kernels(plugins);
        solvers = Providers.solvers(plugins);
    }

    // Instances and providers need no generated code and no opened package, which keeps start-up short.
    @Override
    protected void configure() {
        bind(KERNELS).toInstance(kernels);
        bind(SOLVERS).toInstance(solvers);
        OptionalBinder.newOptionalBinder(binder(), LinearSolver.class);
        Provider<Assembler> newAssembler = SharedAssembler::new;
        bind(Assembler.class).toProvider(newAssembler);

        Provider<List<Kernel>> boundKernels = getProvider(KERNELS);
        Provider<List<LinearSolver>> boundSolvers = getProvider(SOLVERS);
        Provider<Optional<LinearSolver>> onlySolver = getProvider(ONLY_SOLVER);
        Provider<Assembler> assembler = getProvider(Assembler.class);
        Provider<Bim> bim = () -> new Bim(
                List.copyOf(boundKernels.get()),
                onlySolver.get().map(SolverChoice::always).orElseGet(() -> SolverChoice.among(boundSolvers.get())),
                assembler.get());
        bind(Bim.class).toProvider(bim).in(Scopes.SINGLETON);
    }
}
