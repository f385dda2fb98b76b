package org.nsbim.solvers.numerics;

import java.util.function.Function;
import java.util.function.IntFunction;
import org.nsbim.api.Domain;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.Problem;
import org.nsbim.api.Samples;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;
import org.nsbim.solvers.Bim;

/** Short ways to state problems, and to measure their errors. */
final class Cases {
    static final Bim BIM = Bim.create();
    static final String ALL = Problem.DEFAULT;
    static final Vector3 X = Vector3.axis(0);
    static final Vector3 Z = Vector3.axis(2);

    private Cases() {}

    static Problem.Builder outside(String kernel, Mesh mesh) {
        return problem(kernel, Domain.EXTERIOR, mesh);
    }

    static Problem.Builder inside(String kernel, Mesh mesh) {
        return problem(kernel, Domain.INTERIOR, mesh);
    }

    /** A solid has the shear modulus 1 and Poisson's ratio 0.3, and sound has the wavenumber 1. */
    private static Problem.Builder problem(String kernel, Domain domain, Mesh mesh) {
        Problem.Builder builder = Problem.builder(BIM.kernel(kernel), domain, mesh);
        return switch (kernel) {
            case "elastic" -> builder.parameter("young_modulus", 2.6).parameter("poisson_ratio", 0.3);
            case "helmholtz" -> builder.parameter("wavenumber", 1);
            default -> builder;
        };
    }

    /** Solves without the second solve that finds the errors. */
    static Solution solve(Problem.Builder builder) {
        Problem problem = builder.build();
        return BIM.solve(problem.toBuilder()
                .settings(problem.settings().withErrorEstimate(false))
                .build());
    }

    static Mesh sphere(int divisions) {
        return Shapes.sphere(1, divisions, 2);
    }

    static Mesh ball(String name, double radius, int divisions, Vector3 centre) {
        return Meshes.translate(Meshes.named(Shapes.sphere(radius, divisions, 2), name), centre);
    }

    /** Returns a box with a corner at the origin. */
    static Mesh box(double x, double y, double z, int divisions, int order) {
        Vector3 size = new Vector3(x, y, z);
        return Meshes.translate(Shapes.box(size, divisions, divisions, divisions, order), size.times(0.5));
    }

    /** Returns the largest error on the boundary, over the largest exact magnitude. */
    static double error(Solution solution, String quantity, SurfaceFunction exact) {
        SurfaceSamples nodes = solution.boundary();
        return error(nodes.field(quantity), i -> exact.at(nodes.point(i), nodes.normal(i)));
    }

    static double error(Samples samples, String quantity, Function<Vector3, Value> exact) {
        return error(samples.field(quantity), i -> exact.apply(samples.point(i)));
    }

    static double error(Field field, IntFunction<Value> exact) {
        double largest = 0;
        double scale = 0;
        for (int i = 0; i < field.size(); i++) {
            largest = Math.max(largest, field.get(i).minus(exact.apply(i)).norm());
            scale = Math.max(scale, exact.apply(i).norm());
        }
        return largest / scale;
    }

    static double error(Value computed, Value exact) {
        return computed.minus(exact).norm() / exact.norm();
    }

    /** Returns the Maxwell coefficients, own and mutual, of two unit spheres whose centres are that far apart. */
    static double[] twoSpheres(double distance) {
        double beta = Math.log(distance / 2 + Math.sqrt(distance * distance / 4 - 1));
        double[] sums = new double[2];
        for (int n = 1; n * beta < 40; n++) {
            sums[1 - n % 2] += (n % 2 == 1 ? 4 : -4) * Math.PI * Math.sinh(beta) / Math.sinh(n * beta);
        }
        return sums;
    }
}
