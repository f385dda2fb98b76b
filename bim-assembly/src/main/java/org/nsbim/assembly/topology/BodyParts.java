package org.nsbim.assembly.topology;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Problem;
import org.nsbim.api.Surface;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Volumes;
import org.nsbim.mesh.repair.Repair;
import org.nsbim.mesh.topology.BodyNames;

/** Puts the surfaces of a mesh into the bodies that a problem makes of them. */
public final class BodyParts {
    private final Map<String, String> bodyOfPart = new LinkedHashMap<>();

    private BodyParts(Map<String, List<String>> parts) {
        parts.forEach((body, names) -> names.forEach(name -> bodyOfPart.put(name, body)));
    }

    /**
     * Returns a problem's mesh, with each surface that is a part of a body {@linkplain Surface#inBody in} that body.
     *
     * @param repairs takes each change that the user should know of
     * @throws InputException if a part is not in the mesh
     */
    public static Mesh of(Problem problem, Consumer<String> repairs) {
        if (problem.bodyParts().isEmpty()) {
            return problem.mesh();
        }
        BodyParts parts = new BodyParts(problem.bodyParts());
        Mesh mesh = problem.mesh();
        Set<String> known =
                mesh.surfaces().stream().flatMap(BodyParts::names).collect(Collectors.toCollection(LinkedHashSet::new));
        if (known.containsAll(parts.bodyOfPart.keySet())) {
            List<Surface> surfaces = mesh.surfaces().stream()
                    .map(surface -> parts.placed(surface, names(surface)))
                    .toList();
            return Surfaces.assign(mesh, surfaces, mesh.surfaceIndices());
        }
        Repair repair = Repair.of(mesh);
        repair.findings().notableRepairs().forEach(repairs);
        return parts.byPieces(repair, known);
    }

    /** Returns the names that stand for a surface, from the narrowest on. */
    private static Stream<String> names(Surface surface) {
        return Stream.of(
                        Surfaces.prefixes(surface.name()),
                        surface.body().stream().flatMap(Surfaces::prefixes),
                        surface.volumes().stream().flatMap(Volumes::keys))
                .flatMap(names -> names)
                .filter(name -> !name.isEmpty());
    }

    private Surface placed(Surface surface, Stream<String> names) {
        return names.map(bodyOfPart::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(surface::inBody)
                .orElse(surface);
    }

    /** A connected piece also goes by the name that it would have as a body, such as hull.2. */
    private Mesh byPieces(Repair repair, Set<String> known) {
        Mesh mesh = repair.mesh();
        List<TreeSet<Integer>> ofPiece =
                Stream.generate(TreeSet<Integer>::new).limit(repair.bodyCount()).toList();
        IntStream.range(0, mesh.elementCount())
                .forEach(element -> ofPiece.get(repair.bodyOf(element)).add(mesh.surfaceOf(element)));
        List<Integer> order = IntStream.range(0, ofPiece.size())
                .boxed()
                .sorted(Comparator.comparingInt(piece -> ofPiece.get(piece).first()))
                .toList();
        List<String> inOrder = BodyNames.of(
                order.stream()
                        .map(piece -> ofPiece.get(piece).stream()
                                .map(mesh.surfaces()::get)
                                .toList())
                        .toList(),
                mesh.surfaces());
        known.addAll(inOrder);
        bodyOfPart.forEach((part, body) -> {
            if (!known.contains(part)) {
                throw InputException.unknown("surface or solid", part, known).about("bodies", body, "parts");
            }
        });
        String[] names = new String[order.size()];
        IntStream.range(0, names.length).forEach(i -> names[order.get(i)] = inOrder.get(i));
        return Surfaces.byPiece(mesh, repair::bodyOf, (surface, piece) -> {
            Stream<String> own = Stream.of(names[piece]);
            return placed(
                    surface,
                    ofPiece.get(piece).size() == 1
                            ? Stream.concat(own, names(surface))
                            : Stream.concat(names(surface), own));
        });
    }
}
