package org.nsbim.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Background;
import org.nsbim.api.kernel.Batch;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.CurlForm;
import org.nsbim.api.kernel.HalfSpace;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.NullMode;
import org.nsbim.api.kernel.PointSource;
import org.nsbim.api.kernel.RegionLoad;
import org.nsbim.api.kernel.Subtraction;
import org.nsbim.api.kernel.VolumeLoad;
import org.nsbim.solvers.Bim;

/** Each mistake is rejected, and the first failure points at it. */
class PlantedFaultsTest {
    private static final Bim BIM = Bim.create();

    @Test
    void aSignInTheFlux() {
        rejects("laplace", green((r, n, u, t) -> Planted.scale(t, -1)), "unit strength", "flux T", "sign is wrong");
    }

    @Test
    void aSignInTheValue() {
        rejects("stokes", green((r, n, u, t) -> Planted.scale(u, -1)), "flux law", "sign of U", "sign is wrong");
    }

    @Test
    void aMissingFourPi() {
        PointSource unscaled = (r, n, u, t) -> {
            Planted.scale(u, 4 * Math.PI);
            Planted.scale(t, 4 * Math.PI);
        };
        rejects("helmholtz", green(unscaled), "unit strength", "which is 4 pi");
    }

    @Test
    void aFactorInTheValueAlone() {
        rejects("elastic", green((r, n, u, t) -> Planted.scale(u, 2)), "flux law", "U of green()", "factor 2.");
    }

    @Test
    void thePapersPrintedElasticTensor() {
        double nu = 0.3;
        PointSource printed = (r, n, u, t) -> Planted.replace(t, Matrix.of(3, 3, (i, j) -> {
            double d = r.norm();
            double bracket = -(i == j ? r.dot(n) : 0) + n.get(j) * r.get(i) + n.get(i) * r.get(j);
            double sum = 3 * r.get(i) * r.get(j) * r.dot(n) / Math.pow(d, 5) + (1 - 2 * nu) * bracket / Math.pow(d, 3);
            return Complex.of(-sum / (8 * Math.PI * (1 - nu)));
        }));
        Report report = rejects("elastic", green(printed), "unit strength", "flux T", "sign of each of its terms");
        assertThat(report.checks(Check.Outcome.FAILED).get(1).message()).contains("T is not the flux of U");
    }

    @Test
    void aTransposedTraction() {
        rejects(
                "elastic",
                green((r, n, u, t) -> Planted.replace(t, Matrix.of(t).transposed())),
                "flux agrees",
                "T is transposed");
    }

    @Test
    void aFluxThatForgetsToDifferentiateTheExponential() {
        rejects(
                "helmholtz",
                green((r, n, u, t) -> t.set(u.get(0, 0).times(-r.dot(n) / r.dot(r)))),
                "flux agrees",
                "not the flux of U");
    }

    @Test
    void anIncomingWave() {
        PointSource conjugate = (r, n, u, t) -> {
            u.set(u.get(0, 0).conjugate());
            t.set(t.get(0, 0).conjugate());
        };
        rejects("helmholtz", green(conjugate), "waves go outwards", "exp(+ikr)");
    }

    @Test
    void anEquationThatIsNotSelfAdjoint() {
        rejects(
                "laplace",
                green((r, n, u, t) -> Planted.scale(u, Math.exp(r.x() / 10))),
                "reciprocal",
                "needs adjoint()");
    }

    @Test
    void anImaginaryPartInARealKernel() {
        rejects("laplace", green((r, n, u, t) -> u.set(0, 0, u.re(0, 0), 1)), "declarations", "complex()");
    }

    @Test
    void aSubtractionFieldThatIsNoSolution() {
        rejects(
                "helmholtz",
                correct -> new Planted.Copy(correct) {
                    @Override
                    public void subtraction(Vector3 r, Vector3 n, Vector3 n0, Subtraction field) {
                        field.valueFromValue().set(1);
                        field.valueFromFlux().set(n0.dot(r));
                        field.fluxFromFlux().set(n0.dot(n));
                    }
                },
                "subtraction field solves",
                "is not a solution");
    }

