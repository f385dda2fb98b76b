package org.nsbim.io.data;

import java.util.function.IntFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/** Where a file's rows lie in space, and how to interpolate between them. It is thread-safe. */
interface Sampling {
    /**
     * Returns the value at a point, given that of each row.
     *
     * @throws InputException if the data lie too far away
     */
    Value at(Site.Query query, IntFunction<Value> values);

    /** Returns the distance within which a point has a few of the file's points or cells. */
    double detail(Vector3 point);
}
