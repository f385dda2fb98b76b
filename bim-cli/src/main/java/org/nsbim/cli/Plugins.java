package org.nsbim.cli;

import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.module.ResolutionException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.InputException;
import picocli.CommandLine.Option;

/**
 * The {@code --plugins} option, which every command mixes in. Modular jars go into a module layer, so that their
 * {@code provides} clauses count. The rest go on a class path, which takes any jar.
 */
final class Plugins {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "Load kernels, solvers and mesh readers from the jars in DIR. May be repeated.")
    private List<Path> folders = new ArrayList<>();

    private @Nullable ClassLoader loader;

    /** Returns the plugins in these folders or jars, where no command line gives them. */
    static Plugins in(List<Path> folders) {
        Plugins plugins = new Plugins();
        plugins.folders = folders;
        return plugins;
    }

    /** Returns the loader in which to look for services: the built-in ones and those of the plugins. */
    ClassLoader loader() {
        if (loader == null) {
            loader = folders.isEmpty() ? Plugins.class.getClassLoader() : load();
        }
        return loader;
    }

    private ClassLoader load() {
        try {
            Map<String, Path> modules = new LinkedHashMap<>();
            List<Path> plain = new ArrayList<>();
            for (Path jar : jars()) {
                if (!isModular(jar)) {
                    plain.add(jar);
                    continue;
                }
                String name = moduleName(jar).orElseThrow(() -> mistake(jar + " has a damaged module descriptor."));
                Path twin = modules.put(name, jar);
                if (twin != null) {
                    throw mistake(twin + " and " + jar + " both hold the module " + name + ". Remove one.");
                }
            }
            ClassLoader parent = modules.isEmpty() ? Plugins.class.getClassLoader() : layer(modules, plain);
            List<URL> classPath = new ArrayList<>();
            for (Path jar : plain) {
                classPath.add(jar.toUri().toURL());
            }
            return new URLClassLoader(classPath.toArray(URL[]::new), parent);
        } catch (IOException failure) {
            throw mistake(Failures.describe(failure));
        } catch (FindException | ResolutionException | LayerInstantiationException failure) {
            throw mistake(
                    failure.getMessage() + ". Put each plugin's jar in the folder once, with the jars that it needs.");
        }
    }

    Set<Path> jars() throws IOException {
        Set<Path> all = new LinkedHashSet<>();
        for (Path folder : folders) {
            if (!Files.exists(folder)) {
                throw mistake("there is no folder " + folder + ".");
            }
            try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.of(folder)) {
                List<Path> jars = files.filter(
                                file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.jar"))
                        .map(file -> file.toAbsolutePath().normalize())
                        .sorted()
                        .toList();
                if (jars.isEmpty()) {
                    throw mistake("there is no jar in " + folder + ".");
                }
                all.addAll(jars);
            }
        }
        return all;
    }

    private static boolean isModular(Path jar) {
        try (JarFile file = new JarFile(jar.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            return file.getJarEntry("module-info.class") != null;
        } catch (IOException failure) {
            throw mistake(jar + " cannot be read as a jar: " + failure.getMessage() + ".");
        }
    }

    /** Returns the name of a jar as a module; empty if it cannot be one. */
    private static Optional<String> moduleName(Path jar) {
        try {
            return ModuleFinder.of(jar).findAll().stream()
                    .findFirst()
                    .map(ModuleReference::descriptor)
                    .map(module -> module.name());
        } catch (FindException noModule) {
            return Optional.empty();
        }
    }

    /** Returns the loader of the modules. They may require plain jars; a copy of a built-in module is left out. */
    private static ClassLoader layer(Map<String, Path> modules, List<Path> plain) {
        ModuleLayer builtIn =
                Objects.requireNonNullElse(Plugins.class.getModule().getLayer(), ModuleLayer.boot());
        Path[] candidates = Stream.concat(
                        modules.values().stream(),
                        plain.stream().filter(jar -> moduleName(jar).isPresent()))
                .toArray(Path[]::new);
        Configuration resolved =
                builtIn.configuration().resolve(ModuleFinder.of(), ModuleFinder.of(candidates), modules.keySet());
        ClassLoader own = Plugins.class.getClassLoader();
        return builtIn.defineModulesWithOneLoader(resolved, own).modules().stream()
                .findAny()
                .map(Module::getClassLoader)
                .orElse(own);
    }

    private static InputException mistake(String message) {
        return new InputException("--plugins: " + message);
    }
}
