package org.nsbim.io.cases;

import java.nio.file.Path;
import org.nsbim.api.InputException;

/** A line of a case file. */
record Place(Path file, int line) {
    /** Returns a mistake made here. */
    InputException mistake(String message) {
        return new InputException(this + ": " + message);
    }

    /** Returns the mistake as made here, unless it already names a line of this file. */
    InputException claim(InputException mistake) {
        String message = String.valueOf(mistake.getMessage());
        return isNamedIn(message) ? mistake : new InputException(this + ": " + message, mistake);
    }

    private boolean isNamedIn(String message) {
        return message.contains(file + " line ") || message.startsWith(file + ": ");
    }

    /** Line 0 stands for the whole file. */
    @Override
    public String toString() {
        return line == 0 ? file.toString() : file + " line " + line;
    }
}
