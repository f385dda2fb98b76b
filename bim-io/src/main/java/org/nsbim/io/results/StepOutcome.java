package org.nsbim.io.results;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Parameters;
import org.nsbim.api.Table;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.FinishedSolve;

/** A solve as its kernel sees it. Few kernels ask for the tables, so those are fetched on demand, once. */
final class StepOutcome implements FinishedSolve {
    private final Parameters parameters;
    private final Map<String, Vector3> centers;
    private final Supplier<Map<String, Table>> source;
    private @Nullable Map<String, Table> tables;

    StepOutcome(Parameters parameters, Map<String, Vector3> centers, Supplier<Map<String, Table>> source) {
        this.parameters = parameters;
        this.centers = centers;
        this.source = source;
    }

    @Override
    public Parameters parameters() {
        return parameters;
    }

    @Override
    public Map<String, Vector3> centers() {
        return centers;
    }

    @Override
    public synchronized Map<String, Table> tables() {
        if (tables == null) {
            tables = source.get();
        }
        return tables;
    }
}
