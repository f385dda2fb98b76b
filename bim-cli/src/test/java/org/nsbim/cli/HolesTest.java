package org.nsbim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HolesTest {
    /** A half of an octahedron, open at y = 0, that lacks a small triangle within one face. */
    private static final String HALF = """
            v 1 0 0
            v 0 0 1
            v -1 0 0
            v 0 0 -1
            v 0 1 0
            v 0.5 0.25 0.25
            v 0.25 0.25 0.5
            v 0.25 0.5 0.25
            f 2 3 5
            f 3 4 5
            f 4 1 5
            f 1 2 7 6
            f 2 5 8 7
            f 5 1 6 8
            """;

    @ParameterizedTest
    @ValueSource(strings = {"even", "both"})
    void aHoleIsNotCountedAgainInAMirror(String parity, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("half.obj"), HALF);
        Path file = Files.writeString(folder.resolve("case.yaml"), """
                kernel: laplace
                domain: exterior
                mesh: half.obj
                mirrors: {plane: y, parity: %s}
                analysis: capacitance
                """.formatted(parity));
        Run.bim("solve", file, "--dry-run").failed(2, "3 open edges around 1 hole");
    }
}
