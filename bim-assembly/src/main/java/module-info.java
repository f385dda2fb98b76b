import org.jspecify.annotations.NullMarked;

/** Quadrature, the assembler that every kernel shares, and fields at points. */
@NullMarked
module org.nsbim.assembly {
    requires static org.jspecify;
    requires transitive org.nsbim.api;
    requires org.nsbim.mesh;
    requires commons.math3;

    exports org.nsbim.assembly to
            org.nsbim.solvers;
    exports org.nsbim.assembly.estimate to
            org.nsbim.solvers;
    exports org.nsbim.assembly.hmatrix to
            org.nsbim.solvers;
    exports org.nsbim.assembly.support to
            org.nsbim.solvers;
}
