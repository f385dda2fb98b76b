package org.nsbim.solvers.krylov;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.api.solver.LinearSystem;
import org.nsbim.api.solver.SystemShape;

/** GMRES that advances its right-hand sides in step, so that they share each pass over the matrix. */
public final class Gmres implements LinearSolver {
    /** Beyond this many in step, arithmetic costs more than reading the matrix, and the bases only take memory. */
    private static final int MOST_IN_STEP = 16;

    private static final int SHORTEST_CYCLE = 100;
    private static final int LONGEST_CYCLE = 500;
    private static final double TYPICAL_ITERATIONS = 20;

    /** Creates the solver. */
    public Gmres() {}

    @Override
    public String name() {
        return "gmres";
    }

    @Override
    public boolean isDirect() {
        return false;
    }

    @Override
    public double seconds(SystemShape shape) {
        return TYPICAL_ITERATIONS * passSeconds(shape, shape.loads()) + 5e-5 * shape.length();
    }

    /** Estimates the CPU seconds of one product with that many vectors: a pass over memory, and the arithmetic. */
    private static double passSeconds(SystemShape shape, int vectors) {
        return shape.matrixBytes() / 2e10 + 2.0 * vectors * shape.length() * shape.length() / 1.2e10;
    }

    @Override
    public double workspaceBytes(SystemShape shape) {
        int cycle = Math.min(restart(shape), shape.size());
        return inStep(shape) * (cycle + 4.0) * (Double.BYTES * shape.length() + 20.0 * cycle);
    }

    @Override
    public Result solve(LinearSystem system) {
        double[][] loads = system.rightHandSides();
        List<GmresIteration> all = IntStream.range(0, loads.length)
                .mapToObj(
                        k -> new GmresIteration(loads[k], system.isComplex(), restart(system), new Stopping(system, k)))
                .toList();
        double reported = 0;
        while (all.stream().anyMatch(GmresIteration::isRunning)) {
            List<GmresIteration> running = all.stream()
                    .filter(GmresIteration::isRunning)
                    .limit(inStep(system))
                    .toList();
            double[][] requests = running.stream().map(GmresIteration::request).toArray(double[][]::new);
            double[][] operands = system.precondition(requests);
            Arrays.setAll(operands, k -> running.get(k).operand(operands[k]));
            double[][] products = system.multiply(operands);
            for (int k = 0; k < products.length; k++) {
                running.get(k).accept(products[k]);
            }
            reported = Math.max(
                    reported, all.stream().mapToDouble(GmresIteration::progress).sum() / all.size());
            system.monitor().progress("solving", reported);
        }
        return Result.of(
                all.stream().map(GmresIteration::unknowns).toArray(double[][]::new),
                all.stream().mapToInt(GmresIteration::iterations).max().orElse(0));
    }

    private static int inStep(SystemShape shape) {
        return Math.min(MOST_IN_STEP, shape.loads());
    }

    /** Returns the length of a cycle, whose bases take at most a fifth of a large matrix. */
    private static int restart(SystemShape shape) {
        double vectors = Math.max(32e6, shape.matrixBytes() / 5) / Double.BYTES / shape.length();
        return (int) Math.max(SHORTEST_CYCLE, Math.min(LONGEST_CYCLE, vectors / inStep(shape)));
    }
}
