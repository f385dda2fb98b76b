package org.nsbim.assembly.conditions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Integral;
import org.nsbim.api.Problem;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.element.Surfaces;

/** Matches the user's integrals to the faces that they are taken over. */
public final class IntegralChecks {

    private IntegralChecks() {}

    /** Refuses an integral that no solution could give. */
    public static void run(Problem problem, Geometry geometry) {
        if (problem.analysis().isPresent() && !problem.integrals().isEmpty()) {
            throw new InputException("an integral is of one load's field, and the analysis "
                            + problem.analysis().orElseThrow()
                            + " has several. Give conditions or load_cases in its place.")
                    .about("integrals");
        }
        problem.integrals().forEach((name, integral) -> {
            try {
                int[] unused = faces(geometry.topology(), integral);
            } catch (InputException mistake) {
                throw mistake.about("integrals", name, "over");
            }
        });
    }

    /** Returns the shown faces of an integral. A name is a surface's, what starts some surfaces' names, or else a body's. */
    public static int[] faces(Topology topology, Integral integral) {
        Map<String, int[]> surfaces = topology.realFacesBySurface();
        Map<String, List<int[]>> named = new LinkedHashMap<>();
        surfaces.forEach((surface, faces) -> Surfaces.prefixes(surface)
                .filter(prefix -> prefix.equals(surface) || !surfaces.containsKey(prefix))
                .forEach(prefix ->
                        named.computeIfAbsent(prefix, any -> new ArrayList<>()).add(faces)));
        IntStream.of(Walls.bodies(topology))
                .forEach(body -> named.putIfAbsent(topology.bodies().name(body), List.<int[]>of(topology.shown(body))));
        return integral.over().stream()
                .flatMap(name ->
                        InputException.find("surface", name, named.entrySet(), Map.Entry::getKey).getValue().stream())
                .flatMapToInt(IntStream::of)
                .distinct()
                .toArray();
    }
}
