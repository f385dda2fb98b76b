package org.nsbim.io.cad;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.nsbim.api.InputException;

/** Runs Gmsh, an optional outside program, which converts CAD files and runs scripts. */
public final class Gmsh {
    /** The variable of the environment that gives the program's path. */
    public static final String VARIABLE = "NSBIM_GMSH";

    private static final Duration LIMIT = Duration.ofMinutes(10);
    private static final int MOST_LOG_BYTES = 1 << 16;

    private final String command;
    private final Duration limit;

    /** Takes the program, and how long it may run. */
    public Gmsh(String command, Duration limit) {
        this.command = command;
        this.limit = limit;
    }

    /** Returns the one that {@link #VARIABLE} names, or else the one on the {@code PATH}. */
    public static Gmsh installed() {
        String named = System.getenv(VARIABLE);
        return new Gmsh(named == null || named.isBlank() ? "gmsh" : named, LIMIT);
    }

    /** Returns the one at a path. */
    public static Gmsh at(Path program) {
        return new Gmsh(program.toAbsolutePath().toString(), LIMIT);
    }

    /**
     * Runs it.
     *
     * @param part the user's file, for messages
     * @param task what it is to do with that, for messages
     * @param arguments its paths are absolute, so that none can be taken for an option
     * @param output a file that it must write. Its folder takes the log, and stands in for the home, whose settings are scripts
     */
    void run(Path part, String task, List<String> arguments, Path output) throws IOException {
        Path log = output.resolveSibling("log");
        List<String> line = new ArrayList<>(List.of(command, "-v", "2", "-nt", "1"));
        line.addAll(arguments);
        ProcessBuilder builder =
                new ProcessBuilder(line).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("GMSH_HOME", String.valueOf(output.getParent()));
        Process process;
        try {
            process = builder.start();
        } catch (IOException missing) {
            throw new InputException(
                    part + ": Gmsh must " + task + " it, and there is no program " + command
                            + " that can run. Install Gmsh, set " + VARIABLE
                            + " to its path, or give a mesh in place of this file.",
                    missing);
        }
        int status = await(process, part);
        Optional<String> error = firstError(log);
        if (status != 0 || error.isPresent() || !Files.isRegularFile(output)) {
            throw new InputException(part + ": Gmsh could not " + task + " it: "
                    + error.map(text -> text.replace(output.getParent() + File.separator, ""))
                            .orElse("it ended with status " + status + ", and wrote nothing")
                    + ". Open the file in Gmsh to see more.");
        }
    }

    private int await(Process process, Path part) throws IOException {
        Thread hook = new Thread(() -> stop(process));
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            process.getOutputStream().close();
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new InputException(part + ": Gmsh had not finished after " + limit.toSeconds()
                        + " s, and was stopped. Simplify the part, or mesh it yourself.");
            }
            return process.exitValue();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the meshing was cancelled");
        } finally {
            stop(process);
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                // The hook runs, and finds the process gone.
            }
        }
    }

    private static void stop(Process process) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }

    private static Optional<String> firstError(Path log) throws IOException {
        try (InputStream in = Files.newInputStream(log)) {
            return new String(in.readNBytes(MOST_LOG_BYTES), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceAll("\\e\\[[0-9;]*m", ""))
                    .filter(line -> line.startsWith("Error"))
                    .map(line -> line.replaceFirst("Error\\s*:\\s*", "").strip())
                    .findFirst();
        }
    }
}
