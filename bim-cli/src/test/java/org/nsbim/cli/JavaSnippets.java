package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles blocks of Java, and runs those that are statements, in a folder with the files that they name. */
final class JavaSnippets {
    private static final String IMPORTS = Stream.of(
                    "com.google.inject.*",
                    "com.google.inject.Module",
                    "com.google.inject.util.*",
                    "java.io.*",
                    "java.nio.file.*",
                    "java.util.*",
                    "org.example.embedding.*",
                    "org.nsbim.api.*",
                    "org.nsbim.api.kernel.*",
                    "org.nsbim.api.solver.*",
                    "org.nsbim.io.*",
                    "org.nsbim.io.mesh.*",
                    "org.nsbim.mesh.*",
                    "org.nsbim.solvers.*",
                    "org.nsbim.validation.*")
            .collect(Collectors.joining("; import ", "package org.example.embedding; import ", ";\n"));

    /** The variables that a snippet may use without declaring them. */
    private static final String GIVEN = """
            static double[] coordinates = Shapes.box(new Vector3(1, 1, 1), 2, 2, 2, 1).coordinates();
            static int[] triangles = Shapes.box(new Vector3(1, 1, 1), 2, 2, 2, 1).elements();
            static Bim bim = Bim.create();
            static Mesh mesh = Shapes.sphere(1, 2, 2);
            static Problem problem = Problem.builder(bim.kernel("laplace"), Domain.EXTERIOR, mesh)
                    .boundary(Problem.DEFAULT, Condition.value(1)).build();
            """;

    private JavaSnippets() {}

    /** The blocks are from the tree at a root. All are compiled, and those that pass a test are run. */
    static void run(Path root, List<DocBlock> blocks, Predicate<DocBlock> runs, Path folder)
            throws IOException, InterruptedException {
        Files.copy(root.resolve("examples/rising-bubble.yaml"), folder.resolve("bubble.yaml"));
        StringBuilder members = new StringBuilder(GIVEN);
        StringBuilder calls = new StringBuilder();
        for (DocBlock block : blocks) {
            String name = block.toString().replaceAll("\\W", "_");
            if (block.text().matches("(?s)(public )?(final )?(class|record|interface) .*")) {
                members.append("class %s {\n%s\n}\n".formatted(name, block.text()));
            } else {
                members.append("static void %s() throws Exception {\n%s\n}\n".formatted(name, block.text()));
                calls.append(runs.test(block) ? name + "();\n" : "");
            }
        }
        Path source = Files.writeString(
                folder.resolve("Snippets.java"),
                "%s class Snippets {\n%s public static void main(String[] a) throws Exception {\n%s}}"
                        .formatted(IMPORTS, members, calls));
        String classPath = String.join(
                File.pathSeparator,
                folder.toString(),
                System.getProperty("jdk.module.path", ""),
                System.getProperty("java.class.path"));
        Path solver = root.resolve("examples/embedding/src/main/java/org/example/embedding/ConjugateResidual.java");
        StringWriter messages = new StringWriter();
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        new PrintWriter(messages),
                        new PrintWriter(messages),
                        "-encoding",
                        "UTF-8",
                        "-proc:none",
                        "-d",
                        folder.toString(),
                        "-cp",
                        classPath,
                        source.toString(),
                        solver.toString());
        assertThat(status).as("%s", messages).isZero();
        Path log = folder.resolve("log");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@"
                                + DocBlock.ROOT
                                        .resolve("bim-cli/src/dist/bin/java-options")
                                        .toAbsolutePath(),
                        "-XX:+UseSerialGC",
                        "-cp",
                        classPath,
                        "org.example.embedding.Snippets")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(java.waitFor()).as("%s", Files.readString(log)).isZero();
    }
}
