package org.nsbim.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.nsbim.api.Monitor;
import org.nsbim.api.Refinement;

/**
 * The monitor of a command. It shows progress from a thread of its own, so that the clock runs during work that
 * reports nothing, and it turns Ctrl-C into a cancellation with a moment to remove unfinished files.
 */
final class Progress implements Monitor, AutoCloseable {
    private static final long REDRAW_MILLIS = 200;
    private static final long GRACE_MILLIS = 1500;

    private record State(String stage, double fraction) {}

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread onInterrupt = new Thread(this::cancel, "bim-interrupt");
    private final ProgressLine line;
    private final boolean quiet;
    private volatile State state = new State("starting", 0);
    private volatile boolean cancelled;

    private Progress(ProgressLine line, boolean quiet) {
        this.line = line;
        this.quiet = quiet;
    }

    static Progress start(PrintWriter err, boolean quiet) {
        Progress progress = new Progress(new ProgressLine(err, ProgressLine.terminalColumns()), quiet);
        Runtime.getRuntime().addShutdownHook(progress.onInterrupt);
        if (!quiet) {
            Thread drawer = new Thread(progress::draw, "bim-progress");
            drawer.setDaemon(true);
            drawer.start();
        }
        return progress;
    }

    @Override
    public void progress(String stage, double fraction) {
        state = new State(stage, fraction);
    }

    @Override
    public synchronized void refined(Refinement.Step step) {
        if (!quiet) {
            line.keep(String.format(
                    Locale.ROOT,
                    "step %2d  order %d  %7d unknowns  error %.1e in %s = %.8g  %s",
                    step.number(),
                    step.order(),
                    step.unknowns(),
                    step.error(),
                    Printable.of(step.label()),
                    step.answer(),
                    Units.clock(step.seconds())));
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    private void draw() {
        long start = System.nanoTime();
        while (!closesWithin(REDRAW_MILLIS)) {
            show((System.nanoTime() - start) / 1e9);
        }
    }

    private synchronized void show(double seconds) {
        if (closed.getCount() > 0 && !cancelled) {
            State now = state;
            line.show(now.stage(), now.fraction(), seconds);
        }
    }

    private void cancel() {
        cancelled = true;
        closesWithin(GRACE_MILLIS);
        erase();
    }

    private boolean closesWithin(long millis) {
        try {
            return closed.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    private synchronized void erase() {
        line.erase();
    }

    @Override
    public void close() {
        closed.countDown();
        erase();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // Ctrl-C came first, and the hook has just been released.
        }
    }
}
