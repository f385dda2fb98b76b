package org.nsbim.io.results;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;

/** The cancellation of a refinement whose last finished mesh has been written. Its message says where. */
public final class UnfinishedException extends CancellationException {
    private static final long serialVersionUID = 1;

    UnfinishedException(Path folder) {
        super("The results of the last finished mesh are in " + folder + ", marked as not converged.");
    }
}
