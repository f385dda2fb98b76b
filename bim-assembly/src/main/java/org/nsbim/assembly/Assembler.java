package org.nsbim.assembly;

import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Condition;
import org.nsbim.api.InfluenceMatrices;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.model.Model;
import org.nsbim.assembly.system.RawMatrices;

/** Discretises problems of any kernel. It takes concurrent calls, and keeps the last geometry for the next of a sweep. */
public final class Assembler {
    private volatile SoftReference<@Nullable Geometry> last = new SoftReference<>(null);

    /** Creates an assembler. */
    public Assembler() {}

    /**
     * Returns a problem's linear system, not yet assembled.
     *
     * @throws InputException if the mesh or the conditions are not valid
     */
    public DiscreteProblem discretise(Problem problem, Monitor monitor) {
        monitor.checkCancelled();
        return new BoundarySystem(new Model(problem, geometry(problem)));
    }

    /**
     * Returns H and G for a problem's kernel, mesh and domain. Its conditions play no part.
     *
     * @throws InputException if the mesh is not valid, or the problem has regions or mirrors
     */
    public InfluenceMatrices influenceMatrices(Problem problem, Monitor monitor) {
        if (!problem.regions().isEmpty() || !problem.mirrors().isEmpty()) {
            throw new InputException("H and G are given for one medium and no mirror planes");
        }
        Problem bare = Problem.builder(problem.kernel(), problem.domain(), problem.mesh())
                .parameters(problem.parameters())
                .settings(problem.settings())
                .boundary(
                        Problem.DEFAULT,
                        Condition.value(new double[problem.kernel().value().components()]))
                .build();
        try (Workers workers = new Workers(problem.settings().threads(), monitor)) {
            return new RawMatrices(new Model(bare, geometry(bare)), workers);
        }
    }

    private Geometry geometry(Problem problem) {
        Geometry geometry = last.get();
        if (geometry == null || !geometry.serves(problem)) {
            geometry = new Geometry(problem);
            last = new SoftReference<>(geometry);
        }
        return geometry;
    }
}
