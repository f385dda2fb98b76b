package org.nsbim.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Path;

/** Reads numbers from a folder of results. */
final class Summary {
    private Summary() {}

    /** Returns the number at a JSON pointer into summary.json. What precedes the first slash is a step's folder. */
    static double number(Path folder, String path) throws IOException {
        int slash = path.indexOf('/');
        Path file = folder.resolve(path.substring(0, slash)).resolve("summary.json");
        try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
            while (json.nextToken() != null) {
                if (json.currentToken().isNumeric()
                        && json.getParsingContext().pathAsPointer().toString().equals(path.substring(slash))) {
                    return json.getDoubleValue();
                }
            }
        }
        throw new AssertionError(file + " has no number at " + path);
    }
}
