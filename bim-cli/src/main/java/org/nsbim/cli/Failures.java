package org.nsbim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.ServiceConfigurationError;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.InputException;
import org.nsbim.api.SolveException;
import org.nsbim.io.results.UnfinishedException;

/** Turns what a command throws into a message and an exit status. Only a bug gets a stack trace. */
final class Failures {
    private Failures() {}

    static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof InputException) {
            return say(err, failure.getMessage(), Status.BAD_INPUT);
        }
        if (failure instanceof SolveException) {
            return say(err, failure.getMessage(), Status.NOT_SOLVED);
        }
        if (failure instanceof CancellationException) {
            return say(
                    err,
                    "interrupted." + (failure instanceof UnfinishedException ? " " + failure.getMessage() : ""),
                    Status.INTERRUPTED);
        }
        if (failure instanceof OutOfMemoryError) {
            return say(
                    err,
                    "not enough memory: Java may use "
                            + Units.bytes(Runtime.getRuntime().maxMemory())
                            + ". Take a coarser mesh or fewer probes, or allow more, as in JAVA_OPTS=-Xmx32g.",
                    Status.NOT_SOLVED);
        }
        if (failure instanceof ServiceConfigurationError || failure instanceof UnsupportedClassVersionError) {
            return say(
                    err,
                    "a plugin cannot be loaded: " + failure.getMessage() + ". Mend or remove its jar.",
                    Status.BAD_INPUT);
        }
        if ((failure instanceof UncheckedIOException ? failure.getCause() : failure) instanceof IOException io) {
            return say(err, describe(io), Status.NOT_SOLVED);
        }
        say(
                err,
                "this is a bug in NSBIM or in a plugin. Please report it with the input and the following.",
                Status.BUG);
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        err.print(Printable.of(trace));
        err.flush();
        return Status.BUG;
    }

    /** Some exceptions of the file system have only the path for a message. */
    static String describe(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return failure.getMessage() + ": permission denied.";
        }
        if (failure instanceof NoSuchFileException) {
            return failure.getMessage() + ": no such file or folder.";
        }
        return failure.getMessage() + (failure instanceof FileAlreadyExistsException ? ": a file is in the way." : ".");
    }

    private static int say(PrintWriter err, @Nullable String message, int status) {
        err.println(Printable.of("bim: " + message));
        err.flush();
        return status;
    }
}
