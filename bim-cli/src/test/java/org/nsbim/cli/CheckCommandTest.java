package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    /** A tetrahedron with one face reversed, less its last face. */
    private static final String OPEN =
            "v 0 0 0\nv 2 0 0\nv 0 3 0\nv 0 0 4\ng \"flöor\"\nf 1 2 3\ng rest\nf 1 2 4\nf 1 4 3\n";

    private static final String CLOSED = OPEN + "f 2 3 4\n";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("part.obj"), text);
    }

    /** Returns each value of a JSON text by its pointer. */
    private static Map<String, String> values(Run run) throws IOException {
        Map<String, String> values = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(run.out())) {
            while (json.nextToken() != null) {
                if (json.currentToken().isScalarValue()) {
                    values.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
                }
            }
        }
        return values;
    }

    @Test
    void describesASoundMesh() throws IOException {
        String text = Run.bim("check", file(CLOSED)).succeeded().out();

        assertThat(text)
                .contains("2 x 3 x 4", "(0, 0, 0) to (2, 3, 4)", "can be solved")
                .containsPattern("volume +4\\R")
                .containsPattern("\"flöor\" +1 +3\\R")
                .containsPattern("1 +1 +3 +\\(0.666667, 1, 0\\) +\\(0, 0, -1\\)");
    }

    @Test
    void printsJson() throws IOException {
        Map<String, String> json =
                values(Run.bim("check", file(CLOSED), "--json").succeeded());

        assertThat(json)
                .containsAllEntriesOf(Map.of("/nodes", "4", "/elements", "4", "/closed", "true", "/components", "1"))
                .containsEntry("/surfaces/\"flöor\"/elements", "1")
                .containsEntry("/bounding_box/max/2", "4.0")
                .containsKeys("/repairs/0", "/patches/3/area")
                .doesNotContainKey("/problems/0");
        assertThat(Double.parseDouble(json.get("/volume"))).isCloseTo(4, within(1e-12));
    }

    @Test
    void writesAPictureInWhichNamesStayTextAndNeverOverTheMesh() throws IOException {
        Path mesh = file(CLOSED.replace("rest", "</script><b>"));
        Path page = folder.resolve("new/part.html");
        Run.bim("check", mesh, "--picture", page).succeeded();

        assertThat(Files.readString(page))
                .contains("\"key\":\"patch\"", "u003C/script>")
                .doesNotContain("</script><b>");
        assertThat(Run.bim("check", mesh, "--picture", mesh).err()).contains("must end in .html");
        assertThat(Files.readString(mesh)).startsWith("v 0 0 0");
    }

    @Test
    void listsTheFacesOfCad() throws IOException {
        Path cad = Path.of("../benchmarks/jobs/muffler/muffler.brep");
        Map<String, String> json = values(Run.bim("check", cad, "--json").succeeded());

        assertThat(Run.bim("check", cad).out()).containsPattern("13 +muffler +plane +0.000463769 +\\(-0.06, ");
        assertThat(json)
                .containsAllEntriesOf(Map.of("/faces/0/face", "1", "/faces/0/kind", "cylinder", "/unit", "null"))
                .containsEntry("/faces/0/solids/0", "solid_1");
        assertThat(Double.parseDouble(json.get("/faces/0/area")))
                .isCloseTo(Math.PI / 2 * 0.0766 * 0.2823, within(1e-8));
    }

    @Test
    void tellsWhichComponentIsACavity() throws IOException {
        Path file =
                file(CLOSED + "v .1 .1 .1\nv .7 .1 .1\nv .1 .6 .1\nv .1 .1 .5\nf 5 6 7\nf 5 6 8\nf 5 7 8\nf 6 7 8\n");

        assertThat(Run.bim("check", file).succeeded().out()).containsPattern("1 other +4 .* 0.02\\R");
        assertThat(values(Run.bim("check", file, "--json"))).containsEntry("/parts/1/depth", "1");
    }

    @Test
    void aHoleIsAProblem() throws IOException {
        Run run = Run.bim("check", file(OPEN), "--json");

        assertThat(run.status()).isEqualTo(Status.BAD_INPUT);
        assertThat(values(run))
                .containsEntry("/closed", "false")
                .containsEntry("/volume", "null")
                .containsKey("/problems/0");
        assertThat(Run.bim("check", file(OPEN)).out()).contains("Mend the problems");
    }

    @Test
    void anUnreadableFileStillGivesJson() throws IOException {
        Run run = Run.bim("check", file("v 0 0 zero"), "--json");

        assertThat(run.status()).isEqualTo(Status.BAD_INPUT);
        assertThat(values(run).get("/problems/0")).contains("part.obj line 1", "zero");
        Run.bim("check", file("v 0 0 zero")).failed(Status.BAD_INPUT, "part.obj line 1");
    }
}
