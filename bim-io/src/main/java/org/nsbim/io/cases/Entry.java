package org.nsbim.io.cases;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.InputException;

/**
 * A text, a list or a map in a case file, with its place. Every scalar is kept as text: the key decides what it means.
 *
 * @param name the key that it stands under, for messages; an item of a list has the list's
 * @param object the mesh or the function that a program has put here
 */
record Entry(
        String name,
        Place place,
        Kind kind,
        String scalar,
        List<Entry> list,
        Map<String, Entry> map,
        @Nullable Object object) {
    private static final int LONGEST_QUOTED = 60;

    enum Kind {
        EMPTY,
        TEXT,
        LIST,
        MAP,
        OBJECT
    }

    Entry(String name, Place place, Kind kind, String scalar, List<Entry> list, Map<String, Entry> map) {
        this(name, place, kind, scalar, list, map, null);
    }

    /** Returns the object here, if there is one of that type. */
    <T> Optional<T> as(Class<T> type) {
        return Optional.ofNullable(object).filter(type::isInstance).map(type::cast);
    }

    /** Returns a map with one entry, in that entry's place. */
    static Entry holding(String key, Entry entry) {
        return new Entry(entry.name, entry.place, Kind.MAP, "", List.of(), Map.of(key, entry));
    }

    /** Returns the same content under another key. */
    Entry under(String key, Place keyPlace) {
        return new Entry(key, keyPlace, kind, scalar, list, map, object);
    }

    boolean is(Kind other) {
        return kind == other;
    }

    InputException mistake(String message) {
        return place.mistake(message);
    }

    /** Returns the mistake of being something else than what the words describe. */
    InputException mustBe(String expected) {
        String found = toString();
        found = found.length() > LONGEST_QUOTED ? found.substring(0, LONGEST_QUOTED) + "..." : found;
        return mistake(name + " must be " + expected + (is(Kind.EMPTY) ? ", but is empty" : ", not " + found));
    }

    /** Returns the text, or throws that this must be what the words describe. */
    String text(String expected) {
        if (!is(Kind.TEXT) || scalar.isBlank()) {
            throw mustBe(expected);
        }
        return scalar;
    }

    /** Returns the items of a list, or throws likewise. Nothing at all is an empty list. */
    List<Entry> items(String expected) {
        if (!is(Kind.LIST) && !is(Kind.EMPTY)) {
            throw mustBe(expected);
        }
        return list;
    }

    /** Returns the items of a list; anything else stands for a list of itself alone. */
    List<Entry> oneOrMore() {
        return is(Kind.LIST) || is(Kind.EMPTY) ? list : List.of(this);
    }

    /** Returns the entries of a map, or throws likewise. Nothing at all is an empty map. */
    Collection<Entry> entries(String expected) {
        if (!is(Kind.MAP) && !is(Kind.EMPTY)) {
            throw mustBe(expected);
        }
        return map.values();
    }

    /** Returns the entries of a map that may only have those keys, each of which is a {@code what}. */
    Collection<Entry> entries(String what, Collection<String> keys) {
        Collection<Entry> entries =
                entries(keys.isEmpty() ? "empty" : "a map with keys from: " + String.join(", ", keys));
        for (Entry entry : entries) {
            if (!keys.contains(entry.name)) {
                InputException unknown = InputException.unknown(what, entry.name, keys);
                throw entry.mistake(unknown.getMessage() + entry.punctuationHint());
            }
        }
        return entries;
    }

    /** In braces, YAML reads {@code a:1} and what follows a comma in a value as keys without a value. */
    private String punctuationHint() {
        if (!is(Kind.EMPTY)) {
            return "";
        }
        return name.contains(":")
                ? " A colon needs a space after it."
                : name.matches("\\d.*|.*\\).*")
                        ? " Write decimals with a point, and quote a formula that has a comma."
                        : "";
    }

    /** Returns the entries of the map under a key, if there is one. */
    Collection<Entry> entries(Key<Entry> key) {
        return get(key).map(section -> section.entries("a map of " + key.meaning()))
                .orElse(List.of());
    }

    Optional<Entry> find(String key) {
        return Optional.ofNullable(map.get(key));
    }

    boolean has(Key<?> key) {
        return map.containsKey(key.name());
    }

    <T> Optional<T> get(Key<T> key) {
        return find(key.name()).map(key.form());
    }

    <T> T require(Key<T> key) {
        return get(key).orElseThrow(
                        () -> mistake(key.name() + " is missing from " + name + ": " + key.meaning() + "."));
    }

    /** Returns the entry under a key, or this one if there is none: the best place for a mistake about that key. */
    Entry at(Key<?> key) {
        return map.getOrDefault(key.name(), this);
    }

    /** Runs code that knows no lines, and places its mistakes at or below this entry. */
    <T> T placing(Supplier<T> code) {
        try {
            return code.get();
        } catch (InputException mistake) {
            throw locate(mistake);
        }
    }

    /** Places a mistake at the deepest entry that its subject leads to from here. A list's items count from 0. */
    InputException locate(InputException mistake) {
        Entry deepest = this;
        for (String key : mistake.subject()) {
            Entry next = key.matches("\\d{1,9}") && Integer.parseInt(key) < deepest.list.size()
                    ? deepest.list.get(Integer.parseInt(key))
                    : deepest.map.get(key);
            if (next == null) {
                break;
            }
            deepest = next;
        }
        return deepest.place.claim(mistake);
    }

    /** Returns the content on one line, in YAML's flow style. */
    @Override
    public String toString() {
        return switch (kind) {
            case EMPTY -> "{}";
            case OBJECT -> scalar;
            case TEXT -> scalar.isBlank() ? "\"\"" : scalar.strip().replaceAll("\\s+", " ");
            case LIST -> list.stream().map(Entry::toString).collect(Collectors.joining(", ", "[", "]"));
            case MAP ->
                map.values().stream()
                        .map(entry -> entry.name + ": " + entry)
                        .collect(Collectors.joining(", ", "{", "}"));
        };
    }
}
