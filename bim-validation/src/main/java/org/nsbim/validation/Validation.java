package org.nsbim.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Parameters;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.solvers.Bim;

/**
 * The acceptance suite. It needs no exact solution from a kernel's author: the kernel's own point source is one.
 *
 * <pre>{@code
 * Report report = Validation.at(Level.QUICK).kernel(new MyKernel());
 * if (!report.passed()) {
 *     System.err.print(report.table());
 * }
 * }</pre>
 *
 * <p>It is immutable. A mistake in the code under test, an exception included, gives a failed check.
 */
public final class Validation {
    private final Level level;
    private final Bim bim;
    private final Monitor monitor;

    private Validation(Level level, Bim bim, Monitor monitor) {
        this.level = level;
        this.bim = bim;
        this.monitor = monitor;
    }

    /** Returns a validation that finds kernels and solves as {@link Bim#create()} does. */
    public static Validation at(Level level) {
        return at(level, Bim.create());
    }

    /** Returns a validation that finds kernels and solves with that instance. */
    public static Validation at(Level level, Bim bim) {
        return new Validation(level, bim, Monitor.NONE);
    }

    /** Returns this validation with a monitor, which is told each check as a stage, and may cancel. */
    public Validation withMonitor(Monitor follower) {
        return new Validation(level, bim, follower);
    }

    /**
     * Certifies the kernel of that name, with the examples and defaults of its parameters.
     *
     * @throws InputException if there is none
     */
    public Report kernel(String name) {
        return kernel(bim.kernel(name));
    }

    /** Certifies a kernel, with the examples and defaults of its parameters. */
    public Report kernel(Kernel kernel) {
        return certify(kernel, () -> Parameter.examples(kernel.parameters()));
    }

    /**
     * Certifies a kernel with parameters, given as for a problem.
     *
     * @throws InputException if the kernel does not accept them
     */
    public Report kernel(Kernel kernel, Parameters parameters) {
        Parameters complete = Parameter.complete(kernel.parameters(), parameters);
        Kernel suited = kernel.suiting(List.of(complete));
        suited.medium(complete);
        return certify(suited, () -> complete);
    }

    /** Each stage rests on those before it, so a failure ends the run: later ones would only repeat it. */
    private Report certify(Kernel kernel, Supplier<Parameters> parameters) {
        Findings findings = new Findings(monitor);
        Declarations.check(kernel, parameters, findings);
        String setting = "";
        if (findings.allPassed()) {
            Specimen specimen = new Specimen(kernel, parameters.get());
            setting = specimen.toString();
            pointwise(specimen, findings);
            Variations variations = new Variations(kernel, specimen.parameters());
            findings.stage("other parameters", () -> vary(specimen, variations, findings));
            findings.stage("the solves", () -> solve(specimen, variations, findings));
            findings.stage("the complex form", () -> complexForm(specimen, findings));
        }
        return new Report("kernel", kernel.name(), setting, level, findings.checks());
    }

    static void vary(Specimen specimen, Variations variations, Findings findings) {
        for (Parameters other : variations.all()) {
            findings.group("with " + variations.difference(other), setting(other), inner -> {
                Declarations.check(specimen.kernel(), () -> other, inner);
                if (inner.allPassed()) {
                    pointwise(new Specimen(specimen.kernel(), other), inner);
                }
            });
        }
        new ParameterChecks(specimen, variations).run(findings);
    }

    private void solve(Specimen specimen, Variations variations, Findings findings) {
        new Convergence(specimen, bim).run(level, findings);
        new CellConvergence(specimen, bim).run(findings);
        new Situations(specimen, bim, findings).run();
        // With every option, since one of them may be what fluxWeight needs.
        new Situations(new Specimen(specimen.kernel(), variations.filled(specimen.parameters())), bim, findings)
                .acrossInterface(variations);
        new AnalysisChecks(specimen, bim).run(findings);
        // An option may bring waves, a plane or an adjoint, for which the framework takes another path.
        Set<List<Boolean>> paths = new HashSet<>(Set.of(path(specimen.medium())));
        for (Parameters other : variations.all()) {
            Specimen variant = new Specimen(specimen.kernel(), other);
            if (paths.add(path(variant.medium()))) {
                findings.group(
                        "solves with " + variations.difference(other),
                        setting(other),
                        inner -> new Situations(variant, bim, inner).run());
            }
        }
        new PaperCases(specimen, bim).run(findings);
    }

