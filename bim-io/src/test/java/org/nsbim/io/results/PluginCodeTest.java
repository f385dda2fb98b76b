package org.nsbim.io.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nsbim.api.kernel.Kernel;

class PluginCodeTest {
    @TempDir
    Path folder;

    private String withJar(String name, long time, int content) throws IOException {
        Path jar = folder.resolve(name);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            ZipEntry entry = new ZipEntry("table.bin");
            entry.setTime(time);
            zip.putNextEntry(entry);
            zip.write(content);
        }
        return PluginCode.fingerprint(PlantedKernel.WAVE, List.of(jar));
    }

    @Test
    void followsWhatAJarHoldsAndNotItsNameOrDate() throws IOException {
        assertThat(withJar("a.jar", 1_000_000_000_000L, 1))
                .isEqualTo(withJar("b.jar", 1_500_000_000_000L, 1))
                .isNotEqualTo(withJar("a.jar", 1_000_000_000_000L, 2));
    }

    @Test
    void aKernelWhoseCodeCannotBeReadIsNeverTheSame() {
        Kernel generated = (Kernel) Proxy.newProxyInstance(
                Kernel.class.getClassLoader(), new Class<?>[] {Kernel.class}, (self, method, arguments) -> "");
        assertThat(PluginCode.fingerprint(generated, List.of()))
                .isNotEqualTo(PluginCode.fingerprint(generated, List.of()));
    }
}
