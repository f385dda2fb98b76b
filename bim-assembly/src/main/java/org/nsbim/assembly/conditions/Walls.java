package org.nsbim.assembly.conditions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Condition;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.space.UnknownsBuilder;
import org.nsbim.assembly.topology.Bodies;
import org.nsbim.assembly.topology.Patch;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.element.Surfaces;

/** Matches a problem's conditions, or the loads of its analysis, to the faces that are not interfaces. */
public final class Walls {
    private final Problem problem;
    private final Geometry geometry;
    private final List<Region> regions;
    private final UnknownsBuilder unknowns;
    private final Monitor monitor;
    private final List<Wall> walls = new ArrayList<>();

    /** Prepares to give the walls' links and loads to the unknowns. */
    public Walls(Problem problem, Geometry geometry, List<Region> regions, UnknownsBuilder unknowns, Monitor monitor) {
        this.problem = problem;
        this.geometry = geometry;
        this.regions = regions;
        this.unknowns = unknowns;
        this.monitor = monitor;
    }

    /** Returns the real bodies that are not interfaces. */
    public static int[] bodies(Topology topology) {
        return patches(topology).mapToInt(Patch::body).distinct().toArray();
    }

    /** Returns the load of an analysis's first mode, which follows that of its background. */
    public static int firstMode(Analysis analysis) {
        return analysis.background().isPresent() ? 1 : 0;
    }

    /** Returns the keys that stand for a body: its name, and that of its surface if it has only one. */
    public static Stream<String> keys(Geometry geometry, int body) {
        Bodies bodies = geometry.topology().bodies();
        return Stream.concat(
                Stream.of(bodies.name(body)),
                bodies.surfaces(body).size() == 1 ? bodies.surfaces(body).stream() : Stream.empty());
    }

