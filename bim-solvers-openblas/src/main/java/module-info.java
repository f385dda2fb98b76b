import org.jspecify.annotations.NullMarked;

/** LU through the bundled OpenBLAS. */
@NullMarked
module org.nsbim.solvers.openblas {
    requires static org.jspecify;
    requires org.nsbim.api;
    requires org.bytedeco.openblas;

    provides org.nsbim.api.solver.LinearSolver with
            org.nsbim.solvers.openblas.OpenBlasLu;
}
