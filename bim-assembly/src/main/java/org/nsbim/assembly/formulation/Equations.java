package org.nsbim.assembly.formulation;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.integral.Green;

/**
 * Rows of the system that integrate one Green's function over the boundary of one region.
 *
 * @param region the region
 * @param green the function
 * @param width the rows in a block: the kernel's components, or the first alone
 * @param tests where the equation is taken, in spatial order
 * @param kind what the rows say
 * @param reading what the function gives of the state at a point
 * @param scale what brings the function to the size of the Green's function in these rows
 */
public record Equations(
        Region region,
        Green green,
        int width,
        List<TestPoints> tests,
        Kind kind,
        Function<LocalState, Value> reading,
        double scale) {
    /** A rigid motion cancels in the identity of a volume source, whose terms are then small. */
    private static final double CANCELLATION = 30;

    /** What some rows say. */
    public enum Kind {
        /** The integral equation, in the rows of nodes. */
        BOUNDARY,
        /** What is added to the rows of nodes: the flux through a sheet, the pressure in a thin wall, or a remainder. */
        ADDED,
        /** That the pressure at one point of a body is zero, as the row of a constraint. */
        BORDER
    }

    /** Returns rows that take reciprocity with the medium's source of volume, which gives the pressure at a point. */
    static List<Equations> ofPressure(Region region, List<TestPoints> tests, Kind kind) {
        double scale = CANCELLATION
                * tests.stream().mapToDouble(test -> test.factor().abs()).max().orElseThrow();
        return ofParts(region, region.pressures(), 1, tests, kind, state -> Value.of(state.pressure()), scale);
    }

    /** Returns the rows for each part of a function. The remainder of a half space is added to those of the first. */
    static List<Equations> ofParts(
            Region region,
            List<Green> parts,
            int width,
            List<TestPoints> tests,
            Kind kind,
            Function<LocalState, Value> reading,
            double scale) {
        return parts.stream()
                .map(part -> part.isRemainder()
                        ? new Equations(
                                region,
                                part,
                                width,
                                tests.stream().map(test -> test.placedFor(part)).toList(),
                                kind == Kind.BORDER ? kind : Kind.ADDED,
                                reading,
                                scale)
                        : new Equations(region, part, width, tests, kind, reading, scale))
                .toList();
    }

    /** Returns whether the rows are those of constraints, rather than those of nodes. */
    public boolean isBorder() {
        return kind == Kind.BORDER;
    }

    /** Returns its part in the blocks whose first rows pass a test. */
    public Equations only(IntPredicate isWanted) {
        return new Equations(
                region,
                green,
                width,
                tests.stream()
                        .flatMap(test -> test.only(row -> isWanted.test(row) ? row : -1).stream())
                        .toList(),
                kind,
                reading,
                scale);
    }

    /** Returns whether they are the integral equation itself, which has terms in the value at each point. */
    public boolean isBoundary() {
        return kind == Kind.BOUNDARY;
    }
}
