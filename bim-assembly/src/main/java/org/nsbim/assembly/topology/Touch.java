package org.nsbim.assembly.topology;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Problem;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Volumes;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.topology.BodyNames;

/**
 * Parts that were given apart and touch, of which the problem does not say whether they are one body.
 *
 * @param parts their names; at least two
 * @param point one place where they touch
 */
public record Touch(List<String> parts, Vector3 point) {
    /**
     * Returns the first such parts in a mesh whose parts are joined. Sheets and regions are no such parts.
     *
     * @param joints the names of the surfaces at which solids are glued
     */
    public static Optional<Touch> find(Problem problem, Mesh mesh, Set<String> joints) {
        if (mesh.surfaces().size() == 1) {
            return Optional.empty();
        }
        Edges edges = Edges.of(mesh);
        List<Touch> all = IntStream.range(0, edges.sides())
                .filter(side -> edges.first(side) == side
                        && (edges.twin(side) < 0 || mesh.surfaceOf(side / 3) != mesh.surfaceOf(edges.twin(side) / 3)))
                .mapToObj(side -> {
                    List<Surface> around = IntStream.of(edges.all(side))
                            .mapToObj(other -> Surfaces.of(mesh, other / 3))
                            .filter(surface -> !surface.isSheet())
                            .toList();
                    List<Surface> solid = around.stream()
                            .filter(surface -> !joints.contains(surface.name()) && !isOfRegion(problem, surface))
                            .toList();
                    return new Touch(undecided(problem, solid, around.size() > 2), mesh.node(edges.from(side)));
                })
                .filter(touch -> touch.parts.size() > 1)
                .toList();
        return all.stream().findFirst().map(first -> first.with(all));
    }

    /** Returns this with all the parts that touch its own, directly or through others. */
    private Touch with(List<Touch> all) {
        List<String> more = all.stream()
                .filter(other -> !Collections.disjoint(parts, other.parts))
                .flatMap(other -> other.parts.stream())
                .distinct()
                .sorted()
                .toList();
        return more.equals(parts) ? this : new Touch(more, point).with(all);
    }

    private static boolean isOfRegion(Problem problem, Surface surface) {
        return Stream.concat(
                        Surfaces.prefixes(surface.name()),
                        surface.volumes().stream().flatMap(Volumes::keys))
                .anyMatch(problem.regions()::containsKey);
    }

    /** Two surfaces at an edge are of one solid, unless the mesh names their bodies. */
    private static List<String> undecided(Problem problem, List<Surface> around, boolean isJunction) {
        List<Surface> sides = around.stream()
                .filter(surface -> surface.body().isPresent() || (isJunction && !Volumes.isInner(surface)))
                .toList();
        if (sides.stream()
                .allMatch(surface ->
                        surface.body().filter(problem.bodyParts()::containsKey).isPresent())) {
            return List.of();
        }
        String stem = BodyNames.stem(sides.stream().map(Surface::name).toList());
        return sides.stream()
                .map(surface -> surface.body()
                        .or(() -> surface.volumes().stream()
                                .filter(volume -> !volume.isEmpty())
                                .map(volume -> Volumes.groups(volume).get(0))
                                .findFirst())
                        .orElseGet(() -> below(stem, surface.name())))
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns the shortest prefix of a name that is longer than a stem, as hull is of hull.xmin. */
    private static String below(String stem, String name) {
        return Surfaces.prefixes(name)
                .filter(prefix -> prefix.length() > stem.length())
                .reduce(name, (longer, shorter) -> shorter);
    }

    private String subject() {
        return parts.stream().map(part -> "\"" + part + "\"").collect(Collectors.joining(" and ")) + " touch, as at "
                + point;
    }

    /** Returns the warning that they are taken as one body. */
    public String warning() {
        return "The parts " + subject() + ", so they count as one body. To say so, write " + asOne() + ".";
    }

    /** Returns the mistake of not saying which they are. */
    public InputException refusal() {
        return new InputException("the parts " + subject() + ". If they move as one, write " + asOne()
                        + ". If each moves by itself, write bodies: {"
                        + parts.stream()
                                .map(part -> part + ": {parts: [" + part + "]}")
                                .collect(Collectors.joining(", "))
                        + "}.")
                .about("bodies");
    }

    private String asOne() {
        return "bodies: {" + parts.get(0) + ": {parts: [" + String.join(", ", parts) + "]}}";
    }
}
