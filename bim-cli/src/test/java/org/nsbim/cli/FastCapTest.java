package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs decks as they are. */
class FastCapTest {
    /** The capacitance of a cube of 1 m, in farads. */
    private static final double CUBE = 73.51e-12;

    private static final String SIDES = """
            Q c 0 0 0  1 0 0  1 0 1  0 0 1
            Q c 0 1 0  1 1 0  1 1 1  0 1 1
            Q c 0 0 0  0 1 0  0 1 1  0 0 1
            Q c 1 0 0  1 1 0  1 1 1  1 0 1
            Q c 0 0 1  0.3 0 1  0.3 1 1  0 1 1
            Q c 0.3 0 1  1 0 1  1 1 1  0.3 1 1
            """;
    private static final String FOOT = "Q c 0 0 0  1 0 0  1 1 0  0 1 0\n";
    private static final String INLINE =
            "End\nFile cube\n0 cube\n" + SIDES + FOOT + "End\nFile cup\n0 cup\n" + SIDES + "End\n";

    @TempDir
    private Path folder;

    private Run solve(byte[] list) throws IOException {
        return Run.bim("solve", Files.write(folder.resolve("deck.lst"), list), "--out", folder.resolve("out"));
    }

    private Run solve(String list) throws IOException {
        return solve(list.getBytes(StandardCharsets.UTF_8));
    }

    private double entry(int row, int column) throws IOException {
        return Summary.number(folder.resolve("out"), "/results/capacitance/matrix/" + row + "/" + column);
    }

