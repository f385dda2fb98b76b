package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the last release's README, docs and examples show still works. DocsTest and ExamplesTest solve today's. */
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReleaseTest {
    private Path release;

    @BeforeAll
    void checkOut(@TempDir Path folder) throws IOException, InterruptedException {
        release = folder;
        String commit = Files.readString(DocBlock.ROOT.resolve(".ci/release")).strip();
        Process git = new ProcessBuilder(
                        "git", "archive", "--format=zip", "-0", commit, "README.md", "docs", "examples")
                .directory(DocBlock.ROOT.toFile())
                .start();
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(git.getInputStream().readAllBytes()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.isDirectory()) {
                    Files.createDirectories(release.resolve(entry.getName()));
                } else {
                    Files.copy(zip, release.resolve(entry.getName()));
                }
            }
        }
        assertThat(git.waitFor()).as("git has the commit %s", commit).isZero();
    }

    @Test
    void itsJavaCompilesAndRuns(@TempDir Path folder) throws IOException, InterruptedException {
        List<String> current = DocBlock.all().stream().map(DocBlock::text).toList();
        List<DocBlock> blocks = DocsTest.toRun(release, "java"::equals);
        assertThat(blocks).isNotEmpty();
        DocsTest.writeFiles(folder);
        JavaSnippets.run(release, blocks, block -> !current.contains(block.text()), folder);
    }

    List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.list(release.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void itsCaseIsReadAndPlanned(Path example) {
        assertThat(Run.bim("solve", example, "--dry-run").succeeded().out()).contains("unknowns");
    }
}
