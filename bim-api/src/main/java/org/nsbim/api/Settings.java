package org.nsbim.api;

import java.util.List;
import java.util.OptionalDouble;

/** How a problem is solved. The defaults suit most problems. */
public final class Settings {
    /** Picks the method and the operator, to a tolerance of 1e-6, on all cores. */
    public static final Settings DEFAULT = new Settings(
            "auto",
            Operator.AUTO,
            Quadrature.ADAPTIVE,
            Rows.AUTO,
            OptionalDouble.empty(),
            1000,
            0,
            new Goal(true, OptionalDouble.empty(), List.of(), Integer.MAX_VALUE, Double.POSITIVE_INFINITY));

    /** How the system's matrix is stored. */
    public enum Operator {
        /** Whichever is quickest and fits. */
        AUTO,
        /** Every entry. */
        DENSE,
        /** Near entries, and far ones to the tolerance in low rank. It needs an iterative solver. */
        COMPRESSED
    }

    /** How elements are integrated. */
    public enum Quadrature {
        /** A rule for each element and collocation point, chosen to meet the tolerance. */
        ADAPTIVE,
        /** One plain Gauss rule on every element, as in the method's paper. It ignores the tolerance. */
        PLAIN
    }

    /** Where the rows of the system take the integral equation. */
    public enum Rows {
        /** Weighted where that is more accurate for its cost, and at the nodes elsewhere. */
        AUTO,
        /** At Gauss points inside the elements, summed with each node's shape function as the weight. */
        WEIGHTED,
        /** At the nodes, as in the method's paper. Thin, slender and resonant parts amplify its error. */
        NODES
    }

    private record Goal(
            boolean estimatesError,
            OptionalDouble accuracy,
            List<String> answers,
            int maxUnknowns,
            double maxSeconds) {}

    private final String method;
    private final Operator operator;
    private final Quadrature quadrature;
    private final Rows rows;
    private final OptionalDouble tolerance;
    private final int maxIterations;
    private final int threads;
    private final Goal goal;

    private Settings(
            String method,
            Operator operator,
            Quadrature quadrature,
            Rows rows,
            OptionalDouble tolerance,
            int maxIterations,
            int threads,
            Goal goal) {
        this.method = method;
        this.operator = operator;
        this.quadrature = quadrature;
        this.rows = rows;
        this.tolerance = tolerance;
        this.maxIterations = maxIterations;
        this.threads = threads;
        this.goal = goal;
    }

    /** Returns these settings with a method: {@code auto}, {@code direct}, {@code iterative} or a solver's name. */
    public Settings withMethod(String name) {
        return new Settings(name, operator, quadrature, rows, tolerance, maxIterations, threads, goal);
    }

    /** Returns these settings with that storage of the matrix. */
    public Settings withOperator(Operator storage) {
        return new Settings(method, storage, quadrature, rows, tolerance, maxIterations, threads, goal);
    }

    /** Returns these settings with that quadrature. */
    public Settings withQuadrature(Quadrature rules) {
        return new Settings(method, operator, rules, rows, tolerance, maxIterations, threads, goal);
    }

    /** Returns these settings with that kind of rows. */
    public Settings withRows(Rows kind) {
        return new Settings(method, operator, quadrature, kind, tolerance, maxIterations, threads, goal);
    }

    /** Returns these settings with the relative error, from 1e-12 to 0.1, that quadrature and iteration follow. */
    public Settings withTolerance(double relative) {
        if (!(relative >= 1e-12 && relative <= 0.1)) {
            throw new InputException("tolerance must be from 1e-12 to 0.1, not " + Value.of(relative))
                    .about("solver", "tolerance");
        }
        return new Settings(
                method, operator, quadrature, rows, OptionalDouble.of(relative), maxIterations, threads, goal);
    }

    /** Returns these settings with a limit on the iterations for each right-hand side. */
    public Settings withMaxIterations(int limit) {
        if (limit < 1) {
            throw new InputException("max_iterations must be at least 1, not " + limit)
                    .about("solver", "max_iterations");
        }
        return new Settings(method, operator, quadrature, rows, tolerance, limit, threads, goal);
    }

