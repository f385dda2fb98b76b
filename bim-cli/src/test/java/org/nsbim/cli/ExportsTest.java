package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.module.ModuleDescriptor;
import java.util.List;
import org.junit.jupiter.api.Test;

/** No package is exported by accident. */
class ExportsTest {
    private static final List<String> PACKAGES = ModuleLayer.boot().modules().stream()
            .filter(module -> module.getName().startsWith("org.nsbim."))
            .flatMap(module -> module.getDescriptor().exports().stream())
            .filter(export -> !export.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .toList();

    @Test
    void theseAreThePackages() {
        assertThat(PACKAGES)
                .containsExactlyInAnyOrder(
                        "org.nsbim.api",
                        "org.nsbim.api.kernel",
                        "org.nsbim.api.solver",
                        "org.nsbim.io",
                        "org.nsbim.io.mesh",
                        "org.nsbim.mesh",
                        "org.nsbim.solvers",
                        "org.nsbim.validation");
    }
}
