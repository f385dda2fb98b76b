package org.nsbim.assembly;

import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.SolveException;
import org.nsbim.api.solver.Assembler;
import org.nsbim.api.solver.Discretisation;
import org.nsbim.assembly.estimate.Comparison;
import org.nsbim.assembly.geometry.Survey;
import org.nsbim.assembly.output.Solved;
import org.nsbim.mesh.adapt.AdaptiveMesh;

/**
 * Solves one problem on meshes that are derived from its own.
 *
 * @param given the problem
 * @param assembler what discretises it
 * @param solver what solves each system
 * @param monitor what follows the solves
 */
record Remeshed(Problem given, Assembler assembler, Solver solver, Monitor monitor) {
    /** Returns the same solves with another monitor. */
    Remeshed followedBy(Monitor other) {
        return new Remeshed(given, assembler, solver, other);
    }

    private Problem on(Mesh elements, double tolerance) {
        return Survey.onDerived(given, elements)
                .settings(given.settings().withTolerance(tolerance))
                .build();
    }

    Discretisation system(Mesh elements, double tolerance) {
        return SharedAssembler.forDerived(assembler, false).discretise(on(elements, tolerance), monitor);
    }

    /**
     * Solves on some elements.
     *
     * @throws SolveException if they are beyond the budget of unknowns, or the solve fails
     */
    Solved solve(Mesh elements, double tolerance) {
        Discretisation system = system(elements, tolerance);
        if (system.size() > given.settings().maxUnknowns()) {
            throw new SolveException("the mesh of " + elements.elementCount() + " elements of order " + elements.order()
                    + " has " + system.size() + " unknowns, and max_unknowns is "
                    + given.settings().maxUnknowns() + ".");
        }
        return solve(system, on(elements, tolerance));
    }

    Solved solve(Discretisation system, Problem problem) {
        if (solver.solve((same, any) -> system, problem, monitor) instanceof Solved solved) {
            return solved;
        }
        throw new InputException(
                        "an accuracy needs the solutions of the shared assembler, and this assembler gives its own")
                .about("accuracy");
    }

    /** Solves at an order, which may be refused, and then at one less. */
    Comparison pair(AdaptiveMesh mesh, int order, double tolerance) {
        return Comparison.of(solve(mesh.mesh(order), tolerance), solve(mesh.mesh(order - 1), tolerance));
    }
}
