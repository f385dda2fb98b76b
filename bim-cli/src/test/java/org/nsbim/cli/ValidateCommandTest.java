package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsATableAndWritesBothFiles() throws IOException {
        Path json = folder.resolve("new folder/results.json");
        Path xml = folder.resolve("results.xml");
        Run run = Run.bim(
                        "validate",
                        "--kernel",
                        "helmholtz",
                        "--parameter",
                        "wavenumber=1+0.5i",
                        "--json",
                        json,
                        "--junit",
                        xml)
                .succeeded();
        assertThat(run.out())
                .contains("wavenumber 1+0.5i", "computed", "exact", "inside a cube", "All passed.")
                .doesNotContain("solver ");
        assertThat(Files.readString(json)).contains("\"passed\" : true", "\"name\" : \"helmholtz\"");
        assertThat(Files.readString(xml)).contains("<testsuite name=\"kernel.helmholtz\"", "failures=\"0\"");
    }

    @Test
    void refusesMistakesBeforeItStarts() {
        Run.bim("validate", "--kernel", "laplace", "--kernel", "stoks").failed(2, "stoks", "Did you mean \"stokes\"");
        Run.bim("validate", "--solver", "cg").failed(2, "cg", "gmres");
        Run.bim("validate", "--parameter", "viscosity=1").failed(2, "--kernel");
        Run.bim("validate", "--kernel", "stokes", "--parameter", "viscosity=1,5")
                .failed(2, "one number", "1,5");
        Run.bim("validate", "--kernel", "stokes", "--parameter", "viscosity=-1").failed(2, "above 0");
        Run.bim("validate", "--json", folder).failed(2, "is a folder");
    }
}
