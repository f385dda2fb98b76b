package org.nsbim.assembly.conditions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nsbim.api.Mirror;
import org.nsbim.api.Problem;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.topology.Symmetry;

/** Warns where a mirror makes the answer that of another question than the user may have meant. */
public final class MirrorDoubts {
    private MirrorDoubts() {}

    /** Returns the warnings. */
    public static List<String> warnings(Problem problem, Geometry geometry, Optional<Analysis> analysis) {
        List<String> warnings = new ArrayList<>();
        List<Mirror> mirrors = geometry.topology().symmetry().mirrors();
        for (int plane = 0; plane < mirrors.size(); plane++) {
            int own = plane;
            Mirror mirror = mirrors.get(plane);
            Vector3 foot =
                    geometry.origin().plus(mirror.reflect(geometry.origin())).times(0.5);
            problem.farField().stream()
                    .filter(direction -> geometry.topology()
                            .symmetry()
                            .isBeyond(foot.plus(direction.unit().times(geometry.diameter())), own))
                    .findFirst()
                    .ifPresent(
                            direction -> warnings.add(
                                    "The far field in the direction " + direction + " lies beyond the mirror plane "
                                            + mirror + ", so it is that of the image."
                                            + (mirror.side().isPresent()
                                                    ? ""
                                                    : " The domain is on the side where the mesh is. If the other is meant, give the mirror that side.")));
            if (mirror.isEven() && geometry.topology().symmetry().bounding() != 1 << plane && analysis.isPresent()) {
                IntStream.of(Walls.bodies(geometry.topology()))
                        .filter(body -> (geometry.topology().bodies().cuts(body) >> own & 1) != 0)
                        .findFirst()
                        .ifPresent(body ->
                                crossing(analysis.get(), geometry, own, body).ifPresent(warnings::add));
            }
        }
        return warnings;
    }

    private static Optional<String> crossing(Analysis analysis, Geometry geometry, int plane, int body) {
        Mirror mirror = geometry.topology().symmetry().mirrors().get(plane);
        List<String> modes = Symmetry.modesAcross(mirror, analysis);
        return modes.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The modes " + String.join(", ", modes) + " carry \""
                                + geometry.topology().bodies().name(body) + "\" across the even mirror plane " + mirror
                                + ", so its image moves against it, as at a rigid wall. If the mesh is half of one body, give that mirror parity: both.");
    }
}
