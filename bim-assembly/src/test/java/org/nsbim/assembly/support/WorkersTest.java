package org.nsbim.assembly.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;

class WorkersTest {
    @Test
    void runsEachTaskOnceAndReportsRisingProgress() {
        List<Double> reports = new ArrayList<>();
        int[] runs = new int[100];
        try (Workers workers = new Workers(3, (stage, fraction) -> reports.add(fraction))) {
            workers.forEach("counting", runs.length, Object::new, (scratch, i) -> runs[i]++);
        }
        assertThat(runs).containsOnly(1);
        assertThat(reports).isSorted().startsWith(0.0).endsWith(1.0);
    }

    @Test
    void throwsWhatATaskThrew() {
        try (Workers workers = new Workers(3, Monitor.NONE)) {
            assertThatThrownBy(() -> workers.forEach(50, i -> {
                        if (i == 17) {
                            throw new InputException("seventeen");
                        }
                    }))
                    .isInstanceOf(InputException.class)
                    .hasMessage("seventeen");
        }
    }
}
