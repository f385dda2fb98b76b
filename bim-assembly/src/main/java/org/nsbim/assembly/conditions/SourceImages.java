package org.nsbim.assembly.conditions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nsbim.api.InputException;
import org.nsbim.api.Mirror;
import org.nsbim.api.Problem;
import org.nsbim.api.Source;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.topology.Symmetry;

/** What mirror planes make of a problem's sources. Each source gets an image, even one that lies in the plane. */
final class SourceImages {
    /** Points are the same within this part of the model's size. */
    private static final double SAME_PLACE = 1e-9;

    private final Geometry geometry;
    private final Symmetry symmetry;
    private final double tolerance;
    private final boolean isEachAlone;

    /** Where a plane counts the whole model, the sum of the sources of each shape at each place. */
    private final Map<List<Object>, Value> sums = new HashMap<>();

    SourceImages(Problem problem, Geometry geometry) {
        this.geometry = geometry;
        symmetry = geometry.topology().symmetry();
        tolerance = SAME_PLACE * geometry.diameter();
        isEachAlone = problem.analysis().isPresent();
        if (symmetry.whole() != 0 && !isEachAlone) {
            problem.sources()
                    .forEach(source -> sums.merge(key(source, source.position()), source.amount(), Value::plus));
        }
    }

    private List<Object> key(Source source, Vector3 place) {
        return List.of(
                source.isDipole(),
                source.amount().size(),
                Math.round(place.x() / tolerance),
                Math.round(place.y() / tolerance),
                Math.round(place.z() / tolerance));
    }

    /** Returns whether a point lies in a plane. */
    static boolean isIn(Mirror mirror, Vector3 point, Geometry geometry) {
        return Math.abs(point.get(mirror.axis()) - mirror.at()) <= SAME_PLACE * geometry.diameter();
    }

    /**
     * Returns the part of a source that its real poles have. Where the whole model counts, one in the plane shares its
     * strength with its image, and one beyond the plane is the image of another.
     *
     * @throws InputException if it lacks a symmetry that it needs
     */
    double share(Source source) {
        double share = 1;
        for (int plane = 0; plane < symmetry.mirrors().size(); plane++) {
            Mirror mirror = symmetry.mirrors().get(plane);
            if ((symmetry.symmetric() >> plane & 1) == 0) {
                continue;
            }
            if (isIn(mirror, source.position(), geometry)) {
                checkOwnImage(source, plane);
                share /= mirror.countsWhole() ? 2 : 1;
            } else if (mirror.countsWhole()) {
                checkTwin(source, plane);
                share *= symmetry.isBeyond(source.position(), plane) ? 0 : 1;
            }
        }
        return share;
    }

    private void checkOwnImage(Source source, int plane) {
        Mirror mirror = symmetry.mirrors().get(plane);
        if (!areAlike(image(source, source.amount(), plane), source.amount())) {
            throw new InputException("the " + source + " lies in the mirror plane " + mirror + ", but is not "
                    + (mirror.isEven() ? "even" : "odd")
                    + " about it. Move it off the plane, or give the mirror parity: both.");
        }
    }

    private void checkTwin(Source source, int plane) {
        Mirror mirror = symmetry.mirrors().get(plane);
        Vector3 there = mirror.reflect(source.position());
        Value wanted = image(source, sums.getOrDefault(key(source, source.position()), source.amount()), plane);
        Value found = sums.get(key(source, there));
        if (found == null || !areAlike(wanted, found)) {
            throw new InputException("the mirror plane " + mirror + " counts the whole model, in which the " + source
                    + (isEachAlone
                            ? " acts alone, and so lacks the symmetry. Give the mirror"
                            : " lacks its image. Add that at " + there + " with the "
                                    + (source.isDipole() ? "moment " : "strength ") + wanted + ", or give the mirror")
                    + " counts: part or parity: both.");
        }
    }

    private static boolean areAlike(Value one, Value other) {
        return one.minus(other).norm() <= Symmetry.ROUNDING * one.norm();
    }

    /** The last index of a moment is that of the step between its two sources, which the plane reflects too. */
    private Value image(Source source, Value amount, int plane) {
        int steps = source.isDipole() ? 3 : 1;
        int axis = symmetry.mirrors().get(plane).axis();
        return Algebra.of(
                amount.size(),
                i -> amount.get(i)
                        .times(symmetry.sign(1 << plane, amount.size() / steps, i / steps)
                                * (source.isDipole() && i % 3 == axis ? -1 : 1)));
    }
}
