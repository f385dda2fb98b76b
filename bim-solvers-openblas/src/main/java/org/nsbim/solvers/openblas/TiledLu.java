package org.nsbim.solvers.openblas;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nsbim.api.Monitor;
import org.nsbim.api.solver.LinearSystem;

/**
 * Right-looking LU by tiles of columns. Unlike one call of getrf, it can report progress and be cancelled, and its
 * bits do not depend on the threads. The thread that updates the next panel factorises it while others update the
 * rest.
 */
final class TiledLu {
    private static final int TILE = 384;

    /** OpenBLAS has buffers for a limited number of callers at once, and ends the process beyond it. */
    private static final int MOST_THREADS = 16;

    private static final long STACK_BYTES = 16L << 20;

    private TiledLu() {}

    static void factor(Lapack lapack, LinearSystem system) {
        int size = system.size();
        int tiles = 1 + (size - 1) / TILE;
        IntUnaryOperator width = tile -> Math.min(TILE, size - tile * TILE);
        Monitor monitor = system.monitor();
        ExecutorService threads = Executors.newFixedThreadPool(Math.min(MOST_THREADS, system.threads()), task -> {
            Thread thread = new Thread(null, task, "nsbim-openblas", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
        try {
            run(threads, 0, 1, tile -> lapack.factor(0, width.applyAsInt(0)));
            for (int step = 0; step < tiles - 1; step++) {
                monitor.checkCancelled();
                int panel = step;
                run(threads, panel + 1, tiles, tile -> {
                    if (!monitor.isCancelled()) {
                        lapack.eliminate(panel * TILE, TILE, tile * TILE, width.applyAsInt(tile));
                    }
                    if (tile == panel + 1) {
                        lapack.factor(tile * TILE, width.applyAsInt(tile));
                    }
                });
                monitor.progress("solving", 1 - Math.pow(1 - (step + 1.0) / tiles, 3));
            }
            monitor.checkCancelled();
            run(threads, 0, tiles - 1, tile -> lapack.exchange((tile + 1) * TILE, size, tile * TILE, TILE));
        } finally {
            threads.shutdown();
        }
    }

    /** Waits for every task even when interrupted, since the matrix is freed next. */
    private static void run(ExecutorService threads, int first, int end, IntConsumer task) {
        CompletableFuture.allOf(IntStream.range(first, end)
                        .mapToObj(tile -> CompletableFuture.runAsync(() -> task.accept(tile), threads))
                        .toArray(CompletableFuture<?>[]::new))
                .join();
    }
}
