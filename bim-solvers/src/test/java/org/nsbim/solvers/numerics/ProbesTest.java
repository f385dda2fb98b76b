package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.X;
import static org.nsbim.solvers.numerics.Cases.Z;
import static org.nsbim.solvers.numerics.Cases.ball;
import static org.nsbim.solvers.numerics.Cases.box;
import static org.nsbim.solvers.numerics.Cases.error;
import static org.nsbim.solvers.numerics.Cases.inside;
import static org.nsbim.solvers.numerics.Cases.outside;
import static org.nsbim.solvers.numerics.Cases.solve;
import static org.nsbim.solvers.numerics.Cases.sphere;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Condition;
import org.nsbim.api.Mesh;
import org.nsbim.api.Parameters;
import org.nsbim.api.Samples;
import org.nsbim.api.Solution;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;

class ProbesTest {
    @Test
    void valueAndGradientHoldUpToFacesEdgesAndCorners() {
        Function<Vector3, Value> potential = x -> Value.of(x.x() * x.x() - x.y() * x.y() + x.z());
        Function<Vector3, Value> gradient = x -> Value.of(2 * x.x(), -2 * x.y(), 1);
        Solution solution = solve(inside("laplace", box(1, 1, 1, 2, 2))
                .boundary("xmax", Condition.value((x, n) -> potential.apply(x)))
                .boundary(ALL, Condition.flux((x, n) -> gradient.apply(x).dot(n))));
        Samples probes = solution.probe(Stream.of(0.2, 1e-2, 1e-3, 2e-4, 1e-6, 1e-10, 0.0)
                .flatMap(gap -> Stream.of(
                        new Vector3(0.3, 0.6, gap), new Vector3(0.3, gap, gap), new Vector3(1 - gap, 1 - gap, 1 - gap)))
                .toList());
        assertThat(error(probes, "potential", potential)).isLessThan(1e-5);
        assertThat(error(probes, "gradient", gradient)).isLessThan(1e-3);
    }

    @Test
    void flowPastASphereHasStokesPressure() {
        Solution solution = solve(outside("stokes", sphere(3))
                .boundary(ALL, Condition.value(0, 0, 0))
                .background("velocity", Parameters.of("velocity", 0, 0, 1)));
        Vector3 ray = new Vector3(1, 2, 3).unit();
        Samples probes = solution.probe(
                Stream.of(1.0, 1.001, 1.02, 1.5, 20.0).map(ray::times).toList());
        assertThat(error(probes, "pressure", x -> Value.of(-1.5 * x.z() / Math.pow(x.norm(), 3))))
                .isLessThan(5e-3);
        assertThat(error(probes, "velocity", x -> {
                    double r = x.norm();
                    return Value.of(Z.times(1 - 0.75 / r - 0.25 / (r * r * r))
                            .minus(x.times(0.75 * x.z() * (Math.pow(r, -3) - Math.pow(r, -5)))));
                }))
                .isLessThan(5e-4);
    }

    @Test
    void stressAroundACavityConcentratesAsSouthwellFound() {
        Solution solution = solve(outside("elastic", sphere(4))
                .boundary(ALL, Condition.flux(0, 0, 0))
                .background("stress", Parameters.of("stress", 0, 0, 0, 0, 0, 0, 0, 0, 1)));
        Samples probes = solution.probe(Stream.of(1.0, 1.1, 2.0).map(X::times).toList());
        for (int i = 0; i < probes.size(); i++) {
            double r = probes.point(i).x();
            assertThat(probes.field("stress").re(i, 8))
                    .isCloseTo(1 + 2.5 / 11 / Math.pow(r, 3) + 9.0 / 11 / Math.pow(r, 5), within(0.03));
        }
    }

    @Test
    void aDenseLineOfPointsIsLocatedThroughAShell() {
        Mesh shell = Meshes.merge(List.of(ball("inner", 1, 2, Vector3.ZERO), ball("outer", 2, 2, Vector3.ZERO)));
        Samples probes = solve(inside("laplace", shell).boundary(ALL, Condition.value(1)))
                .probe(IntStream.range(-100, 100)
                        .mapToObj(i -> X.times(0.05 * i + 0.025))
                        .toList());
        for (int i = 0; i < probes.size(); i++) {
            assertThat(probes.inDomain(i)).isEqualTo(Math.abs(probes.point(i).norm() - 1.5) < 0.5);
        }
    }

    @Test
    void pointsOutsideTheDomainAreMarked() {
        Solution solution = solve(inside("laplace", box(1, 1, 1, 1, 1)).boundary(ALL, Condition.value(1)));
        Samples probes = solution.probe(
                List.of(new Vector3(0.5, 0.5, -1e-5), new Vector3(2, 2, 2), new Vector3(0.5, 0.5, 1e-5)));
        assertThat(IntStream.range(0, 3).mapToObj(probes::inDomain)).containsExactly(false, false, true);
        assertThat(probes.field("potential").re(0, 0)).isNaN();
    }
}
