package org.nsbim.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.InputException;

class CaseMistakesTest extends CaseFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            kernel: riple                                  | 1 | Did you mean "ripple"?
            domain: outside                                | 2 | There are: exterior, interior.
            probse: []                                     | 5 | no key "probse". Did you mean "probes"?
            parameters: {rat: 1}                           | 5 | Did you mean "rate"?
            parameters:;  flavour: mint;  rate: -1         | 7 | rate must be above 0
            parameters: {rate: x}                          | 5 | does not vary over a surface
            parameters: {rate: 0,5}                        | 5 | decimals with a point
            parameters: {rate:1}                           | 5 | A colon needs a space
            parameters: {rate: }                           | 5 | but is empty
            parameters: {rate: 1, rate: 2}                 | 5 | given twice
            parameters: {rate: !env RATE}                  | 5 | no tags
            parameters: !include {rate: 1}                 | 5 | no tags such as !include
            probes: !!set [[0, 0, 2]]                      | 5 | no tags such as !!set
            parameters: {rate: !!binary 1234}              | 5 | no tags
            parameters: {rate: *speed}                     | 5 | no anchor &speed
            parameters: &own {rate: *own}                  | 5 | no anchor &own
            parameters: {rate: [1}                         | 5 | not valid YAML
            boundary: {height: 1}                          | 4 | as in default: {height: 1}
            boundary: {hull: }                             | 4 | Give one of: height, slope, robin, glide
            boundary: {hull: {hieght: 1}}                  | 4 | Did you mean "height"?
            boundary:;  hull:;    height: 1;    slope: 1   | 7 | takes one condition
            boundary: {hull: {height: [1, 2, 3]}}          | 4 | must be a number or a formula
            boundary: {hull: {height: {real: 1}}}          | 4 | There are: re, im.
            boundary: {hull: {robin: {a: 1, c: 0}}}        | 4 | b is missing from robin
            boundary: {hull: {glide: false}}               | 4 | There are: true.
            boundary: {hull: {push: {re: 1, im: 1}}}       | 4 | must be a real number
            boundary:;  hull:;    loose:;      mass: 0     | 7 | mass must be above 0
            kernel: jelly/boundary: {a: {shift: 1}}        | 4 | a list of three numbers
            kernel: jelly/boundary: {a: {shift: [max(x, y), 0, 0]}} | 4 | quotes around a formula
            kernel: jelly/boundary: {a: {pull: [free, 0, 0]}} | 4 | needs shift
            kernel: jelly/boundary: {a: {shift: [0, free, 0], pull: [0, 1, 1]}} | 4 | the z component has both
            kernel: jelly/boundary: {a: {shift: 0}}/far_field: [[0, 0, 1]] | 5 | jelly has no far field
            domain: interior/far_field: [[0, 0, 1]]        | 5 | needs an exterior domain
            far_field: [[0, 0, 0]]                         | 5 | must be a direction
            background: {wind: 1}                          | 5 | There are: strain.
            background: {strain: [1, 2, 3]}                | 5 | three rows of three
            regions: {sphere: {flux_jmp: 1}}               | 5 | Did you mean "flux_jump"?
            regions:;  sphere:;    rate: -1                | 7 | rate must be above 0
            mirrors: [{plane: z}]                          | 5 | parity is missing
            mirrors: [{plane: z, parity: odd}, {plane: z, at: 1, parity: odd}] | 5 | two mirror planes
            analysis: stifness                             | 5 | Did you mean "stiffness"?
            analysis: stiffness                            | 4 | Remove either boundary or analysis
            probes:;  - [1, 2, 3];  - [1, 2]               | 7 | a list of three numbers
            probes: nowhere.csv                            | 5 | nowhere.csv
            parameters: {rate: 1}/sweep: {rate: [1, -1]}   | 6 | rate must be above 0
            sweep: {flavour: [1]}                          | 5 | There are: rate.
            sweep: {rate: []}                              | 5 | a list of 1 to 9999
            sweep: {rate: {from: 1, to: 2, steps: 1e9}}    | 5 | from 2 to 9999
            sweep: {rate: {from: 0, to: 2, steps: 3, spacing: log}} | 5 | above 0
            slices: [{plane: x, points: 9000}]             | 5 | more than 4000000 points
            slices: [{plane: x, name: ../up}]              | 5 | names a file
            slices: [{plane: x, name: a}, {plane: y, name: A}] | 5 | two slices
            slices: [{plane: x, origin: 0}]                | 5 | either plane and at, or origin and edges
            slices: [{origin: 0, edges: [[1, 0, 0], [2, 0, 0]]}] | 5 | not parallel
            solver:;  method: auto;  tolerance: 2          | 7 | from 1e-12 to 0.1
            solver: {max_iterations: 2.5}                  | 5 | a whole number
            mesh: nowhere.stl                              | 3 | nowhere.stl
            mesh: []                                       | 3 | a file's path
            mesh: {divisions: 2}                           | 3 | either file or shape
            mesh: {shape: sphere, size: 2}                 | 3 | no sphere key "size"
            mesh: {shape: ball}                            | 3 | There are: sphere, ellipsoid, box
            mesh: {shape: sphere, order: 9}                | 3 | from 1 to 8
            mesh: {shape: sphere, radius: -1}              | 3 | above 0
            mesh: {shape: sphere, scale: 0}                | 3 | scale
            mesh: {shape: sphere, divisions: 100000}       | 3 | elements
            mesh: {shape: sphere, refine: 12}              | 3 | elements
            mesh: {shape: box, order: 1, curved: true}     | 3 | needs order 2
            mesh: [{shape: sphere}, {shape: sphere}]       | 3 | two surfaces are named "sphere"
            mesh: {shape: box, select: {top: z > 9}}       | 3 | matches no element
            mesh: {shape: box, select: {top: z = 1}}       | 3 | needs one of < <= > >=
            mesh: {shape: box, select: {top: {patch: 7}}}  | 3 | from 1 to 6
            """)
    void namesTheLineAndWhatIsValidThere(String sections, int line, String words) {
        assertThatThrownBy(() -> read(sections.replace(';', '\n').split("/(?=\\w+:)", -1)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("case.yaml") + " line " + line + ": ")
                .hasMessageContaining(words);
    }

    private void assertRefused(String text, String words) {
        Path file = write("case.yaml", text);
        assertThatThrownBy(() -> READER.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("case.yaml", words);
    }

    @Test
    void refusesWhatIsNotOneWholeCase() {
        assertRefused("# nothing yet\n", "the file is empty");
        assertRefused("solid part\n", "must be a map with keys from: kernel");
        assertRefused(VALID + "---\n" + VALID, "line 6: a second case");
        assertRefused(VALID.replace("domain: exterior\n", ""), "domain is missing");
        assertRefused(VALID + "solver:\n\tmethod: auto\n", "Indent with spaces");
        assertRefused(VALID + "# \u0007\n", "line 5: YAML does not allow the character U+0007");
    }

    @Test
    void refusesWhatIsPastItsLimits() {
        assertRefused("probes: " + "[".repeat(100_000), "nested more than 20 deep");
        assertRefused("#".repeat(4_000_001), "4,000,000");
        assertRefused(VALID + "parameters: {rate: " + "1+".repeat(6000) + "1}", "at most 10000 characters");
        String laughs = IntStream.range(1, 12)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(10) + "]\n")
                .collect(Collectors.joining("", "a0: &a0 1\n", ""));
        assertRefused(laughs, "once its aliases are written out");
    }

    @Test
    void aDamagedCaseIsReadOrRefusedButNeverCrashes() {
        String whole = VALID + """
                parameters: {rate: {re: "max(1, 2)^2", im: 1}}
                background: &far {strain: [[0, 1, 0], [0, 0, 0], [0, 0, 0]]}
                sweep: {rate: {from: 1, to: 2, steps: 3}}
                slices: [{plane: x, at: 1/2}]
                probes:
                  - [1, 2, 3]
                """;
        String noise = "[]{}:,&*!|>'\"#%@-?\\\n\t (x0";
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 1000; trial++) {
            StringBuilder text = new StringBuilder(whole);
            for (int change = 0; change <= trial % 3; change++) {
                text.setCharAt(random.nextInt(text.length()), noise.charAt(random.nextInt(noise.length())));
            }
            try {
                READER.read(write(
                        "case.yaml",
                        text.substring(0, trial % 5 == 0 ? random.nextInt(text.length()) : text.length())));
            } catch (InputException mistake) {
                assertThat(mistake).hasMessageContaining("case.yaml");
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 999);
    }
}
