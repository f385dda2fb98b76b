package org.nsbim.assembly.symmetric;

import java.util.Arrays;
import org.nsbim.assembly.support.Columns;

/** Arrays that are used again and again, and grow as they must. */
final class Room {

    private double[][] rows = {{}};

    /** Returns at least that many arrays of at least that length, with whatever they last held. */
    double[][] of(int count, int length) {
        if (rows.length < count || rows[0].length < length) {
            // With its header, each array then fills whole cache lines, so arrays made in turn are aligned alike.
            int room = rows[0].length < length ? (length + length / 2) / 8 * 8 + 14 : rows[0].length;
            rows = Columns.zero(Math.max(count, rows.length), room);
        }
        return rows;
    }

    /** Returns the same, with zeros. */
    double[][] zero(int count, int length) {
        double[][] all = of(count, length);
        for (int i = 0; i < count; i++) {
            Arrays.fill(all[i], 0, length, 0);
        }
        return all;
    }
}
