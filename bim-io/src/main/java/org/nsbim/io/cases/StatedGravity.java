package org.nsbim.io.cases;

import java.util.Optional;
import java.util.stream.Stream;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Parameter;

/** Compares the gravity that a mesh file states, which shows its unit of length, with that of the kernel. */
final class StatedGravity {
    private static final String GRAVITY = "gravity";

    /** The values in use for the Earth, from 9.8 to 9.82, agree this well. */
    private static final double SAME = 2.5e-3;

    private StatedGravity() {}

    /**
     * Refuses a part whose file has another gravity than a problem, both as it is and after its scale. A case shows that it
     * means that by a gravity of its own, or by giving both the usual one and a scale.
     */
    static void check(Entry root, InputFiles files, Problem problem) {
        Parameters all = problem.parameters();
        Optional<Value> usual = problem.kernel().parameters().stream()
                .filter(each -> each.name().equals(GRAVITY) && each.components() == 1)
                .findFirst()
                .flatMap(Parameter::defaultValue);
        if (usual.isEmpty() || !agree(all.real(GRAVITY), usual.get().scalar())) {
            return;
        }
        boolean isGiven = Stream.of(Keys.PARAMETERS, Keys.SWEEP)
                .anyMatch(key -> root.get(key).flatMap(own -> own.find(GRAVITY)).isPresent());
        for (Entry each : root.require(Keys.MESH).oneOrMore()) {
            Entry part = MeshPart.keysOf(each);
            if (part.has(Keys.FILE) && !(isGiven && part.has(Keys.SCALE))) {
                Entry path = part.require(Keys.FILE);
                files.gravity(path).ifPresent(stated -> check(part, stated, all.real(GRAVITY)));
            }
        }
    }

    private static void check(Entry part, double stated, double used) {
        double scale = Math.abs(part.get(Keys.SCALE).map(Vector3::z).orElse(1.0));
        if (!agree(stated, used) && !agree(stated * scale, used)) {
            Entry path = part.require(Keys.FILE);
            throw path.mistake(path.scalar() + " states the gravity " + Value.of(stated) + ", but the case has "
                    + Value.of(used) + ", so their units differ. To work in the file's, give gravity: "
                    + Value.of(stated)
                    + " and the density under parameters. Or give the part the scale that converts it"
                    + " (0.3048 from feet, 1 for none), with gravity: " + Value.of(used) + " under parameters.");
        }
    }

    private static boolean agree(double one, double other) {
        return Math.abs(one / other - 1) <= SAME;
    }
}
