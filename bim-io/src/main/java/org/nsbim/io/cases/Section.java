package org.nsbim.io.cases;

import java.util.List;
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

    /** Returns the entry, having checked that it is a map with none but these keys. */
    Entry check(Entry entry) {
        entry.entries(what, keys.stream().map(Key::name).toList());
        return entry;
    }
}
