package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private final StringWriter err = new StringWriter();

    @Test
    void quickWorkShowsNothing() {
        ProgressLine line = new ProgressLine(new PrintWriter(err), 80);
        line.show("assembling", 0.5, 1);
        line.erase();
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void aLogGetsAFewPlainLines() {
        ProgressLine line = new ProgressLine(new PrintWriter(err), 0);
        for (int second = 0; second < 20; second++) {
            line.show(second < 15 ? "assembling" : "solving", second / 20.0, second);
        }
        line.erase();
        assertThat(err.toString().lines())
                .containsExactly(" 10%  0:02  assembling", " 60%  0:12  assembling", " 75%  0:15  solving");
    }

    @Test
    void aTerminalGetsABarThatFitsAndIsErased() {
        ProgressLine line = new ProgressLine(new PrintWriter(err), 50);
        line.show("a stage with a very long name indeed", 0.5, 65);
        line.erase();
        assertThat(err.toString())
                .isEqualTo("[#####-----]  50%  1:05  a stage with a very long\r\r" + " ".repeat(49) + "\r");
    }
}
