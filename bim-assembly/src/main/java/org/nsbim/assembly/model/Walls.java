package org.nsbim.assembly.model;

import java.util.ArrayList;
import java.util.HashMap;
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
import org.nsbim.api.Problem;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.assembly.geometry.Geometry;

/** Matches a problem's conditions, or the loads of its analysis, to the faces that are not interfaces. */
final class Walls {
    private final Problem problem;
    private final Geometry geometry;
    private final List<Region> regions;
    private final Unknowns unknowns;
    private final List<Wall> walls = new ArrayList<>();

    Walls(Problem problem, Geometry geometry, List<Region> regions, Unknowns unknowns) {
        this.problem = problem;
        this.geometry = geometry;
        this.regions = regions;
        this.unknowns = unknowns;
    }

    /** Returns the real bodies that are not interfaces. */
    static int[] bodies(Geometry geometry) {
        return geometry.bodies()
                .real()
                .filter(body -> !geometry.partition().isInterface(body))
                .toArray();
    }

    List<Wall> fromConditions() {
        Map<String, Map<Integer, IntStream.Builder>> groups = new LinkedHashMap<>();
        Set<String> bare = new LinkedHashSet<>();
        Set<String> names = new LinkedHashSet<>();
        for (int body : bodies(geometry)) {
            names.addAll(geometry.bodies().surfaces(body));
            names.add(geometry.bodies().name(body));
            Map<String, String> keys = new HashMap<>();
            for (int face : geometry.realFaces(body, false)) {
                String surface = geometry.surface(face).name();
                String key = keys.computeIfAbsent(surface, name -> keyFor(name, body));
                if (!problem.boundary().containsKey(key)) {
                    bare.add(surface);
                }
                groups.computeIfAbsent(key, any -> new LinkedHashMap<>())
                        .computeIfAbsent(body, any -> IntStream.builder())
                        .add(face);
            }
        }
        problem.boundary().keySet().forEach(key -> checkKey(key, names));
        if (!bare.isEmpty()) {
            throw new InputException("no condition is given for " + String.join(", ", bare)
                            + ". Give one under boundary, by" + " name or as " + Problem.DEFAULT + ". There are: "
                            + String.join(", ", names) + ".")
                    .about("boundary");
        }
        groups.forEach((key, byBody) -> byBody.forEach((body, faces) -> {
            try {
                Wall wall = add(
                        key,
                        body,
                        faces.build().toArray(),
                        Objects.requireNonNull(problem.boundary().get(key)));
                wall.prescribe(geometry, regionOf(body), unknowns, 0, List.of(wall.relation.c()));
            } catch (InputException mistake) {
                throw mistake.about("boundary", key);
            }
        }));
        return walls;
    }

    /** The narrowest name wins. A body with one surface is the narrower, since a surface may span several bodies. */
    private String keyFor(String surface, int body) {
        String name = geometry.bodies().name(body);
        boolean whole = geometry.bodies().surfaces(body).size() == 1;
        return (whole ? Stream.of(name, surface) : Stream.of(surface, name))
                .filter(problem.boundary()::containsKey)
                .findFirst()
                .orElse(Problem.DEFAULT);
    }

    private void checkKey(String key, Set<String> names) {
        if (key.equals(Problem.DEFAULT) || names.contains(key)) {
            return;
        }
        InputException mistake = InputException.unknown("surface", key, names);
        if (geometry.bodies().names().contains(key)) {
            mistake =
                    new InputException("\"" + key + "\" is an interface between two regions, so it takes no condition");
        } else if (!problem.mirrors().isEmpty()
                && problem.mesh().surfaces().stream()
                        .anyMatch(each -> each.name().equals(key))) {
            mistake = new InputException(
                    "\"" + key + "\" lies in a mirror plane, which takes its place. Remove its condition.");
        }
        throw mistake.about("boundary", key);
    }

    List<Wall> fromAnalysis(Analysis analysis) {
        int[] bodies = bodies(geometry);
        if (!problem.boundary().isEmpty()
                || !problem.backgrounds().isEmpty()
                || !problem.fluxJumps().isEmpty()) {
            throw new InputException("the analysis " + analysis.name() + " sets its own loads, so it takes no boundary"
                            + " conditions, background or flux jump. Remove those, or the analysis.")
                    .about("analysis");
        }
        if (bodies.length == 0) {
            throw new InputException("the analysis " + analysis.name() + " needs a body that is not an interface")
                    .about("analysis");
        }
        SurfaceFunction zero =
                SurfaceFunction.constant(Value.zero(problem.kernel().value().components()));
        for (int i = 0; i < bodies.length; i++) {
            int body = bodies[i];
            Vector3 centroid = geometry.bodies().get(body).centroid();
            List<SurfaceFunction> modes = analysis.modes().stream()
                    .<SurfaceFunction>map(
                            mode -> (point, normal) -> mode.shape().at(point.minus(centroid), normal))
                    .toList();
            Condition condition = analysis.prescribesValue() ? Condition.value(zero) : Condition.flux(zero);
            add(geometry.bodies().name(body), body, geometry.realFaces(body, false), condition)
                    .prescribe(geometry, regionOf(body), unknowns, i * modes.size(), modes);
        }
        return walls;
    }

    private Wall add(String key, int body, int[] faces, Condition condition) {
        Wall wall = new Wall(
                key,
                body,
                faces,
                condition,
                regionOf(body).medium(),
                problem.kernel().value());
        walls.add(wall);
        return wall;
    }

    private Region regionOf(int body) {
        return regions.get(geometry.partition().front(body));
    }
}
