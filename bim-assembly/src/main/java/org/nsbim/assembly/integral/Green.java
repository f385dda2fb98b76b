package org.nsbim.assembly.integral;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Batch;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.quadrature.Rules;
import org.nsbim.assembly.support.Layer;

/**
 * A function of the form of a Green's function, with the rules that integrate it.
 *
 * <p>The remainder of a half space is singular at the image of a target. So it is integrated for that image, and rules
 * and clusters then need to know nothing of the plane.
 *
 * @param function fills a batch
 * @param rules its quadrature
 * @param plane the plane, if it is such a remainder
 * @param symmetric the layers whose blocks are symmetric matrices
 * @param hasRadialFlux whether its flux points away from its source, so that none passes through a plane that holds the source
 */
public record Green(
        Consumer<Batch> function, Rules rules, Optional<Plane> plane, Set<Layer> symmetric, boolean hasRadialFlux) {
    /** Creates a function that depends on the step between its two points alone. */
    public Green(Consumer<Batch> function, Rules rules) {
        this(function, rules, Optional.empty(), Set.of(), false);
    }

    /** Returns another function, with these rules and this plane. */
    public Green with(Consumer<Batch> other) {
        return new Green(other, rules, plane, Set.of(), false);
    }

    /** Returns this function with other rules. */
    public Green with(Rules others) {
        return new Green(function, others, plane, symmetric, hasRadialFlux);
    }

    /** Returns whether it is the remainder of a half space. */
    public boolean isRemainder() {
        return plane.isPresent();
    }

    /** Returns the target for which it is integrated, given the one at which it is wanted. */
    public Target place(Target wanted) {
        return plane.isPresent() ? Target.at(plane.get().reflect(wanted.point())) : wanted;
    }

    /** Gives a remainder the heights of its sources, from the coordinates of the first few targets. */
    public void setHeights(Batch batch, double[][] targets, int count) {
        if (plane.isPresent()) {
            Plane own = plane.get();
            double[] across = targets[own.axis()];
            double[] height = batch.height();
            for (int j = 0; j < count; j++) {
                height[j] = own.side() * (own.at() - across[j]);
            }
        }
    }

    /** Writes a run of a rule's points into a batch from some place on, as seen from one target. It leaves out their normals. */
    void measure(Points points, int from, int count, Vector3 target, Batch batch, int at) {
        points.copyStepsTo(batch, at, from, count, target);
        if (plane.isPresent()) {
            Arrays.fill(batch.height(), at, at + count, -plane.get().height(target));
        }
    }
}
