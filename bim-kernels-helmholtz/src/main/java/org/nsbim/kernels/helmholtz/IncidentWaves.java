package org.nsbim.kernels.helmholtz;

import java.util.List;
import java.util.Optional;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Background;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Parameter;

/** The backgrounds of an acoustic problem. */
final class IncidentWaves {
    private IncidentWaves() {}

    static List<Keyword<Background>> keywords(Complex k) {
        Complex ik = Complex.I.times(k);
        Parameter amplitude =
                Parameter.scalar("amplitude", "A, a peak value").complex().byDefault(1);
        return List.of(
                new Keyword<>(
                        "plane_wave",
                        "the wave A exp(ik d·x)",
                        List.of(
                                Parameter.vector("direction", "d, the way it travels; of any length")
                                        .example(0, 0, 1),
                                amplitude),
                        given -> plane(ik, given.value("direction").vector(), given.value("amplitude"))),
                new Keyword<>(
                        "point_source",
                        "the wave A exp(ikr)/r",
                        List.of(
                                Parameter.vector("position", "where the source is, in the domain")
                                        .example(0, 0, 3),
                                amplitude),
                        given -> new Spherical(ik, given.value("position").vector(), given.value("amplitude"))));
    }

    private static Background plane(Complex ik, Vector3 direction, Value amplitude) {
        if (direction.norm() == 0) {
            throw new InputException("direction must not be zero").about("direction");
        }
        Vector3 d = direction.unit();
        return point -> {
            Value pressure = amplitude.times(ik.times(d.dot(point)).exp());
            return new LocalState(pressure, Value.of(d).times(ik.times(pressure.get(0))), Complex.ZERO);
        };
    }

    private record Spherical(Complex ik, Vector3 position, Value amplitude) implements Background {
        @Override
        public LocalState at(Vector3 point) {
            Vector3 r = point.minus(position);
            double distance = r.norm();
            Value pressure = amplitude.times(ik.times(distance).exp().times(1 / distance));
            Complex slope = pressure.get(0).times(ik.minus(Complex.of(1 / distance)));
            return new LocalState(pressure, Value.of(r.unit()).times(slope), Complex.ZERO);
        }

        @Override
        public Optional<Vector3> source() {
            return Optional.of(position);
        }
    }
}
