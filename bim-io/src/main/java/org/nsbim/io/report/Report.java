package org.nsbim.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Collects the parts of a report and writes them as one page. Text and tables are plain HTML, which comes first and
 * needs no script; the scripts and libraries that draw are copied in only where they have something to draw.
 */
public final class Report {
    /** The file with the scripts of the 3D view, which the steps of a sweep find in the folder above theirs. */
    public static final String SHARED_SCRIPTS = "report.js";

    private static final List<String> MODULES = List.of("three.core.min.js", "three.module.min.js", "OrbitControls.js");

    private final String title;
    private final List<String> tags;
    private final String maker;
    private final StringBuilder warnings = new StringBuilder();
    private final StringBuilder answers = new StringBuilder();
    private final StringBuilder details = new StringBuilder();
    private Map<String, List<Double>> directivity = Map.of();
    private @Nullable Scene scene;
    private @Nullable FaceMap faces;
    private @Nullable Curves curves;
    private boolean sharesScripts;

    /** Starts a report with its title, a few words on what was solved, and the program's name and version. */
    public Report(String title, List<String> tags, String maker) {
        this.title = title;
        this.tags = tags;
        this.maker = maker;
    }

    /** Adds warnings, which stand above all else. */
    public void warnings(List<String> texts) {
        texts.forEach(text -> warnings.append(Html.element("li", text)));
    }

    /** Adds a table to the headline numbers. */
    public void answer(Table table) {
        answers.append(Html.table(table, row -> Optional.empty()));
    }

    /** Adds a table whose rows may link to other pages. */
    public void index(Table table, IntFunction<Optional<String>> linkOfRow) {
        answers.append(Html.table(table, linkOfRow));
    }

    /** Adds a table on the set-up, below the pictures. */
    public void detail(Table table) {
        if (!table.rows().isEmpty()) {
            details.append(Html.table(table, row -> Optional.empty()));
        }
    }

    /** Sets what the 3D view draws. */
    public void scene(Scene drawn) {
        scene = drawn;
    }

    /** Sets a part for the 3D view to draw in place of a scene. The first detail must list its pieces by their numbers. */
    public void faces(FaceMap drawn) {
        faces = drawn;
    }

    /** Sets the far field's magnitude at equal angles around each of some planes, which are named like {@code xy}. */
    public void directivity(Map<String, List<Double>> cuts) {
        directivity = cuts;
    }

    /** Sets the curves of a sweep. */
    public void curves(Curves plotted) {
        curves = plotted;
    }

    /** Says whether the page takes the scripts of its scene from {@link #SHARED_SCRIPTS}, and returns it. */
    public Report sharingScripts(boolean shares) {
        sharesScripts = shares;
        return this;
    }

    /** Writes that file, and leaves the stream open. */
    public static void writeSharedScripts(OutputStream out) throws IOException {
        text("/* three\n", out);
        copy("lib/LICENSE-three", out);
        text("*/\n\"use strict\";\n", out);
        for (String module : MODULES) {
            ByteArrayOutputStream source = new ByteArrayOutputStream();
            copy("lib/" + module, source);
            text(
                    "document.body.append(Object.assign(document.createElement('script'), { type: 'text/plain', id: '"
                            + module + "', text: \"",
                    out);
            out.write(JsonStringEncoder.getInstance().quoteAsUTF8(source.toString(UTF_8)));
            text("\" }));\n", out);
        }
        for (String script : List.of("fields.js", "legend.js", "stage.js", "view.js")) {
            copy(script, out);
        }
    }

    /** Writes the page, and leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        copy("head.html", out);
        text(Html.element("title", title), out);
        embed("style", "", out, "report.css");
        if (curves != null) {
            embed("style", "", out, "lib/uPlot.min.css");
        }
        body(out);
        text("<script type=\"application/json\" id=\"data\">", out);
        data(out);
        text("</script>\n", out);
        scripts(out);
        text("</body>\n</html>\n", out);
    }

    private void body(OutputStream out) throws IOException {
        text(
                "</head>\n<body>\n<header>" + Html.element("h1", title) + "<p>"
                        + tags.stream().map(tag -> Html.element("span", tag)).collect(Collectors.joining())
                        + "</p></header>\n"
                        + (warnings.isEmpty() ? "" : "<ul id=\"warnings\">" + warnings + "</ul>\n")
                        + "<main>\n<div id=\"answers\">" + answers + "</div>\n",
                out);
        if (scene != null || faces != null) {
            copy(scene != null ? "view.html" : "faces.html", out);
        }
        if (curves != null) {
            copy("curves.html", out);
        }
        if (!directivity.isEmpty()) {
            copy("directivity.html", out);
        }
        text("<div id=\"details\">" + details + "</div>\n</main>\n" + Html.element("footer", maker), out);
    }

    private void scripts(OutputStream out) throws IOException {
        embed("script", "", out, "numbers.js");
        if (!directivity.isEmpty()) {
            embed("script", "", out, "directivity.js");
        }
        if (curves != null) {
            licence("uplot", out);
            embed("script", "", out, "lib/uPlot.iife.min.js");
            embed("script", "", out, "curves.js", "maps.js");
        }
        if (sharesScripts) {
            text(
                    "<script>byId('notice').textContent = 'The 3D view needs " + SHARED_SCRIPTS
                            + " in the folder above this one.'</script>\n<script charset=\"utf-8\" src=\"../"
                            + SHARED_SCRIPTS + "\"></script>\n",
                    out);
        } else if (scene != null || faces != null) {
            licence("three", out);
            for (String module : MODULES) {
                embed("script", " type=\"text/plain\" id=\"" + module + "\"", out, "lib/" + module);
            }
            embed("script", "", out, "fields.js", "legend.js", "stage.js", scene != null ? "view.js" : "faces.js");
        }
    }

    private void data(OutputStream out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out).setCharacterEscapes(new NoTags())) {
            json.writeStartObject();
            if (scene != null) {
                json.writeFieldName("scene");
                scene.write(json);
            }
            if (faces != null) {
                json.writeFieldName("part");
                faces.write(json);
            }
            if (curves != null) {
                json.writeFieldName("sweep");
                curves.write(json);
            }
            json.writeObjectFieldStart("directivity");
            for (Map.Entry<String, List<Double>> cut : directivity.entrySet()) {
                Curves.numbers(
                        json,
                        cut.getKey(),
                        cut.getValue().stream().mapToDouble(Double::doubleValue).toArray());
            }
            json.writeEndObject();
            json.writeEndObject();
        }
    }

    private static void licence(String library, OutputStream out) throws IOException {
        text("<!-- " + library + "\n", out);
        copy("lib/LICENSE-" + library, out);
        text("-->\n", out);
    }

    private static void embed(String tag, String attributes, OutputStream out, String... resources) throws IOException {
        text("<" + tag + attributes + ">\n", out);
        for (String resource : resources) {
            copy(resource, out);
        }
        text("</" + tag + ">\n", out);
    }

    private static void copy(String resource, OutputStream out) throws IOException {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(resource), resource)) {
            in.transferTo(out);
        }
    }

    private static void text(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(UTF_8));
    }

    /** Escapes the one character with which a string could end the script element that holds it. */
    private static final class NoTags extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] escapes = standardAsciiEscapesForJSON();
            escapes['<'] = ESCAPE_STANDARD;
            return escapes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int character) {
            return null;
        }
    }
}
