package org.nsbim.mesh.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.Element;

/** Tells bodies that touch at points from those that overlap, or touch along a line or a curved face. */
final class Contacts {
    /** How deep a contact may be, as a part of the root of the smaller body's area. Curved elements overshoot by as much. */
    private static final double DEPTH = 1e-4;

    /** How wide it may be. Balls that overlap by that depth meet over a fifth of this. */
    private static final double WIDTH = 0.05;

    private final Repair repair;
    private final Separation separation;
    private final Map<List<Integer>, List<Vector3>> points = new HashMap<>();
    private final List<List<Integer>> pairs = new ArrayList<>();

    Contacts(Repair repair, Separation separation) {
        this.repair = repair;
        this.separation = separation;
    }

    /** Returns two elements for each contact. */
    List<List<Integer>> pairs() {
        return pairs;
    }

    /** Takes two elements that meet, and returns whether that is part of a contact at a point. */
    boolean admit(int one, int other) {
        List<Integer> bodies =
                Stream.of(one, other).map(repair::bodyOf).distinct().sorted().toList();
        if (bodies.size() == 1) {
            return false;
        }
        double size = Math.sqrt(Math.min(repair.area(bodies.get(0)), repair.area(bodies.get(1))));
        Element first = Element.of(repair.mesh(), one);
        Element second = Element.of(repair.mesh(), other);
        boolean canPart = Stream.of(first, second)
                .map(element -> element.flatJacobian().unit().times(DEPTH * size))
                .flatMap(step -> Stream.of(step, step.times(-1)))
                .anyMatch(step -> !separation.meet(Element.of(repair.mesh(), one, step), second, DEPTH * size / 10));
        List<Vector3> known = points.computeIfAbsent(bodies, any -> new ArrayList<>());
        return canPart
                && isConfined(first, second, size, point -> {
                    double nearest = known.stream()
                            .mapToDouble(centre -> centre.minus(point).norm())
                            .min()
                            .orElse(Double.POSITIVE_INFINITY);
                    // A line of contact leaves no empty ring around its first point.
                    if (nearest > 2 * WIDTH * size) {
                        known.add(point);
                        pairs.add(List.of(one, other));
                    }
                    return nearest <= WIDTH * size || nearest > 2 * WIDTH * size;
                });
    }

    /** Returns whether each small piece in which two elements meet passes a test. */
    private boolean isConfined(Element first, Element second, double size, Predicate<Vector3> test) {
        if (!separation.meet(first, second, DEPTH * size / 10)) {
            return true;
        }
        Element larger = first.size() >= second.size() ? first : second;
        Element smaller = first.size() >= second.size() ? second : first;
        return larger.size() < WIDTH * size / 4
                ? test.test(smaller.center())
                : IntStream.range(0, 4).allMatch(quarter -> isConfined(larger.quarter(quarter), smaller, size, test));
    }
}
