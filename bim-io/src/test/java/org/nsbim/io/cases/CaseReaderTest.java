package org.nsbim.io.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.InputException;
import org.nsbim.api.Mirror;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Surface;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

class CaseReaderTest extends CaseFixture {
    private static final Vector3 POINT = new Vector3(2, 3, 5);
    private static final Vector3 NORMAL = Vector3.axis(2);

    private Condition condition(String kernel, String text) {
        return read("kernel: " + kernel, "boundary: {default: " + text + "}")
                .problem()
                .boundary()
                .get(Problem.DEFAULT);
    }

    private static List<Value> relation(Condition condition) {
        Condition.Linear linear = (Condition.Linear) condition;
        return Stream.of(linear.a(), linear.b(), linear.c())
                .map(part -> part.at(POINT, NORMAL))
                .toList();
    }

    @Test
    void readsValuesFluxesAndRobinInTheKernelsNames() {
        assertThat(relation(condition("ripple", "{height: {re: x, im: -y}}")))
                .containsExactly(Value.of(1), Value.of(0), Value.of(new Complex(2, -3)));
        assertThat(relation(condition("jelly", "{pull: [x, .5, z*nz]}")))
                .containsExactly(Value.of(0), Value.of(1), Value.of(2, 0.5, 5));
        assertThat(relation(condition("jelly", "{robin: {a: [[1, 2, 3], [4, 5, 6], [7, 8, 9]], b: y}}")))
                .containsExactly(Value.of(1, 2, 3, 4, 5, 6, 7, 8, 9), Value.of(3), Value.zero(3));
    }

    @Test
    void freeComponentsTakeTheFluxOrZero() {
        assertThat(relation(condition("jelly", "{shift: [x, free, Free], pull: [free, y, free]}")))
                .containsExactly(
                        Value.of(1, 0, 0, 0, 0, 0, 0, 0, 0), Value.of(0, 0, 0, 0, 1, 0, 0, 0, 1), Value.of(2, 3, 0));
        assertThat(relation(condition("jelly", "{shift: [free, 7, free]}")).get(2))
                .isEqualTo(Value.of(0, 7, 0));
    }

    @Test
    void passesNamedConditionsOnWithTheirArguments() {
        assertThat(((Condition.Named) condition("jelly", "{glide: Yes}"))
                        .arguments()
                        .word("glide"))
                .isEqualTo("true");
        assertThat(((Condition.Named) condition("jelly", "{push: 2*x}"))
                        .arguments()
                        .function("push")
                        .at(POINT, NORMAL))
                .isEqualTo(Value.of(4));
        assertThat(((Condition.Named) condition("jelly", "{loose: {load: [0, 0, 2^3]}}"))
                        .arguments()
                        .value("load"))
                .isEqualTo(Value.of(0, 0, 8));
        assertThat(((Condition.Named) condition("jelly", "{loose: }")).name()).isEqualTo("loose");
    }

    @Test
    void readsParametersSettingsAndBackgrounds() {
        Case read = read(
                "parameters: {rate: {re: 2*pi, im: 1}, flavour: Mint}",
                "solver: {method: mtj-lu, operator: dense, quadrature: plain, tolerance: 1e-4, max_iterations: 1e2}",
                "background: [{strain: 0}, {strain: [[0, 1, 0], [0, 0, 0], [0, 0, 0]]}]");
        Problem problem = read.problem();
        assertThat(problem.parameters().value("rate").get(0)).isEqualTo(new Complex(2 * Math.PI, 1));
        assertThat(problem.parameters().word("flavour")).isEqualTo("mint");
        assertThat(problem.settings())
                .extracting(
                        Settings::method,
                        Settings::operator,
                        Settings::quadrature,
                        Settings::tolerance,
                        Settings::maxIterations)
                .containsExactly("mtj-lu", Settings.Operator.DENSE, Settings.Quadrature.PLAIN, 1e-4, 100);
        assertThat(problem.backgrounds())
                .extracting(each -> each.getValue().value("strain").re(1))
                .containsExactly(0.0, 1.0);
        assertThat(read.given()).containsEntry("default", "height: 1").containsKey("background");
    }