    @Test
    void aSubtractionFieldThatMissesTheFlux() {
        Report report = rejects(
                "laplace",
                correct -> new Planted.Copy(correct) {
                    @Override
                    public void subtraction(Vector3 r, Vector3 n, Vector3 n0, Subtraction field) {
                        field.valueFromValue().set(1);
                    }
                },
                "matches value and flux",
                "fluxFromFlux = 1");
        assertThat(report.checks(Check.Outcome.FAILED)).extracting(Check::name).contains("the integrand is bounded");
    }

    @Test
    void aBatchThatLeavesOutItsLastPoint() {
        rejects(
                "laplace",
                correct -> new Planted.Copy(correct) {
                    @Override
                    public void green(Batch batch) {
                        int count = batch.count();
                        batch.request(count - count % 2, true, true);
                        correct.green(batch);
                    }
                },
                "batch form",
                "green(Batch)");
    }

    @Test
    void aNullModeThatIsNoSolution() {
        rejects(
                "helmholtz",
                correct -> new Planted.Copy(correct) {
                    @Override
                    public List<NullMode> nullModes() {
                        return List.of(
                                new NullMode("level", "", SurfaceFunction.constant(1), SurfaceFunction.constant(0)));
                    }
                },
                "null modes",
                "\"level\" does not solve");
    }

    @Test
    void aVolumeSourceOfTheWrongSignOrNone() {
        UnaryOperator<PointSource> negate = source -> (r, n, u, t) -> {
            source.evaluate(r, n, u, t);
            Planted.scale(u, -1);
            Planted.scale(t, -1);
        };
        rejects("stokes", volumeSource(source -> source.map(negate)), "measures the pressure", "sign is wrong");
        rejects("stokes", volumeSource(source -> Optional.empty()), "has a volume source", "volumeSource()");
    }

    @Test
    void aBoundaryStateThatIgnoresTheTangentialStrain() {
        rejects(
                "elastic",
                correct -> new Planted.Copy(correct) {
                    @Override
                    public LocalState stateOnBoundary(Value value, Value flux, Vector3 normal, Value tangential) {
                        LocalState state = correct.stateOnBoundary(value, flux, normal, Value.zero(9));
                        return new LocalState(value, state.gradient().plus(tangential), state.pressure());
                    }
                },
                "stateOnBoundary",
                "does not give back its gradient");
    }

    @Test
    void aCurlFormWithAWrongPart() {
        rejects("stokes", curlForm(-1, 1), "gives the double layer", "doubleLayer() of curlForm()");
        rejects("elastic", curlForm(1, 2), "gives the energy", "energy() of curlForm()", "factor 2.");
    }

    @Test
    void aCurlFormForAComplexGreensFunction() {
        rejects(
                "helmholtz",
                correct -> new Planted.Copy(correct) {
                    @Override
                    public Optional<CurlForm> curlForm() {
                        return BIM.kernel("stokes")
                                .medium(Parameters.of("viscosity", 1))
                                .curlForm();
                    }
                },
                "suits a curl form",
                "real, symmetric and even");
    }

    @Test
    void aBackgroundThatIsNoSolution() {
        Background bowl = x -> new LocalState(Value.of(x.dot(x)), Value.of(x.times(2)), Complex.ZERO);
        rejects(
                "laplace",
                correct -> new Planted.Copy(correct) {
                    @Override
                    public List<Keyword<Background>> backgrounds() {
                        return List.of(new Keyword<>("bowl", "", List.of(), given -> bowl));
                    }
                },
                "background bowl",
                "do not solve the equation");
    }

