package org.nsbim.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder, which only this user can read, and which goes when the JVM ends. */
final class Scratch {
    private final Path path = Files.createTempDirectory("nsbim-spark-");

    Scratch() throws IOException {
        path.toFile().deleteOnExit();
    }

    Path path() {
        return path;
    }

    Path write(String name, byte[] bytes) throws IOException {
        Path file = path.resolve(Path.of(name).getFileName());
        file.toFile().deleteOnExit();
        return Files.write(file, bytes);
    }
}
