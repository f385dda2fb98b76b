package org.nsbim.solvers;

import com.google.inject.Guice;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.nsbim.api.InfluenceMatrices;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.SolveException;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.solver.Assembler;
import org.nsbim.api.solver.Discretisation;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.assembly.Adaptation;
import org.nsbim.assembly.DiscreteProblem;
import org.nsbim.assembly.SecondSolve;
import org.nsbim.assembly.SharedAssembler;
import org.nsbim.assembly.Solver;
import org.nsbim.assembly.estimate.Request;

/**
 * Solves problems. It is immutable, and takes concurrent solves.
 *
 * <pre>{@code
 * Bim bim = Bim.create();
 * Problem problem = Problem.builder(bim.kernel(name), Domain.EXTERIOR, mesh)
 *         .boundary(Problem.DEFAULT, Condition.value(1))
 *         .build();
 * Solution solution = bim.solve(problem);
 * }</pre>
 */
public final class Bim {
    private final List<Kernel> kernels;
    private final SolverChoice choice;
    private final Assembler assembler;

    Bim(List<Kernel> kernels, SolverChoice choice, Assembler assembler) {
        this.kernels = kernels;
        this.choice = choice;
        this.assembler = assembler;
    }

    /**
     * Returns an instance with the kernels and solvers on the module path and the class path. Keep it for reuse.
     *
     * @throws InputException if two have one name, or one does not load
     */
    public static Bim create() {
        return Guice.createInjector(new BimModule()).getInstance(Bim.class);
    }

    /**
     * Returns an instance with the kernels and solvers that a class loader and its parents provide.
     *
     * @throws InputException if two have one name, or one does not load
     */
    public static Bim create(ClassLoader plugins) {
        return Guice.createInjector(new BimModule(plugins)).getInstance(Bim.class);
    }

    /** Returns the kernels, in the order of their names. */
    public List<Kernel> kernels() {
        return kernels;
    }

    /**
     * Returns the kernel with that name.
     *
     * @throws InputException if there is none
     */
    public Kernel kernel(String name) {
        return InputException.find("kernel", name, kernels, Kernel::name);
    }

    /** Returns the solvers that a problem's method may name, whether or not they can run on this machine. */
    public List<LinearSolver> solvers() {
        return choice.solvers();
    }

    /** Returns an instance that uses this solver for every problem, whatever its method, and never falls back. */
    public Bim withSolver(LinearSolver solver) {
        return new Bim(kernels, SolverChoice.always(solver), assembler);
    }

    /** Returns what turns its problems into linear systems. A replacement may delegate to it. */
    public Assembler assembler() {
        return assembler;
    }

    /** Returns an instance that uses another assembler for its solves and plans. */
    public Bim withAssembler(Assembler replacement) {
        return new Bim(kernels, choice, replacement);
    }

    /**
     * Says how a problem would be solved, without assembling it. With an accuracy, that is the first step.
     *
     * @throws InputException if the problem is not valid
     * @throws SolveException if it does not fit in memory, or the solver that it names cannot run
     */
    public Plan plan(Problem problem) {
        return Memory.guard(() -> {
            Discretisation system = problem.settings().accuracy().isPresent()
                    ? new Adaptation(problem, assembler, new Steps(), Monitor.NONE).firstSystem()
                    : assembler.discretise(problem, Monitor.NONE);
            if (!problem.settings().answers().isEmpty()) {
                Request.check(system);
            }
            return new Planner(choice, problem.settings(), Unstructured.of(system), false).plan();
        });
    }

    /**
     * Solves a problem. If its settings ask for an accuracy, {@link Solution#refinement()} tells whether that was
     * reached.
     *
     * @throws InputException if the problem is not valid
     * @throws SolveException if it does not fit in memory, is singular or does not converge
     */
    public Solution solve(Problem problem) {
        return solve(problem, Monitor.NONE);
    }

    /**
     * Solves a problem, and reports progress.
     *
     * @throws InputException if the problem is not valid
     * @throws SolveException if it does not fit in memory, is singular or does not converge
     * @throws CancellationException if the monitor cancels, or the thread is interrupted
     */
    public Solution solve(Problem problem, Monitor monitor) {
        return solve(problem, this::solveOnce, monitor);
    }

    /** Returns a session, in which each solve reuses what it can of the one before. Close it to free its matrix. */
    public Session session() {
        return new Session(this, choice);
    }

    /** Solves a problem on its own mesh, and then for its errors, by a given solver. The steps towards an accuracy are all new. */
    Solution solve(Problem problem, Solver once, Monitor monitor) {
        return Memory.guard(() -> {
            if (problem.settings().accuracy().isPresent()) {
                return new Adaptation(problem, assembler, new Steps(), monitor).run();
            }
            if (!problem.settings().answers().isEmpty()) {
                Request.check(assembler.discretise(problem, monitor));
            }
            Solution solution = once.solve(assembler, problem, monitor);
            return problem.settings().estimatesError()
                    ? SecondSolve.assess(solution, assembler, once, monitor)
                    : solution;
        });
    }

    private Solution solveOnce(Assembler chosen, Problem problem, Monitor monitor) {
        return Memory.guard(() -> new Solve(choice, problem.settings(), monitor)
                .run(() -> Unstructured.of(chosen.discretise(problem, monitor))));
    }

    /**
     * Returns H and G for a problem's kernel, mesh and domain. Its conditions play no part.
     *
     * @throws InputException if the mesh is not valid
     * @throws SolveException if the two matrices do not fit in memory
     */
    public InfluenceMatrices influenceMatrices(Problem problem) {
        return influenceMatrices(problem, Monitor.NONE);
    }

    /**
     * Returns H and G for a problem's kernel, mesh and domain, and reports progress.
     *
     * @throws InputException if the mesh is not valid
     * @throws SolveException if the two matrices do not fit in memory
     * @throws CancellationException if the monitor cancels, or the thread is interrupted
     */
    public InfluenceMatrices influenceMatrices(Problem problem, Monitor monitor) {
        return Memory.guard(() -> {
            Quantity value = problem.kernel().value();
            Mesh mesh = problem.mesh();
            // Euler's formula gives the nodes after welding. Creases add more, which is left to the guard.
            int nodes = mesh.elementCount() / 2 * mesh.order() * mesh.order();
            Shape one = new Shape(nodes * value.components(), value.isComplex(), 0);
            new Memory()
                    .require(
                            "H and G of " + nodes + " nodes",
                            new Memory.Need((mesh.order() > 2 ? 3 : 2) * one.matrixBytes(), 0));
            return new SharedAssembler().influenceMatrices(problem, monitor);
        });
    }

    /** Solves the steps towards an accuracy. */
    private final class Steps implements Solver {
        @Override
        public Solution solve(Assembler chosen, Problem problem, Monitor monitor) {
            return solveOnce(chosen, problem, monitor);
        }

        @Override
        public boolean factorises(DiscreteProblem system, Settings settings) {
            return new Planner(choice, settings, system, false).factorises();
        }
    }
}