    @Test
    void aFarFieldThatLooksBackwards() {
        rejects(
                "helmholtz",
                correct -> new Planted.Copy(correct) {
                    @Override
                    public Optional<PointSource> farField(Vector3 direction) {
                        return correct.farField(direction.times(-1));
                    }
                },
                "far field",
                "farField()");
    }

    @Test
    void anExceptionIsAFailureThatNamesItsLine() {
        rejects(
                "laplace",
                green((r, n, u, t) -> u.set(1, 1, 0)),
                "declarations",
                "IndexOutOfBounds",
                "PlantedFaultsTest.java");
    }

    @Test
    void aGreenFunctionThatLacksAConstantWhoseDefaultIsOne() {
        Medium unit = BIM.kernel("laplace").medium(Parameters.of("coefficient", 1));
        rejects("laplace", green(unit::green), "with other numbers", "material constant", "coefficient 0.62");
        rejects(
                "laplace",
                correct -> (r, n, u, t) -> unit.green(r, n, u, t),
                "coefficient has an effect",
                "belongs in green()");
    }

    @Test
    void aWavenumberThatIsForgottenOrInCycles() {
        for (double factor : new double[] {0, 1 / (2 * Math.PI)}) {
            rejects(
                    "helmholtz",
                    correct -> new Planted.Copy(correct) {
                        @Override
                        public double wavenumber() {
                            return factor * correct.wavenumber();
                        }
                    },
                    "waves are declared",
                    "wavenumber()");
        }
    }

    @Test
    void aFluxWeightThatIsNegativeOrCountsAConstantTwice() {
        rejects("laplace", weight(correct -> -1), "declarations", "fluxWeight() must be positive");
        ToDoubleFunction<Medium> coefficient = correct -> {
            Block value = new Block(1);
            correct.green(Sphere.OBLIQUE, Sphere.OBLIQUE, value, new Block(1));
            return 1 / (4 * Math.PI * value.re(0, 0));
        };
        rejects("laplace", weight(coefficient), "weight goes with coefficient", "fluxWeight() must not");
    }

