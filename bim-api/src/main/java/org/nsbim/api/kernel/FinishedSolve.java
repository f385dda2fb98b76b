package org.nsbim.api.kernel;

import java.util.Map;
import org.nsbim.api.Parameters;
import org.nsbim.api.Solution;
import org.nsbim.api.Table;
import org.nsbim.api.Vector3;

/** One solve of a case or a sweep, as {@link Kernel#files} sees it. Only the framework implements it. */
public interface FinishedSolve {
    /** Returns the kernel's parameters, with the defaults filled in. */
    Parameters parameters();

    /** Returns {@link Solution#tables()}. */
    Map<String, Table> tables();

    /** Returns {@link Solution#centers()}. */
    Map<String, Vector3> centers();
}
