package org.nsbim.assembly.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.integral.Target;

/**
 * Holds the pressure inside thin walls. An equal push on both faces of a wall of thickness h moves an incompressible
 * medium by (h / L)³ only, so the integral equation hardly sees it, and any error of quadrature would let it grow to
 * millions. The exact field vanishes beyond the boundary, and so does its pressure. Each point of a weighted row
 * therefore adds that pressure, taken in the middle of the wall, along its normal.
 */
final class ThinWalls {
    /** A wall is thin below this part of the root of a body's area, where (h / L)³ nears the usual tolerance. */
    private static final double THIN = 0.02;

    private ThinWalls() {}

    /** Returns the terms for a region, if its medium has a source of volume and it has such walls. */
    static List<Equations> of(Model model, Testing testing, Region region) {
        if (region.medium().volumeSource().isEmpty()) {
            return List.of();
        }
        List<TestPoints> tests = testing.insideFaces(region)
                .filter(test -> !model.geometry()
                        .topology()
                        .isFolded(test.targets().get(0).face()))
                .flatMap(test -> inside(model.geometry(), testing, region, test).stream())
                .toList();
        return tests.isEmpty() ? List.of() : Equations.ofPressure(region, tests, Equations.Kind.ADDED);
    }

    private static Optional<TestPoints> inside(Geometry geometry, Testing testing, Region region, TestPoints test) {
        int face = test.targets().get(0).face();
        double thin = THIN
                * Math.sqrt(
                        geometry.body(geometry.topology().patch(face).body()).area());
        Vector3 middle = geometry.faces().get(face).centralNormal();
        if (geometry.meets(geometry.faces().centre(face), middle, face, thin) >= thin) {
            return Optional.empty();
        }
        int count = test.targets().size();
        List<Target> beyond = new ArrayList<>();
        double[][] weights = new double[3 * test.rows().length][count];
        for (int k = 0; k < count; k++) {
            Target target = test.targets().get(k);
            Vector3 normal = testing.normal(target);
            double depth = Math.min(
                            Math.min(thin, region.toImage(target.point(), normal) / 2),
                            geometry.meets(target.point(), normal, face, thin))
                    / 2;
            beyond.add(Target.at(target.point().plus(normal.times(depth))));
            for (int i = 0; i < weights.length; i++) {
                weights[i][k] = test.weights()[i / 3][k] * normal.get(i % 3) * depth / thin;
            }
        }
        int[] rows = IntStream.range(0, weights.length)
                .map(i -> test.rows()[i / 3] + i % 3)
                .toArray();
        // The depth over the modulus brings the pressure to the size of a shear across the wall.
        return Optional.of(new TestPoints(beyond, rows, weights, Complex.of(thin / region.modulus())));
    }
}
