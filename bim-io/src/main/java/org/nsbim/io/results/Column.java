package org.nsbim.io.results;

/**
 * One real number of a result.
 *
 * @param group the result's keys, such as {@code surfaces.hull.force}
 * @param part the component within it, such as {@code x} or {@code re}; empty for a real scalar
 */
record Column(String group, String part) {
    String name() {
        return part.isEmpty() ? group : group + "_" + part;
    }

    Column then(String more) {
        return new Column(group, part.isEmpty() ? more : part + "_" + more);
    }
}
