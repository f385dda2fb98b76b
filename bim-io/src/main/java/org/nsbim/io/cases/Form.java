package org.nsbim.io.cases;

import java.util.function.Function;

/** What a key's content can be: the code that reads it, and the same in JSON Schema. */
record Form<T>(Function<Entry, T> reader, Schema schema) implements Function<Entry, T> {
    @Override
    public T apply(Entry entry) {
        return reader.apply(entry);
    }

    /** Returns the same form, with what it reads passed on. */
    <U> Form<U> map(Function<T, U> next) {
        return new Form<>(reader.andThen(next), schema);
    }
}
