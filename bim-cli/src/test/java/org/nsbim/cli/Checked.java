package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.nsbim.api.Complex;

/** The results of a case that is given as text, to be held to exact values and to their own errors. */
record Checked(Path results, String printed) {
    static Checked of(Path folder, String text) throws IOException {
        return new Checked(
                folder.resolve("out"), Solved.run(folder, text).succeeded().out());
    }

    /** Asserts that a number is within a margin of the exact one, and within three times its stated error. */
    Checked has(String pointer, double exact, double margin) throws IOException {
        double stated = Summary.number(results, "/errors" + pointer.replaceFirst("/(re|im)$", ""));
        assertThat(Summary.number(results, pointer))
                .as(pointer)
                .isCloseTo(exact, within(Math.min(margin, 3 * stated + 1e-12)));
        return this;
    }

    Checked has(String pointer, Complex exact, double margin) throws IOException {
        return has(pointer + "/re", exact.re(), margin).has(pointer + "/im", exact.im(), margin);
    }
}
