package org.nsbim.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;

class LaunchTest {
    @Test
    void theLauncherGivesJavaSparksOwnOptions() throws IOException {
        String ours = Files.readString(Path.of("src/main/launcher/java-options"))
                + Files.readString(Path.of("../bim-cli/src/dist/bin/bim"));

        assertThat(JavaModuleOptions.defaultModuleOptionArray())
                .filteredOn(option -> !ours.contains(option))
                .containsExactly("--add-modules=jdk.incubator.vector");
    }

    @Test
    void clusterModeIsKnownByEitherOfItsSettings() {
        Properties settings = new Properties();
        settings.setProperty("spark.submit.deployMode", "cluster");
        assertThat(Main.isInClusterMode(settings)).isTrue();
        settings.setProperty("spark.submit.deployMode", "client");
        assertThat(Main.isInClusterMode(settings)).isFalse();
        settings.setProperty("spark.kubernetes.submitInDriver", "true");
        assertThat(Main.isInClusterMode(settings)).isTrue();
    }
}
