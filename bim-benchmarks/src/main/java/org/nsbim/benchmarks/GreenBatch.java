package org.nsbim.benchmarks;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.kernel.Batch;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.solvers.Bim;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Both layers of a kernel's batch form, in millions of source-target pairs a second on one core. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:LoopUnrollLimit=200")
public class GreenBatch {
    private static final int PAIRS = 8192;

    /** The assembler pads its arrays as much, so that they do not compete for the same sets of the cache. */
    private static final int PADDING = 38;

    /** The kernel's name. */
    @Param({"laplace", "helmholtz", "stokes", "elastic"})
    public String kernel = "";

    /** The points in a batch: a power of two. */
    @Param({"16", "128", "512"})
    public int points;

    private @Nullable Runnable fill;

    /** Makes a batch of random points. */
    @Setup
    public void prepare() {
        Kernel chosen = Bim.create().kernel(kernel);
        Medium medium = chosen.medium(Parameter.examples(chosen.parameters()));
        Batch batch = new Batch(chosen.value(), points + PADDING);
        batch.request(points, true, true);
        SplittableRandom random = new SplittableRandom(1);
        for (int axis = 0; axis < 3; axis++) {
            Arrays.setAll(batch.r(axis), j -> random.nextDouble(-2, 2));
            Arrays.fill(batch.n(axis), 1 / Math.sqrt(3));
        }
        fill = () -> medium.green(batch);
    }

    /** Fills the batch, which is on the heap, so that the work cannot be dropped. */
    @Benchmark
    @OperationsPerInvocation(PAIRS)
    public void bothLayers() {
        Runnable work = Objects.requireNonNull(fill);
        for (int done = 0; done < PAIRS; done += points) {
            work.run();
        }
    }
}
