import org.jspecify.annotations.NullMarked;

/** The values of a boundary value problem, and the interfaces that kernels and solvers implement. */
@NullMarked
module org.nsbim.api {
    requires static org.jspecify;

    exports org.nsbim.api;
    exports org.nsbim.api.kernel;
    exports org.nsbim.api.solver;
}
