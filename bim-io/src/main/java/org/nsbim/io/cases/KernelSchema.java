package org.nsbim.io.cases;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.kernel.Vocabulary;

/** The schema of the sections that speak a kernel's language, from the kernel's own declarations. */
final class KernelSchema {
    static final List<Key<?>> SECTIONS = List.of(
            Keys.PARAMETERS,
            Keys.BOUNDARY,
            Keys.BACKGROUND,
            Keys.SOURCES,
            Keys.BODIES,
            Keys.REGIONS,
            Keys.LOAD_CASES,
            Keys.ANALYSIS,
            Keys.SWEEP);

    private final Kernel kernel;
    private final Medium medium;
    private final Schema field;

    KernelSchema(Kernel named) {
        kernel = named.complexForm().orElse(named);
        medium = kernel.medium(Parameter.examples(kernel.parameters()));
        field = data(kernel.value().components(), kernel.value().isComplex());
    }

    /** Returns the keys of the kernel's loads in the volume. */
    Stream<Key<Entry>> loads() {
        return Vocabulary.loads(kernel, medium).stream()
                .map(load -> new Key<>(load.name(), Forms.NESTED, load.description()));
    }

    /** Returns what holds for a case with this kernel, given the loads of all kernels, and where the rule will stand. */
    Schema rule(List<Key<?>> loads, String pointer) {
        return Schema.where(Keys.KERNEL.name(), kernel.name()).implies(schema(loads, pointer));
    }

    private Schema schema(List<Key<?>> loads, String pointer) {
        Map<String, Schema> inVolume = keywords(Vocabulary.loads(kernel, medium));
        Map<String, Schema> region = new LinkedHashMap<>(inVolume);
        region.put(Keys.FLUX_JUMP.name(), field.described(Keys.FLUX_JUMP.meaning()));
        Map<String, Schema> loading = new LinkedHashMap<>(inVolume);
        loading.put(Keys.BOUNDARY.name(), Schema.mapOf(condition()));
        loading.put(
                Keys.BACKGROUND.name(),
                Schema.map(keywords(medium.backgrounds())).oneOrMore());
        loading.put(Keys.SOURCES.name(), sources());
        Map<String, Schema> sections = new LinkedHashMap<>();
        loads.forEach(key -> sections.put(key.name(), Schema.among(List.of())));
        sections.putAll(loading);

        // A load case has the sections of the case, which are written out once.
        Map<String, Schema> ofCase = new LinkedHashMap<>();
        loading.keySet().forEach(key -> ofCase.put(key, Schema.ANY.with("$ref", pointer + "/then/properties/" + key)));
        ofCase.put(Keys.REGIONS.name(), Schema.mapOf(Schema.map(new LinkedHashMap<>(region))));
        sections.put(Keys.LOAD_CASES.name(), Schema.mapOf(Schema.map(ofCase)));
        region.putAll(arguments(kernel.parameters()));
        sections.put(Keys.REGIONS.name(), Schema.mapOf(Schema.map(region)));
        sections.put(Keys.PARAMETERS.name(), Schema.map(arguments(kernel.parameters())));
        sections.put(
                Keys.ANALYSIS.name(),
                Schema.among(Stream.concat(medium.analyses().stream().map(Analysis::name), Stream.of(Problem.TRANSFER))
                        .toList()));
        List<Parameter> ofBodies = medium.analyses().stream()
                .flatMap(each -> each.bodyParameters().stream())
                .toList();
        Map<String, Schema> body = arguments(ofBodies);
        body.put(Keys.PARTS.name(), Keys.PARTS.form().schema().described(Keys.PARTS.meaning()));
        sections.put(Keys.BODIES.name(), Schema.mapOf(Schema.map(body)));
        sections.put(Keys.SWEEP.name(), sweep());
        Schema schema = Schema.ANY.with("properties", sections);
        List<Schema> required = required(kernel.parameters())
                .map(name -> Schema.anyOf(under(Keys.PARAMETERS, name), under(Keys.SWEEP, name)))
                .toList();
        return required.isEmpty() ? schema : schema.with("allOf", required);
    }

    private static Schema under(Key<?> section, String name) {
        return Schema.having(section.name()).with("properties", Map.of(section.name(), Schema.ANY.requiring(name)));
    }

