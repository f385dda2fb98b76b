package org.nsbim.solvers.openblas;

import java.util.Optional;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.api.solver.LinearSystem;
import org.nsbim.api.solver.SystemShape;

/** OpenBLAS's LU with partial pivoting, real and complex, in place on a matrix outside the heap. */
public final class OpenBlasLu implements LinearSolver {
    private static final double FLOPS = 4e10;
    private static final double LOADING_SECONDS = 0.3;

    /** Creates the solver, and loads nothing. */
    public OpenBlasLu() {}

    @Override
    public String name() {
        return "openblas-lu";
    }

    @Override
    public boolean isDirect() {
        return true;
    }

    @Override
    public Optional<String> whyUnavailable() {
        return Library.FAILURE;
    }

    // Loading always counts, so that a problem gets the same solver, and the same bits, whatever was solved before.
    @Override
    public double seconds(SystemShape shape) {
        double size = shape.size();
        double flops = (2 * size / 3 + 2 * shape.loads()) * shape.length() * shape.length();
        return LOADING_SECONDS + flops / FLOPS;
    }

    @Override
    public double workspaceBytes(SystemShape shape) {
        return 0;
    }

    @Override
    public Optional<Storage> storage() {
        return Optional.of(new Storage() {
            @Override
            public DenseMatrix allocate(int size, boolean complex) {
                return new NativeMatrix(size, complex);
            }

            @Override
            public boolean isOnHeap() {
                return false;
            }
        });
    }

    @Override
    public Result solve(LinearSystem system) {
        double[][] vectors = system.rightHandSides();
        try (Factors factors = factor(system).orElseThrow()) {
            factors.solve(vectors);
        }
        return Result.of(vectors, 0);
    }

    @Override
    public Optional<Factors> factor(LinearSystem system) {
        if (!(system.matrix().orElse(null) instanceof NativeMatrix matrix)) {
            throw new IllegalArgumentException(name() + " needs the matrix in the storage that it supplies");
        }
        Lapack lapack = new Lapack(matrix);
        try {
            TiledLu.factor(lapack, system);
        } catch (RuntimeException | Error failure) {
            lapack.close();
            throw failure;
        }
        return Optional.of(lapack);
    }

    /** Loads the library when it is first asked for. */
    private static final class Library {
        static final Optional<String> FAILURE = load();

        private static Optional<String> load() {
            try {
                Lapack.load();
                return Optional.empty();
            } catch (LinkageError | RuntimeException failure) {
                return Optional.of("the OpenBLAS library does not load (" + failure + "). It needs its jar for "
                        + System.getProperty("os.name") + " on " + System.getProperty("os.arch")
                        + ", --add-modules ALL-MODULE-PATH on the module path, and glibc 2.35 on Linux");
            }
        }
    }
}
