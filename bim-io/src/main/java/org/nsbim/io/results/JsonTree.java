package org.nsbim.io.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Field;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/**
 * A JSON document that is filled by paths, in any order. Keys are written in the order in which they first came. A list
 * holds one pattern for all its items, so that a million probes take no more room than one.
 */
final class JsonTree {
    private final Map<String, JsonTree> children = new LinkedHashMap<>();
    private int length = -1;
    private @Nullable Leaf leaf;
    private IntPredicate isPresent = any -> true;

    /** What stands at a path. */
    @FunctionalInterface
    interface Leaf {
        /** Writes it for one entry of the lists on the way there, counted as {@link AnswerPath} does. */
        void write(JsonGenerator json, int entry) throws IOException;
    }

    /** Returns the node at some keys, which is an empty object if it is new. */
    JsonTree at(String... keys) {
        JsonTree node = this;
        for (String key : keys) {
            node = node.children.computeIfAbsent(key, any -> new JsonTree());
        }
        return node;
    }

    /** Returns the node at a path that may pass through lists. */
    JsonTree at(AnswerPath path) {
        JsonTree node = this;
        Iterator<Integer> lengths = path.shape().iterator();
        for (String key : path.keys()) {
            node = key.equals(AnswerPath.INDEX) ? node.items(lengths.next()) : node.at(key);
        }
        return node;
    }

    /** Makes this node a list, and returns the pattern of its items. */
    JsonTree items(int count) {
        length = count;
        return at(AnswerPath.INDEX);
    }

    /** Sets this node, and returns it. */
    JsonTree set(Leaf content) {
        leaf = content;
        return this;
    }

    /** Sets this node to a value of a field for each entry. A vector or a tensor is nested lists. */
    JsonTree set(Field field) {
        return set(
                (json, entry) -> write(json, field.get(entry), field.quantity().isComplex()));
    }

    /** Leaves this node out of all but some entries. */
    void onlyFor(IntPredicate entries) {
        isPresent = entries;
    }

    /** Sets a key to a text, a truth value, a number, a vector, a value or a list of texts, and returns this node. */
    JsonTree put(String key, Object content) {
        at(key).set((json, any) -> {
            if (content instanceof Double number) {
                write(json, number);
            } else if (content instanceof Vector3 point) {
                write(json, Value.of(point), false);
            } else if (content instanceof Value value) {
                write(json, value, !value.isReal());
            } else if (content instanceof List<?> texts) {
                json.writeArray(texts.toArray(String[]::new), 0, texts.size());
            } else {
                json.writeObject(content);
            }
        });
        return this;
    }

    /** Writes the document, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(json, 0);
            json.writeRaw('\n');
        }
    }

    void write(JsonGenerator json, int entry) throws IOException {
        if (leaf != null) {
            leaf.write(json, entry);
        } else if (length >= 0) {
            writeList(json, entry);
        } else {
            json.writeStartObject();
            for (Map.Entry<String, JsonTree> child : children.entrySet()) {
                if (child.getValue().isPresent.test(entry)) {
                    json.writeFieldName(child.getKey());
                    child.getValue().write(json, entry);
                }
            }
            json.writeEndObject();
        }
    }

    /** A row of numbers has no white space, which would be most of a large table. */
    private void writeList(JsonGenerator json, int entry) throws IOException {
        JsonTree item = at(AnswerPath.INDEX);
        json.writeStartArray();
        PrettyPrinter usual = json.getPrettyPrinter();
        json.setPrettyPrinter(item.leaf == null ? usual : null);
        for (int i = 0; i < length; i++) {
            item.write(json, entry * length + i);
        }
        json.setPrettyPrinter(usual);
        json.writeEndArray();
    }

    /** Writes a value. A complex number is an object. */
    static void write(JsonGenerator json, Value value, boolean complex) throws IOException {
        write(json, value, 0, value.size(), complex);
    }

    private static void write(JsonGenerator json, Value value, int first, int count, boolean complex)
            throws IOException {
        if (count > 1) {
            json.writeStartArray();
            for (int third = 0; third < 3; third++) {
                write(json, value, first + third * count / 3, count / 3, complex);
            }
            json.writeEndArray();
        } else if (complex) {
            json.writeStartObject();
            json.writeFieldName("re");
            write(json, value.re(first));
            json.writeFieldName("im");
            write(json, value.im(first));
            json.writeEndObject();
        } else {
            write(json, value.re(first));
        }
    }

    /** A number that is not finite becomes null, since JSON has no other word for it. */
    private static void write(JsonGenerator json, double number) throws IOException {
        if (Double.isFinite(number)) {
            json.writeNumber(number + 0.0);
        } else {
            json.writeNull();
        }
    }
}
