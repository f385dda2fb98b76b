package org.nsbim.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class InputExceptionTest {
    @Test
    void anUnknownNameGetsTheNearestAndAllThatThereAre() {
        assertThat(InputException.unknown("surface", "hul", List.of("deck", "hull")))
                .hasMessage("no surface \"hul\". Did you mean \"hull\"? There are: deck, hull.");
        assertThat(InputException.unknown("surface", "keel", List.of("mast"))).hasMessageNotContaining("Did you mean");
    }

    @Test
    void theSubjectGrowsOutwards() {
        assertThat(new InputException("wrong")
                        .about("force")
                        .about("boundary", "hull")
                        .subject())
                .containsExactly("boundary", "hull", "force");
    }
}
