package org.nsbim.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Monitor;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.SolveException;
import org.nsbim.api.solver.Assembler;
import org.nsbim.assembly.estimate.Assessed;
import org.nsbim.assembly.estimate.Assessment;
import org.nsbim.assembly.estimate.Comparison;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.formulation.Rows;
import org.nsbim.assembly.geometry.Survey;
import org.nsbim.assembly.output.Solved;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.smooth.Smoothing;

/**
 * Finds the errors of a solve by solving again, one order higher and on the smooth part that the mesh stands for. Where
 * that would be too dear, the second solve keeps the order, takes the equation at other points, and moves the elements
 * so that they straddle the smooth part.
 */
public final class SecondSolve {
    /** The most unknowns of a solve of higher order. A solve of 5,000 at order 1 needs that many. */
    private static final int MOST_UNKNOWNS = 20_000;

    /** Up to this many, the second solve keeps the tolerance of the first. */
    private static final int FEW_UNKNOWNS = 5_000;

    /** Beyond that, at the orders 1 and 2, it takes this one unless the first is looser still. */
    private static final double LOOSE = 1e-5;

    private final Solved first;
    private final Assembler assembler;
    private final Solver solver;
    private final Monitor monitor;
    private final int order;

    private SecondSolve(Solved first, Assembler assembler, Solver solver, Monitor monitor) {
        this.first = first;
        this.assembler = assembler;
        this.solver = solver;
        this.monitor = monitor;
        order = first.model().geometry().faces().order();
    }

    /**
     * What a second solve has shown.
     *
     * @param assessment the errors, unless no second solve succeeded
     * @param warnings what they leave out
     */
    record Finding(Optional<Assessment> assessment, List<String> warnings) {}

    /** Returns a solution with its errors. One that is not the shared assembler's is returned as it is. */
    public static Solution assess(Solution solution, Assembler assembler, Solver solver, Monitor monitor) {
        if (!(solution instanceof Solved solved)) {
            return solution;
        }
        Finding finding = of(solved, assembler, solver, monitor);
        return finding.assessment
                .<Solution>map(assessment -> new Assessed(assessment, Optional.empty(), finding.warnings))
                .orElseGet(() -> solved.withWarning(finding.warnings.get(0)));
    }

    static Finding of(Solved first, Assembler assembler, Solver solver, Monitor monitor) {
        return new SecondSolve(first, assembler, solver, monitor).find();
    }

    /**
     * Returns whether one order more than a model's is too dear for its errors alone. Weighted rows are too accurate to be compared with
     * rows at other points, so a model that has mostly those must pay.
     */
    static boolean isLarge(Model model) {
        return raised(model.size(), model.geometry().faces().order()) > MOST_UNKNOWNS && !Rows.areMostlyWeighted(model);
    }

    /** Returns about how many unknowns the next order has. */
    private static double raised(int unknowns, int order) {
        return unknowns * Math.pow((order + 1.0) / order, 2);
    }

    private Finding find() {
        Mesh given = first.mesh();
        Smoothing smoothing = new Smoothing(given);
        double raised = raised(first.statistics().unknowns(), order);
        List<Supplier<Solution>> attempts = new ArrayList<>();
        // The rows of a sheet cannot be taken at other points, so only another order shows its error.
        boolean hasSheets = first.model().geometry().topology().hasFolds();
        int other = order < Mesh.MAX_ORDER ? order + 1 : order - 1;
        if (hasSheets
                || (order < Mesh.MAX_ORDER && (!isLarge(first.model()) || !(assembler instanceof SharedAssembler)))) {
            attempts.add(() -> solve(smoothing.mesh(other), raised, false));
            attempts.add(() -> solve(Meshes.withOrder(given, other), raised, false));
        }
        if (!hasSheets) {
            attempts.add(() -> solve(smoothing.straddling(), first.statistics().unknowns(), true));
            attempts.add(() -> solve(given, first.statistics().unknowns(), true));
        }
        String obstacle = "";
        for (int i = 0; i < attempts.size(); i++) {
            try {
                Assessment assessment = new Assessment(
                        Comparison.of(first, (Solved) attempts.get(i).get()), monitor);
                return new Finding(
                        Optional.of(assessment), i % 2 == 0 ? List.of() : List.of(ShapeError.leftOut(obstacle)));
            } catch (InputException defect) {
                obstacle = String.valueOf(defect.getMessage());
            } catch (SolveException failure) {
                obstacle = String.valueOf(failure.getMessage());
                // The same size of problem would fail again on the given shape.
                i += 1 - i % 2;
            }
        }
        return new Finding(
                Optional.empty(),
                List.of(
                        "The errors are unknown, so the answers may be unreliable. The second solve, which finds them, failed: "
                                + obstacle));
    }

    private Solution solve(Mesh mesh, double unknowns, boolean isShifted) {
        Settings given = first.problem().settings();
        Settings settings = Settings.DEFAULT
                .withThreads(given.threads())
                .withMaxIterations(Math.max(given.maxIterations(), Settings.DEFAULT.maxIterations()))
                .withRows(isShifted ? Settings.Rows.NODES : Settings.Rows.AUTO)
                .withTolerance(
                        unknowns > FEW_UNKNOWNS && order <= 2 ? Math.max(LOOSE, given.tolerance()) : given.tolerance());
        return solver.solve(
                SharedAssembler.forDerived(assembler, isShifted),
                Survey.onDerived(first.problem(), mesh).settings(settings).build(),
                new Relabelled(monitor, " again, for the errors"));
    }
}
