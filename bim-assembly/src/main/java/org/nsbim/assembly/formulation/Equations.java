package org.nsbim.assembly.formulation;

import java.util.List;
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
 */
public record Equations(Region region, Green green, int width, List<TestPoints> tests, Kind kind) {
    /** What some rows say. */
    public enum Kind {
        /** The integral equation, in the rows of nodes. */
        BOUNDARY,
        /** That the pressure inside a thin wall is zero, added to the rows of nodes. */
        THIN_WALL,
        /** The same at one point of a body, as the row of a constraint. */
        BORDER
    }

    /** Returns rows that take reciprocity with the medium's source of volume, which gives the pressure at a point. */
    static Equations ofPressure(Region region, List<TestPoints> tests, Kind kind) {
        return new Equations(
                region, region.green().with(region.medium().volumeSource().orElseThrow()), 1, tests, kind);
    }

    /** Returns whether the rows are those of constraints, rather than those of nodes. */
    public boolean isBorder() {
        return kind == Kind.BORDER;
    }

    /** Returns whether they give a pressure, rather than the kernel's value. */
    public boolean givesPressure() {
        return kind != Kind.BOUNDARY;
    }
}
