package org.nsbim.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.InputException;
import picocli.CommandLine.Option;

/** The {@code --plugins} option, which every command mixes in. */
final class Plugins {
    @Option(names = "--plugins", paramLabel = "DIR", description = "Load kernels, solvers and mesh readers from the jars in DIR.")
    private List<Path> folders = new ArrayList<>();

    private @Nullable ClassLoader loader;

    /** Returns the loader in which to look for services: the built-in ones and those of the plugins. */
    ClassLoader loader() {
        if (loader == null) {
            ClassLoader own = Plugins.class.getClassLoader();
            loader = folders.isEmpty() ? own : new URLClassLoader(jars(), own);
        }
        return loader;
    }

    private URL[] jars() {
        List<URL> jars = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.sorted().toList()) {
                    jars.add(file.toUri().toURL());
                }
            } catch (IOException failure) {
                throw new InputException("--plugins: cannot read the folder " + folder, failure);
            }
        }
        return jars.toArray(URL[]::new);
    }
}
