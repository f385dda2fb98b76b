package org.nsbim.assembly.start;

import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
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

    /** Returns the largest {@link Region#amplification} of a vector kernel's model, and 1 for any other, or for a slice that slides. */
    public static double amplification(Model model) {
        return model.quantity().components() == 1 || isGuidedBy(model, free -> free > 0 && free < 3)
                ? 1
                : model.regions().stream()
                        .mapToDouble(Region::amplification)
                        .max()
                        .orElseThrow();
    }

    /** Returns whether a vector kernel's model is held on so much of its boundary that it is a channel, and cannot bend. */
    static boolean isChannel(Model model) {
        return isGuidedBy(model, free -> free == 0);
    }

    /** Returns whether walls guide it on which the number of the value's free components passes a test. */
    private static boolean isGuidedBy(Model model, IntPredicate test) {
        IntToDoubleFunction area = face -> model.geometry().faces().get(face).area();
        int[] faces = model.geometry().topology().shown();
        return IntStream.of(faces)
                        .filter(face -> test.test(freedom(model, face)))
                        .mapToDouble(area)
                        .sum()
                >= GUIDED * IntStream.of(faces).mapToDouble(area).sum();
    }

    /** Returns how many unknowns enter the value at the freest node of a face. A node in a mirror plane has fewer on any wall. */
    private static int freedom(Model model, int face) {
        Topology topology = model.geometry().topology();
        return IntStream.range(0, topology.size(face))
                .mapToObj(local ->
                        model.unknowns().own(topology.node(face, local)).value())
                .filter(Objects::nonNull)
                .mapToInt(gain -> (int) IntStream.range(0, 3)
                        .filter(k -> Algebra.row(Algebra.transpose(gain), k).norm() > 0)
                        .count())
                .max()
                .orElse(0);
    }
}
