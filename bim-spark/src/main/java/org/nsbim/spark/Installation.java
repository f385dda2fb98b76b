package org.nsbim.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandle;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * NSBIM's modules and their libraries, unpacked from this jar into a module layer that sees the JDK and nothing else.
 * So Spark's Guava, Jackson, YAML parser and logging never meet NSBIM's, whatever their versions, and no library is
 * merged or renamed.
 */
final class Installation {
    /** There is one, because a JVM can give a native library to one class loader only. */
    static final Installation OF_THIS_JVM = new Installation();

    private static final String COMMAND_LINE = "org.nsbim.cli";

    private final Class<?> cluster;

    private Installation() {
        try {
            ModuleFinder jars = ModuleFinder.of(unpack());
            List<String> names = jars.findAll().stream()
                    .map(module -> module.descriptor().name())
                    .toList();
            ModuleLayer boot = ModuleLayer.boot();
            Configuration resolved = boot.configuration().resolve(jars, ModuleFinder.of(), names);
            ModuleLayer.Controller controller = ModuleLayer.defineModulesWithOneLoader(
                    resolved, List.of(boot), ClassLoader.getPlatformClassLoader());
            Module commandLine = controller.layer().findModule(COMMAND_LINE).orElseThrow();
            controller.addExports(commandLine, COMMAND_LINE, Installation.class.getModule());
            allowNativeCode(controller);
            cluster = Class.forName(COMMAND_LINE + ".Cluster", false, commandLine.getClassLoader());
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot unpack NSBIM into java.io.tmpdir", failure);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("bim-spark's jar is damaged", failure);
        }
    }

    private static Path unpack() throws IOException {
        Scratch folder = new Scratch();
        try (ZipInputStream zip =
                new ZipInputStream(Objects.requireNonNull(Installation.class.getResourceAsStream("lib.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                folder.write(entry.getName(), zip.readAllBytes());
            }
        }
        return folder.path();
    }

    /** Newer versions of Java warn when OpenBLAS is loaded without this, and older ones lack the method. */
    private static void allowNativeCode(ModuleLayer.Controller controller) throws ReflectiveOperationException {
        if (Runtime.version().feature() >= 22) {
            for (Module module : controller.layer().modules()) {
                if (module.getName().startsWith("org.bytedeco.")) {
                    ModuleLayer.Controller.class
                            .getMethod("enableNativeAccess", Module.class)
                            .invoke(controller, module);
                }
            }
        }
    }

    /** Runs the command line, which hands the steps of a sweep to {@link Driver#sweep}. */
    void drive(String[] arguments, MethodHandle sweep) {
        call("drive", new Class<?>[] {String[].class, MethodHandle.class}, arguments, sweep);
    }

    /** Returns what solves a step of a case, given its index and whether it has been cancelled. */
    BiFunction<Integer, BooleanSupplier, byte[]> worker(byte[] packedCase, List<Path> plugins, int threads) {
        @SuppressWarnings("unchecked")
        var worker = (BiFunction<Integer, BooleanSupplier, byte[]>)
                call("worker", new Class<?>[] {byte[].class, List.class, int.class}, packedCase, plugins, threads);
        return (step, cancelled) -> inside(() -> worker.apply(step, cancelled));
    }

    private Object call(String method, Class<?>[] types, Object... arguments) {
        return inside(() -> {
            try {
                return cluster.getMethod(method, types).invoke(null, arguments);
            } catch (InvocationTargetException thrown) {
                throw new IllegalStateException(String.valueOf(thrown.getCause()), thrown.getCause());
            } catch (ReflectiveOperationException failure) {
                throw new LinkageError("bim-spark does not fit the bim-cli within it", failure);
            }
        });
    }

    /** Runs NSBIM's code. Libraries look for their providers in the thread's context loader. */
    <T> T inside(Supplier<T> code) {
        Thread thread = Thread.currentThread();
        ClassLoader outside = thread.getContextClassLoader();
        thread.setContextClassLoader(cluster.getClassLoader());
        try {
            return code.get();
        } finally {
            thread.setContextClassLoader(outside);
        }
    }
}
