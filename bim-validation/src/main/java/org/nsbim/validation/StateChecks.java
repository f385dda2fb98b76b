package org.nsbim.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Background;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.kernel.PointSource;

/** Checks all that gives or takes a {@link LocalState}: the boundary state, derived fields and backgrounds. */
final class StateChecks {
    private static final double DIFFERENCES = 1e-6;

    private final Specimen specimen;
    private final Medium medium;
    private final int components;
    private final Trial field;

    StateChecks(Specimen specimen) {
        this.specimen = specimen;
        medium = specimen.medium();
        components = specimen.components();
        field = specimen.mixedSource(specimen.sphere().point(Sphere.ASKEW, 2));
    }

    void run(Findings findings) {
        List<DerivedField> derived = medium.derivedFields(specimen.kernel().value());
        if (derived.isEmpty() && !hasState()) {
            medium.backgrounds().forEach(each -> findings.skip("background " + each.name(), "needs stateOnBoundary()"));
            return;
        }
        findings.check("stateOnBoundary gives the gradient", this::gradient);
        if (!derived.isEmpty()) {
            findings.check(
                    "derived fields have their declared shapes",
                    () -> Comparison.worst(derived.stream().map(this::shape)));
        }
        medium.volumeSource()
                .ifPresent(source -> findings.check("the volume source measures the pressure", () -> pressure(source)));
        for (Keyword<Background> keyword : medium.backgrounds()) {
            String name = "background " + keyword.name() + " solves the equation";
            try {
                Background background = keyword.create(arguments(keyword));
                findings.check(name, () -> solves(background));
            } catch (InputException refused) {
                findings.skip(name, "give its parameters examples: " + refused.getMessage());
            }
        }
    }

    private boolean hasState() {
        try {
            state(Sphere.OBLIQUE);
            return true;
        } catch (UnsupportedOperationException absent) {
            return false;
        }
    }

    private Value exactGradient() {
        return specimen.gradient(x -> field.at(x, Sphere.OBLIQUE).value().column(0), Vector3.ZERO);
    }

    /** The test field's state at the origin, as the kernel rebuilds it on a surface with that normal. */
    private LocalState state(Vector3 n) {
        Trial.Trace trace = field.at(Vector3.ZERO, n);
        return medium.stateOnBoundary(
                trace.value().column(0), trace.flux().column(0), n, tangential(exactGradient(), n));
    }

    private static Value tangential(Value gradient, Vector3 n) {
        Value slope = gradient.dot(n);
        Complex[] entries = new Complex[gradient.size()];
        Arrays.setAll(entries, k -> gradient.get(k).minus(slope.get(k / 3).times(n.get(k % 3))));
        return Value.of(entries);
    }

    private Comparison gradient() {
        return Comparison.worst(Stream.of(Sphere.OBLIQUE, Sphere.ACROSS)
                .map(n -> Comparison.of(
                        Matrix.of(state(n).gradient()),
                        Matrix.of(exactGradient()),
                        DIFFERENCES,
                        "From the flux and the tangential gradient of a point source, stateOnBoundary() does not give"
                                + " back its gradient. Override it with the kernel's own flux law.")));
    }

    private Comparison shape(DerivedField derived) {
        Quantity declared = derived.quantity();
        Value found = derived.formula().apply(state(Sphere.OBLIQUE));
        return Comparison.holds(
                found.size() == declared.components()
                        && Double.isFinite(found.norm())
                        && (declared.isComplex() || found.isReal()),
                "The derived field " + declared.name() + " is declared with " + declared.components()
                        + (declared.isComplex() ? " complex" : " real") + " components, but its formula gives " + found
                        + ".");
    }

    private Comparison pressure(PointSource source) {
        Sphere.Integral integral = specimen.sphere().reciprocal(specimen.placed(source, Vector3.ZERO), field);
        return Comparison.of(
                Matrix.of(Value.of(integral.sum().get(0, 0))),
                Matrix.of(Value.of(state(Sphere.OBLIQUE).pressure())),
                integral.magnitude(),
                DIFFERENCES,
                "The integral of value.q - flux.u with volumeSource() is not the pressure that stateOnBoundary() gives."
                        + " Check its scale and its sign.");
    }