    /** A vector's value may have its flux beside it, for the components that are free. A force may have a moment. */
    private Schema condition() {
        Quantity value = kernel.value();
        Schema scalar = data(1, value.isComplex());
        Schema factor = value.components() == 1 ? scalar : Schema.anyOf(scalar, data(9, value.isComplex()));
        Map<String, Schema> conditions = new LinkedHashMap<>();
        conditions.put(value.name(), field.described("prescribes the value"));
        conditions.put(kernel.flux().name(), field.described("prescribes the flux"));
        conditions.put(
                Conditions.ROBIN,
                Keys.ROBIN
                        .schema(Map.of(Keys.ROBIN_A, factor, Keys.ROBIN_B, factor, Keys.ROBIN_C, field))
                        .requiring(Keys.ROBIN_A.name(), Keys.ROBIN_B.name()));
        conditions.putAll(keywords(Vocabulary.conditions(kernel, medium)));
        Schema one = Schema.map(conditions).with("type", "object").with("minProperties", 1);
        return value.components() == 1
                ? one.with("maxProperties", 1)
                : one.with(
                                "if",
                                Schema.anyOf(
                                        Schema.having(
                                                value.name(), kernel.flux().name()),
                                        Schema.having(Vocabulary.FORCE, Vocabulary.MOMENT)))
                        .with("then", Schema.ANY.with("maxProperties", 2))
                        .with("else", Schema.ANY.with("maxProperties", 1));
    }

    private Schema sources() {
        Schema moment = data(3 * kernel.flux().components(), kernel.flux().isComplex());
        Schema one = Keys.SOURCE
                .schema(Map.of(Keys.POSITION, Forms.VECTOR.schema(), Keys.STRENGTH, field, Keys.MOMENT, moment))
                .requiring(Keys.POSITION.name())
                .with("oneOf", List.of(Schema.having(Keys.STRENGTH.name()), Schema.having(Keys.MOMENT.name())));
        return Schema.ANY.with("if", Schema.type("string")).with("else", one.oneOrMore());
    }

    private Schema sweep() {
        Map<String, Schema> swept = new LinkedHashMap<>();
        for (Parameter parameter : kernel.parameters()) {
            if (parameter.components() > 0) {
                Schema values = data(parameter.components(), parameter.isComplex())
                        .list()
                        .with("type", "array")
                        .with("minItems", 1)
                        .with("maxItems", SweepSteps.MOST);
                swept.put(
                        parameter.name(),
                        Schema.type("object")
                                .implies(Schema.named("range"))
                                .with("else", values)
                                .described(parameter.description()));
            }
        }
        swept.put(Keys.INTERPOLATE.name(), Keys.INTERPOLATE.form().schema().described(Keys.INTERPOLATE.meaning()));
        Schema one = Schema.ANY.with("minProperties", 1).with("maxProperties", 1);
        return Schema.map(swept)
                .with("type", "object")
                .with("if", Schema.having(Keys.INTERPOLATE.name()))
                .with("then", Schema.ANY.with("minProperties", 2).with("maxProperties", 2))
                .with("else", one);
    }

    private static Map<String, Schema> keywords(List<? extends Keyword<?>> offered) {
        Map<String, Schema> keywords = new LinkedHashMap<>();
        for (Keyword<?> keyword : offered) {
            String[] required = required(keyword.parameters()).toArray(String[]::new);
            Schema map = Schema.map(arguments(keyword.parameters())).described(keyword.description());
            keywords.put(
                    keyword.name(),
                    keyword.isInline()
                            ? argument(keyword.parameters().get(0))
                            : required.length == 0 ? map : map.requiring(required));
        }
        return keywords;
    }

    private static Stream<String> required(List<Parameter> declared) {
        return declared.stream().filter(Parameter::isRequired).map(Parameter::name);
    }

    private static Map<String, Schema> arguments(List<Parameter> declared) {
        Map<String, Schema> arguments = new LinkedHashMap<>();
        declared.forEach(parameter -> arguments.put(parameter.name(), argument(parameter)));
        return arguments;
    }

    private static Schema argument(Parameter parameter) {
        Schema form = parameter.components() == 0
                ? Forms.oneOf(parameter.choices()).schema()
                : data(parameter.components(), parameter.isComplex());
        return form.described(
                parameter.description() + (parameter.range().isEmpty() ? "" : " (" + parameter.range() + ")"));
    }

    private static Schema data(int components, boolean complex) {
        Schema written = Data.schema(components, Schema.named(complex ? "complex" : "real"));
        return components == 1 ? written : Schema.anyOf(written, Schema.named("file"));
    }
}
