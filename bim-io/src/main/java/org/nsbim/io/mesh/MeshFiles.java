package org.nsbim.io.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.io.text.InputFile;

/**
 * Reads a mesh file with the {@link MeshReader} for its extension.
 *
 * <pre>{@code
 * Mesh hull = MeshFiles.load().read(Path.of("hull.stl"));
 * }</pre>
 */
public final class MeshFiles {
    private final Map<String, MeshReader> readers = new TreeMap<>();

    MeshFiles(Iterable<MeshReader> found) {
        for (MeshReader reader : found) {
            for (String extension : reader.extensions()) {
                MeshReader other = readers.put(extension.toLowerCase(Locale.ROOT), reader);
                // A plugin's loader may meet one class twice: as a module and on its class path.
                if (other != null && other.getClass() != reader.getClass()) {
                    throw new InputException("two mesh readers take ." + extension + " files: "
                            + other.getClass().getName() + " and "
                            + reader.getClass().getName()
                            + ". Remove the jar of one.");
                }
            }
        }
    }

    /**
     * Returns the readers that the thread's context class loader sees, on the module path or the class path.
     *
     * @throws InputException if two readers take one extension
     */
    public static MeshFiles load() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return load(context != null ? context : MeshFiles.class.getClassLoader());
    }

    /**
     * Returns the built-in readers and those that a class loader sees, such as one over a folder of plugins.
     *
     * @throws InputException if a reader cannot be loaded, or two take one extension
     */
    public static MeshFiles load(ClassLoader loader) {
        List<MeshReader> found = new ArrayList<>();
        try {
            ServiceLoader.load(MeshReader.class, MeshFiles.class.getClassLoader())
                    .forEach(found::add);
            ServiceLoader.load(MeshReader.class, loader).forEach(found::add);
        } catch (ServiceConfigurationError e) {
            throw new InputException(
                    "a mesh reader cannot be loaded: " + e.getMessage() + ". Mend or remove its jar.", e);
        }
        return new MeshFiles(found);
    }

    /** Returns the extensions that can be read, in lower case, sorted and without the dot. */
    public List<String> extensions() {
        return List.copyOf(readers.keySet());
    }

    /**
     * Returns the surface in a file as it is stored: not welded, oriented or checked. Surfaces take the names of the
     * file's groups, else its stem. They are faceted if the elements are of order 1, and smooth if of a higher order.
     *
     * @throws InputException if the file is missing, of an unknown kind, malformed or too large
     */
    public Mesh read(Path file) {
        InputFile.requireRegular(file);
        String name = String.valueOf(file.getFileName());
        MeshReader reader =
                readers.get(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
        if (reader == null) {
            throw new InputException(file + ": no reader takes this extension. Export the mesh as one of: ."
                    + String.join(", .", readers.keySet()) + ".");
        }
        try {
            return reader.read(file);
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }
}