    @Test
    void readsRegionsWithNoBoundaryAndMirrors() {
        String text = VALID.replaceFirst(
                "boundary.*", "regions: {sphere: {rate: 3, flux_jump: 2*z}}\nmirrors: {plane: y, at: -2, parity: odd}");
        Problem problem = READER.read(write("case.yaml", text)).problem();
        assertThat(problem.regions()).containsOnlyKeys("sphere");
        assertThat(problem.fluxJumps().get("sphere").at(POINT, NORMAL)).isEqualTo(Value.of(10));
        assertThat(problem.mirrors()).containsExactly(new Mirror(1, -2, false));
    }

    @Test
    void sweepsShareOneMesh() {
        Case read = read(
                "parameters: {rate: 7, flavour: mint}", "sweep: {rate: {from: 10, to: 10000, steps: 4, spacing: log}}");
        assertThat(IntStream.range(0, 4)
                        .mapToObj(step -> read.problem(step).parameters().real("rate")))
                .containsExactly(10.0, 100.0, 1000.0, 10000.0);
        assertThat(read.problem(3).mesh()).isSameAs(read.problem().mesh());
        assertThat(read.problem(3).parameters().word("flavour")).isEqualTo("mint");
        assertThat(read("sweep: {rate: {from: 0.1, to: 0.4, steps: 4}}")
                        .sweep()
                        .orElseThrow()
                        .values())
                .extracting(Value::scalar)
                .containsExactly(0.1, 0.2, 0.3, 0.4);
        assertThat(read("sweep: {rate: [1, {re: 1, im: 2}]}")
                        .problem(1)
                        .parameters()
                        .value("rate")
                        .im(0))
                .isEqualTo(2);
    }

    @Test
    void readsWhereResultsAreWanted() {
        Case read = read(
                "mesh: {shape: box, size: [2, 4, 1], center: [0, 0, 3]}",
                "probes: [1, 2, 3]",
                "far_field: [[0, 0, 2]]",
                "slices: [{plane: z, points: 3}, {name: cut, origin: [1, 1, 1], edges: [[2, 0, 0], [0, 0, 4]], points: [3, 2]}]");
        assertThat(read.probes()).containsExactly(new Vector3(1, 2, 3));
        assertThat(read.farField().directions()).containsExactly(new Vector3(0, 0, 2));
        assertThat(read.slices().get(0))
                .isEqualTo(new Slice("1", new Vector3(-5, -6, 3), new Vector3(10, 0, 0), new Vector3(0, 12, 0), 3, 3));
        assertThat(read.slices().get(1).points())
                .hasSize(6)
                .startsWith(new Vector3(1, 1, 1), new Vector3(2, 1, 1))
                .endsWith(new Vector3(3, 1, 5));
    }

    @Test
    void theFingerprintFollowsTheFilesThatTheCaseNames() {
        write("points.csv", "x,y,z\n1,2,3\n");
        Case first = read("probes: points.csv");
        assertThat(first.probes()).containsExactly(new Vector3(1, 2, 3));
        assertThat(read("probes: points.csv").fingerprints()).isEqualTo(first.fingerprints());
        write("points.csv", "x,y,z\n1,2,4\n");
        assertThat(read("probes: points.csv").fingerprints()).isNotEqualTo(first.fingerprints());
    }

    @Test
    void placesTheMistakesThatASolveFinds() {
        Case read = read("boundary:\n  default: {height: 1}\n  hul: {slope: 0}");
        InputException located = read.locate(new InputException("no such surface").about("boundary", "hul", "absent"));
        assertThat(located).hasMessage(read.file() + " line 6: no such surface");
        assertThat(read.locate(located)).isSameAs(located);
        assertThat(read.locate(new InputException("unbalanced"))).hasMessage(read.file() + ": unbalanced");
    }

    @Test
    void aliasesAndMergesRepeatAPart() {
        Case read = read(
                "mesh:\n  - &ball {shape: sphere, divisions: 1, name: a}\n  - {<<: *ball, name: b, center: [3, 0, 0]}");
        assertThat(read.problem().mesh().surfaces()).extracting(Surface::name).containsExactly("a", "b");
        assertThat(read.problem().mesh().elementCount()).isEqualTo(40);
    }

    @Test
    void readsAFileAsWindowsSavesIt() throws IOException {
        String text = "\ufeff" + VALID.replace("default", "Geh\u00e4use").replace("\n", "\r\n");
        Path file = Files.write(folder.resolve("case.yaml"), text.getBytes(StandardCharsets.UTF_16LE));
        assertThat(READER.read(file).problem().boundary()).containsOnlyKeys("Geh\u00e4use");
    }
}
