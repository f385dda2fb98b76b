package org.nsbim.io.text;

import java.io.IOException;
import java.nio.file.Path;

/** A format that can be told by a file's content. */
public interface Recognisable {
    /** Returns whether a file is of this format. */
    boolean recognises(Path file) throws IOException;
}
