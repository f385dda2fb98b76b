package org.nsbim.assembly.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Monitor;

/** The threads of one solve. The calling thread is one of them. */
public final class Workers implements AutoCloseable {
    private final int threads;
    private final Monitor monitor;
    private final ExecutorService others = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "nsbim-worker");
        thread.setDaemon(true);
        return thread;
    });

    /** Creates workers that stop when the monitor cancels. */
    public Workers(int threads, Monitor monitor) {
        this.threads = threads;
        this.monitor = monitor;
    }

    /** Runs the tasks 0 to count − 1 in any order, and waits. The first failure stops the rest and is thrown here. */
    public void forEach(int count, IntConsumer task) {
        run(count, () -> task);
    }

    /** Like {@link #forEach(int, IntConsumer)}, but gives each thread scratch space of its own. */
    public <S> void forEach(int count, Supplier<S> scratch, ObjIntConsumer<S> task) {
        run(count, () -> {
            S own = scratch.get();
            return index -> task.accept(own, index);
        });
    }

    /** Like {@link #forEach(int, IntConsumer)}, but reports progress, and gives each thread scratch space of its own. */
    public <S> void forEach(String stage, int count, Supplier<S> scratch, ObjIntConsumer<S> task) {
        forEach(stage, List.of(IntStream.range(0, count).boxed().toList()), scratch, task::accept);
    }

    /** Runs rounds of tasks, each round after the one before, and reports the progress of them all. */
    public <S, T> void forEach(String stage, List<List<T>> rounds, Supplier<S> scratch, BiConsumer<S, T> task) {
        int count = rounds.stream().mapToInt(List::size).sum();
        int[] done = {0};
        monitor.progress(stage, 0);
        for (List<T> round : rounds) {
            forEach(round.size(), scratch, (own, index) -> {
                task.accept(own, round.get(index));
                synchronized (done) {
                    monitor.progress(stage, (double) ++done[0] / count);
                }
            });
        }
    }

    private void run(int count, Supplier<IntConsumer> tasks) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable loop = () -> {
            try {
                IntConsumer task = tasks.get();
                for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    monitor.checkCancelled();
                    task.accept(i);
                }
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
            }
        };
        List<CompletableFuture<Void>> running = new ArrayList<>();
        for (int thread = 1; thread < Math.min(threads, count); thread++) {
            running.add(CompletableFuture.runAsync(loop, others));
        }
        loop.run();
        running.forEach(CompletableFuture::join);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    @Override
    public void close() {
        others.shutdown();
    }
}
