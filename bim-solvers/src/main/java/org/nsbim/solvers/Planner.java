package org.nsbim.solvers;

import java.util.Optional;
import org.nsbim.api.InputException;
import org.nsbim.api.Settings;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.assembly.DiscreteProblem;
import org.nsbim.assembly.hmatrix.Compression;

/** Chooses how a problem's matrix is stored and which solver takes it, or refuses a problem that does not fit. */
final class Planner {
    /** A compressed solve takes about this many times as long for a byte that it stores as a dense one does. */
    private static final double COST_PER_BYTE = 4;

    /** Below this many nodes it never saves that much, and is not even laid out. */
    private static final int FEWEST_POINTS = 5000;

    /** Waves along a plane are special functions, so a dense matrix takes this many times as long for a byte. */
    private static final double SURFACE_WAVES = 8;

    /** Each further load adds this part to that: it is iterated on, where a factorisation would take it for nothing. */
    private static final double PER_LOAD = 0.05;

    /** A matrix that is kept for new data is planned for this many more loads, which favours a factorisation. */
    private static final int FURTHER_LOADS = 50;

    private final SolverChoice choice;
    private final Settings settings;
    private final DiscreteProblem problem;
    private final Shape dense;

    Planner(SolverChoice choice, Settings settings, DiscreteProblem problem, boolean expectsMore) {
        this.choice = choice;
        this.settings = settings;
        this.problem = problem;
        dense = new Shape(problem.size(), problem.isComplex(), problem.loads() + 1 + (expectsMore ? FURTHER_LOADS : 0))
                .beside(problem.bytesBesideMatrix());
    }

    Plan plan() {
        Memory memory = new Memory();
        Optional<String> obstacle = obstacle();
        Settings.Operator wanted = settings.operator();
        if (wanted == Settings.Operator.COMPRESSED && obstacle.isPresent()) {
            throw new InputException(
                            "the operator cannot be compressed " + obstacle.get() + ". Leave one of the two as auto.")
                    .about("solver", "operator");
        }
        boolean mayCompress = wanted != Settings.Operator.DENSE && obstacle.isEmpty();

        Optional<Plan> plan = Optional.empty();
        if (wanted != Settings.Operator.COMPRESSED && problem.size() <= problem.mostFactorised()) {
            plan = choice.fallback(settings.method(), dense, memory)
                    .map(solver -> new Plan(dense, solver, problem.warnings()));
        }
        if (wanted == Settings.Operator.COMPRESSED || (plan.isEmpty() && mayCompress && isCompressionQuicker())) {
            plan = find(compressed(), memory);
        }
        if (plan.isEmpty() && wanted != Settings.Operator.COMPRESSED) {
            plan = find(dense, memory);
        }
        if (plan.isEmpty() && mayCompress) {
            plan = find(compressed(), memory);
        }
        return plan.orElseThrow(() -> mayCompress
                ? choice.refusal(settings.method(), compressed(), memory, " A larger tolerance needs less.")
                : choice.refusal(
                        settings.method(),
                        dense,
                        memory,
                        obstacle.map(reason ->
                                        " A large problem needs far less with a compressed operator, which is not possible "
                                                + reason + ".")
                                .orElse(" A large problem needs far less with operator: compressed.")));
    }

    /** Returns whether the plan for a problem that asks to be factorised does that. */
    boolean factorises() {
        Memory memory = new Memory();
        return settings.operator() != Settings.Operator.COMPRESSED
                && choice.fallback(settings.method(), dense, memory)
                        .or(() -> choice.find(settings.method(), dense, memory))
                        .filter(LinearSolver::isDirect)
                        .isPresent();
    }

    /** Returns the direct solve that takes over from an iteration that stalled, if the settings leave room for one. */
    Optional<Plan> fallback(Plan stalled) {
        return stalled.linearSolver().isDirect() || settings.operator() == Settings.Operator.COMPRESSED
                ? Optional.empty()
                : choice.fallback(settings.method(), dense, new Memory())
                        .map(solver -> new Plan(dense, solver, problem.warnings()));
    }

    private boolean isCompressionQuicker() {
        double slowness = problem.hasSurfaceWaves() ? SURFACE_WAVES : 1;
        if (slowness * problem.blocks() <= FEWEST_POINTS) {
            return false;
        }
        Compression compression = problem.compression();
        // Where parts may bend, the preconditioner's coarse space costs as much again.
        double cost = COST_PER_BYTE * (1 + PER_LOAD * (problem.loads() - 1)) * (compression.mayBend() ? 2 : 1);
        return cost * compression.bytes(1) < slowness * dense.matrixBytes();
    }

    private Optional<String> obstacle() {
        if (settings.quadrature() == Settings.Quadrature.PLAIN) {
            return Optional.of("with plain quadrature");
        }
        if (!problem.isCompressible()) {
            return Optional.of("with an assembler other than the shared one");
        }
        return choice.admitsCompression(settings.method(), dense)
                ? Optional.empty()
                : Optional.of("with a direct solver");
    }

    private Shape compressed() {
        return dense.compressed(
                problem.compression().bytes(dense.loads()),
                problem.compression().mayBend());
    }

    private Optional<Plan> find(Shape shape, Memory memory) {
        return choice.find(settings.method(), shape, memory).map(solver -> new Plan(shape, solver, problem.warnings()));
    }
}
