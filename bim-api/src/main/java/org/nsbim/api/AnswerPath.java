package org.nsbim.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where an answer stands in summary.json, such as {@code surfaces.hull.force} or {@code probes.*.pressure}.
 *
 * <p>The numbers below a path are counted as a {@link Field} holds them: entry by entry, with the last index running
 * fastest, and component by component within an entry.
 *
 * @param keys the keys from the top, with {@link #INDEX} for each list on the way
 * @param shape the length of each of those lists
 * @param components of each entry: 1, 3 or 9
 */
public record AnswerPath(List<String> keys, List<Integer> shape, int components) {
    /** The key that stands for any index of a list. No name is empty. */
    public static final String INDEX = "";

    /** The key under which each load case has its answers. */
    public static final String LOAD_CASES = "load_cases";

    private static final String ANY = "*";
    private static final int FREE = -1;

    /** Creates a path with copies of the lists. */
    public AnswerPath {
        keys = List.copyOf(keys);
        shape = List.copyOf(shape);
    }

    /** Returns the path of a single value. */
    public static AnswerPath of(int components, String... keys) {
        return new AnswerPath(List.of(keys), List.of(), components);
    }

    /** Returns this path in a load case. */
    public AnswerPath inLoadCase(String name) {
        return new AnswerPath(
                Stream.concat(Stream.of(LOAD_CASES, name), keys.stream()).toList(), shape, components);
    }

    /** Returns a path that a user wrote, from the top. One that names no load case stands for that path in each. */
    public static String amongLoadCases(String wanted) {
        return (wanted + ".").startsWith(LOAD_CASES + ".") ? wanted : LOAD_CASES + "." + ANY + "." + wanted;
    }

    /** Returns what such a path asks of one load case, if anything. */
    static Optional<String> within(String wanted, String loadCase) {
        String whole = amongLoadCases(wanted);
        return Stream.of(loadCase, ANY)
                .map(key -> LOAD_CASES + "." + key + ".")
                .filter(whole::startsWith)
                .map(start -> whole.substring(start.length()))
                .findFirst();
    }

    /** Returns the number of values. */
    public int entries() {
        return shape.stream().reduce(1, Math::multiplyExact);
    }

    /** Returns the path of one of the values. */
    public AnswerPath entry(int entry) {
        List<String> fixed = new ArrayList<>(keys);
        for (int list = shape.size() - 1, rest = entry; list >= 0; rest /= shape.get(list--)) {
            fixed.set(fixed.lastIndexOf(INDEX), String.valueOf(rest % shape.get(list)));
        }
        return new AnswerPath(fixed, List.of(), components);
    }

    /** Returns the path of one component of each value. */
    public AnswerPath component(int component) {
        List<Integer> axes = components == 9 ? List.of(component / 3, component % 3) : List.of(component);
        return components == 1
                ? this
                : new AnswerPath(
                        Stream.concat(keys.stream(), axes.stream().map(String::valueOf))
                                .toList(),
                        shape,
                        1);
    }

    /**
     * Returns which of its numbers lie at or below a path that a user wrote, or nothing if none do. There, dots join
     * the keys, indices count from 0, and {@code *} stands for any key or index. A part of a complex number, {@code re}
     * or {@code im}, stands for the whole.
     */
    public Optional<IntPredicate> below(String wanted) {
        List<Integer> lengths = new ArrayList<>(shape);
        List<String> steps = new ArrayList<>(keys);
        for (int count = components; count > 1; count /= 3) {
            lengths.add(3);
            steps.add(INDEX);
        }
        int[] indices = new int[lengths.size()];
        Arrays.fill(indices, FREE);
        String rest = wanted + ".";
        for (int step = 0, list = 0; step < steps.size() && !rest.isEmpty(); step++) {
            String key = steps.get(step);
            String next = rest.substring(0, rest.indexOf('.'));
            boolean isIndex = key.equals(INDEX);
            if (isIndex && next.matches("\\d{1,9}") && Integer.parseInt(next) < lengths.get(list)) {
                indices[list] = Integer.parseInt(next);
            } else if (!isIndex && rest.startsWith(key + ".")) {
                next = key;
            } else if (!isIndex && key.startsWith(rest)) {
                // A name may hold dots, as that of a part's face does.
                next = rest.substring(0, rest.length() - 1);
            } else if (!next.equals(ANY)) {
                return Optional.empty();
            }
            list += isIndex ? 1 : 0;
            rest = rest.substring(next.length() + 1);
        }
        return Set.of("", "re.", "im.").contains(rest) ? Optional.of(matching(indices, lengths)) : Optional.empty();
    }

    private static IntPredicate matching(int[] indices, List<Integer> lengths) {
        return number -> {
            for (int list = indices.length - 1, rest = number; list >= 0; rest /= lengths.get(list--)) {
                if (indices[list] != FREE && indices[list] != rest % lengths.get(list)) {
                    return false;
                }
            }
            return true;
        };
    }

    /** Returns the mistake of naming a path that none of some answers lie below, with the names at its first wrong key. */
    public static InputException unknown(String wanted, Collection<AnswerPath> known) {
        List<String> steps = List.of(wanted.split("\\.", -1));
        List<AnswerPath> nearest = List.copyOf(known);
        int depth = 1;
        for (; depth < steps.size(); depth++) {
            String start = String.join(".", steps.subList(0, depth));
            List<AnswerPath> nearer = nearest.stream()
                    .filter(path -> path.below(start).isPresent())
                    .toList();
            if (nearer.isEmpty()) {
                break;
            }
            nearest = nearer;
        }
        List<String> right = steps.subList(0, depth - 1);
        return InputException.unknown(
                "answer",
                String.join(".", steps.subList(0, depth)),
                nearest.stream().map(path -> path.after(right)).distinct().toList());
    }

    /** Returns the start of a user's path with the key that this one has next, or the range of its next list. */
    private String after(List<String> start) {
        Iterator<Integer> lengths = shape.iterator();
        Stream<String> axes = Collections.nCopies(components == 9 ? 2 : components / 3, "0 to 2").stream();
        Stream<String> steps = keys.stream()
                .flatMap(key ->
                        key.equals(INDEX) ? Stream.of("0 to " + (lengths.next() - 1)) : Stream.of(key.split("\\.")));
        return Stream.concat(
                        start.stream(),
                        Stream.concat(steps, axes).skip(start.size()).limit(1))
                .collect(Collectors.joining("."));
    }

    /** Returns the keys with dots between them, and {@code *} for each index. */
    @Override
    public String toString() {
        return keys.stream().map(key -> key.equals(INDEX) ? ANY : key).collect(Collectors.joining("."));
    }
}
