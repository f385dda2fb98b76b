package org.nsbim.io.cases;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A map with fixed keys.
 *
 * @param what how a message calls one of its keys
 */
record Section(String what, List<Key<?>> keys) {
    static Section of(String what, Key<?>... keys) {
        return new Section(what, List.of(keys));
    }

    /** Returns a section with these keys and those of another. */
    Section and(Section other) {
        return new Section(
                what, Stream.concat(keys.stream(), other.keys.stream()).toList());
    }

    /**
     * Returns the schema of this map.
     *
     * @param nested schemas in place of the keys' own, which every key of the form {@link Forms#NESTED} needs
     */
    Schema schema(Map<Key<?>, Schema> nested) {
        Map<String, Schema> schemas = new LinkedHashMap<>();
        for (Key<?> key : keys) {
            if (key.form().equals(Forms.NESTED) && !nested.containsKey(key)) {
                throw new IllegalStateException("the schema lacks what stands under " + key.name());
            }
            schemas.put(
                    key.name(), nested.getOrDefault(key, key.form().schema()).described(key.meaning()));
        }
        return Schema.map(schemas);
    }

    /** Returns the entry, having checked that it is a map with none but these keys. */
    Entry check(Entry entry) {
        entry.entries(what, keys.stream().map(Key::name).toList());
        return entry;
    }
}
