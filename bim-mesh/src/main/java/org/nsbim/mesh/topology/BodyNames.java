package org.nsbim.mesh.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nsbim.api.Surface;

/** Names groups of elements after their surfaces. */
public final class BodyNames {
    private BodyNames() {}

    /**
     * Returns a distinct name for each group: the name of its body if that was given; else its one surface's name,
     * numbered if that spans several groups; else the prefix that its surfaces share; else body1, body2 and so on.
     */
    public static List<String> of(List<List<Surface>> groups, List<Surface> all) {
        return distinct(
                groups.stream()
                        .map(own -> own.stream()
                                .flatMap(surface -> surface.body().stream())
                                .findFirst()
                                .orElseGet(() ->
                                        stem(own.stream().map(Surface::name).toList())))
                        .toList(),
                all.stream().map(Surface::name).toList());
    }

    /** Returns the one name, or the longest prefix that ends at a dot in all of them, or an empty text. */
    public static String stem(List<String> names) {
        String stem = names.get(0);
        for (String name : names) {
            while (!stem.isEmpty() && !name.equals(stem) && !name.startsWith(stem + ".")) {
                stem = stem.substring(0, Math.max(0, stem.lastIndexOf('.')));
            }
        }
        return stem;
    }

    /** Numbers the stems that are empty or repeated, passing over the names that other bodies or surfaces have. */
    private static List<String> distinct(List<String> stems, List<String> ofSurfaces) {
        Map<String, Integer> uses = new HashMap<>();
        stems.forEach(stem -> uses.merge(stem, 1, Integer::sum));
        Set<String> taken = new HashSet<>(stems);
        taken.addAll(ofSurfaces);
        Map<String, Integer> numbers = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (String stem : stems) {
            String name = stem;
            if (stem.isEmpty() || uses.getOrDefault(stem, 0) > 1) {
                int number = stem.isEmpty() ? names.size() : numbers.getOrDefault(stem, 0);
                do {
                    number++;
                    name = (stem.isEmpty() ? "body" : stem + ".") + number;
                } while (!taken.add(name));
                numbers.put(stem, number);
            }
            names.add(name);
        }
        return names;
    }
}
