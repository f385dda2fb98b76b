package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Many loads on one matrix, beside the other features. */
class LoadCasesTest {
    private static final String BALL = """
      kernel: laplace
      domain: exterior
      mesh: {shape: sphere, divisions: 2, order: 3}
      probes: [[0, 0, 2]]
      boundary: {sphere: {potential: 0}}
      """;

    @TempDir
    private Path folder;

    /** A source at z = 3 has its image, of strength -1/3, at z = 1/3. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "solver: {method: direct}",
                "solver: {operator: compressed}",
                "accuracy: 1e-3",
                "mirrors: [{plane: x, parity: both, side: above}]"
            })
    void eachKindOfLoadReplacesItsOwn(String setting) throws IOException {
        Checked ball = Checked.of(folder, BALL + setting + """

        background: {gradient: [0, 0, 1]}
        load_cases:
          plain: {}
          charged: {boundary: {sphere: {potential: 1 + x}}}
          steeper: {background: {gradient: [0, 0, 2]}}
          fed: {background: {gradient: 0}, sources: [{position: [0, 0, 3], strength: 4*pi}]}
          idle: {background: {gradient: 0}}
        """);
        Map<String, Double> exact = Map.of("plain", 1.75, "charged", 2.25, "steeper", 3.5, "fed", 0.8, "idle", 0.0);
        for (String name : exact.keySet()) {
            ball.has("/load_cases/" + name + "/probes/0/potential", exact.get(name), 1e-3);
            assertThat(ball.results().resolve(name + ".probes.csv")).exists();
        }
        assertThat(ball.printed()).contains("Load case plain", "Load case charged");
    }

    @Test
    void refinementServesEveryCaseBesideOneWithNoLoad() throws IOException {
        Checked.of(folder, TotalsTest.BEAM + """
        boundary: {xmin: {displacement: 0}, default: {traction: 0}}
        load_cases:
          idle: {}
          bend: {boundary: {xmax: {moment: [0, 1, 0]}}}
          heavy: {body_force: [1, 0, 0]}
          spun: {spin: {rate: [0, 0, 1], density: 3}}
        mirrors: [{plane: y, parity: even, side: above, counts: whole}]
        accuracy: 1e-3
        answers: [surfaces.xmax.mean.displacement, surfaces.xmin.force]
        """)
                .has("/load_cases/bend/surfaces/xmax/mean/displacement/2", -0.096, 1e-4)
                .has("/load_cases/heavy/surfaces/xmax/mean/displacement/0", 0.008, 1e-5)
                .has("/load_cases/spun/surfaces/xmax/mean/displacement/0", 0.064, 1e-4);
    }

    @Test
    void aRigidBodyTakesEachCasesLoad() throws IOException {
        Checked.of(folder, """
        kernel: stokes
        domain: exterior
        mesh: {shape: sphere, divisions: 1, order: 4}
        boundary: {sphere: {rigid: {}}}
        load_cases:
          pushed: {boundary: {sphere: {rigid: {force: [0, 0, 6*pi]}}}}
          carried: {background: {velocity: [2, 0, 0]}}
        """)
                .has("/load_cases/pushed/bodies/sphere/velocity/2", 1, 1e-3)
                .has("/load_cases/carried/bodies/sphere/velocity/0", 2, 1e-3);
    }

    @Test
    void namesThatAreNoFilesAreNumbered() throws IOException {
        Checked ball = Checked.of(folder, BALL + "load_cases: {'../up': {}, b: {}}\n");
        assertThat(ball.results().resolve("1.surface.csv")).exists();
        assertThat(folder.resolve("up.surface.csv")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{a: {}, b: {boundary: {sphere: {flux: 1}}}} | cannot share one matrix",
                "{a: {boundary: {sphere: {robin: {a: 1, b: 1}}}}, b: {boundary: {sphere: {robin: {a: 2, b: 1}}}}} | cannot share one matrix",
                "{a: {parameters: {coefficient: 2}}} | no load case key",
                "{a: {boundary: {ball: {potential: 1}}}} | ball",
                "{a: {}, b: {sources: [{position: 0, strength: 1}]}} | domain"
            })
    void whatWouldChangeTheMatrixOrIsWrongIsRefusedAtItsLine(String cases, String cause) throws IOException {
        Solved.run(folder, BALL + "load_cases: " + cases + "\n").failed(Status.BAD_INPUT, "line 6", cause);
    }
}
