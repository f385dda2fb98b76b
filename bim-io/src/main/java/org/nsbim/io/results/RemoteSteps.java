package org.nsbim.io.results;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.nsbim.api.SolveException;
import org.nsbim.io.cases.Case;
import org.nsbim.io.cases.CaseReader;

/**
 * Has the steps of a sweep solved elsewhere, such as on a cluster. There, {@link CaseReader#unpack} restores the case
 * from {@link Case#pack}, and {@link CaseRun#solveStep} solves a step.
 */
@FunctionalInterface
public interface RemoteSteps {
    /**
     * Solves steps in any order, and returns once each has been delivered. What {@code deliver} throws ends the work,
     * and is thrown on.
     *
     * @param steps the steps, counted from 0; at least one
     * @param deliver takes each step once, on the calling thread, with a supplier of what {@link CaseRun#solveStep}
     *     returned for it. For a step that was lost, the supplier throws a {@link SolveException}.
     */
    void solve(List<Integer> steps, BiConsumer<Integer, Supplier<byte[]>> deliver);
}
