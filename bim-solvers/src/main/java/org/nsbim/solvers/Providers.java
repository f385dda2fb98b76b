package org.nsbim.solvers;

import java.security.CodeSource;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.nsbim.api.InputException;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.solver.LinearSolver;

/** Finds the kernels and solvers that jars provide. */
final class Providers {
    private Providers() {}

    static List<Kernel> kernels(ClassLoader plugins) {
        return load(Kernel.class, "kernel", Kernel::name, plugins);
    }

    static List<LinearSolver> solvers(ClassLoader plugins) {
        List<LinearSolver> solvers = load(LinearSolver.class, "solver", LinearSolver::name, plugins);
        for (LinearSolver solver : solvers) {
            if (SolverChoice.METHODS.contains(solver.name())) {
                throw new InputException("the solver " + origin(solver) + " is named \"" + solver.name()
                        + "\", which is a method. Give it another name.");
            }
        }
        return solvers;
    }

    private static <T> List<T> load(Class<T> service, String kind, Function<T, String> nameOf, ClassLoader plugins) {
        Map<String, T> byName = new TreeMap<>();
        Set<Class<?>> seen = new HashSet<>();
        try {
            for (ClassLoader loader : new LinkedHashSet<>(Arrays.asList(plugins, Providers.class.getClassLoader()))) {
                for (T found : ServiceLoader.load(service, loader)) {
                    T other = seen.add(found.getClass()) ? byName.put(nameOf.apply(found), found) : null;
                    if (other != null) {
                        throw new InputException("two " + kind + "s are named \"" + nameOf.apply(found) + "\": "
                                + origin(other) + " and " + origin(found) + ". Remove or rename one.");
                    }
                }
            }
        } catch (ServiceConfigurationError | LinkageError broken) {
            String cause = broken.getCause() == null ? "" : " (" + broken.getCause() + ")";
            throw new InputException(
                    "a " + kind + " does not load: " + broken + cause
                            + ". Remove its jar, or rebuild it for this Java and this version of bim-api.",
                    broken);
        }
        return List.copyOf(byName.values());
    }

    private static String origin(Object provider) {
        CodeSource source = provider.getClass().getProtectionDomain().getCodeSource();
        return provider.getClass().getName() + (source == null ? "" : " in " + source.getLocation());
    }
}
