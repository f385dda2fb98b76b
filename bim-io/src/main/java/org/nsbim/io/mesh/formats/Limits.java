package org.nsbim.io.mesh.formats;

import java.util.Locale;

/** The largest input that a reader takes. docs/meshes.md states the same figures. */
final class Limits {
    static final long FILE_BYTES = 4_000_000_000L;
    static final int NODES = 20_000_000;
    static final int ELEMENTS = 10_000_000;
    /** Values in one array, node references in all elements, and members of all groups. */
    static final int VALUES = 100_000_000;

    static final int GROUPS = 100_000;
    static final int POLYGON_CORNERS = 4096;
    static final int LINE_BYTES = 1 << 15;
    /** Of includes, XML elements, sets of sets and coordinate systems. */
    static final int NESTING = 16;

    static final int INCLUDES = 1000;
    static final int PIECES = 1000;

    private Limits() {}

    static String exceeded(String what, long limit) {
        return String.format(Locale.ROOT, "the limit is %,d %s, and this file has more.", limit, what);
    }
}
