package org.nsbim.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collection;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.nsbim.api.InputException;
import org.nsbim.api.kernel.Kernel;

/**
 * The code of others on which results depend, as the names and checksums of its files. Where a jar lies and when it was
 * built do not count.
 */
final class PluginCode {
    /** The version of NSBIM stands for these. */
    private static final String BUILT_IN = "org.nsbim.kernels.";

    private final SortedSet<String> files = new TreeSet<>();

    private PluginCode() {}

    /** Returns a word that changes with these jars, and with the jar or the class folder that a kernel came from. */
    static String fingerprint(Kernel kernel, Collection<Path> jars) {
        PluginCode code = new PluginCode();
        try {
            for (Path jar : jars) {
                code.addJar(jar);
            }
            if (!kernel.getClass().getName().startsWith(BUILT_IN)) {
                code.addOriginOf(kernel.getClass());
            }
        } catch (IOException failure) {
            throw new InputException("cannot read a plugin's code: " + failure.getMessage() + ".", failure);
        }
        return UUID.nameUUIDFromBytes(String.join("\n", code.files).getBytes(UTF_8))
                .toString();
    }

    private void addOriginOf(Class<?> type) throws IOException {
        Optional<Path> origin = origin(type);
        if (origin.isEmpty()) {
            String name = type.getName().replace('.', '/') + ".class";
            try (InputStream in = type.getResourceAsStream("/" + name)) {
                // Code that cannot be read is never known to be the same.
                add(
                        name,
                        in != null
                                ? in.readAllBytes()
                                : UUID.randomUUID().toString().getBytes(UTF_8));
            }
        } else if (Files.isDirectory(origin.get())) {
            addClasses(origin.get());
        } else {
            addJar(origin.get());
        }
    }

    /** Returns the jar or the folder; empty for a class from elsewhere, such as a jar within a jar. */
    private static Optional<Path> origin(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null
                || source.getLocation() == null
                || !source.getLocation().getProtocol().equals("file")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Path.of(source.getLocation().toURI())).filter(PluginCode::holdsClasses);
        } catch (URISyntaxException | IllegalArgumentException noPath) {
            return Optional.empty();
        }
    }

    /** A program that is run from its source file has that as its origin. */
    private static boolean holdsClasses(Path path) {
        return Files.isDirectory(path) || path.toString().matches("(?is).*\\.(jar|zip)");
    }

    private void addJar(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            zip.stream().forEach(entry -> add(entry.getName(), entry.getSize(), entry.getCrc()));
        }
    }

    /** A class folder may be the working folder, so its other files may be results. */
    private void addClasses(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(path -> path.toString().endsWith(".class") && Files.isRegularFile(path))
                    .toList()) {
                add(folder.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
    }

    private void add(String name, byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        add(name, bytes.length, checksum.getValue());
    }

    private void add(String name, long size, long checksum) {
        files.add(name + " " + size + " " + checksum);
    }
}
