package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.solvers.Bim;

/** Holds the schema and the reader to the same verdicts, with an independent validator. */
class SchemaTest {
    private static final String TEXT = Run.bim("schema").succeeded().out();
    private static final Schema SCHEMA =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(TEXT);
    private static final String VALID = """
            kernel: laplace
            domain: exterior
            mesh: {shape: sphere, divisions: 1}
            boundary: {default: {flux: 1}}
            """;

    @TempDir
    Path folder;

    static List<String> complaints(String yaml) {
        return SCHEMA.validate(yaml, InputFormat.YAML).stream()
                .map(String::valueOf)
                .toList();
    }

    /** Returns the valid case with the sections, which semicolons part, put in. A key alone removes its section. */
    private static String varied(String sections) {
        Map<String, String> all = new LinkedHashMap<>();
        Stream.concat(VALID.lines(), Stream.of(sections.split("; ")))
                .forEach(section -> all.put(section.split(":", 2)[0], section));
        return all.values().stream().filter(section -> section.contains(":")).collect(Collectors.joining("\n"));
    }

    private Run dryRun(String yaml) throws IOException {
        return Run.bim("solve", Files.writeString(folder.resolve("case.yaml"), yaml), "--dry-run");
    }

    @Test
    void theCommittedCopyIsCurrent() throws IOException {
        assertThat(Files.readString(Path.of("../docs/case.schema.json"))
                        .lines()
                        .toList()
                        .equals(TEXT.lines().toList()))
                .as("the copy is current; if not, run: ./bim schema > docs/case.schema.json")
                .isTrue();
    }

    @Test
    void acceptsEveryExampleAndTemplate() throws IOException {
        for (Path example : ExamplesTest.examples()) {
            assertThat(complaints(Files.readString(example))).as("%s", example).isEmpty();
        }
        for (Kernel kernel : Bim.create().kernels()) {
            assertThat(complaints(Run.bim("init", kernel.name()).out()))
                    .as(kernel.name())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "parameters:; slices:; probes: [0, 0, 2]",
                "mesh: [{shape: box, size: [1, 2, pi], divisions: 1, name: 7, rotate: {axis: z, angle: 30}}]",
                "mesh: {shape: box, divisions: [1, 1, 2], curved: no, select: {top: z > 0.4, side: {patch: [1, 2]}}}",
                "boundary; analysis: capacitance",
                "boundary: {default: {robin: {a: 1, b: x + 2}}}; background: [{gradient: 0}, {gradient: [0, 0, 1]}]",
                "kernel: helmholtz; sweep: {wavenumber: [1, {re: 1, im: 0.1}]}; far_field: [[0, 0, 1]]",
                "kernel: helmholtz; sweep: {wavenumber: {from: 1, to: 2, steps: 2, spacing: log}}",
                "kernel: stokes; boundary: {default: {velocity: [0, free, free], traction: [0, 1, 0]}}",
                "kernel: stokes; boundary: {default: {rigid: }}",
                "kernel: helmholtz; sweep: {wavenumber: [1, 2], interpolate: true}; far_field: [[0, 0, 1], {arc: zx}, {grid: 30}]",
                "parameters: {coefficient: {re: 1, im: 1}}; boundary: {default: {potential: {re: 1, im: 1}}}",
                "load_cases: {a: {boundary: {default: {potential: z}}}, b: {background: {gradient: [0, 0, 1]}}}; boundary: {default: {potential: 1}}",
                "integrals: {a: {over: [sphere], of: [flux*x, 0, 1]}}; boundary: {default: {total_flux: 2}}",
                "kernel: stokes; boundary: {default: {force: [0, 0, 1], moment: [1, 0, 0]}}",
                "kernel: stokes; boundary: {default: {slide: true}}; background: {velocity: [1, 0, 0]}",
                "mirrors: {plane: z, at: -2, parity: odd}; solver: {method: direct, tolerance: 1e-4}; accuracy: 1e-3",
            })
    void acceptsWhatTheReaderAccepts(String sections) throws IOException {
        dryRun(varied(sections)).succeeded();
        assertThat(complaints(varied(sections))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kernel: laplase",
                "domain",
                "domain: outside",
                "boundary",
                "probe: [[0, 0, 2]]",
                "probes: [[0, 2]]",
                "mesh: {shape: sphere, radious: 1}",
                "mesh: {shape: sphere, height: 1}",
                "mesh: {shape: sphere, radius: -1}",
                "mesh: {shape: sphere, order: 9}",
                "mesh: {shape: sphere, file: ball.stl}",
                "mesh: [{shape: sphere, divisions: 1.5}]",
                "parameters: {viscosity: 1}",
                "boundary: {potential: 1}",
                "boundary: {default: {velocity: 1}}",
                "boundary: {default: {potential: 1, flux: 0}}",
                "kernel: stokes; boundary: {default: {velocity: [{re: 1, im: 1}, 0, 0]}}",
                "load_cases: {a: {mesh: {shape: box}}}",
                "load_cases: {a: {boundary: {default: {velocity: 1}}}}",
                "integrals: {a: {of: flux}}",
                "boundary: {default: {robin: {a: 1}}}",
                "kernel: stokes; boundary: {default: {velocity: 1}}",
                "analysis: capacitance",
                "boundary; analysis: resistance",
                "background: {plane_wave: {direction: [0, 0, 1]}}",
                "sweep: {coefficient: {from: 1, to: 2}}",
                "sweep: {colour: [1, 2]}",
                "sweep: {interpolate: true}",
                "kernel: helmholtz; parameters: {wavenumber: 1}; far_field: [{arc: xx}]",
                "slices: [{at: 0}]",
                "mirrors: [{plane: z}]",
                "solver: {operator: sparse}",
            })
    void rejectsWhatTheReaderRejects(String sections) throws IOException {
        dryRun(varied(sections)).failed(Status.BAD_INPUT, "case.yaml");
        assertThat(complaints(varied(sections))).isNotEmpty();
    }
}
