package org.example.embedding;

import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.InfluenceMatrices;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Solution;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.solvers.Bim;
import org.nsbim.solvers.BimModule;

/** What an application does with the library. Each step checks its result, and a failure ends the program. */
public final class Main {
    /** The gradient of the linear field inside the cube, which flat elements hold exactly. */
    private static final Vector3 GRADIENT = new Vector3(1, 2, 3);

    private static final Vector3 PROBE = new Vector3(0.2, 0.5, 0.9);

    private Main() {}

    /** Runs every step. */
    public static void main(String[] arguments) {
        Bim bim = Bim.create();
        capacitance(bim);
        Problem problem = Problem.builder(bim.kernel("laplace"), Domain.INTERIOR, Cube.mesh(6))
                .boundary("cube", Condition.value((point, normal) -> Value.of(GRADIENT.dot(point))))
                .build();
        followProgress(bim, problem);
        cancel(bim, problem);
        readMatrices(bim, problem);
        swapSolver(problem);
    }

    private static void capacitance(Bim bim) {
        Problem problem = Problem.builder(bim.kernel("laplace"), Domain.EXTERIOR, Cube.mesh(8))
                .boundary("cube", Condition.value(1))
                .build();
        double charge =
                bim.solve(problem).surfaces().get("cube").integral("flux").scalar();
        check("capacitance of the cube / 4 pi", charge / (4 * Math.PI), 0.660678, 5e-3);
    }

    private static void followProgress(Bim bim, Problem problem) {
        Map<String, Double> stages = new LinkedHashMap<>();
        Solution solution = bim.solve(problem, stages::put);
        check("potential inside", potential(solution), GRADIENT.dot(PROBE), 1e-4);
        check("end of " + stages.keySet(), stages.get("solving"), 1, 0);
    }

    private static void cancel(Bim bim, Problem problem) {
        Monitor impatient = new Monitor() {
            private volatile boolean cancelled;

            @Override
            public void progress(String stage, double fraction) {
                cancelled = cancelled || fraction > 0;
            }

            @Override
            public boolean isCancelled() {
                return cancelled;
            }
        };
        try {
            bim.solve(problem, impatient);
        } catch (CancellationException expected) {
            System.out.println("  " + expected.getMessage());
            return;
        }
        throw new IllegalStateException("the solve was not cancelled");
    }

    private static void readMatrices(Bim bim, Problem problem) {
        InfluenceMatrices matrices = bim.influenceMatrices(problem);
        double worst = 0;
        for (int row = 0; row < matrices.size(); row++) {
            double difference = 0;
            for (int node = 0; node < matrices.size(); node++) {
                difference += matrices.h(row, node).re()
                                * GRADIENT.dot(matrices.mesh().node(node))
                        - matrices.g(row, node).re() * GRADIENT.dot(matrices.normal(node));
            }
            worst = Math.max(worst, Math.abs(difference));
        }
        check("largest entry of H u - G q", worst, 0, 1e-5);
    }

    private static void swapSolver(Problem problem) {
        Module wiring = Modules.override(new BimModule())
                .with(binder -> binder.bind(LinearSolver.class).toInstance(new ConjugateResidual()));
        Solution solution = Guice.createInjector(wiring).getInstance(Bim.class).solve(problem);
        if (!solution.statistics().solver().equals("gcr")) {
            throw new IllegalStateException("the solver was not swapped");
        }
        check("potential inside, by gcr", potential(solution), GRADIENT.dot(PROBE), 1e-4);
    }

    private static double potential(Solution solution) {
        return solution.probe(List.of(PROBE)).field("potential").re(0, 0);
    }

    private static void check(String what, double computed, double exact, double limit) {
        System.out.printf("  %-40s %.6f (exact %.6f)%n", what, computed, exact);
        if (!(Math.abs(computed - exact) <= limit)) {
            throw new IllegalStateException(what + " is off by more than " + limit);
        }
    }
}
