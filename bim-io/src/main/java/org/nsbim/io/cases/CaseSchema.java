package org.nsbim.io.cases;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.nsbim.api.Problem;
import org.nsbim.api.kernel.Kernel;

/** Makes the JSON Schema of a case from the keys that the reader uses, and says how their sections nest. */
final class CaseSchema {
    private CaseSchema() {}

    static String of(List<Kernel> kernels) {
        Map<String, Schema> definitions = new LinkedHashMap<>();
        definitions.put(
                "file",
                Keys.DATA
                        .schema(Map.of(Keys.DATA_FILE, Schema.type("string")))
                        .requiring(names(Keys.DATA_FILE, Keys.COLUMN)));
        definitions.put("real", Schema.anyOf(Forms.NUMBER.schema(), Schema.named("file")));
        definitions.put(
                "complex",
                Schema.anyOf(
                        Schema.named("real"),
                        Keys.COMPLEX
                                .schema(Map.of(Keys.RE, Schema.named("real"), Keys.IM, Schema.named("real")))
                                .with("type", "object")));
        definitions.put("mesh", meshPart());
        definitions.put("range", Keys.RANGE.schema(Map.of()).requiring(names(Keys.FROM, Keys.TO, Keys.STEPS)));
        Schema ownAnalysis = having(Keys.ANALYSIS).with("not", Schema.where(Keys.ANALYSIS.name(), Problem.TRANSFER));
        List<Schema> rules = new ArrayList<>(List.of(
                Schema.anyOf(having(Keys.BOUNDARY), ownAnalysis, having(Keys.REGIONS), having(Keys.LOAD_CASES)),
                ownAnalysis.implies(Schema.ANY.with("not", Schema.anyOf(having(Keys.BOUNDARY), having(Keys.SOURCES)))),
                having(Keys.ANALYSIS)
                        .implies(Schema.ANY.with(
                                "not",
                                Schema.anyOf(
                                        having(Keys.BACKGROUND), having(Keys.LOAD_CASES), having(Keys.INTEGRALS))))));
        List<KernelSchema> schemas = kernels.stream().map(KernelSchema::new).toList();
        Map<String, Key<?>> byName = new TreeMap<>();
        schemas.forEach(each -> each.loads().forEach(key -> byName.putIfAbsent(key.name(), key)));
        List<Key<?>> loads = List.copyOf(byName.values());
        schemas.forEach(each -> rules.add(each.rule(loads, "#/allOf/" + rules.size())));
        Map<String, Object> top = new LinkedHashMap<>();
        top.put("$schema", "http://json-schema.org/draft-07/schema#");
        top.put("title", "NSBIM case");
        top.putAll(sections(kernels, loads).keywords());
        return text(new Schema(top).with("allOf", rules).with("definitions", definitions));
    }

    private static Schema sections(List<Kernel> kernels, List<Key<?>> loads) {
        Map<Key<?>, Schema> nested = new HashMap<>();
        Stream.concat(KernelSchema.SECTIONS.stream(), loads.stream()).forEach(key -> nested.put(key, Schema.ANY));
        nested.put(Keys.KERNEL, Schema.among(kernels.stream().map(Kernel::name).toList()));
        nested.put(
                Keys.MESH,
                Schema.named("mesh")
                        .oneOrMore()
                        .with("not", Schema.type("null"))
                        .with("minItems", 1));
        nested.put(
                Keys.MIRRORS,
                Keys.MIRROR
                        .schema(Map.of())
                        .requiring(names(Keys.PLANE, Keys.PARITY))
                        .oneOrMore());
        nested.put(Keys.PROBES, Schema.anyOf(Schema.type("string"), Forms.POINTS.schema()));
        nested.put(
                Keys.SLICES,
                Keys.SLICE
                        .schema(Map.of())
                        .with("oneOf", List.of(having(Keys.PLANE), having(Keys.ORIGIN, Keys.EDGES)))
                        .oneOrMore());
        Schema number = Schema.named("complex");
        nested.put(
                Keys.INTEGRALS,
                Schema.mapOf(Keys.INTEGRAL
                        .schema(Map.of(
                                Keys.OF,
                                Schema.anyOf(
                                        number, number.list(3), number.list(3).list(3))))
                        .requiring(names(Keys.OVER, Keys.OF))));
        Schema several = Schema.anyOf(
                        Keys.ARC_RANGE.schema(Map.of()).requiring(names(Keys.ARC)),
                        Keys.SPHERE_GRID.schema(Map.of()).requiring(names(Keys.GRID)))
                .with("type", "object");
        nested.put(
                Keys.FAR_FIELD,
                Schema.anyOf(
                        Forms.DIRECTIONS.schema(),
                        several,
                        Schema.anyOf(Forms.DIRECTION.schema(), several).list()));
        nested.put(Keys.CENTERS, Schema.mapOf(Forms.VECTOR.schema()));
        nested.put(Keys.SOLVER, Keys.SETTINGS.schema(Map.of()));
        return Keys.CASE
                .and(new Section("key", loads))
                .schema(nested)
                .requiring(names(Keys.KERNEL, Keys.DOMAIN, Keys.MESH));
    }

    /** The keys that all parts share are described once, and each shape adds its own. */
    private static Schema meshPart() {
        Schema shared = Keys.MESH_PART.schema(Map.of(
                Keys.FILE,
                Schema.type("string"),
                Keys.ROTATE,
                Schema.anyOf(
                        Keys.ROTATION.schema(Map.of()).requiring(names(Keys.AXIS, Keys.ANGLE)),
                        Forms.NUMBER.schema().list(3)),
                Keys.SELECT,
                Schema.mapOf(Schema.anyOf(
                        Schema.type("string"),
                        Keys.PICK
                                .schema(Map.of())
                                .with("type", "object")
                                .with("minProperties", 1)
                                .with("maxProperties", 1)))));
        Map<Key<?>, Schema> described = new HashMap<>();
        Keys.MESH_PART.keys().forEach(key -> described.put(key, Schema.ANY));
        List<Schema> kinds = new ArrayList<>(List.of(having(Keys.FILE).implies(Keys.FILE_PART.schema(described))));
        for (Shape shape : Shape.values()) {
            kinds.add(Schema.where(Keys.SHAPE.name(), shape.name().toLowerCase(Locale.ROOT))
                    .implies(shape.keys().schema(described)));
        }
        return shared.with("type", List.of("object", "string"))
                .with("additionalProperties", true)
                .with("oneOf", List.of(Schema.type("string"), having(Keys.FILE), having(Keys.SHAPE)))
                .with("allOf", kinds);
    }

    private static Schema having(Key<?>... keys) {
        return Schema.having(names(keys));
    }

    private static String[] names(Key<?>... keys) {
        return Stream.of(keys).map(Key::name).toArray(String[]::new);
    }

    private static String text(Schema schema) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter(" ", "\n")));
            schema.writeTo(json);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }
}
