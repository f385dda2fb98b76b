package org.nsbim.assembly;

import java.lang.ref.SoftReference;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Condition;
import org.nsbim.api.InfluenceMatrices;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Surface;
import org.nsbim.api.solver.Assembler;
import org.nsbim.assembly.dense.KeptIntegrals;
import org.nsbim.assembly.dense.RawMatrices;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.formulation.Rows;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.geometry.Survey;
import org.nsbim.assembly.support.Workers;

/** Discretises problems of any kernel. It takes concurrent calls, and keeps the last geometry and integrals for the next of a sweep. */
public final class SharedAssembler implements Assembler {
    /** The part of the heap that the integrals of one system may take between solves. */
    private static final double KEPT = 1.0 / 32;

    private record Kept(List<Object> key, MeshGeometry geometry) {}

    private volatile SoftReference<@Nullable Kept> last = new SoftReference<>(null);

    private final KeptIntegrals integrals = new KeptIntegrals(KEPT);

    /** Creates an assembler. */
    public SharedAssembler() {}

    @Override
    public DiscreteProblem discretise(Problem problem, Monitor monitor) {
        monitor.checkCancelled();
        return new BoundarySystem(Model.of(problem, geometry(problem), monitor), false, integrals, monitor);
    }

    /**
     * Returns what takes the place of an assembler for meshes that are derived from a valid one. Another assembler than
     * the shared one stays as it is.
     *
     * @param isShifted whether the rows are {@link Rows#shifted}
     */
    static Assembler forDerived(Assembler assembler, boolean isShifted) {
        return assembler instanceof SharedAssembler shared
                ? (problem, monitor) -> new BoundarySystem(
                        Model.of(problem, Survey.of(problem, true), monitor), isShifted, shared.integrals, monitor)
                : assembler;
    }

    /**
     * Returns H and G for a problem's kernel, mesh and domain. Its conditions play no part.
     *
     * @throws InputException if the mesh is not valid, or the problem has regions, mirrors or sheets
     */
    public InfluenceMatrices influenceMatrices(Problem problem, Monitor monitor) {
        if (!problem.regions().isEmpty()
                || !problem.mirrors().isEmpty()
                || problem.medium().halfSpace().isPresent()
                || problem.mesh().surfaces().stream().anyMatch(Surface::isSheet)) {
            throw new InputException("H and G are given for one medium and no mirror planes, half space or sheets");
        }
        Problem bare = Problem.builder(problem.kernel(), problem.domain(), problem.mesh())
                .parameters(problem.parameters())
                .settings(problem.settings())
                .boundary(
                        Problem.DEFAULT,
                        Condition.value(new double[problem.kernel().value().components()]))
                .build();
        try (Workers workers = new Workers(problem.settings().threads(), monitor)) {
            return new RawMatrices(Model.of(bare, geometry(bare), monitor), workers);
        }
    }

    private Geometry geometry(Problem problem) {
        Kept kept = last.get();
        List<Object> key = Survey.keyOf(problem);
        if (kept == null || !kept.key.equals(key)) {
            kept = new Kept(key, Survey.of(problem));
            last = new SoftReference<>(kept);
        }
        return kept.geometry;
    }
}
