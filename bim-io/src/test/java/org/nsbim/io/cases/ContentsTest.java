package org.nsbim.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Settings;
import org.nsbim.api.Surface;

class ContentsTest extends CaseFixture {
    private static final String DECK = """
            *INCLUDE, INPUT=nodes.inp
            *ELEMENT, TYPE=S3, ELSET=skin
            1, 1, 3, 2
            2, 1, 2, 4
            3, 2, 3, 4
            4, 3, 1, 4
            """;

    private Case withApexAt(double height) {
        write("nodes.inp", "*NODE\n1, 0, 0, 0\n2, 1, 0, 0\n3, 0, 1, 0\n4, 0, 0, " + height + "\n");
        write("tip.inp", DECK);
        return read("mesh: {file: tip.inp, scale: 2, crease_angle: 10}");
    }

    @Test
    void theFingerprintFollowsAnIncludedFile() {
        assertThat(withApexAt(1).fingerprints())
                .isEqualTo(withApexAt(1).fingerprints())
                .isNotEqualTo(withApexAt(2).fingerprints());
    }

    @Test
    void aPackedCaseNeedsNoneOfItsFiles() throws IOException {
        Case original = withApexAt(0.7);
        for (String name : List.of("nodes.inp", "tip.inp", "case.yaml")) {
            Files.delete(folder.resolve(name));
        }
        Case restored = READER.unpack(original.pack(), Settings.DEFAULT);
        Mesh mesh = restored.problem().mesh();
        assertThat(mesh.coordinates()).isEqualTo(original.problem().mesh().coordinates());
        assertThat(mesh.elements()).isEqualTo(original.problem().mesh().elements());
        assertThat(mesh.surfaces()).extracting(Surface::name).containsExactly("skin");
        assertThat(restored.file()).isEqualTo(original.file());
        assertThat(restored.fingerprints()).isEqualTo(original.fingerprints());
    }

    @Test
    void aCutOffPackIsRefused() {
        byte[] packed = withApexAt(1).pack();
        for (int length = 0; length < packed.length; length += 7) {
            byte[] part = Arrays.copyOf(packed, length);
            assertThatThrownBy(() -> READER.unpack(part, Settings.DEFAULT)).isInstanceOf(InputException.class);
        }
    }
}
