package org.nsbim.io.results;

/** Tidies up if the JVM ends before the hook is removed, as on Ctrl-C. */
final class ExitHook {
    private final Thread thread;

    ExitHook(String name, Runnable tidy) {
        thread = new Thread(tidy, name);
    }

    /** Returns false if the JVM is already ending. */
    boolean add() {
        try {
            Runtime.getRuntime().addShutdownHook(thread);
            return true;
        } catch (IllegalStateException ending) {
            return false;
        }
    }

    void remove() {
        try {
            Runtime.getRuntime().removeShutdownHook(thread);
        } catch (IllegalStateException ending) {
            // The hook is running, and finds nothing left to do.
        }
    }
}
