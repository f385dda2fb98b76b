package org.nsbim.assembly.integral;

import java.util.function.Consumer;
import org.nsbim.api.kernel.Batch;
import org.nsbim.api.kernel.PointSource;
import org.nsbim.assembly.quadrature.Rules;

/**
 * A function of the form of a Green's function, with the rules that integrate it.
 *
 * @param function fills a batch
 * @param rules its quadrature
 */
public record Green(Consumer<Batch> function, Rules rules) {
    /** Returns the given pointwise function, with these rules. */
    public Green with(PointSource source) {
        return new Green(batch -> batch.fill(source), rules);
    }
}
