package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

/** Runs every block of the README and the docs, but for those in src/test/docs/not-run.txt. */
@Tag("slow")
class DocsTest {
    private static final Path FIXTURES = Path.of("src/test/docs");
    private static final int MOST_UNKNOWNS_SOLVED = 1500;
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

    /** A fragment of a case must make sense in one of these. */
    private static final List<String> SURROUNDINGS = Stream.of(
                    "kernel: laplace\nboundary: {default: {potential: 1}}",
                    "kernel: helmholtz\nparameters: {sound_speed: 343}\nboundary: {default: {flux: 1}}",
                    "kernel: helmholtz\nparameters: {wavenumber: 1}\nboundary: {default: {flux: 1}}",
                    "kernel: stokes\nboundary: {default: {velocity: [0, 0, 1]}}")
            .map(physics -> physics + "\ndomain: exterior\nmesh: {shape: sphere, divisions: 2}")
            .toList();

    @TempDir
    Path folder;

    @BeforeEach
    void prepare() throws IOException {
        writeFiles(folder);
    }

    /** Puts the files that the docs name into a working folder. */
    static void writeFiles(Path folder) throws IOException {
        Files.copy(FIXTURES.resolve("cylinder.msh"), folder.resolve("cylinder.msh"));
        Files.writeString(folder.resolve("wall.csv"), "frequency,z_re,z_im\n100,800,4000\n200,800,2000\n");
        Mesh block = Meshes.translate(Shapes.box(new Vector3(70, 40, 20), 7, 2, 1, 1), new Vector3(35, 20, 10));
        StringBuilder stl = new StringBuilder("solid\n");
        for (int element = 0; element < block.elementCount(); element++) {
            stl.append("facet normal 0 0 0\nouter loop\n");
            for (int corner = 0; corner < 3; corner++) {
                Vector3 node = block.node(block.nodeOf(element, corner));
                stl.append("vertex " + node.x() + " " + node.y() + " " + node.z() + "\n");
            }
            stl.append("endloop\nendfacet\n");
        }
        for (String name : List.of("bracket.stl", "hull.stl", "part.stl")) {
            Files.writeString(folder.resolve(name), stl + "endsolid\n");
        }
    }

