package org.nsbim.io.cad;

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

/** Runs Gmsh, an optional outside program, to mesh the surfaces of a CAD file. */
public final class Gmsh {
    /** The one on the {@code PATH}. */
    public static final Gmsh INSTALLED = new Gmsh("gmsh", Duration.ofMinutes(10));

    private static final int MOST_LOG_BYTES = 1 << 16;

    private final String command;
    private final Duration limit;

    /** Takes the program, and how long it may run. */
    public Gmsh(String command, Duration limit) {
        this.command = command;
        this.limit = limit;
    }

    /**
     * Meshes a file.
     *
     * @param part the user's file, for messages
     * @param input what Gmsh reads, as an absolute path, which cannot be taken for an option
     * @param output where the mesh goes. Its folder takes the log, and stands in for the home, whose settings are scripts
     */
    void mesh(Path part, Path input, List<String> options, Path output) throws IOException {
        Path log = output.resolveSibling("log");
        List<String> line = new ArrayList<>(
                List.of(command, input.toString(), "-2", "-v", "2", "-nt", "1", "-bin", "-o", output.toString()));
        line.addAll(options);
        ProcessBuilder builder =
                new ProcessBuilder(line).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("GMSH_HOME", String.valueOf(output.getParent()));
        Process process;
        try {
            process = builder.start();
        } catch (IOException missing) {
            throw new InputException(
                    part + ": CAD is meshed by Gmsh, and there is no program " + command
                            + " on the PATH that can run. Install Gmsh, or give a mesh in place of this file.",
                    missing);
        }
        int status = await(process, part);
        Optional<String> error = firstError(log);
        if (status != 0 || error.isPresent() || !Files.isRegularFile(output)) {
            throw new InputException(part + ": Gmsh could not mesh it: "
                    + error.orElse("it ended with status " + status + ", and wrote no mesh")
                    + ". Open the file in Gmsh to see more.");
        }
    }

    private int await(Process process, Path part) throws IOException {
        Thread hook = new Thread(() -> stop(process));
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            process.getOutputStream().close();
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new InputException(part + ": Gmsh had not meshed it after " + limit.toSeconds()
                        + " s, and was stopped. Simplify the part, or mesh it in Gmsh yourself.");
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