    @Test
    void aFluxWeightThatIsUpsideDown() {
        rejects("helmholtz", weight(correct -> 1 / correct.fluxWeight()), "weight goes with density", "upside down");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 63})
    void oneWrongEntryAtTheEndOfABatch(int tail) {
        rejects(
                "laplace",
                correct -> new Planted.Copy(correct) {
                    @Override
                    public void green(Batch batch) {
                        correct.green(batch);
                        if (batch.count() % 64 == tail) {
                            batch.flux(0, 0)[batch.count() - 1] *= 1.001;
                        }
                    }
                },
                "batch form",
                "The flux of green(Batch)",
                "factor 1.001");
    }

    @Test
    void aVolumeLoadOfTheWrongSize() {
        rejects(
                "laplace",
                correct -> new Planted.Copy(correct) {
                    @Override
                    public Optional<VolumeLoad> volumeLoad() {
                        return correct.volumeLoad()
                                .map(load -> new VolumeLoad("heat", "", scaled(load.solution(), 3, 3)));
                    }
                },
                "bears a unit load",
                "volumeLoad()",
                "factor 3.");
    }

    @Test
    void aRegionLoadWhoseFieldIsOfTheWrongSize() {
        for (String name : List.of("spin", "thermal_strain")) {
            rejects(
                    "elastic",
                    correct -> new Planted.Copy(correct) {
                        @Override
                        public List<Keyword<RegionLoad>> regionLoads() {
                            return correct.regionLoads().stream()
                                    .filter(keyword -> keyword.name().equals(name))
                                    .map(keyword -> new Keyword<>(
                                            name, "", keyword.parameters(), given -> tripled(keyword.create(given))))
                                    .toList();
                        }
                    },
                    name + " bears its load",
                    "regionLoads()");
        }
    }

    private static RegionLoad tripled(RegionLoad load) {
        return new RegionLoad() {
            @Override
            public Value density(Vector3 point) {
                return load.density(point);
            }

            @Override
            public PointSource solution(Vector3 centre) {
                return scaled(load.solution(centre), 3, 3);
            }

            @Override
            public Optional<Value> freeGradient() {
                return load.freeGradient();
            }
        };
    }

    @Test
    void aComplexFormThatIsTheRealOne() {
        Kernel laplace = BIM.kernel("laplace");
        Kernel lossy = laplace.complexForm().orElseThrow();
        Kernel planted = new Planted(laplace, correct -> correct) {
            @Override
            public Optional<Kernel> complexForm() {
                return Optional.of(new Planted(lossy, correct -> new Planted.Copy(correct) {
                    @Override
                    public void green(Vector3 r, Vector3 n, Block value, Block flux) {
                        laplace.medium(Parameters.of("coefficient", 1)).green(r, n, value, flux);
                    }
                }));
            }
        };
        Report report = Validation.at(Level.QUICK, BIM).kernel(planted);
        assertThat(report.passed()).isFalse();
        assertThat(report.table()).contains("complexForm()");
    }

    @Test
    void anAdjointThatIsTheEquationItself() {
        rejects(Written.drifting(), adjoint(correct -> correct), "reciprocal", "adjoint()");
    }

    @Test
    void anAdjointWhoseFluxLacksWhatIsCarried() {
        Medium reversed = Written.drifting().medium(Parameters.of("velocity", -1, 0.5, -2));
        rejects(Written.drifting(), adjoint(correct -> reversed), "flux agrees", "the flux q* of adjoint()");
    }

    @Test
    void anAdjointWithTheEquationsOwnNullMode() {
        rejects(
                Written.drifting(),
                adjoint(correct -> new Planted.Copy(correct.adjoint().orElseThrow()) {
                    private final List<NullMode> modes = List.of(
                            new NullMode("level", "", SurfaceFunction.constant(1), SurfaceFunction.constant(0)));

                    @Override
                    public List<NullMode> nullModes() {
                        return modes;
                    }
                }),
                "optional parts of adjoint()",
                "nullModes()");
    }

    @Test
    void aRemainderWithAWrongFlux() {
        rejects(
                "stokes",
                wall(half -> new Planted.Plane(half) {
                    @Override
                    public PointSource remainder(double height) {
                        return scaled(half.remainder(height), 1, -1);
                    }
                }),
                "flux agrees",
                "In remainder(), the flux is not that of the value");
    }

    @Test
    void aPlaneOfTheWrongParity() {
        rejects(
                "stokes",
                wall(half -> new Planted.Plane(half) {
                    @Override
                    public Mirror plane() {
                        return new Mirror(2, half.plane().at(), true).withSide(Mirror.Side.ABOVE);
                    }
                }),
                "one condition",
                "the other parity in plane()");
    }

    @Test
    void aRemainderThatLacksAFactor() {
        rejects(
                "stokes",
                wall(half -> new Planted.Plane(half) {
                    @Override
                    public PointSource remainder(double height) {
                        return scaled(half.remainder(height), 0.5, 0.5);
                    }
                }),
                "one condition",
                "2 times the field of remainder()");
    }

    @Test
    void aRemainderThatMistakesTheHeight() {
        rejects(
                "stokes",
                wall(half -> new Planted.Plane(half) {
                    @Override
                    public PointSource remainder(double height) {
                        return half.remainder(2 * height);
                    }
                }),
                "reciprocal",
                "use of the height");
    }

    @Test
    void aBatchOfRemaindersThatTakesOneHeightForAll() {
        rejects(
                "stokes",
                wall(half -> new Planted.Plane(half) {
                    @Override
                    public void remainder(Batch batch) {
                        batch.fill(half.remainder(batch.height()[0]));
                    }
                }),
                "batch form of the remainder",
                "remainder(Batch)");
    }

    @Test
    void aBackgroundThatSlipsAlongTheWall() {
        Medium free = BIM.kernel("stokes").medium(Parameters.of("viscosity", 1));
        rejects(
                "stokes",
                correct -> new Planted.Copy(correct) {
                    @Override
                    public Optional<HalfSpace> halfSpace() {
                        return correct.halfSpace();
                    }

                    @Override
                    public List<Keyword<Background>> backgrounds() {
                        return free.backgrounds().subList(0, 1);
                    }
                },
                "with wall",
                "backgrounds()",
                "does not meet the condition on the plane");
    }

    private static PointSource scaled(PointSource field, double value, double flux) {
        return (r, n, u, t) -> {
            field.evaluate(r, n, u, t);
            Planted.scale(u, value);
            Planted.scale(t, flux);
        };
    }

    private static Function<Medium, Medium> weight(ToDoubleFunction<Medium> wrong) {
        return correct -> new Planted.Copy(correct) {
            @Override
            public double fluxWeight() {
                return wrong.applyAsDouble(correct);
            }

            @Override
            public List<Keyword<Condition>> conditions() {
                return correct.conditions();
            }
        };
    }

    private static Function<Medium, Medium> adjoint(UnaryOperator<Medium> wrong) {
        return correct -> new Planted.Copy(correct) {
            @Override
            public Optional<Medium> adjoint() {
                return Optional.of(wrong.apply(correct));
            }

            @Override
            public List<NullMode> nullModes() {
                return correct.nullModes();
            }
        };
    }

    private static Function<Medium, Medium> wall(UnaryOperator<HalfSpace> wrong) {
        HalfSpace half = BIM.kernel("stokes")
                .medium(Parameters.of("viscosity", 1).with("wall", -2))
                .halfSpace()
                .orElseThrow();
        return correct -> new Planted.Copy(correct) {
            @Override
            public Optional<HalfSpace> halfSpace() {
                return Optional.of(wrong.apply(half));
            }
        };
    }

    private static Report rejects(String kernel, Function<Medium, Medium> fault, String check, String... words) {
        return rejects(BIM.kernel(kernel), fault, check, words);
    }

    private static Report rejects(Kernel kernel, Function<Medium, Medium> fault, String check, String... words) {
        Report report = Validation.at(Level.QUICK, BIM).kernel(new Planted(kernel, fault));
        assertThat(report.passed()).as(report.table()).isFalse();
        Check first = report.checks(Check.Outcome.FAILED).get(0);
        assertThat(first.name()).as(report.table()).contains(check);
        assertThat(first.message()).contains(words).as("it names a method").containsPattern("\\w\\(");
        return report;
    }

    /** Lets a function alter the correct Green's function. */
    private static Function<Medium, Medium> green(PointSource alteration) {
        return correct -> new Planted.Copy(correct) {
            @Override
            public void green(Vector3 r, Vector3 n, Block value, Block flux) {
                correct.green(r, n, value, flux);
                alteration.evaluate(r, n, value, flux);
            }
        };
    }

    private static Function<Medium, Medium> curlForm(double onLayer, double onEnergy) {
        return correct -> new Planted.Copy(correct) {
            @Override
            public Optional<CurlForm> curlForm() {
                return correct.curlForm().map(form -> new CurlForm() {
                    @Override
                    public Value doubleLayer(Value green, Value curl) {
                        return form.doubleLayer(green, curl).times(onLayer);
                    }

                    @Override
                    public double energy(Value green, Value one, Value other) {
                        return onEnergy * form.energy(green, one, other);
                    }
                });
            }
        };
    }

    private static Function<Medium, Medium> volumeSource(UnaryOperator<Optional<PointSource>> alteration) {
        return correct -> new Planted.Copy(correct) {
            @Override
            public Optional<PointSource> volumeSource() {
                return alteration.apply(correct.volumeSource());
            }
        };
    }
}
