package org.nsbim.io.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.Set;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;

/**
 * Reads one format of mesh file. {@link MeshFiles} finds readers with {@link java.util.ServiceLoader}, so a reader is a
 * public class with a public constructor that takes nothing. One instance may be called from several threads.
 */
public interface MeshReader {
    /** Returns the endings of the file names that this reader takes, without the dot, such as {@code stl}. */
    Set<String> extensions();

    /**
     * Returns the surface in a file as it is stored: not welded, oriented or checked.
     *
     * @throws InputException if the file is malformed or unsupported; the message names the file and the place
     * @throws IOException if the file cannot be read
     */
    Mesh read(Path file) throws IOException;

    /**
     * Returns the acceleration of gravity in the units of a file that has been read, if the file states it. A case is
     * refused if its kernel's {@code gravity} shows that it takes the file in other units.
     *
     * @throws IOException if the file cannot be read
     */
    default OptionalDouble gravity(Path file) throws IOException {
        return OptionalDouble.empty();
    }
}
