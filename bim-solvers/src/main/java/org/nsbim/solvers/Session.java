package org.nsbim.solvers;

import java.util.ArrayList;
import java.util.List;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Solution;
import org.nsbim.api.solver.Assembler;
import org.nsbim.assembly.SharedAssembler;

/**
 * A series of solves, each of which reuses what it can of the one before. Any problem may follow any other, and gets the
 * answer of {@link Bim#solve} to the tolerance, but for the creases of a moved mesh. One thread uses it at a time.
 *
 * <ul>
 *   <li>If only the loads differ (the data of conditions, backgrounds, sources), the matrix is kept, with its factors or
 *       its preconditioner.
 *   <li>If the mesh has the same elements, with its nodes {@linkplain org.nsbim.api.Mesh#moved moved} or not, it keeps its
 *       creases, and an iteration starts from the last answer.
 * </ul>
 *
 * <p>That holds for the second solve, which finds the errors, too. With an accuracy, each step keeps only the integrals of an earlier one on the same cells. Nothing is kept with another assembler than the shared one.
 */
public final class Session implements AutoCloseable {
    private final Bim bim;
    private final SolverChoice choice;

    /** The solve on the given mesh, then those for its errors. */
    private final List<KeptSolve> kept = new ArrayList<>();

    private int turn;
    private boolean isClosed;

    Session(Bim bim, SolverChoice choice) {
        this.bim = bim;
        this.choice = choice;
    }

    /** Solves a problem, as {@link Bim#solve(Problem)} does. */
    public Solution solve(Problem problem) {
        return solve(problem, Monitor.NONE);
    }

    /** Solves a problem, as {@link Bim#solve(Problem, Monitor)} does. After a failure the session can go on. */
    public synchronized Solution solve(Problem problem, Monitor monitor) {
        if (isClosed) {
            throw new IllegalStateException("the session is closed");
        }
        turn = 0;
        return bim.assembler() instanceof SharedAssembler
                ? bim.solve(problem, this::solveOnce, monitor)
                : bim.solve(problem, monitor);
    }

    private Solution solveOnce(Assembler assembler, Problem problem, Monitor monitor) {
        if (turn == kept.size()) {
            kept.add(new KeptSolve(choice, turn == 0));
        }
        KeptSolve own = kept.get(turn++);
        return Memory.guard(() -> own.solve(assembler, problem, monitor));
    }

    /** Frees the matrices. Solutions stay valid. */
    @Override
    public synchronized void close() {
        isClosed = true;
        kept.forEach(KeptSolve::close);
        kept.clear();
    }
}
