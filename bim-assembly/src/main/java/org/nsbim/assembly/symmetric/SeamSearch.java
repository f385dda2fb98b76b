package org.nsbim.assembly.symmetric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Grading;

/** Finds where the squares around one region meet. They need not conform, so it goes by their positions. */
final class SeamSearch {

    /** Sides meet within this part of the narrower face's width, since each follows the true edge only to a tolerance. */
    private static final double GAP = 0.02;

    /** Two places that lie within this part of a side's length are the same. */
    private static final double SAME = 1e-5;

    /** That for the ends of overlaps, which may lie a gap apart. */
    private static final double SLACK = 1e-3;

    private SeamSearch() {}

    /** A side with a ball around it. */
    private record Bounded(GridSide side, Vector3 start, Vector3 end, Vector3 middle, double radius) {

        static Bounded of(GridSide side) {
            Vector3 middle = side.point(side.axis().grading().inverse(0.5));
            Vector3 start = side.point(0);
            Vector3 end = side.point(1);
            return new Bounded(
                    side,
                    start,
                    end,
                    middle,
                    Math.max(start.minus(middle).norm(), end.minus(middle).norm()));
        }
    }

    /** A seam that may be, with its extent before the grading and the gap in its middle. */
    private record Overlap(Seam seam, double from, double to, double gap) {

        double shared(Overlap other) {
            return Math.min(to, other.to) - Math.max(from, other.from);
        }
    }

    /** Returns the seams of each side, or nothing unless every point of a side meets just one other. */
    static Optional<List<Seam>> of(List<DensityGrid> squares) {
        List<Bounded> all = squares.stream()
                .flatMap(square -> square.sides().stream())
                .map(Bounded::of)
                .toList();
        List<Seam> seams = new ArrayList<>();
        for (Bounded own : all) {
            List<Overlap> found = new ArrayList<>();
            for (Bounded other : all) {
                if (own.middle.minus(other.middle).norm() < own.radius + other.radius
                        && !own.side.square().equals(other.side.square())) {
                    overlap(own, other).ifPresent(found::add);
                }
            }
            found.sort(Comparator.comparingDouble(Overlap::gap));
            List<Overlap> kept = new ArrayList<>();
            for (Overlap next : found) {
                Optional<Overlap> rival = kept.stream()
                        .filter(each -> each.shared(next) > (next.to - next.from) / 2)
                        .findFirst();
                if (rival.isEmpty()) {
                    kept.add(next);
                } else if (next.gap < 2 * rival.get().gap + 1e-9 * own.radius) {
                    return Optional.empty();
                }
            }
            if (Math.abs(kept.stream().mapToDouble(each -> each.to - each.from).sum() - 1) > SLACK) {
                return Optional.empty();
            }
            kept.forEach(each -> seams.add(each.seam));
        }
        return Optional.of(seams);
    }

    private static Optional<Overlap> overlap(Bounded own, Bounded other) {
        GridSide side = own.side;
        double reach = GAP
                * Math.min(side.square().grid.width(), other.side.square().grid.width());
        double first = side.nearest(other.start);
        double second = side.nearest(other.end);
        Grading grading = side.axis().grading();
        double from = grading.at(Math.min(first, second));
        double to = grading.at(Math.max(first, second));
        if ((to - from) * own.radius < SAME * Math.min(own.radius, other.radius)) {
            return Optional.empty();
        }
        double gap = 0;
        for (double part : new double[] {0.5, 0.1, 0.9}) {
            Vector3 point = side.point(grading.inverse(from + part * (to - from)));
            gap = Math.max(
                    gap,
                    point.minus(other.side.point(other.side.nearest(point))).norm());
            if (!(gap < reach)) {
                return Optional.empty();
            }
        }
        double start = from < SAME ? 0 : grading.inverse(from);
        double end = to > 1 - SAME ? 1 : grading.inverse(to);
        return Optional.of(
                new Overlap(new Seam(side, other.side, start, end, fit(own, other, first > second)), from, to, gap));
    }

    private static Seam.Fit fit(Bounded own, Bounded other, boolean isReversed) {
        DoublePredicate agrees = place -> own.side
                        .point(place)
                        .minus(other.side.point(isReversed ? 1 - place : place))
                        .norm()
                < SAME * (own.radius + other.radius);
        if (!agrees.test(0) || !agrees.test(1)) {
            return Seam.Fit.PARTLY;
        }
        return DoubleStream.of(0.2, 0.5, 0.8).allMatch(agrees) ? Seam.Fit.WHOLLY : Seam.Fit.AT_ENDS;
    }
}
