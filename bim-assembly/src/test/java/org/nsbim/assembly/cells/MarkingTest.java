package org.nsbim.assembly.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.mesh.adapt.Sharpness.SINGULAR;
import static org.nsbim.mesh.adapt.Sharpness.SMOOTH;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MarkingTest {
    private static final Spectrum FAINT = new Spectrum(1e-9, 1e-8, 1e-6, 0);
    private static final Spectrum DECAYING = new Spectrum(1, 10, 1e4, 0);
    private static final Spectrum ROUGH = new Spectrum(1, 1, 2, 0);
    private static final Cell SQUARE = Plates.rectangle(1, 1, 4, 4);

    private static List<Cell> refined(Cell cell, Spectrum first, Spectrum second, double kept) {
        return Marking.refined(List.of(cell), List.of(List.of(first, second)), new Marking.Goal(kept, 1, 10), 1e-5);
    }

    @Test
    void aSmoothErrorRaisesTheOrderInItsOwnDirectionAndAsOftenAsItTakes() {
        assertThat(refined(SQUARE, FAINT, DECAYING, 0.5))
                .extracting(cell -> List.of(cell.order(0), cell.order(1)))
                .containsExactly(List.of(4, 5));
        assertThat(refined(SQUARE, DECAYING, FAINT, 0.05))
                .extracting(cell -> List.of(cell.order(0), cell.order(1)))
                .containsExactly(List.of(6, 4));
    }

    @Test
    void aRoughOneHalvesThatDirection() {
        assertThat(refined(SQUARE, FAINT, ROUGH, 0.5))
                .extracting(cell -> List.of(cell.length(0), cell.length(1)))
                .containsExactly(List.of(1.0, 0.5), List.of(1.0, 0.5));
    }

    @Test
    void aLongCellGetsAStripAtItsSingularEnd() {
        List<Cell> parts = refined(Plates.rectangle(10, 1, 3, 3, SMOOTH, SINGULAR), DECAYING, FAINT, 0.5);
        assertThat(parts).extracting(cell -> cell.gradedEnds(0)).containsExactly(0, 1);
        assertThat(parts.get(1).length(0)).isCloseTo(1, within(1e-9));
    }

    @Test
    void cellsThatDoNotMatterStayTheSameInstancesAndEqualOnesStayEqual() {
        List<Cell> cells =
                Stream.generate(() -> Plates.rectangle(1, 1, 3, 3)).limit(3).toList();
        List<Cell> finer = Marking.refined(
                cells,
                Stream.of(DECAYING, FAINT, DECAYING)
                        .map(own -> List.of(own, FAINT))
                        .toList(),
                new Marking.Goal(0.9, 1, 10),
                1e-5);
        assertThat(finer).extracting(cell -> cell.order(0)).containsExactly(4, 3, 4);
        assertThat(finer.get(1)).isSameAs(cells.get(1));
    }

    @Test
    void whileTheWorstCellHasNoMoveLeftTheOthersWait() {
        List<Cell> cells = List.of(SQUARE, Plates.rectangle(1, 1, 3, 3));
        List<List<Spectrum>> spectra = List.of(List.of(ROUGH, FAINT), List.of(DECAYING.times(1e-4), FAINT));
        assertThat(Marking.refined(cells, spectra, new Marking.Goal(1e-6, 1, 10), 1e-5))
                .contains(cells.get(1));
        assertThat(Marking.refined(cells, spectra, new Marking.Goal(1e-6, 0.1, 10), 1e-5))
                .doesNotContain(cells.get(1));
    }

    @Test
    void theNodesGrowByNoMoreThanTheyMay() {
        List<Cell> cells = Collections.nCopies(50, SQUARE);
        List<Cell> finer = Marking.refined(
                cells, Collections.nCopies(50, List.of(DECAYING, DECAYING)), new Marking.Goal(1e-6, 1, 1.3), 1e-5);
        assertThat(finer.stream().mapToDouble(Cell::nodes).sum() / (50 * SQUARE.nodes()))
                .isBetween(1.25, 1.3);
    }

    @Test
    void noCellIsCutBelowTheFinestLength() {
        assertThat(Marking.refined(
                        List.of(SQUARE), List.of(List.of(ROUGH, Spectrum.ZERO)), new Marking.Goal(0.1, 1, 10), 2))
                .containsExactly(SQUARE);
    }

    @Test
    void ofTwoSingularEndsOnlyTheRoughOneGetsAStrip() {
        Cell cell = Plates.rectangle(10, 1, 3, 3, SMOOTH, SINGULAR, SMOOTH, SINGULAR);
        assertThat(refined(cell, DECAYING, FAINT, 0.5))
                .extracting(part -> Math.round(part.length(0)))
                .containsExactly(1L, 8L, 1L);
        assertThat(refined(cell, new Spectrum(1, 10, 1e4, -4), FAINT, 0.5))
                .extracting(part -> Math.round(part.length(0)))
                .containsExactly(1L, 9L);
    }
}
