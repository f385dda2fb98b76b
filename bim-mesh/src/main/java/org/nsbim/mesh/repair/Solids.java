package org.nsbim.mesh.repair;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Volumes;
import org.nsbim.mesh.geometry.Edges;

/**
 * A mesh whose solids are known by name, and whose repeated elements have become one.
 *
 * @param mesh the mesh, in which each surface of a solid has it among its volumes
 * @param joints for each surface at which solids are glued, by its name, the surfaces that it stands for
 */
public record Solids(Mesh mesh, Map<String, List<Surface>> joints) {

    /** Takes a repaired mesh. */
    static Solids of(Mesh given, Edges edges) {
        List<Surface> surfaces = named(given, edges);
        int[] original = Cleaning.originals(new Draft(given));
        Map<Integer, List<Integer>> copies = new TreeMap<>();
        int[] surfaceOf = given.surfaceIndices();
        for (int element = 0; element < original.length; element++) {
            if (original[element] != element) {
                copies.computeIfAbsent(original[element], first -> new ArrayList<>(List.of(surfaceOf[first])))
                        .add(surfaceOf[element]);
                surfaceOf[element] = Surfaces.DROPPED;
            }
        }
        Map<String, List<Surface>> joints = new HashMap<>();
        Map<List<Integer>, Integer> merged = new HashMap<>();
        copies.forEach((element, all) -> surfaceOf[element] =
                merged.computeIfAbsent(all.stream().sorted().toList(), key -> {
                    surfaces.add(merge(key.stream().map(surfaces::get).toList(), joints));
                    return surfaces.size() - 1;
                }));
        return new Solids(Surfaces.assign(given, surfaces, surfaceOf), joints);
    }

    private static Surface merge(List<Surface> parts, Map<String, List<Surface>> joints) {
        Set<String> volumes = new HashSet<>();
        parts.forEach(part -> toggle(volumes, part.volumes()));
        Surface merged = parts.stream()
                .filter(Surface::isSheet)
                .findFirst()
                .orElseGet(() ->
                        parts.get(0).withName(parts.stream().map(Surface::name).collect(Collectors.joining(" + "))));
        if (!merged.isSheet()) {
            joints.put(merged.name(), parts);
        }
        return merged.withVolumes(volumes);
    }

    /** Adds those of some things that a set lacks, and removes the others. */
    public static <T> void toggle(Set<T> set, Collection<T> things) {
        for (T thing : things) {
            if (!set.remove(thing)) {
                set.add(thing);
            }
        }
    }

    /** A surface that bounds no known volume belongs to the longest prefix of its name whose surfaces are closed together. */
    private static List<Surface> named(Mesh mesh, Edges edges) {
        List<Surface> surfaces = new ArrayList<>(mesh.surfaces());
        List<Set<Integer>> open = Stream.<Set<Integer>>generate(HashSet::new)
                .limit(surfaces.size())
                .toList();
        for (int side = 0; side < edges.sides(); side++) {
            if (edges.twin(side) < 0 || mesh.surfaceOf(side / 3) != mesh.surfaceOf(edges.twin(side) / 3)) {
                toggle(open.get(mesh.surfaceOf(side / 3)), List.of(edges.first(side)));
            }
        }
        Map<String, List<Integer>> byPrefix = new TreeMap<>(
                Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));
        IntStream.range(0, surfaces.size())
                .filter(surface -> !surfaces.get(surface).isSheet())
                .forEach(surface -> Stream.concat(
                                Surfaces.prefixes(surfaces.get(surface).name()), Stream.of(Volumes.UNNAMED))
                        .forEach(prefix -> byPrefix.computeIfAbsent(prefix, any -> new ArrayList<>())
                                .add(surface)));
        byPrefix.forEach((prefix, members) -> {
            List<Integer> left = members.stream()
                    .filter(surface -> surfaces.get(surface).volumes().isEmpty())
                    .toList();
            Set<Integer> rim = new HashSet<>();
            left.forEach(surface -> toggle(rim, open.get(surface)));
            if (rim.isEmpty()) {
                left.forEach(
                        surface -> surfaces.set(surface, surfaces.get(surface).withVolumes(List.of(prefix))));
            }
        });
        return surfaces;
    }
}
