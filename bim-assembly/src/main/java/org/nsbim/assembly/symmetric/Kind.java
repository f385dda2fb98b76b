package org.nsbim.assembly.symmetric;

import java.util.List;

/** What a density is: the curl of a value along one axis, a value, or a flux. */
enum Kind {
    CURL_X(0),
    CURL_Y(1),
    CURL_Z(2),
    VALUE(3),
    FLUX(4);

    static final List<Kind> ALL = List.of(values());

    /** Those of a curl, by the axis. */
    static final List<Kind> CURLS = ALL.subList(0, 3);

    /** Its place among all, which for a curl is its axis. */
    final int index;

    Kind(int index) {
        this.index = index;
    }

    boolean isCurl() {
        return compareTo(VALUE) < 0;
    }
}
