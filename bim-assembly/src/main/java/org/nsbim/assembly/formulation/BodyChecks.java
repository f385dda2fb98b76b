package org.nsbim.assembly.formulation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.assembly.conditions.Walls;
import org.nsbim.assembly.constraints.RigidWall;

/** Refuses bodies and centers that a problem names in vain. */
final class BodyChecks {

    private BodyChecks() {}

    static void run(Model model) {
        centers(model);
        bodies(model);
    }

    private static void bodies(Model model) {
        List<Parameter> declared =
                model.analysis().map(Analysis::bodyParameters).orElse(List.of());
        List<String> known = IntStream.of(model.loadedBodies())
                .boxed()
                .flatMap(body -> Walls.keys(model.geometry(), body).distinct())
                .toList();
        for (String name : model.problem().bodyParts().keySet()) {
            if (!known.contains(name)) {
                throw new InputException("the parts of \"" + name + "\" have no wall in the domain, or another body has"
                                + " that name. Remove it, or give it other parts or another name.")
                        .about("bodies", name);
            }
        }
        model.problem().bodyParameters().forEach((name, given) -> {
            try {
                if (declared.isEmpty()) {
                    throw new InputException(
                            "bodies is for an analysis that takes parameters for each body, and the case has none");
                }
                InputException.find("body", name, known, key -> key);
                long count = known.stream().filter(name::equals).count();
                if (count > 1) {
                    throw new InputException("\"" + name + "\" is " + count + " bodies that are not connected. If they"
                            + " move as one, add parts: [" + name + "]. If not, give each its own entry, as in "
                            + name + ".1.");
                }
                Parameter.complete(declared, given);
            } catch (InputException mistake) {
                throw mistake.about("bodies", name);
            }
        });
    }

    private static void centers(Model model) {
        Set<String> turning = new LinkedHashSet<>();
        model.border().rigidWalls().forEach(wall -> turning.add(wall.name()));
        IntStream.concat(
                        model.analysis().isPresent() ? IntStream.of(model.loadedBodies()) : IntStream.empty(),
                        model.border().rigidWalls().stream()
                                .filter(RigidWall::isWholeBody)
                                .mapToInt(RigidWall::body))
                .forEach(body -> Walls.keys(model.geometry(), body).forEach(turning::add));
        for (String name : model.problem().centers().keySet()) {
            if (!turning.contains(name)) {
                throw (turning.isEmpty()
                                ? new InputException(
                                        "centers are for an analysis or for rigid bodies, and the case has neither. Torques on surfaces are about the origin.")
                                : InputException.unknown("turning body", name, turning))
                        .about("centers", name);
            }
        }
    }
}