    @Test
    void groupsAndTranslationsGiveALabelledMatrixInFarads() throws IOException {
        Files.writeString(folder.resolve("sides.qui"), "0 sides\n" + SIDES);
        Files.writeString(folder.resolve("foot.qui"), "0 foot\n" + FOOT);
        Run run = solve(
                "G near\nC sides.qui 2 0 0 0 +\nC foot.qui 2 0 0 0\nG far\nC sides.qui 2 100 0 0 +\nC foot.qui 2 100 0 0\n");
        assertThat(run.succeeded().out()).contains("in farads", "c%near", "c%far");
        assertThat(entry(1, 1)).isCloseTo(2 * CUBE, withinPercentage(2));
        assertThat(entry(0, 1)).isCloseTo(-2 * CUBE * 0.6607 / 100, withinPercentage(4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"* lossy\nC cube 3.0-j0.5 0 0 0\n", "C cube 3 - j 0.5 0 0 0\n", "C cube 3,0-J5e-1 0 0 0\n"})
    void aLossyPermittivityGivesAComplexMatrix(String list) throws IOException {
        solve(list + INLINE).succeeded();
        String entry = "/results/capacitance/matrix/0/0/";
        assertThat(Summary.number(folder.resolve("out"), entry + "re")).isCloseTo(3 * CUBE, withinPercentage(2));
        assertThat(Summary.number(folder.resolve("out"), entry + "im")).isCloseTo(-0.5 * CUBE, withinPercentage(2));
    }

    @Test
    void aDeckFromWindowsGivesTheSame() throws IOException {
        String deck = "* a cube\nC cube 1 0 0 0\n" + INLINE;
        solve(deck).succeeded();
        double clean = entry(0, 0);
        solve(("\uFEFF"
                                + deck.toLowerCase(Locale.ROOT)
                                        .replace("\n", "\r\n\r\n")
                                        .replace("  ", "\t"))
                        .getBytes(StandardCharsets.UTF_16LE))
                .succeeded();
        assertThat(entry(0, 0)).isEqualTo(clean).isCloseTo(CUBE, withinPercentage(2));
    }

    @Test
    void aClosedConductorTakesTheCornersOfThePanelsBesideIt() throws IOException {
        // A dielectric of permittivity 1.001 changes little. Its open end meets the cube, which has a corner on its
        // edge.
        String block = "File block\n0 block\n" + SIDES.lines().limit(4).reduce("", (all, line) -> all + line + "\n")
                + FOOT + "End\nFile foot\n0 foot\n" + FOOT;
        solve("* a cube\nC cup 1 0 0 0 +\nC foot 1.001 0 0 0\nD block 1 1.001 0 0 -1 0.5 0.5 -0.5 -\n"
                        + INLINE.replace(
                                "Q c 0 0 0  1 0 0  1 0 1  0 0 1\n",
                                "Q c 0 0 0  0.3 0 0  0.3 0 1  0 0 1\nQ c 0.3 0 0  1 0 0  1 0 1  0.3 0 1\n")
                        + block)
                .succeeded();
        assertThat(entry(0, 0)).isCloseTo(CUBE, withinPercentage(3));
    }

    @Test
    void aListCalledTxtFindsItsFilesFromTheRootAndPassesOverAnInterfaceBetweenEquals() throws IOException {
        Path lib = Files.createDirectories(folder.resolve("lib/lib")).getParent();
        Files.writeString(lib.resolve("cube.txt"), "0 cube\n" + SIDES + FOOT);
        Files.writeString(lib.resolve("lib/cube.txt"), "0 not meant\n" + FOOT);
        Files.writeString(lib.resolve("foot.txt"), "0 plane\n" + FOOT);
        Files.writeString(lib.resolve("one.txt"), "* one\nC lib/cube.txt 3.9 0 0 0\nD foot.txt 3.9 3.9 0 0 2 0 0 9\n");
        Path top = Files.writeString(folder.resolve("top.txt"), "* remarks\n".repeat(200) + "C lib/one.txt 1 0 0 0\n");
        Run.bim("solve", top, "--out", folder.resolve("out")).succeeded();
        assertThat(entry(0, 0)).isCloseTo(3.9 * CUBE, withinPercentage(2));
        assertThat(Run.bim("check", top).succeeded().out()).containsPattern("volume +1\\s");
    }

    @Test
    void aPlusAcrossADielectricIsRefusedOnlyWhereTheTwoProgramsDiffer() throws IOException {
        String deck = "* two\nC cube 1 0 0 0 +\nD cube 1 2 50 0 0 50.5 0.5 0.5 -\nC %s 1 100 0 0\n" + INLINE
                + "File other\n0 other\n" + (SIDES + FOOT).replace("Q c", "Q d");
        solve(deck.formatted("cube"))
                .failed(2, "deck.lst line 4", "FasterCap then joins the two conductors called \"c\"");
        solve(deck.formatted("other")).succeeded();
        assertThat(entry(1, 1)).isCloseTo(CUBE, withinPercentage(2));
    }

    @Test
    void aCaseMustSayWhatTheDecksDielectricIs() throws IOException {
        Files.writeString(
                folder.resolve("deck.lst"), "* two\nC cube 1 0 0 0\nD cube 1 2 5 0 0 5.5 0.5 0.5 -\n" + INLINE);
        String keys = "kernel: laplace\ndomain: exterior\nmesh: deck.lst\nanalysis: capacitance\n";
        Path file = Files.writeString(folder.resolve("case.yaml"), keys);
        Run.bim("solve", file, "--dry-run").failed(2, "\"permittivity 2\" would be taken as a conductor");
        Files.writeString(file, keys + "regions: {permittivity 2: {coefficient: 2}}");
        Run.bim("solve", file, "--dry-run").succeeded();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            D cup 1 4 3 0 0 3.5 0.5 0.5 -  | bound no regions near (3
            D cube 2 4 3 0 0 3.5 0.5 0.5 - | gives the permittivity
            C cube 1 1 1 0                 | touch near
            C cube 1 0 0                   | line 3: the translation is missing
            C nowhere 1 5 0 0              | line 3: there is no file
            C deck.lst 1 5 0 0             | include each other
            """)
    void aBadDeckIsRefusedWithThePlace(String line, String cause) throws IOException {
        solve("* a cube\nC cube 1 0 0 0\n" + line + "\n" + INLINE).failed(2, "deck.lst", cause);
    }
}
