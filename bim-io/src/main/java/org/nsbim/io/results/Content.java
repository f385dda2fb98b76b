package org.nsbim.io.results;

import java.io.IOException;
import java.io.OutputStream;

/** The bytes of a file, made on demand. */
@FunctionalInterface
interface Content {
    /** Writes the bytes, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
}