    private static List<String> notRun() throws IOException {
        return Files.readAllLines(FIXTURES.resolve("not-run.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith("["))
                .toList();
    }

    /** Returns the blocks that are neither listed, nor a file of one of the projects that .ci/run builds and runs. */
    static List<DocBlock> toRun(Path root, Predicate<String> language) throws IOException {
        List<String> listed = notRun();
        Set<String> exampleCode = new HashSet<>();
        try (Stream<Path> files = Files.walk(root.resolve("examples"))) {
            for (Path file : files.filter(path -> path.toString()
                            .replace('\\', '/')
                            .matches(".*/examples/[^/]+-kernel/(src/.*\\.java|[^/]+\\.yaml)"))
                    .toList()) {
                exampleCode.add(Files.readString(file).replace("\r\n", "\n").strip());
            }
        }
        return DocBlock.allUnder(root).stream()
                .filter(block -> language.test(block.language()))
                .filter(block -> !listed.contains(block.label())
                        && !listed.contains(block.group())
                        && !exampleCode.contains(block.text()))
                .toList();
    }

    static List<DocBlock> allButJava() throws IOException {
        return toRun(DocBlock.ROOT, language -> !language.equals("java"));
    }

    @ParameterizedTest
    @MethodSource("allButJava")
    void aBlockWorks(DocBlock block) throws IOException {
        if (block.language().equals("yaml")) {
            checkCase(block.text());
        } else if (block.language().equals("sh")) {
            for (String command : block.commands()) {
                checkCommand(command);
            }
        } else if (block.text().startsWith("$ ")) {
            String[] transcript = block.text().substring(2).split("\n", 2);
            // A line of three dots stands for any lines.
            assertThat(run(transcript[0])
                            .replace(folder + File.separator, "")
                            .replace("\r\n", "\n")
                            .strip())
                    .matches(Stream.of(transcript[1].split("(?m)\n?^\\.\\.\\.$\n?", -1))
                            .map(Pattern::quote)
                            .collect(Collectors.joining("(?s:.*)")));
        } else {
            fail("nothing runs this block. Fence it as yaml, java or sh, or list it in not-run.txt as: "
                    + block.label());
        }
    }

    @Test
    void theJavaCompilesAndRuns() throws IOException, InterruptedException {
        List<DocBlock> blocks = toRun(DocBlock.ROOT, "java"::equals);
        assertThat(blocks).isNotEmpty();
        JavaSnippets.run(DocBlock.ROOT, blocks, block -> true, folder);
    }

    @Test
    void allThatIsListedIsInTheDocs() throws IOException {
        assertThat(notRun())
                .isSubsetOf(DocBlock.all().stream()
                        .flatMap(block ->
                                Stream.concat(Stream.of(block.label(), block.group()), block.commands().stream()))
                        .toList());
    }

    @Test
    void theStepsThatTheListNamesDoWhatItSays() throws IOException {
        String script = Files.readString(DocBlock.ROOT.resolve(".ci/run"));
        List<MatchResult> headings = Pattern.compile("(?m)^\\[(run by|within) (\\w+)]")
                .matcher(Files.readString(FIXTURES.resolve("not-run.txt")))
                .results()
                .toList();
        assertThat(headings).isNotEmpty();
        for (MatchResult heading : headings) {
            String step = heading.group(2);
            String work = heading.group(1).equals("run by") ? "((?!\\n}).)*documented " + step : "";
            assertThat(script).containsPattern("(?s)step_" + step + "\\(\\) \\{" + work);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```python\nprint(1)\n```\n",
                "Run:\n\n    ./bim kernels\n",
                "- item\n  ~~~sh\n  make all\n  ~~~\n",
                "```sh\n./bim solve --fast examples/rising-bubble.yaml\n```\n",
                "```yaml\nsolver: {speed: 11}\n```\n",
                "```text\n$ bim check hull.stl\nall is well\n```\n",
            })
    void aWrongOrUntestedBlockFails(String markdown) {
        List<DocBlock> blocks = DocBlock.in("new.md", markdown);
        assertThat(blocks).hasSize(1);
        assertThatThrownBy(() -> aBlockWorks(blocks.get(0))).isInstanceOf(AssertionError.class);
    }

    private void checkCase(String yaml) throws IOException {
        boolean whole = sections(yaml).keySet().containsAll(List.of("kernel", "mesh"));
        List<String> mistakes = new ArrayList<>();
        for (String around : whole ? List.of("") : SURROUNDINGS) {
            Map<String, String> merged = sections(around);
            merged.putAll(sections(yaml));
            String text = whole ? yaml : String.join("\n", merged.values());
            Path file = Files.writeString(folder.resolve("case.yaml"), text);
            Run plan = Run.bim("solve", file, "--dry-run");
            if (plan.status() == Status.DONE) {
                assertThat(SchemaTest.complaints(text)).isEmpty();
                int unknowns = Integer.parseInt(plan.out().replaceFirst("(?s).*unknowns +(\\d+).*", "$1"));
                if (whole && unknowns <= MOST_UNKNOWNS_SOLVED && !merged.containsKey("accuracy")) {
                    run("bim solve case.yaml");
                }
                return;
            }
            mistakes.add(plan.err());
        }
        fail(String.join("", mistakes));
    }

    /** Returns the lines under each top-level key. */
    private static Map<String, String> sections(String yaml) {
        Map<String, String> sections = new LinkedHashMap<>();
        Pattern.compile("\n(?=\\w)")
                .splitAsStream(yaml)
                .forEach(lines -> sections.put(lines.replaceFirst("(?s):.*", ""), lines));
        return sections;
    }

    private void checkCommand(String command) throws IOException {
        if (!notRun().contains(command)) {
            run(command);
        } else if (command.contains("./bim ")) {
            List<String> words = words(command.substring(command.indexOf("./bim ")));
            Main.commandLine(Optional.empty()).parseArgs(words.stream().skip(1).toArray(String[]::new));
        }
    }

    /** Runs a bim command as if from the project's root, with what it writes going to the working folder. */
    private String run(String command) throws IOException {
        List<String> words = words(command);
        assertThat(words.get(0))
                .as("only bim commands are run here; list others in not-run.txt: %s", command)
                .isIn("bim", "./bim");
        int redirect = words.indexOf(">");
        List<String> arguments = new ArrayList<>();
        for (String word : words.subList(1, redirect < 0 ? words.size() : redirect)) {
            boolean written =
                    !arguments.isEmpty() && arguments.get(arguments.size() - 1).matches("--(out|json|junit)");
            if (!written && word.contains("/")) {
                arguments.add(DocBlock.ROOT.resolve(word).toString());
            } else {
                arguments.add(
                        written || word.matches("\\w.*\\.[a-z]{3,4}")
                                ? folder.resolve(word).toString()
                                : word);
            }
        }
        if (arguments.get(0).equals("solve") && !arguments.contains("--out")) {
            arguments.addAll(List.of("--out", folder.resolve("results").toString()));
        }
        String out = Run.bim(arguments.toArray()).succeeded().out();
        if (redirect >= 0) {
            Files.writeString(folder.resolve(Path.of(words.get(redirect + 1)).getFileName()), out);
        }
        return out;
    }

    private static List<String> words(String command) {
        return WORD.matcher(command)
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
                .toList();
    }
}
