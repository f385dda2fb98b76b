package org.nsbim.assembly.topology;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mirror;
import org.nsbim.api.Surface;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.topology.BodyNames;
import org.nsbim.mesh.topology.Sections;

/**
 * Decides which connected pieces of the whole mesh are one body: those that are named as one, the remains of one solid, and
 * the walls around one hollow solid. A piece is a list of halves of sections.
 */
final class Grouping {
    private final Sections sections;
    private final PlaneSides sides;
    private final List<Mirror> mirrors;
    private final Function<List<Integer>, List<Surface>> surfacesOf;
    private final Set<String> declared;

    /** The names are those of the bodies that the problem makes of parts. */
    Grouping(
            Sections sections,
            PlaneSides sides,
            List<Mirror> mirrors,
            Function<List<Integer>, List<Surface>> surfacesOf,
            Set<String> declared) {
        this.sides = sides;
        this.mirrors = mirrors;
        this.surfacesOf = surfacesOf;
        this.declared = declared;
        this.sections = sections;
    }

    /** All elements of a section are in one body. */
    private Optional<String> declaredOf(int half) {
        return sections.surface(half / 2).body().filter(declared::contains);
    }

    private List<String> declaredIn(List<Integer> piece) {
        return piece.stream()
                .flatMap(half -> declaredOf(half).stream())
                .distinct()
                .toList();
    }

    /**
     * Returns a connected set of walls as one piece for each body that the problem makes of it. A sheet that is in none
     * goes with the one that it touches.
     *
     * @throws InputException if that leaves a surface in no body, or in two
     */
    List<List<Integer>> divided(List<Integer> walls) {
        List<String> names = declaredIn(walls);
        for (int half : names.isEmpty() ? List.<Integer>of() : walls) {
            if (declaredOf(half).isEmpty() && !sections.surface(half / 2).isSheet()) {
                throw unlisted(half, "is joined to the body \"" + names.get(0) + "\"");
            }
        }
        if (names.size() < 2) {
            return List.of(walls);
        }
        Set<Integer> all = Set.copyOf(walls);
        List<List<Integer>> pieces = names.stream()
                .flatMap(name ->
                        sections
                                .connected(half -> all.contains(half)
                                                && declaredOf(half).orElse(name).equals(name)
                                        ? 0
                                        : -1)
                                .stream())
                .filter(piece -> !declaredIn(piece).isEmpty())
                .toList();
        Set<Integer> seen = new HashSet<>();
        pieces.stream()
                .flatMap(List::stream)
                .filter(half -> !seen.add(half))
                .findFirst()
                .ifPresent(half -> {
                    throw unlisted(half, "touches two bodies");
                });
        return pieces;
    }

    private InputException unlisted(int half, String fact) {
        return new InputException("\"" + sections.surface(half / 2).name() + "\" " + fact
                        + ", but is a part of none. List it among the parts of a body.")
                .about("bodies");
    }

    /**
     * Returns the pieces of each body, in the order of the first of each. Mirror images are bodies of their own, unless
     * the plane passes through the body.
     *
     * @param partition what the pieces bound, if that is known
     */
    Collection<List<List<Integer>>> bodies(List<List<Integer>> pieces, Optional<Partition> partition) {
        DisjointSets alike = new DisjointSets(pieces.size());
        Map<Object, Integer> firsts = new HashMap<>();
        IntStream.range(0, pieces.size())
                .forEach(piece -> ties(pieces.get(piece), partition)
                        .forEach(tie -> alike.join(piece, firsts.computeIfAbsent(tie, any -> piece))));
        int[] through = new int[pieces.size()];
        IntStream.range(0, pieces.size())
                .forEach(piece -> through[alike.find(piece)] |= planesThrough(pieces.get(piece)));
        return IntStream.range(0, pieces.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        piece -> List.of(
                                alike.find(piece), sides.beyond(pieces.get(piece)) & ~through[alike.find(piece)]),
                        LinkedHashMap::new,
                        Collectors.mapping(pieces::get, Collectors.toList())))
                .values();
    }

    /** Returns things such that two pieces are of one body if they share any. */
    private List<Object> ties(List<Integer> piece, Optional<Partition> partition) {
        List<Object> ties = new ArrayList<>(declaredIn(piece));
        if (!ties.isEmpty()) {
            return ties;
        }
        List<Surface> surfaces = surfacesOf.apply(piece);
        surfaces.stream().flatMap(surface -> surface.body().stream()).limit(1).forEach(ties::add);
        boolean isInterface = partition
                .filter(known -> known.beside(sections.first(piece.get(0) / 2)).isInterface())
                .isPresent();
        surfaces.stream()
                .flatMap(surface -> surface.solid().stream())
                .forEach(solid -> ties.add(List.of(solid, isInterface)));
        String stem = BodyNames.stem(surfaces.stream().map(Surface::name).toList());
        if (!stem.isEmpty()
                && surfaces.stream().allMatch(surface -> surface.body().isEmpty())) {
            partition.ifPresent(known -> piece.stream()
                    .flatMap(half -> known.solidBehind(half).stream().boxed())
                    .forEach(cell -> ties.add(List.of(cell, stem))));
        }
        return ties;
    }

    /** Returns, as bits, the planes that pass through a piece, or through what it is left of. */
    private int planesThrough(List<Integer> piece) {
        int axes = surfacesOf.apply(piece).stream()
                .flatMap(surface -> surface.solid().stream())
                .mapToInt(Surface.Solid::axes)
                .reduce(0, (a, b) -> a | b);
        return IntStream.range(0, mirrors.size())
                .filter(plane -> (axes >> mirrors.get(plane).axis() & 1) != 0)
                .map(plane -> 1 << plane)
                .reduce(sides.cuts(piece), (a, b) -> a | b);
    }
}
