package org.nsbim.assembly.start;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Value;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.topology.Topology;

/** How readily the regions of a model on a mesh bend. */
public final class Slenderness {

    /** A part cannot bend if it is held or slides on this much of its boundary, as a channel or a slice of a long part does. */
    private static final double GUIDED = 0.35;

    private Slenderness() {}

    /** Returns about the thickness of the thinnest bounded region. It is infinite for a scalar kernel, which does not bend. */
    static double thickness(Model model) {
        // A plate of volume V and area A is 2V / A thick, and a rod 4V / A.
        return IntStream.range(
                        0, model.quantity().components() > 1 ? model.regions().size() : 0)
                .boxed()
                .flatMap(volume -> model.geometry().topology().hulls(volume).stream())
                .filter(hull -> hull.volume() > 0)
                .mapToDouble(hull -> 4 * hull.volume() / hull.area())
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    /** Returns the largest {@link Region#amplification} of a model that may bend, and else 1. */
    public static double amplification(Model model) {
        return mayBend(model)
                ? model.regions().stream()
                        .mapToDouble(Region::amplification)
                        .max()
                        .orElseThrow()
                : 1;
    }

    private static boolean mayBend(Model model) {
        IntToDoubleFunction area = face -> model.geometry().faces().get(face).area();
        int[] faces = model.geometry().topology().shown();
        return model.quantity().components() > 1
                && IntStream.of(faces)
                                .filter(face -> isGuided(model, face))
                                .mapToDouble(area)
                                .sum()
                        < GUIDED * IntStream.of(faces).mapToDouble(area).sum();
    }

    /** On such a wall, some of the unknowns do not enter the value. A node in a mirror plane is so on any wall. */
    private static boolean isGuided(Model model, int face) {
        Topology topology = model.geometry().topology();
        return IntStream.range(0, topology.size(face)).allMatch(local -> {
            Value gain = model.unknowns().own(topology.node(face, local)).value();
            return gain == null
                    || IntStream.range(0, 3)
                            .anyMatch(
                                    k -> Algebra.row(Algebra.transpose(gain), k).norm() == 0);
        });
    }
}
