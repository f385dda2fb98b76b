package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.BIM;
import static org.nsbim.solvers.numerics.Cases.Z;
import static org.nsbim.solvers.numerics.Cases.ball;
import static org.nsbim.solvers.numerics.Cases.box;
import static org.nsbim.solvers.numerics.Cases.error;
import static org.nsbim.solvers.numerics.Cases.outside;
import static org.nsbim.solvers.numerics.Cases.solve;
import static org.nsbim.solvers.numerics.Cases.sphere;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Monitor;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.HalfSpace;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.NullMode;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.kernel.PointSource;
import org.nsbim.mesh.Shapes;

/** Kernels that give little more than a Green's function. */
class BareKernelsTest {
    private static final NullMode LEVEL =
            new NullMode("level", "total flux", SurfaceFunction.constant(1), SurfaceFunction.constant(0));

    private record Bare(Quantity value, Medium only) implements Kernel {
        @Override
        public String name() {
            return "bare";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of();
        }

        @Override
        public Quantity flux() {
            return new Quantity("q", value.components(), value.isComplex());
        }

        @Override
        public Medium medium(Parameters parameters) {
            return only;
        }
    }

    /** A conductor that is some times better along one direction. */
    private record Crystal(Vector3 axis, double ratio) implements Medium {
        Vector3 conduct(Vector3 gradient) {
            return gradient.plus(axis.times((ratio - 1) * axis.dot(gradient)));
        }

        @Override
        public void green(Vector3 r, Vector3 n, Block value, Block flux) {
            double square = r.dot(r) + (1 / ratio - 1) * Math.pow(axis.dot(r), 2);
            double g = 1 / (4 * Math.PI * Math.sqrt(ratio * square));
            value.set(g);
            flux.set(-g * r.dot(n) / square);
        }
    }

    /** ∇²u = ∂u/∂z with the flux ∂u/∂n, or its adjoint. */
    private record Current(boolean isAdjoint) implements Medium {
        @Override
        public void green(Vector3 r, Vector3 n, Block value, Block flux) {
            double distance = r.norm();
            double g = Math.exp(((isAdjoint ? -r.z() : r.z()) - distance) / 2) / (4 * Math.PI * distance);
            value.set(g);
            flux.set(g * (n.z() / 2 - (0.5 + 1 / distance) * r.dot(n) / distance));
        }

        @Override
        public Optional<Medium> adjoint() {
            return Optional.of(new Current(!isAdjoint));
        }

        @Override
        public List<NullMode> nullModes() {
            return List.of(
                    isAdjoint
                            ? new NullMode(
                                    "level",
                                    "total flux",
                                    (x, n) -> Value.of(Math.exp(-x.z())),
                                    SurfaceFunction.constant(0))
                            : LEVEL);
        }
    }

    private static Problem.Builder problem(Quantity value, Medium medium, Domain domain, Mesh mesh) {
        return Problem.builder(new Bare(value, medium), domain, mesh);
    }

    @ParameterizedTest
    @ValueSource(strings = {"laplace", "helmholtz", "stokes", "elastic"})
    void aFittedFieldDoesWhatTheKernelsOwnDoes(String name) {
        Settings atNodes = Settings.DEFAULT.withRows(Settings.Rows.NODES);
        Problem own = outside(name, sphere(1)).build();
        Quantity value = own.kernel().value();
        Condition moving =
                Condition.value((x, n) -> value.components() == 1 ? Value.of(1 + x.z()) : Value.of(x.y(), 0, 1));
        Field expected = solve(own.toBuilder().boundary(ALL, moving).settings(atNodes))
                .boundary()
                .fields()
                .get(1);
        Medium bare = new Medium() {
            @Override
            public void green(Vector3 r, Vector3 n, Block u, Block t) {
                own.medium().green(r, n, u, t);
            }

            @Override
            public Optional<PointSource> volumeSource() {
                return own.medium().volumeSource();
            }
        };
        Solution fitted = solve(problem(value, bare, Domain.EXTERIOR, sphere(1))
                .boundary(ALL, moving)
                .settings(atNodes));
        assertThat(error(fitted.boundary().field("q"), expected::get)).isLessThan(3e-4);
        assertThat(fitted.surfaces().get("sphere").force().isPresent()).isEqualTo(value.components() == 3);
    }

    @ParameterizedTest
    @EnumSource(
            value = Settings.Operator.class,
            names = {"DENSE", "COMPRESSED"})
    void aLinearFieldIsExactInASkewCrystal(Settings.Operator operator) {
        Crystal crystal = new Crystal(new Vector3(2, 3, 6).unit(), 100);
        Solution solution = solve(problem(
                        Quantity.scalar("u"),
                        crystal,
                        Domain.INTERIOR,
                        box(1, 1, 1, operator == Settings.Operator.DENSE ? 1 : 6, 1))
                .boundary(ALL, Condition.value((x, n) -> Value.of(x.z())))
                .settings(Settings.DEFAULT
                        .withOperator(operator)
                        .withRows(operator == Settings.Operator.DENSE ? Settings.Rows.AUTO : Settings.Rows.NODES)));
        assertThat(error(solution, "q", (x, n) -> Value.of(crystal.conduct(Z).dot(n))))
                .isLessThan(1e-4);
    }

    @Test
    void aMirrorNeedsAMediumThatHasIt() {
        Problem.Builder over = problem(
                        Quantity.scalar("u"),
                        new Current(false),
                        Domain.EXTERIOR,
                        ball("ball", 1, 1, new Vector3(2, 0, 2)))
                .boundary(ALL, Condition.value(1));
        assertThat(BIM.plan(over.mirror(new Mirror(0, 0, false)).build()).unknowns())
                .isPositive();
        assertThatThrownBy(() -> solve(over.mirror(new Mirror(2, 0, false))))
                .hasMessageContaining("not symmetric about the mirror plane z = 0");
    }

