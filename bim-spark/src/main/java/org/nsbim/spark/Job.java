package org.nsbim.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What each executor gets once: the case with its meshes and probes, and the plugins' jars. */
final class Job implements Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] packedCase;
    private final String[] pluginNames;
    private final byte[][] plugins;
    private transient @Nullable BiFunction<Integer, BooleanSupplier, byte[]> worker;

    Job(byte[] packedCase, List<Path> jars) throws IOException {
        this.packedCase = packedCase;
        pluginNames = new String[jars.size()];
        plugins = new byte[jars.size()][];
        for (int i = 0; i < jars.size(); i++) {
            // A plain jar's name gives its module's, which has no other characters than these.
            pluginNames[i] = String.valueOf(jars.get(i).getFileName()).replaceAll("[^\\w.-]", "_");
            plugins[i] = Files.readAllBytes(jars.get(i));
        }
    }

    /** Returns what solves a step. Spark keeps one instance of a broadcast, so an executor reads the case once. */
    synchronized BiFunction<Integer, BooleanSupplier, byte[]> worker(int threads) throws IOException {
        if (worker == null) {
            List<Path> jars = new ArrayList<>();
            for (int i = 0; i < plugins.length; i++) {
                jars.add(new Scratch().write(pluginNames[i], plugins[i]));
            }
            worker = Installation.OF_THIS_JVM.worker(packedCase, jars, threads);
        }
        return worker;
    }
}