    /** Checks the kernel that a problem takes once its parameters are not real. */
    private void complexForm(Specimen real, Findings findings) {
        Parameters lossy = real.parameters();
        for (Parameter parameter : real.kernel().parameters()) {
            String name = parameter.name();
            if (parameter.isComplex() && lossy.has(name) && lossy.isValue(name)) {
                lossy = lossy.with(name, lossy.value(name).times(new Complex(1, 0.4)));
            }
        }
        Parameters given = lossy;
        Kernel kernel = real.kernel().suiting(List.of(given));
        if (kernel.value().isComplex() != real.kernel().value().isComplex()) {
            findings.group("complexForm()", setting(given), inner -> {
                Declarations.check(kernel, () -> given, inner);
                if (inner.allPassed()) {
                    Specimen specimen = new Specimen(kernel, given);
                    pointwise(specimen, inner);
                    inner.stage("the solves", () -> new Situations(specimen, bim, inner).run());
                }
            });
        }
    }

    private static String setting(Parameters parameters) {
        return parameters.names().isEmpty() ? "" : "The parameters are: " + Variations.describe(parameters);
    }

    private static List<Boolean> path(Medium medium) {
        return List.of(
                medium.wavenumber() > 0,
                medium.halfSpace().isPresent(),
                medium.adjoint().isPresent());
    }

    static void pointwise(Specimen specimen, Findings findings) {
        findings.stage("the Green's function", () -> new GreenChecks(specimen).run(findings));
        findings.stage("the subtraction field", () -> new SubtractionChecks(specimen).run(findings));
        findings.stage("the optional parts", () -> {
            BatchChecks.ofGreen(specimen).run("", findings);
            double measured = Oscillation.inMedium(specimen);
            if (measured != 0) {
                findings.check(
                        "the waves are declared",
                        () -> Oscillation.declared(specimen.medium().wavenumber(), measured, "green()"));
            }
            new StateChecks(specimen).run(findings);
            new ExtraSolutionChecks(specimen).run(findings);
            specimen.medium().curlForm().ifPresent(form -> new CurlFormChecks(specimen, form).run(findings));
            specimen.medium().halfSpace().ifPresent(half -> new HalfSpaceChecks(specimen, half).run(findings));
            if (specimen.hasAdjoint()) {
                Specimen adjoint = specimen.adjoint();
                findings.group("the optional parts of adjoint()", "", inner -> {
                    BatchChecks.ofGreen(adjoint).run("", inner);
                    new ExtraSolutionChecks(adjoint).nullModes(inner);
                    adjoint.medium().halfSpace().ifPresent(half -> new HalfSpaceChecks(adjoint, half).solution(inner));
                });
            }
        });
    }

    /** Certifies a linear solver: on systems with known solutions, then on a problem for each kernel that is found. */
    public Report solver(LinearSolver solver) {
        Findings findings = new Findings(monitor);
        Optional<String> obstacle = solver.whyUnavailable();
        findings.check("can run on this machine", () -> Comparison.holds(obstacle.isEmpty(), obstacle.orElse("")));
        SolverChecks checks = new SolverChecks(solver, level);
        findings.stage("the known systems", () -> checks.onKnownSystems(findings));
        findings.stage("the boundary value problems", () -> checks.onProblems(bim, findings));
        return new Report(
                "solver", solver.name(), solver.isDirect() ? "direct" : "iterative", level, findings.checks());
    }
}
