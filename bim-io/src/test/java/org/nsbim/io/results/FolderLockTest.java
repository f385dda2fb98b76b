package org.nsbim.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.io.cases.Case;

class FolderLockTest extends Runs {
    private static final String HOLDER = """
            import java.nio.channels.FileChannel;
            import java.nio.file.*;

            class Holder {
                public static void main(String[] file) throws Exception {
                    try (var channel = FileChannel.open(Path.of(file[0]), StandardOpenOption.WRITE)) {
                        channel.lock();
                        System.out.println();
                        System.in.read();
                    }
                }
            }
            """;

    private void assertRefused(Case request) {
        assertThatThrownBy(() -> solve(request, PLANT, out(), Monitor.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("another run is writing its results to " + out());
    }

    @Test
    void aSecondRunIsRefusedWhileTheFirstSolves() throws IOException {
        Case request = read(WAVE);
        solve(
                request,
                (problem, monitor) -> {
                    assertRefused(request);
                    return PLANT.apply(problem, monitor);
                },
                out(),
                Monitor.NONE);

        assertThat(contents()).containsKey("summary.json").doesNotContainKey(FolderLock.NAME);
    }

    @Test
    void theLockOfAnotherProcessEndsWhenThatIsKilled() throws IOException, InterruptedException {
        Path lock = Files.createFile(Files.createDirectory(out()).resolve(FolderLock.NAME));
        Process holder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        Files.writeString(home.resolve("Holder.java"), HOLDER).toString(),
                        lock.toString())
                .start();
        try {
            assertThat(holder.getInputStream().read()).isNotNegative();
            assertRefused(read(WAVE));
            assertThat(lock).exists();
        } finally {
            holder.destroyForcibly().waitFor();
        }

        run(WAVE);
        assertThat(lock).doesNotExist();
    }
}
