package org.nsbim.cli;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.UndeclaredThrowableException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.nsbim.api.Monitor;
import org.nsbim.api.Settings;
import org.nsbim.api.SolveException;
import org.nsbim.io.cases.Case;
import org.nsbim.io.cases.CaseReader;
import org.nsbim.io.mesh.MeshFiles;
import org.nsbim.io.results.CaseRun;
import org.nsbim.io.results.RemoteSteps;
import org.nsbim.solvers.Bim;

/**
 * The command line on a cluster, with both of its ends. bim-spark keeps NSBIM's modules in a layer that shares no
 * library with Spark, so the two speak in the JDK's types alone: it calls the public methods here by name.
 */
public final class Cluster {
    private final MethodHandle sweep;

    /**
     * Where the steps run.
     *
     * @param master Spark's master; empty for the one in Spark's own settings
     * @param threads the cores of each step; 0 for the number in Spark's own settings
     */
    record Target(String master, int threads) {}

    Cluster(MethodHandle sweep) {
        this.sweep = sweep;
    }

    /**
     * Runs a command on the driver, and exits with its status.
     *
     * @param sweep takes {@code (String master, int threads, String name, byte[] packedCase, List<Path> plugins,
     *     List<Integer> steps, BiConsumer<Integer, Future<byte[]>> deliver, Runnable whileWaiting)}, and delivers what
     *     {@link #worker} gives for each step. It throws a checked exception if the cluster fails.
     */
    public static void drive(String[] arguments, MethodHandle sweep) {
        Main.runAndExit(Optional.of(new Cluster(sweep)), arguments);
    }

    /**
     * Returns, on an executor, what solves a step, given its index and whether it has been cancelled. That throws a
     * {@link java.util.concurrent.RejectedExecutionException} if the step does not fit in the memory that is free.
     */
    public static BiFunction<Integer, BooleanSupplier, byte[]> worker(
            byte[] packedCase, List<Path> plugins, int threads) {
        ClassLoader loader = Plugins.in(plugins).loader();
        Bim bim = Bim.create(loader);
        Case request = new CaseReader(bim.kernels(), MeshFiles.load(loader))
                .unpack(packedCase, Settings.DEFAULT.withThreads(threads));
        return (step, cancelled) -> CaseRun.solveStep(request, step, bim::solve, new Monitor() {
            @Override
            public void progress(String stage, double fraction) {}

            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        });
    }

    RemoteSteps steps(Target target, Case request, Plugins plugins, Monitor monitor) {
        return (steps, deliver) -> {
            AtomicInteger arrived = new AtomicInteger();
            BiConsumer<Integer, Future<byte[]>> onArrival = (step, outcome) -> {
                deliver.accept(step, () -> resultOf(outcome));
                arrived.incrementAndGet();
            };
            Runnable whileWaiting = () -> {
                monitor.checkCancelled();
                monitor.progress(steps.size() + " steps on Spark", (double) arrived.get() / steps.size());
            };
            whileWaiting.run();
            try {
                sweep.invokeWithArguments(
                        target.master(),
                        target.threads(),
                        "bim " + request.file().getFileName(),
                        request.pack(),
                        List.copyOf(plugins.jars()),
                        steps,
                        onArrival,
                        whileWaiting);
            } catch (RuntimeException | Error ours) {
                throw ours;
            } catch (Exception failure) {
                monitor.checkCancelled();
                throw new SolveException(
                        "Spark: " + firstLine(failure) + "\nFinished steps are kept, and the same command goes on"
                                + " from them.",
                        failure);
            } catch (Throwable impossible) {
                throw new UndeclaredThrowableException(impossible);
            }
        };
    }

    private static byte[] resultOf(Future<byte[]> outcome) {
        try {
            return outcome.get();
        } catch (ExecutionException lost) {
            throw new SolveException("Spark: " + firstLine(Objects.requireNonNullElse(lost.getCause(), lost)), lost);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        }
    }

    /** Spark's messages go on with a stack trace. */
    private static String firstLine(Throwable failure) {
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                .lines()
                .findFirst()
                .orElse("");
    }
}