    /** Returns the point about which a body turns, in the user's coordinates. */
    public static Vector3 center(Problem problem, Geometry geometry, int body) {
        return keys(geometry, body)
                .map(problem.centers()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(geometry.body(body).centroid());
    }

    private static Stream<Patch> patches(Topology topology) {
        return topology.patches().stream()
                .filter(patch ->
                        !patch.isInterface() && IntStream.of(patch.elements()).anyMatch(topology::isReal));
    }

    /** Returns the walls of the problem's conditions. */
    public List<Wall> fromConditions() {
        Map<String, Map<Integer, IntStream.Builder>> groups = new LinkedHashMap<>();
        Set<String> bare = new LinkedHashSet<>();
        Set<String> names = new LinkedHashSet<>();
        for (Patch patch : patches(geometry.topology()).toList()) {
            names.add(patch.surface().name());
            names.add(geometry.topology().bodies().name(patch.body()));
            Surfaces.prefixes(patch.surface().name()).forEach(names::add);
            String key = keyFor(patch.surface().name(), patch.body());
            if (!problem.boundary().containsKey(key)) {
                bare.add(patch.surface().name());
            }
            geometry.topology()
                    .shown(patch)
                    .forEach(groups.computeIfAbsent(key, any -> new LinkedHashMap<>())
                            .computeIfAbsent(patch.body(), any -> IntStream.builder()));
        }
        problem.boundary().keySet().forEach(key -> checkKey(key, names));
        if (!bare.isEmpty()) {
            throw new InputException("no condition is given for " + String.join(", ", bare)
                            + ". Give one under boundary, by" + " name or as " + Problem.DEFAULT + ". There are: "
                            + String.join(", ", names) + ".")
                    .about("boundary");
        }
        groups.forEach((key, byBody) -> {
            try {
                Map<Integer, int[]> faces = new LinkedHashMap<>();
                byBody.forEach(
                        (body, own) -> faces.put(body, own.build().sorted().toArray()));
                Condition condition = spread(
                        Objects.requireNonNull(problem.boundary().get(key)),
                        faces.values().stream().flatMapToInt(IntStream::of).toArray());
                faces.forEach((body, own) -> add(body, own, condition)
                        .forEach(
                                wall -> new Relation(geometry, wall, problem.settings(), monitor).prescribe(unknowns)));
            } catch (InputException mistake) {
                throw mistake.about("boundary", key);
            }
        });
        return walls;
    }

    /** A total belongs to all the faces under its key, whatever their bodies and regions are. */
    private Condition spread(Condition given, int[] faces) {
        Region region = regions.get(geometry.topology().volume(faces[0]));
        return Wall.resolved(given, problem.kernel(), region) instanceof Condition.Total total
                ? Condition.flux(
                        new Spread(geometry, faces).of(total, problem.kernel().flux()))
                : given;
    }

    /** The narrowest name wins. A body with one surface is the narrower, since a surface may span several bodies. */
    private String keyFor(String surface, int body) {
        String name = geometry.topology().bodies().name(body);
        boolean whole = geometry.topology().bodies().surfaces(body).size() == 1;
        // A name that is a surface's too, as hull is beside hull.keel, passes to the rest of its body only in want of a
        // default.
        boolean isSurface =
                !whole && geometry.topology().bodies().surfaces(body).contains(name);
        return (whole
                        ? Stream.of(name, surface)
                        : isSurface
                                ? Stream.of(surface, Problem.DEFAULT, name)
                                : Stream.concat(Surfaces.prefixes(surface), Stream.of(name)))
                .filter(problem.boundary()::containsKey)
                .findFirst()
                .orElse(Problem.DEFAULT);
    }

    private void checkKey(String key, Set<String> names) {
        if (key.equals(Problem.DEFAULT) || names.contains(key)) {
            return;
        }
        InputException mistake = InputException.unknown("surface", key, names);
        if (geometry.topology().bodies().names().contains(key)) {
            mistake =
                    new InputException("\"" + key + "\" is an interface between two regions, so it takes no condition");
        } else if (problem.mesh().surfaces().stream()
                .anyMatch(each -> each.name().equals(key))) {
            mistake = new InputException("\"" + key + "\" "
                    + (geometry.topology().symmetry().mirrors().isEmpty()
                            ? ""
                            : "lies in a mirror plane or beyond it, and the plane takes its place, or it ")
                    + "is covered by another part, so it is no wall of the domain. Remove its condition.");
        }
        throw mistake.about("boundary", key);
    }

    /** Returns the walls of an analysis: one for each body, with a load for each mode. */
    public List<Wall> fromAnalysis(Analysis analysis) {
        int[] bodies = bodies(geometry.topology());
        if (!problem.boundary().isEmpty()
                || !problem.backgrounds().isEmpty()
                || !problem.fluxJumps().isEmpty()
                || !problem.sources().isEmpty()
                || !problem.loads().isEmpty()
                || problem.regions().keySet().stream()
                        .anyMatch(region -> !problem.loads(region).isEmpty())) {
            throw new InputException(
                            "the analysis " + analysis.name() + " sets its own loads, so it takes no boundary"
                                    + " conditions, background, flux jump, sources or load in the volume. Remove those, or the analysis.")
                    .about("analysis");
        }
        if (bodies.length == 0) {
            throw new InputException("the analysis " + analysis.name() + " needs a body that is not an interface")
                    .about("analysis");
        }
        if (analysis.prescribesValue()) {
            geometry.mesh().contacts().forEach(pair -> checkApart(analysis, pair.get(0), pair.get(1)));
        }
        SurfaceFunction zero =
                SurfaceFunction.constant(Value.zero(problem.kernel().value().components()));
        for (int i = 0; i < bodies.length; i++) {
            int body = bodies[i];
            Vector3 center = center(problem, geometry, body);
            List<SurfaceFunction> modes = analysis.modes().stream()
                    .<SurfaceFunction>map(
                            mode -> (point, normal) -> mode.shape().at(point.minus(center), normal))
                    .toList();
            Condition condition = analysis.prescribesValue() ? Condition.value(zero) : Condition.flux(zero);
            for (Wall wall : add(body, geometry.topology().shown(body), condition)) {
                new Relation(geometry, wall, problem.settings(), monitor)
                        .prescribe(unknowns, firstMode(analysis) + i * modes.size(), modes);
            }
        }
        return walls;
    }

    private void checkApart(Analysis analysis, int one, int other) {
        Topology topology = geometry.mesh().topology();
        if (!topology.patch(one).isInterface()
                && !topology.patch(other).isInterface()
                && topology.patch(one).body() != topology.patch(other).body()
                && topology.isReal(one)
                && topology.isReal(other)) {
            throw new InputException(
                            "\"" + topology.surface(other).name() + "\" touches "
                                    + geometry.mesh().describe(one) + ", so the "
                                    + analysis.name()
                                    + " between the two has no limit. Move them apart, or give both one condition under boundary.")
                    .about("analysis");
        }
    }

    private List<Wall> add(int body, int[] faces, Condition condition) {
        List<Wall> added = IntStream.of(faces)
                .map(geometry.topology()::volume)
                .distinct()
                .mapToObj(volume -> new Wall(
                        body,
                        regions.get(volume),
                        IntStream.of(faces)
                                .filter(face -> geometry.topology().volume(face) == volume)
                                .toArray(),
                        faces,
                        condition,
                        problem.kernel()))
                .toList();
        walls.addAll(added);
        return added;
    }
}
