package org.nsbim.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Complex;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

class InMemoryTest extends CaseFixture {
    private static final Mesh BALL = Shapes.sphere(1, 1, 1);
    private static final Mesh PLAIN = Mesh.of("ball", BALL.coordinates(), BALL.elements());
    private static final SurfaceFunction HEIGHT = (point, normal) -> Value.of(point.z());

    private Case of(Object... changes) {
        Map<String, Object> keys = new TreeMap<>(Map.of("kernel", "ripple", "domain", Domain.EXTERIOR, "mesh", PLAIN));
        keys.put("boundary", Map.of("default", Map.of("height", 1)));
        for (int i = 0; i < changes.length; i += 2) {
            keys.put((String) changes[i], changes[i + 1]);
        }
        return READER.read(keys, folder);
    }

    private static Map<String, Object> everywhere(String condition, Object data) {
        return Map.of("default", Map.of(condition, data));
    }

    private static Value atOneTwoThree(Case read) {
        return data(read.problem(), "default").at(new Vector3(1, 2, 3), Vector3.axis(0));
    }

    @Test
    void aMapTakesMeshesArraysAndValues() {
        Case read = of(
                "mesh", Map.of("file", PLAIN, "scale", 2f, "translate", new Vector3(0, 0, 1e-7)),
                "boundary", everywhere("height", new Complex(0.1, -3)),
                "probes", new double[][] {{0, 0, 1 / 3.0}},
                "solver", Map.of("error_estimate", false));

        assertThat(read.problem().mesh().node(3))
                .isEqualTo(PLAIN.node(3).times(2).plus(new Vector3(0, 0, 1e-7)));
        assertThat(atOneTwoThree(read)).isEqualTo(Value.of(new Complex(0.1, -3)));
        assertThat(read.probes()).containsExactly(new Vector3(0, 0, 1 / 3.0));
        assertThat(read.problem().settings().estimatesError()).isFalse();
    }

    @Test
    void aFunctionStandsForAValueOrForAPartOfOne() {
        assertThat(atOneTwoThree(of("boundary", everywhere("height", Map.of("re", "x", "im", HEIGHT)))))
                .isEqualTo(Value.of(new Complex(1, 3)));
        assertThat(atOneTwoThree(of("kernel", "jelly", "boundary", everywhere("shift", List.of(HEIGHT, "y", 7)))))
                .isEqualTo(Value.of(3, 2, 7));
        assertThatThrownBy(() -> atOneTwoThree(of("kernel", "jelly", "boundary", everywhere("shift", HEIGHT))))
                .hasMessage(
                        "case key boundary.default.shift: shift takes 3 real numbers at each point, but its data gave 3.");
    }

    @Test
    void aMistakeNamesItsKeysOnce() {
        List<Object> endless = new ArrayList<>();
        endless.add(endless);

        assertThatThrownBy(() -> of("mesh", List.of(PLAIN, Map.of("shape", "sphere", "radius", -1))))
                .hasMessage("case key mesh[1].radius: radius must be above 0, not -1");
        assertThatThrownBy(() -> of("parameters", Map.of("rate", HEIGHT)))
                .hasMessageStartingWith("case key parameters.rate: rate does not vary");
        assertThatThrownBy(() -> of("accuracy", Double.NaN))
                .hasMessage("case key accuracy: a number must be finite, not NaN.");
        assertThatThrownBy(() -> of("probes", PLAIN)).hasMessageContaining("not a mesh");
        assertThatThrownBy(() -> of("probes", Optional.empty()))
                .hasMessageContaining("cannot hold a java.util.Optional");
        assertThatThrownBy(() -> of("probes", endless)).hasMessageContaining("nested more than");
        assertThat(of().locate(new InputException("wrong").about("boundary", "default")))
                .hasMessage("case key boundary.default: wrong");
    }

    @Test
    void aMapFindsItsFilesInTheFolder() {
        Path probes = write("far.csv", "x,y,z\n3,4,0\n");

        assertThat(of("probes", "far.csv").inputs()).containsExactly(probes);
    }

    @Test
    void aTextNamesMeshesAndFindsOtherFilesInTheFolder() {
        Path probes = write("far.csv", "x,y,z\n3,4,0\n");
        String text = "\uFEFF" + VALID.replace("{shape: sphere, divisions: 1}", "mine.step") + "probes: far.csv\n";
        Case read = READER.parse(text, Map.of("mine.step", PLAIN), folder);

        assertThat(read.inputs()).containsExactly(probes);
        assertThat(read.problem().mesh().node(5)).isEqualTo(PLAIN.node(5));
        assertThat(READER.parse(text, Map.of("mine.step", Meshes.scale(PLAIN, 2)), folder)
                        .fingerprints())
                .isNotEqualTo(read.fingerprints());
        assertThatThrownBy(() -> READER.parse(text, Map.of(), folder))
                .hasMessageStartingWith("case line 3: there is no file");
    }

    @Test
    void aFingerprintRepeatsOnlyWhereTheNumbersMust() {
        assertThat(of().fingerprints())
                .isEqualTo(of().fingerprints())
                .isNotEqualTo(of("mesh", Meshes.scale(PLAIN, 2)).fingerprints())
                .isNotEqualTo(of("boundary", everywhere("height", 2)).fingerprints());
        for (Case withCode : List.of(of("boundary", everywhere("height", HEIGHT)), of("mesh", BALL))) {
            assertThat(withCode.fingerprints()).isNotEqualTo(withCode.fingerprints());
        }
    }

    @Test
    void aMapOrCodeIsNotSent() {
        for (Case read : List.of(of(), of("mesh", BALL))) {
            assertThatThrownBy(read::pack).hasMessageContaining("cannot be sent");
        }
    }
}