    @Test
    void aStreamBalancesItsLoadsInTheAdjointsMode() {
        Problem.Builder closed = problem(Quantity.scalar("u"), new Current(false), Domain.INTERIOR, box(1, 1, 1, 1, 4));
        Solution solution = solve(closed.boundary(ALL, Condition.flux((x, n) -> Value.of(Math.exp(x.z()) * n.z()))));
        double mean = (1 + Math.E + 4 * (Math.E - 1)) / 6;
        assertThat(error(solution, "u", (x, n) -> Value.of(Math.exp(x.z()) - mean)))
                .isLessThan(3e-4);
        assertThatThrownBy(() -> solve(closed.boundary(ALL, Condition.flux((x, n) -> Value.of(n.z())))))
                .hasMessageContaining("out of balance");
    }

    @Test
    void anAnalysisKeepsItsImaginaryPartsAndThreeScalarsHaveNoForce() {
        Medium sound = outside("helmholtz", sphere(1)).build().medium();
        Medium three = new Medium() {
            @Override
            public void green(Vector3 r, Vector3 n, Block u, Block t) {
                Block value = new Block(1);
                Block flux = new Block(1);
                sound.green(r, n, value, flux);
                u.set(value.get(0, 0));
                t.set(flux.get(0, 0));
            }

            @Override
            public List<Analysis> analyses() {
                return List.of(new Analysis(
                        "admittance", "", true, Analysis.rigidMotions().subList(0, 1)));
            }
        };
        Solution solution = solve(problem(Quantity.vector("u").complex(), three, Domain.EXTERIOR, sphere(2))
                .analysis("admittance"));
        assertThat(error(
                        Value.of(solution.table("admittance").get(0, 0).get(0)),
                        Value.of(new Complex(4 * Math.PI, -4 * Math.PI))))
                .isLessThan(2e-3);
        assertThat(solution.surfaces().get("sphere").force()).isEmpty();
    }

    @Test
    void theCurvatureOfQuadraticElementsConvergesAtLeastLinearly() {
        double[] errors = IntStream.of(3, 6)
                .mapToDouble(divisions -> error(
                        solve(outside("laplace", Shapes.ellipsoid(new Vector3(1, 1, 1.5), divisions, 2))
                                .boundary(
                                        ALL,
                                        Condition.value(SurfaceFunction.of(point -> Value.of(point.curvature()))))),
                        "potential",
                        (x, n) -> {
                            double support =
                                    1 / Math.sqrt(x.x() * x.x() + x.y() * x.y() + x.z() * x.z() / Math.pow(1.5, 4));
                            return Value.of(Math.pow(support, 3) * (4.25 - x.dot(x)) / 4.5);
                        }))
                .toArray();
        assertThat(errors[1]).isLessThan(2e-2);
        assertThat(errors[0] / errors[1]).isGreaterThan(2);
    }

    /** Open space over a dielectric that gives an image of minus a half. */
    private record Ground() implements Medium, HalfSpace {
        private static final Medium FREE = new Crystal(Z, 1);

        @Override
        public void green(Vector3 r, Vector3 n, Block value, Block flux) {
            FREE.green(r, n, value, flux);
        }

        @Override
        public Optional<HalfSpace> halfSpace() {
            return Optional.of(this);
        }

        @Override
        public Mirror plane() {
            return new Mirror(2, 0, false).withSide(Mirror.Side.ABOVE);
        }

        @Override
        public PointSource remainder(double height) {
            return (r, n, value, flux) -> FREE.green(r.times(2), n.times(2), value, flux);
        }
    }

    @Test
    void aPlaneBetweenTwoMediaTakesBodiesThatAreClearOfIt() {
        Function<Double, Problem.Builder> at = height -> problem(
                        Quantity.scalar("u"), new Ground(), Domain.EXTERIOR, ball("ball", 1, 2, Z.times(height)))
                .boundary(ALL, Condition.value(1));
        double sum = 0;
        for (double charge = 1, place = 0; charge > 1e-9; place = 1 / (4 - place), charge *= place / 2) {
            sum += charge;
        }
        assertThat(solve(at.apply(2.0)).surfaces().get("ball").integral("q").scalar())
                .isCloseTo(4 * Math.PI * sum, withinPercentage(0.1));
        assertThatThrownBy(() -> solve(at.apply(0.0))).hasMessageContaining("point by point");
    }

    @Test
    void aSweepIntegratesTheFreePartOnceAndGetsTheSameBits() {
        List<String> stages = new ArrayList<>();
        Problem.Builder over = problem(
                        Quantity.scalar("u"), new Ground(), Domain.EXTERIOR, ball("ball", 1, 1, Z.times(3)))
                .settings(Settings.DEFAULT.withErrorEstimate(false));
        double[] fluxes = IntStream.of(1, 1, 2)
                .mapToObj(value ->
                        BIM.solve(over.boundary(ALL, Condition.value(value)).build(), new Monitor() {
                            @Override
                            public void progress(String stage, double fraction) {
                                stages.add(stage + " " + fraction);
                            }
                        }))
                .mapToDouble(solution ->
                        solution.surfaces().get("ball").integral("q").scalar())
                .toArray();
        assertThat(fluxes).containsExactly(fluxes[0], fluxes[0], 2 * fluxes[0]);
        assertThat(stages).filteredOn("assembling 0.0"::equals).hasSize(2);
    }
}
