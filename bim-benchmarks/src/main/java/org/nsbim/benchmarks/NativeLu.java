package org.nsbim.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.presets.openblas_nolapack;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.mesh.Shapes;
import org.nsbim.solvers.Bim;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The linear solve by openblas-lu, with its checks, beside one bare call of getrf of the same size, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 1, time = 1, timeUnit = TimeUnit.SECONDS)
@Measurement(iterations = 2, time = 1, timeUnit = TimeUnit.SECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:LoopUnrollLimit=200", "-Xss16m"})
public class NativeLu {
    private final Bim bim = Bim.create();

    /** A real kernel, or a complex one. */
    @Param({"laplace", "helmholtz"})
    public String kernel = "";

    /** The seconds of each, summed over the measured iterations. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Seconds {
        /** The solver's. */
        public double ours;

        /** The bare call's. */
        public double bare;

        /** Starts from zero. */
        @Setup(Level.Iteration)
        public void reset() {
            ours = 0;
            bare = 0;
        }
    }

    /** Runs both, for 4,002 unknowns. */
    @Benchmark
    public void factorise(Seconds seconds) {
        Kernel chosen = bim.kernel(kernel);
        Solution.Statistics solved = bim.solve(Problem.builder(chosen, Domain.EXTERIOR, Shapes.sphere(1, 20, 1))
                        .parameters(Parameter.examples(chosen.parameters()))
                        .boundary(Problem.DEFAULT, Condition.value(1))
                        .settings(Settings.DEFAULT
                                .withMethod("openblas-lu")
                                .withTolerance(1e-3)
                                .withThreads(1)
                                .withErrorEstimate(false))
                        .build())
                .statistics();
        seconds.ours += solved.solveSeconds();
        seconds.bare += bare(solved.unknowns(), chosen.value().isComplex());
    }

    private static double bare(int size, boolean complex) {
        openblas_nolapack.blas_set_num_threads(1);
        try (DoublePointer matrix = new DoublePointer(new SplittableRandom(1)
                        .doubles((long) size * size * (complex ? 2 : 1))
                        .toArray());
                IntPointer pivots = new IntPointer((long) size)) {
            long start = System.nanoTime();
            if (complex) {
                openblas.LAPACKE_zgetrf_work(openblas.LAPACK_COL_MAJOR, size, size, matrix, size, pivots);
            } else {
                openblas.LAPACKE_dgetrf_work(openblas.LAPACK_COL_MAJOR, size, size, matrix, size, pivots);
            }
            return (System.nanoTime() - start) * 1e-9;
        }
    }
}
