package org.example.embedding;

import java.util.ArrayList;
import java.util.List;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.api.solver.LinearSystem;

/** The application's own solver: generalised conjugate residuals. */
final class ConjugateResidual implements LinearSolver {
    @Override
    public String name() {
        return "gcr";
    }

    @Override
    public boolean isDirect() {
        return false;
    }

    @Override
    public Result solve(LinearSystem system) {
        double[][] residuals = system.rightHandSides();
        double[][] unknowns = new double[system.loads()][system.length()];
        int most = 0;
        for (int load = 0; load < unknowns.length; load++) {
            most = Math.max(most, iterate(system, unknowns[load], residuals[load], system.goal(load)));
        }
        return Result.of(unknowns, most);
    }

    private static int iterate(LinearSystem system, double[] x, double[] r, double goal) {
        double enough = goal * goal * dot(r, r);
        List<double[]> steps = new ArrayList<>();
        List<double[]> images = new ArrayList<>();
        while (dot(r, r) > enough && steps.size() < system.maxIterations()) {
            double[] step = system.precondition(new double[][] {r})[0];
            double[] image = system.multiply(new double[][] {step})[0];
            for (int i = 0; i < steps.size(); i++) {
                double overlap = dot(images.get(i), image) / dot(images.get(i), images.get(i));
                add(step, -overlap, steps.get(i));
                add(image, -overlap, images.get(i));
            }
            double length = dot(image, r) / dot(image, image);
            add(x, length, step);
            add(r, -length, image);
            steps.add(step);
            images.add(image);
        }
        return steps.size();
    }

    private static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    private static void add(double[] y, double factor, double[] x) {
        for (int i = 0; i < y.length; i++) {
            y[i] += factor * x[i];
        }
    }
}
