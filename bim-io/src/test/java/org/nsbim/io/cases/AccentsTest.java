package org.nsbim.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Surface;

/** An accented letter may be one character or two, in a case, in a mesh and in the name of a file. */
class AccentsTest extends CaseFixture {
    private static final String COMPOSED = "t\u00eate";
    private static final String DECOMPOSED = "te\u0302te";

    @Test
    void twoSpellingsAreOneKey() {
        assertThatThrownBy(() -> read("boundary: {" + COMPOSED + ": {height: 1}, " + DECOMPOSED + ": {height: 2}}"))
                .hasMessageContaining("given twice");
    }

    @Test
    void aFileIsFoundInEitherSpelling() {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")));
        write(DECOMPOSED + ".obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 1 4 3");

        for (String name : List.of(COMPOSED, DECOMPOSED)) {
            assertThat(read("mesh: " + name + ".obj").problem().mesh().surfaces())
                    .map(Surface::name)
                    .containsExactly(COMPOSED);
        }
    }
}