    /** Arguments without an example or a default take a number that most backgrounds accept. */
    private static Parameters arguments(Keyword<Background> keyword) {
        List<Parameter> lenient =
                keyword.parameters().stream().map(Parameter::optional).toList();
        Parameters given = Parameter.examples(lenient);
        for (Parameter parameter : keyword.parameters()) {
            if (parameter.isRequired() && !given.has(parameter.name())) {
                given = given.with(
                        parameter.name(),
                        switch (parameter.components()) {
                            case 1 -> Value.of(1);
                            case 3 -> Value.of(1, -2, 3);
                            default -> Value.of(1, 2, 3, 2, 4, 5, 3, 5, -5);
                        });
            }
        }
        return given;
    }

    private Comparison solves(Background background) {
        Vector3 away = Sphere.OBLIQUE.times(3 * specimen.size());
        Sphere sphere = new Sphere(background.source().orElse(Vector3.ZERO).plus(away), specimen.size());
        LocalState state = background.at(sphere.inside());
        Vector3 n = Sphere.OBLIQUE;
        LocalState rebuilt = medium.stateOnBoundary(state.value(), flux(state, n), n, tangential(state.gradient(), n));
        double slope = state.gradient().norm() + state.value().norm() / specimen.size();
        Matrix gradient = Matrix.of(state.gradient());
        Comparison differences = Comparison.of(
                gradient,
                Matrix.of(specimen.gradient(x -> background.at(x).value(), sphere.inside())),
                slope,
                DIFFERENCES,
                "The gradient in its LocalState is not that of its value.");
        if (!differences.passes()) {
            return differences;
        }
        Comparison law = Comparison.of(
                Matrix.of(rebuilt.gradient()),
                gradient,
                slope,
                DIFFERENCES,
                "The pressure in its LocalState does not go with the divergence of its value.");
        Trial trial = (x, normal) -> {
            LocalState there = background.at(x);
            return new Trial.Trace(Matrix.of(there.value()), Matrix.of(flux(there, normal)));
        };
        return law.passes() ? specimen.solves(trial, sphere, "Its value and pressure do not solve the equation.") : law;
    }

    /** The flux of a state. The SPI has only the opposite map, which is linear, so it is inverted by least squares. */
    private Value flux(LocalState state, Vector3 n) {
        Value zero = Value.zero(components);
        RealMatrix response = new Array2DRowRealMatrix(2 * components + 2, 2 * components);
        for (int k = 0; k < 2 * components; k++) {
            RealVector unit = new ArrayRealVector(2 * components);
            unit.setEntry(k, 1);
            response.setColumnVector(
                    k, parts(medium.stateOnBoundary(zero, value(unit), n, Value.zero(3 * components)), n));
        }
        RealVector wanted = parts(state, n)
                .subtract(parts(medium.stateOnBoundary(state.value(), zero, n, tangential(state.gradient(), n)), n));
        // Slopes and pressures have different units: give the slopes the size of the pressures.
        double weight = 1
                / response.getSubMatrix(0, 2 * components - 1, 0, 2 * components - 1)
                        .getFrobeniusNorm();
        for (int row = 0; row < 2 * components; row++) {
            response.setRowVector(row, response.getRowVector(row).mapMultiply(weight));
            wanted.setEntry(row, wanted.getEntry(row) * weight);
        }
        return value(new QRDecomposition(response).getSolver().solve(wanted));
    }

    /** The real and imaginary parts of the normal derivative, then of the pressure. */
    private RealVector parts(LocalState state, Vector3 n) {
        Value slope = state.gradient().dot(n);
        RealVector parts = new ArrayRealVector(2 * components + 2);
        for (int i = 0; i <= components; i++) {
            Complex entry = i < components ? slope.get(i) : state.pressure();
            parts.setEntry(2 * i, entry.re());
            parts.setEntry(2 * i + 1, entry.im());
        }
        return parts;
    }

    private Value value(RealVector parts) {
        Complex[] entries = new Complex[components];
        Arrays.setAll(entries, i -> new Complex(parts.getEntry(2 * i), parts.getEntry(2 * i + 1)));
        return Value.of(entries);
    }
}
