package org.nsbim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The results of a case that is given as text, and solved without its errors. */
record Solved(Path results) {
    static Solved of(Path folder, String text) throws IOException {
        return of(folder, text, "auto");
    }

    static Solved of(Path folder, String text, String operator) throws IOException {
        run(folder, text + "solver: {error_estimate: false, tolerance: 1e-5, operator: " + operator + "}\n")
                .succeeded();
        return new Solved(folder.resolve("out"));
    }

    static Run run(Path folder, String text) throws IOException {
        return Run.bim("solve", Files.writeString(folder.resolve("case.yaml"), text), "--out", folder.resolve("out"));
    }

    double at(String pointer) throws IOException {
        return Summary.number(results, pointer);
    }

    double flux(String surface) throws IOException {
        return at("/surfaces/" + surface + "/integral/flux");
    }
}
