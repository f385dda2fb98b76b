package org.nsbim.api;

/** How a problem is solved. The defaults suit most problems. */
public final class Settings {
    /** Picks the method and the operator, to a tolerance of 1e-6, on all cores. */
    public static final Settings DEFAULT = new Settings("auto", Operator.AUTO, Quadrature.ADAPTIVE, 1e-6, 1000, 0);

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

    private final String method;
    private final Operator operator;
    private final Quadrature quadrature;
    private final double tolerance;
    private final int maxIterations;
    private final int threads;

    private Settings(
            String method, Operator operator, Quadrature quadrature, double tolerance, int maxIterations, int threads) {
        this.method = method;
        this.operator = operator;
        this.quadrature = quadrature;
        this.tolerance = tolerance;
        this.maxIterations = maxIterations;
        this.threads = threads;
    }

    /** Returns these settings with a method: {@code auto}, {@code direct}, {@code iterative} or a solver's name. */
    public Settings withMethod(String name) {
        return new Settings(name, operator, quadrature, tolerance, maxIterations, threads);
    }

    /** Returns these settings with that storage of the matrix. */
    public Settings withOperator(Operator storage) {
        return new Settings(method, storage, quadrature, tolerance, maxIterations, threads);
    }

    /** Returns these settings with that quadrature. */
    public Settings withQuadrature(Quadrature rules) {
        return new Settings(method, operator, rules, tolerance, maxIterations, threads);
    }

    /** Returns these settings with the relative error, from 1e-12 to 0.1, that quadrature and iteration follow. */
    public Settings withTolerance(double relative) {
        if (!(relative >= 1e-12 && relative <= 0.1)) {
            throw new InputException("tolerance must be from 1e-12 to 0.1, not " + Value.of(relative))
                    .about("solver", "tolerance");
        }
        return new Settings(method, operator, quadrature, relative, maxIterations, threads);
    }

    /** Returns these settings with a limit on the iterations for each right-hand side. */
    public Settings withMaxIterations(int limit) {
        if (limit < 1) {
            throw new InputException("max_iterations must be at least 1, not " + limit)
                    .about("solver", "max_iterations");
        }
        return new Settings(method, operator, quadrature, tolerance, limit, threads);
    }

    /** Returns these settings with a number of threads, from 1 to 1024. The assembled system does not depend on it. */
    public Settings withThreads(int count) {
        if (count < 1 || count > 1024) {
            throw new InputException("the number of threads must be from 1 to 1024, not " + count);
        }
        return new Settings(method, operator, quadrature, tolerance, maxIterations, count);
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

    /** Returns the relative error that quadrature and iteration follow. */
    public double tolerance() {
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
}
