package org.nsbim.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.nsbim.api.Vector3;
import org.nsbim.io.results.PartCheck;
import org.nsbim.mesh.MeshCheck;

/** What {@code bim check --json} prints. */
final class CheckJson {
    private CheckJson() {}

    /** Escapes keep names whole, whatever the console's encoding. */
    private static JsonGenerator generator(PrintWriter out) throws IOException {
        return JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build()
                .createGenerator(out)
                .useDefaultPrettyPrinter();
    }

    static void print(PrintWriter out, PartCheck part) throws IOException {
        MeshCheck check = part.check();
        try (JsonGenerator to = generator(out)) {
            to.writeStartObject();
            to.writeNumberField("nodes", check.nodes());
            to.writeNumberField("elements", check.elements());
            to.writeNumberField("order", check.mesh().order());
            to.writeStringField("unit", part.unit().orElse(null));
            to.writeBooleanField("closed", check.closed());
            to.writeNumberField("components", check.components());
            writeNumber(to, "area", check.area());
            writeNumber(to, "volume", check.volume());
            to.writeObjectFieldStart("bounding_box");
            writeVector(to, "min", check.min());
            writeVector(to, "max", check.max());
            to.writeEndObject();
            to.writeObjectFieldStart("surfaces");
            for (MeshCheck.SurfaceSize surface : check.surfaces()) {
                to.writeObjectFieldStart(surface.name());
                to.writeNumberField("elements", surface.elements());
                writeNumber(to, "area", surface.area());
                to.writeEndObject();
            }
            to.writeEndObject();
            to.writeArrayFieldStart("parts");
            for (MeshCheck.Part component : check.parts()) {
                to.writeStartObject();
                to.writeNumberField("elements", component.elements());
                writeNumber(to, "area", component.area());
                writeNumber(to, "volume", component.volume());
                to.writeNumberField("depth", component.depth());
                to.writeEndObject();
            }
            to.writeEndArray();
            writeSpaces(to, check);
            to.writeArrayFieldStart("patches");
            for (MeshCheck.Patch patch : check.patches()) {
                to.writeStartObject();
                to.writeNumberField("patch", patch.number());
                to.writeNumberField("elements", patch.elements());
                writeNumber(to, "area", patch.area());
                writeVector(to, "centroid", patch.centroid());
                writeVector(to, "normal", patch.normal());
                to.writeEndObject();
            }
            to.writeEndArray();
            writeFaces(to, part.faces());
            writeEnd(to, part.repairs(), check.problems());
        }
    }

    private static void writeFaces(JsonGenerator to, List<PartCheck.Face> faces) throws IOException {
        to.writeArrayFieldStart("faces");
        for (PartCheck.Face face : faces) {
            to.writeStartObject();
            to.writeNumberField("face", face.number());
            to.writeStringField("surface", face.name());
            to.writeStringField("kind", face.kind());
            writeNumber(to, "area", face.area());
            writeVector(to, "centroid", face.centroid());
            to.writeStringField("color", face.color().orElse(null));
            writeTexts(to, "solids", face.solids());
            to.writeNumberField("patch", face.patch());
            to.writeEndObject();
        }
        to.writeEndArray();
    }

    private static void writeSpaces(JsonGenerator to, MeshCheck check) throws IOException {
        to.writeObjectFieldStart("regions");
        for (Map.Entry<String, Double> region : check.regions().entrySet()) {
            to.writeObjectFieldStart(region.getKey());
            writeNumber(to, "volume", region.getValue());
            to.writeEndObject();
        }
        to.writeEndObject();
        writeTexts(to, "sheets", check.sheets());
        to.writeArrayFieldStart("junctions");
        for (Map.Entry<List<String>, Double> junction : check.junctions().entrySet()) {
            to.writeStartObject();
            writeTexts(to, "surfaces", junction.getKey());
            writeNumber(to, "length", junction.getValue());
            to.writeEndObject();
        }
        to.writeEndArray();
    }

    private static void writeTexts(JsonGenerator to, String name, List<String> texts) throws IOException {
        to.writeFieldName(name);
        to.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    /** A file that cannot be read has the keys that scripts rely on too. */
    static void printRefusal(PrintWriter out, String problem) throws IOException {
        try (JsonGenerator to = generator(out)) {
            to.writeStartObject();
            for (String key : List.of("nodes", "elements", "closed", "components", "area", "volume")) {
                to.writeNullField(key);
            }
            to.writeObjectFieldStart("surfaces");
            to.writeEndObject();
            writeEnd(to, List.of(), List.of(problem));
        }
    }

    private static void writeEnd(JsonGenerator to, List<String> repairs, List<String> problems) throws IOException {
        writeTexts(to, "repairs", repairs);
        writeTexts(to, "problems", problems);
        to.writeEndObject();
        to.writeRaw(System.lineSeparator());
    }

    private static void writeNumber(JsonGenerator to, String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            to.writeNumberField(name, value);
        } else {
            to.writeNullField(name);
        }
    }

    private static void writeVector(JsonGenerator to, String name, Vector3 vector) throws IOException {
        to.writeFieldName(name);
        if (Double.isFinite(vector.norm())) {
            to.writeArray(new double[] {vector.x(), vector.y(), vector.z()}, 0, 3);
        } else {
            to.writeNull();
        }
    }
}
