package org.nsbim.io.cases;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.io.cases.Entry.Kind;
import org.nsbim.mesh.Meshes;

/** Takes a part from its file's coordinates to the case's: by its unit, and then by scale, rotate and translate. */
final class Placement {
    private final Entry part;
    private final Vector3 factors;
    private final List<Turn> turns;
    private final Vector3 shift;

    private record Turn(Vector3 axis, double degrees) {}

    /** Takes the factor that converts the part to its unit. */
    Placement(Entry part, double toUnit) {
        this.part = part;
        factors = part.get(Keys.SCALE).orElse(new Vector3(1, 1, 1)).times(toUnit);
        turns = part.get(Keys.ROTATE).map(Placement::turns).orElse(List.of());
        shift = part.get(Keys.TRANSLATE).orElse(Vector3.ZERO);
    }

    private static List<Turn> turns(Entry rotation) {
        if (rotation.is(Kind.MAP)) {
            Keys.ROTATION.check(rotation);
            return List.of(new Turn(rotation.require(Keys.AXIS), rotation.require(Keys.ANGLE)));
        }
        List<Double> angles =
                Forms.exactly(3, Keys.ROTATE.meaning(), Forms.NUMBER).apply(rotation);
        return IntStream.range(0, 3)
                .mapToObj(axis -> new Turn(Vector3.axis(axis), angles.get(axis)))
                .toList();
    }

    Mesh apply(Mesh mesh) {
        Mesh placed = factors.equals(new Vector3(1, 1, 1))
                ? mesh
                : part.at(Keys.SCALE).placing(() -> Meshes.scale(mesh, factors));
        for (Turn turn : turns) {
            Mesh before = placed;
            placed = part.at(Keys.ROTATE).placing(() -> Meshes.rotate(before, turn.axis, turn.degrees));
        }
        return part.has(Keys.TRANSLATE) ? Meshes.translate(placed, shift) : placed;
    }

    /** Returns the point of the file that goes to one of the case. */
    Vector3 undo(Vector3 point) {
        Mesh axes = apply(Mesh.of("axes", new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1}, new int[0]));
        IntToDoubleFunction along = axis -> {
            Vector3 step = axes.node(axis).minus(shift);
            return point.minus(shift).dot(step) / step.dot(step);
        };
        return new Vector3(along.applyAsDouble(0), along.applyAsDouble(1), along.applyAsDouble(2));
    }

    /** Returns the most that it stretches a length by. */
    double stretch() {
        return Math.max(Math.abs(factors.x()), Math.max(Math.abs(factors.y()), Math.abs(factors.z())));
    }
}
