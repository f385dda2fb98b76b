package org.nsbim.cli;

/** The exit statuses. */
final class Status {
    static final int DONE = 0;
    static final int BUG = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_SOLVED = 3;
    static final int INTERRUPTED = 130;

    private Status() {}
}
