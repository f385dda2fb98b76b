package org.nsbim.io.cases;

import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Complex;
import org.nsbim.api.Mesh;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.io.cases.Entry.Kind;
import org.nsbim.io.text.Names;

/** Builds entries from a program's maps and lists, and keeps none of those. */
final class MapTree {
    private final List<Mesh> meshes = new ArrayList<>();
    private boolean hasFunction;

    /** Returns the meshes that were met. */
    List<Mesh> meshes() {
        return meshes;
    }

    /** Returns whether a function was met. */
    boolean hasFunction() {
        return hasFunction;
    }

    Entry read(@Nullable Object value, String name, Place place) {
        return entry(value, name, place, 0);
    }

    private Entry entry(@Nullable Object value, String name, Place place, int depth) {
        if (depth > YamlTree.DEEPEST) {
            throw place.mistake("lists and maps are nested more than " + YamlTree.DEEPEST + " deep.");
        }
        Object plain = plain(value);
        if (plain == null) {
            return new Entry(name, place, Kind.EMPTY, "", List.of(), Map.of());
        }
        if (plain instanceof Mesh mesh) {
            meshes.add(mesh);
            return new Entry(name, place, Kind.OBJECT, "a mesh", List.of(), Map.of(), Names.normal(mesh));
        }
        if (plain instanceof SurfaceFunction) {
            hasFunction = true;
            return new Entry(name, place, Kind.OBJECT, "the program's data", List.of(), Map.of(), plain);
        }
        if (plain instanceof Map<?, ?> map) {
            return new Entry(name, place, Kind.MAP, "", List.of(), map(map, place, depth + 1));
        }
        if (plain instanceof Collection<?> items) {
            List<Entry> list = new ArrayList<>();
            items.forEach(item -> list.add(entry(item, name, place.item(list.size()), depth + 1)));
            return new Entry(name, place, Kind.LIST, "", list, Map.of());
        }
        return new Entry(name, place, Kind.TEXT, text(plain, place), List.of(), Map.of());
    }

    private Map<String, Entry> map(Map<?, ?> map, Place place, int depth) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        map.forEach((given, value) -> {
            String key = text(given, place);
            if (entries.put(key, entry(value, key, place.under(key), depth)) != null) {
                throw place.mistake("\"" + key + "\" is given twice. Keep one.");
            }
        });
        return entries;
    }

    /** Returns arrays and the values of the API as the lists and maps of a case file. */
    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Vector3 vector) {
            return List.of(vector.x(), vector.y(), vector.z());
        }
        if (value instanceof Complex number) {
            return number.im() == 0
                    ? number.re()
                    : new TreeMap<>(Map.of(Keys.RE.name(), number.re(), Keys.IM.name(), number.im()));
        }
        if (value instanceof Value all) {
            List<Complex> parts =
                    IntStream.range(0, all.size()).mapToObj(all::get).toList();
            return switch (all.size()) {
                case 1 -> plain(all.get(0));
                case 3 -> parts;
                default -> List.of(parts.subList(0, 3), parts.subList(3, 6), parts.subList(6, 9));
            };
        }
        if (value != null && value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList();
        }
        return value;
    }

    private static String text(@Nullable Object value, Place place) {
        if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
            throw place.mistake("a number must be finite, not " + number + ".");
        }
        if (value instanceof CharSequence
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Path
                || value instanceof Enum<?>) {
            return Names.normal(value.toString());
        }
        throw place.mistake("a case cannot hold "
                + (value == null ? "null as a key" : "a " + value.getClass().getName())
                + ". It takes texts, numbers, lists, arrays, maps, a Mesh and a SurfaceFunction.");
    }
}
