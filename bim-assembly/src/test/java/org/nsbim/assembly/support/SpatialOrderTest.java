package org.nsbim.assembly.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Vector3;

class SpatialOrderTest {
    @Test
    void tilesOfAShuffledLineAreItsStretches() {
        List<Integer> places = new ArrayList<>(IntStream.range(0, 1001).boxed().toList());
        Collections.shuffle(places, new Random(1));
        int[] order = SpatialOrder.of(IntStream.range(0, 1001).toArray(), i -> new Vector3(0, places.get(i), 0));
        int[] starts = SpatialOrder.tiles(1001, 100);
        assertThat(starts).hasSize(17).startsWith(0).endsWith(1001);
        for (int tile = 1; tile < starts.length; tile++) {
            assertThat(Arrays.stream(order, starts[tile - 1], starts[tile])
                            .map(places::get)
                            .sorted()
                            .toArray())
                    .isEqualTo(IntStream.range(starts[tile - 1], starts[tile]).toArray());
        }
    }
}
