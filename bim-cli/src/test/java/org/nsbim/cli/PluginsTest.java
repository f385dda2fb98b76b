package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.cli.Run.bim;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Monitor;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.io.CaseFile;
import org.nsbim.solvers.Bim;

class PluginsTest {
    private static final String KERNEL = """
            package outside;
            import java.util.List;
            import org.nsbim.api.*;
            import org.nsbim.api.kernel.*;
            public class Heat implements Kernel, Medium {
                public String name() { return "%s"; }
                public List<Parameter> parameters() { return List.of(Parameter.scalar("k", "unused").byDefault(1)); }
                public Quantity value() { return Quantity.scalar("temperature"); }
                public Quantity flux() { return Quantity.scalar("heat"); }
                public Medium medium(Parameters parameters) { %s }
                public void green(Vector3 r, Vector3 n, Block value, Block flux) {
                    value.set(1 / (4 * Math.PI * r.norm()));
                    flux.set(-r.dot(n) / (4 * Math.PI * Math.pow(r.norm(), 3)));
                }
                public void subtraction(Vector3 r, Vector3 n, Vector3 n0, Subtraction field) {
                    field.valueFromValue().set(1);
                    field.valueFromFlux().set(r.dot(n0));
                    field.fluxFromFlux().set(n.dot(n0));
                }
            }
            """;

    @TempDir
    Path folder;

    private Path plugin(boolean modular, String name, String mediumBody) throws IOException, URISyntaxException {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        Path source = Files.writeString(folder.resolve("Heat.java"), KERNEL.formatted(name, mediumBody));
        Path api = Path.of(
                Kernel.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        if (modular) {
            Path descriptor = Files.writeString(
                    folder.resolve("module-info.java"),
                    "module outside { requires org.nsbim.api; provides org.nsbim.api.kernel.Kernel with outside.Heat; }");
            tool("javac", "-d", classes, "-p", api, source, descriptor);
        } else {
            tool("javac", "-d", classes, "-cp", api, source);
            Files.writeString(
                    Files.createDirectories(classes.resolve("META-INF/services"))
                            .resolve(Kernel.class.getName()),
                    "outside.Heat");
        }
        Path plugins = Files.createDirectories(folder.resolve("my plugins"));
        tool("jar", "-cf", plugins.resolve("1 heat (copy).jar"), "-C", classes, ".");
        return plugins;
    }

    private static void tool(String name, Object... arguments) {
        String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aKernelInAJarGetsATemplateAndASolve(boolean modular) throws Exception {
        Path plugins = plugin(modular, "heat", "return this;");
        Path file = Files.writeString(
                folder.resolve("case.yaml"),
                bim("init", "heat", "--plugins", plugins).succeeded().out());
        bim("solve", file, "--out", folder.resolve("out"), "--plugins", plugins).succeeded();
        assertThat(Summary.number(folder.resolve("out"), "/probes/0/temperature"))
                .isCloseTo(0.5, within(1e-3));
        bim("solve", file).failed(Status.BAD_INPUT, "no kernel \"heat\"");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSweepKeepsItsStepsOnlyWhileThePluginsAreTheSame(boolean modular) throws Exception {
        String body = "return this;";
        Path file = Files.writeString(folder.resolve("case.yaml"), """
                kernel: laplace
                domain: exterior
                mesh: {shape: sphere, divisions: 1}
                boundary: {default: {potential: 1}}
                sweep: {coefficient: [1, 2]}
                """);
        Function<Path, String> solve =
                plugins -> bim("solve", file, "--out", folder.resolve("out"), "--plugins", plugins)
                        .succeeded()
                        .out();
        assertThat(solve.apply(plugin(modular, "heat", body))).doesNotContain("kept");
        Path rebuilt = Files.move(plugin(modular, "heat", body), folder.resolve("rebuilt"));
        assertThat(solve.apply(rebuilt)).contains("2 kept");
        assertThat(solve.apply(plugin(modular, "heat", "parameters.names(); " + body)))
                .doesNotContain("kept");
    }

    @Test
    void anEmbeddersSweepFollowsTheJarOfItsKernel() throws Exception {
        Path file = Files.writeString(folder.resolve("case.yaml"), """
                kernel: heat
                domain: exterior
                mesh: {shape: sphere, divisions: 1}
                boundary: {default: {temperature: 1}}
                sweep: {k: [1, 2]}
                """);
        List<Boolean> kept = new ArrayList<>();
        for (String body : List.of("return this;", "return this;", "parameters.names(); return this;")) {
            Path jars = Files.move(plugin(false, "heat", body), folder.resolve("build " + kept.size()));
            Bim bim = Bim.create(Plugins.in(List.of(jars)).loader());
            CaseFile.Outcome outcome =
                    CaseFile.read(file, bim.kernels()).solve(bim::solve, folder.resolve("out"), Monitor.NONE);
            kept.add(outcome.summary().contains("2 kept"));
        }
        assertThat(kept).containsExactly(false, true, false);
    }

    @Test
    void aSecondKernelOfOneNameIsRefused() throws Exception {
        bim("kernels", "--plugins", plugin(true, "laplace", "return this;"))
                .failed(Status.BAD_INPUT, "laplace", "outside.Heat");
    }

    @Test
    void onlyABugPrintsAStackTrace() throws Exception {
        Run run = bim("init", "heat", "--plugins", plugin(false, "heat", "throw new IllegalStateException();"));
        assertThat(run.status()).isEqualTo(Status.BUG);
        assertThat(run.err()).contains("a bug", "\tat outside.Heat.medium");
    }

    @Test
    void aFolderWithNoSoundJarIsRefused() throws IOException {
        bim("kernels", "--plugins", folder.resolve("absent")).failed(Status.BAD_INPUT, "no folder");
        bim("kernels", "--plugins", folder).failed(Status.BAD_INPUT, "no jar");
        Files.writeString(folder.resolve("half.jar"), "PK");
        bim("kernels", "--plugins", folder).failed(Status.BAD_INPUT, "half.jar cannot be read");
    }
}
