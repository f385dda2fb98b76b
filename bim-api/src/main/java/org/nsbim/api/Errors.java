package org.nsbim.api;

import java.util.List;
import java.util.Map;

/**
 * The estimated absolute errors of a solution's fields at any places, in the shape of the fields. Each of {@link
 * Solution#answers()} carries its own. A complex number has one real error, and NaN marks a number with no limit, such
 * as a stress at a singular corner. Only the framework implements it.
 */
public interface Errors {
    /**
     * Computes the errors at some probes, which takes about as long as the values did.
     *
     * @param values what {@link Solution#probe} of the same solution has returned
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    Samples probes(Samples values, Monitor monitor);

    /** Computes the errors of {@link Solution#atNodes}. */
    Samples atNodes(Mesh mesh);

    /** Computes the errors of {@link Solution#onElements}. */
    Samples onElements(Mesh mesh);

    /** Computes the errors of {@link Solution#farField}. */
    Field farField(List<Vector3> directions);

    /**
     * Returns by how much a closed domain fails to conserve each of its quantities in the first load: {@code flux},
     * {@code force}, {@code mass} or {@code power}. Each is the sum over the boundary, relative to the loads. An exact
     * solution gives zero.
     */
    Map<String, Double> balances();
}
