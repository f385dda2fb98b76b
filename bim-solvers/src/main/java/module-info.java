import org.jspecify.annotations.NullMarked;

/** The entry point, the linear solvers and their preconditioner. */
@NullMarked
module org.nsbim.solvers {
    requires static org.jspecify;
    requires transitive org.nsbim.api;
    requires org.nsbim.assembly;
    requires com.google.guice;
    requires mtj;
    requires org.slf4j;
    requires jdk.management;
    // Guice and MTJ are automatic modules, so they cannot ask for these themselves.
    requires com.google.common;
    requires jakarta.inject;
    requires java.logging;

    exports org.nsbim.solvers;

    uses org.nsbim.api.kernel.Kernel;
    uses org.nsbim.api.solver.LinearSolver;

    provides org.nsbim.api.solver.LinearSolver with
            org.nsbim.solvers.krylov.Gmres,
            org.nsbim.solvers.mtj.MtjBiCgStab,
            org.nsbim.solvers.mtj.MtjGmres,
            org.nsbim.solvers.mtj.MtjLu;
}
