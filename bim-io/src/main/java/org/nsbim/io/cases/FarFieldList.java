package org.nsbim.io.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;

/** Reads the {@code far_field} section: directions, arcs and a grid. */
final class FarFieldList {
    private final List<Vector3> directions = new ArrayList<>();
    private final List<FarField.Arc> arcs = new ArrayList<>();
    private Optional<FarField.Grid> grid = Optional.empty();

    private FarFieldList() {}

    static FarField read(Entry section) {
        FarFieldList list = new FarFieldList();
        if (!section.is(Entry.Kind.MAP) && section.list().stream().noneMatch(item -> item.is(Entry.Kind.MAP))) {
            return FarField.of(Forms.DIRECTIONS.apply(section));
        }
        for (Entry item : section.oneOrMore()) {
            if (!item.is(Entry.Kind.MAP)) {
                list.directions.add(Forms.DIRECTION.apply(item));
            } else if (item.has(Keys.GRID)) {
                list.addGrid(Keys.SPHERE_GRID.check(item));
            } else {
                list.addArc(Keys.ARC_RANGE.check(item));
            }
        }
        return new FarField(List.copyOf(list.directions), List.copyOf(list.arcs), list.grid);
    }

    /** Returns the cosine of some degrees, which is exactly zero at right angles. */
    private static double cos(double degrees) {
        return Math.abs(degrees) % 180 == 90 ? 0 : Math.cos(Math.toRadians(degrees));
    }

    private void addArc(Entry arc) {
        String plane = arc.require(Keys.ARC);
        double from = arc.get(Keys.FROM).orElse(-180.0);
        double to = arc.get(Keys.TO).orElse(180.0);
        if (!(to > from && to - from <= 360)
                || arcs.stream().anyMatch(other -> other.plane().equals(plane))) {
            throw arc.mistake("each plane takes one arc, which rises by at most 360 degrees from \"from\" to \"to\".");
        }
        int steps = arc.get(Keys.STEPS).orElse((int) Math.ceil((to - from) / 5) + 1);
        List<Double> angles = IntStream.range(0, steps)
                .mapToObj(i -> from + (to - from) * i / (steps - 1))
                .toList();
        arcs.add(new FarField.Arc(plane, directions.size(), angles));
        angles.forEach(angle -> directions.add(Vector3.axis(plane.charAt(0) - 'x')
                .times(cos(angle))
                .plus(Vector3.axis(plane.charAt(1) - 'x').times(cos(angle - 90)))));
    }

    /** Its rings go from +z to −z, each from +x towards +y. Their shares are the weights of Clenshaw and Curtis. */
    private void addGrid(Entry entry) {
        double degrees = entry.require(Keys.GRID);
        int bands = (int) Math.round(180 / degrees);
        if (grid.isPresent() || bands < 2 || bands > 180 || Math.abs(bands * degrees - 180) > 1e-9) {
            throw entry.mistake("there may be one grid, whose step is from 1 to 90 degrees and divides 180.");
        }
        List<Double> shares = new ArrayList<>();
        grid = Optional.of(new FarField.Grid(directions.size(), Collections.unmodifiableList(shares)));
        for (int ring = 0; ring <= bands; ring++) {
            double polar = ring * degrees;
            double weight = 1
                    - IntStream.rangeClosed(1, bands / 2)
                            .mapToDouble(k -> (2 * k == bands ? 1 : 2) * cos(2 * k * polar) / (4 * k * k - 1))
                            .sum();
            int count = ring % bands == 0 ? 1 : 2 * bands;
            for (int i = 0; i < count; i++) {
                directions.add(new Vector3(
                        cos(polar - 90) * cos(i * degrees), cos(polar - 90) * cos(i * degrees - 90), cos(polar)));
                shares.add(weight / bands / Math.max(2, count));
            }
        }
    }
}
