package org.nsbim.assembly;

import java.util.List;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.Mesh;
import org.nsbim.api.Monitor;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Settings;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.Continuum;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.kernel.Subtraction;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Survey;

/** The least that makes a kernel, for tests of the assembler alone. */
public record Equation(String name, int components, Medium only) implements Kernel {
    public static final Equation LAPLACE = new Equation("laplace", 1, new Harmonic());
    static final Equation STOKES = solid(0.5);

    /** Returns a solid with the shear modulus 1. */
    static Equation solid(double poissonRatio) {
        return new Equation("solid", 3, new Kelvin(poissonRatio));
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Quantity value() {
        return new Quantity("value", components, false);
    }

    @Override
    public Quantity flux() {
        return new Quantity("flux", components, false);
    }

    @Override
    public Medium medium(Parameters parameters) {
        return only;
    }

    /** Returns the problem outside a mesh, with one condition. */
    Model outside(Mesh mesh, Condition condition, double tolerance) {
        Problem problem = Problem.builder(this, Domain.EXTERIOR, mesh)
                .boundary(Problem.DEFAULT, condition)
                .settings(Settings.DEFAULT.withTolerance(tolerance))
                .build();
        return Model.of(problem, Survey.of(problem), Monitor.NONE);
    }

    private static final class Harmonic implements Medium {
        @Override
        public void green(Vector3 r, Vector3 n, Block value, Block flux) {
            value.set(1 / (4 * Math.PI * r.norm()));
            flux.set(-r.dot(n) / (4 * Math.PI * r.norm() * r.dot(r)));
        }

        @Override
        public void subtraction(Vector3 r, Vector3 n, Vector3 n0, Subtraction field) {
            field.valueFromValue().set(1);
            field.valueFromFlux().set(n0.dot(r));
            field.fluxFromFlux().set(n0.dot(n));
        }
    }

    private static final class Kelvin extends Continuum {
        private final double nu;

        Kelvin(double nu) {
            super(1, nu);
            this.nu = nu;
        }

        @Override
        public void green(Vector3 r, Vector3 n, Block value, Block flux) {
            double factor = 1 / (8 * Math.PI * (1 - nu) * r.norm());
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j < 3; j++) {
                    double delta = i == j ? 1 : 0;
                    double pair = r.get(i) * r.get(j) / r.dot(r);
                    double shear = delta * r.dot(n) + r.get(i) * n.get(j) - n.get(i) * r.get(j);
                    value.set(i, j, factor * ((3 - 4 * nu) * delta + pair) / 2);
                    flux.set(i, j, -factor * (3 * pair * r.dot(n) + (1 - 2 * nu) * shear) / r.dot(r));
                }
            }
        }
    }
}
