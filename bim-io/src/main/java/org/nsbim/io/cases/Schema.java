package org.nsbim.io.cases;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A piece of JSON Schema, draft 7. A keyword's value is a schema, a list, a map, a text, an integer or a flag. */
record Schema(Map<String, Object> keywords) {
    static final Schema ANY = new Schema(Map.of());

    static Schema type(String... types) {
        return ANY.with("type", types.length == 1 ? types[0] : List.of(types));
    }

    static Schema among(List<?> values) {
        return values.isEmpty() ? ANY.with("not", ANY) : ANY.with("enum", values);
    }

    static Schema anyOf(Schema... choices) {
        return ANY.with("anyOf", List.of(choices));
    }

    /** The schema with that name under {@code definitions}. */
    static Schema named(String name) {
        return ANY.with("$ref", "#/definitions/" + name);
    }

    /** A map with none but these keys. Nothing at all is an empty map. */
    static Schema map(Map<String, Schema> keys) {
        return type("object", "null").with("properties", keys).with("additionalProperties", false);
    }

    /** A map whose keys the user chooses. */
    static Schema mapOf(Schema value) {
        return type("object", "null").with("additionalProperties", value);
    }

    /** A condition on a map: that it has these keys. */
    static Schema having(String... keys) {
        return ANY.requiring(keys);
    }

    /** A condition on a map: that it has that key with that word. */
    static Schema where(String key, String word) {
        return ANY.requiring(key).with("properties", Map.of(key, among(List.of(word))));
    }

    /** Returns this schema with a keyword added or replaced. Draft 7 ignores whatever stands beside a reference. */
    Schema with(String keyword, Object value) {
        Map<String, Object> more =
                new LinkedHashMap<>(keywords.containsKey("$ref") ? Map.of("allOf", List.of(this)) : keywords);
        more.put(keyword, value);
        return new Schema(more);
    }

    Schema described(String meaning) {
        return with("description", meaning);
    }

    Schema requiring(String... keys) {
        return with("type", "object").with("required", List.of(keys));
    }

    Schema list() {
        return type("array", "null").with("items", this);
    }

    Schema list(int length) {
        return type("array").with("items", this).with("minItems", length).with("maxItems", length);
    }

    /** A list of these, or one alone. Unlike a choice, a condition lets an editor say what is wrong inside. */
    Schema oneOrMore() {
        return ANY.with("if", type("array", "null")).with("then", list()).with("else", this);
    }

    Schema implies(Schema consequence) {
        return ANY.with("if", this).with("then", consequence);
    }

    void writeTo(JsonGenerator json) throws IOException {
        write(keywords, json);
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Schema schema) {
            schema.writeTo(json);
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(item, json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }
}