    /** Returns these settings with a number of threads, from 1 to 1024. The assembled system does not depend on it. */
    public Settings withThreads(int count) {
        if (count < 1 || count > 1024) {
            throw new InputException("the number of threads must be from 1 to 1024, not " + count);
        }
        return new Settings(method, operator, quadrature, rows, tolerance, maxIterations, count, goal);
    }

    /** Returns these settings with or without an estimate of the error. A solve to an accuracy always has one. */
    public Settings withErrorEstimate(boolean wanted) {
        return with(new Goal(wanted, goal.accuracy, goal.answers, goal.maxUnknowns, goal.maxSeconds));
    }

    /**
     * Returns these settings with a relative error, from 1e-9 to 0.1, that the solve reaches by refining the mesh.
     * {@link Solution#refinement()} tells whether it did.
     */
    public Settings withAccuracy(double relative) {
        if (!(relative >= 1e-9 && relative <= 0.1)) {
            throw new InputException("accuracy must be from 1e-9 to 0.1, not " + Value.of(relative)
                            + ". It is a relative error: 1e-4 asks for four digits.")
                    .about("accuracy");
        }
        return with(new Goal(
                goal.estimatesError, OptionalDouble.of(relative), goal.answers, goal.maxUnknowns, goal.maxSeconds));
    }

    /**
     * Returns these settings with the {@linkplain AnswerPath#below paths} of the answers that an accuracy and the
     * warnings concern. A solve refuses a path that matches nothing.
     */
    public Settings withAnswers(List<String> paths) {
        return with(
                new Goal(goal.estimatesError, goal.accuracy, List.copyOf(paths), goal.maxUnknowns, goal.maxSeconds));
    }

    /** Returns these settings with a size of system beyond which refinement stops. */
    public Settings withMaxUnknowns(int limit) {
        if (limit < 1) {
            throw new InputException("max_unknowns must be at least 1, not " + limit).about("solver", "max_unknowns");
        }
        return with(new Goal(goal.estimatesError, goal.accuracy, goal.answers, limit, goal.maxSeconds));
    }

    /** Returns these settings with a wall time at which refinement stops. Its first solve is always finished. */
    public Settings withMaxSeconds(double limit) {
        if (!(limit > 0)) {
            throw new InputException("max_seconds must be above 0, not " + Value.of(limit))
                    .about("solver", "max_seconds");
        }
        return with(new Goal(goal.estimatesError, goal.accuracy, goal.answers, goal.maxUnknowns, limit));
    }

    private Settings with(Goal changed) {
        return new Settings(method, operator, quadrature, rows, tolerance, maxIterations, threads, changed);
    }

    /** Returns {@code auto}, {@code direct}, {@code iterative} or a solver's name. */
    public String method() {
        return method;
    }

    /** Returns how the matrix is stored. */
    public Operator operator() {
        return operator;
    }

    /** Returns how elements are integrated. */
    public Quadrature quadrature() {
        return quadrature;
    }

    /** Returns where the rows of the system take the integral equation. */
    public Rows rows() {
        return rows;
    }

    /** Returns the relative error that quadrature and iteration follow; by default 1e-6. */
    public double tolerance() {
        return tolerance.orElse(1e-6);
    }

    /** Returns the tolerance if one was given. With none, a solve to an accuracy finds the one that it needs. */
    public OptionalDouble givenTolerance() {
        return tolerance;
    }

    /** Returns the limit on the iterations for each right-hand side. */
    public int maxIterations() {
        return maxIterations;
    }

    /** Returns the number of threads; by default, the number of cores. */
    public int threads() {
        return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    }

    /** Returns whether a solve estimates its error; by default it does. */
    public boolean estimatesError() {
        return goal.estimatesError;
    }

    /** Returns the relative error to reach by refining; by default the mesh is solved as it is. */
    public OptionalDouble accuracy() {
        return goal.accuracy;
    }

    /** Returns the paths of the answers that were named. With none, the usual ones count. */
    public List<String> answers() {
        return goal.answers;
    }

    /** Returns the size of system beyond which refinement stops; by default, the largest integer. */
    public int maxUnknowns() {
        return goal.maxUnknowns;
    }

    /** Returns the wall time at which refinement stops; by default, infinity. */
    public double maxSeconds() {
        return goal.maxSeconds;
    }
}
