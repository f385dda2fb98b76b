package org.nsbim.assembly.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Domain;
import org.nsbim.mesh.topology.ClosedMesh;

/**
 * The connected volumes in which the equation holds. Each body has one just outside it, just inside it, or both, in
 * which case it is an interface.
 */
public final class Partition {
    /** In place of a volume or a body: there is none. */
    public static final int NONE = -1;

    private final List<Volume> volumes = new ArrayList<>();
    private final int[] outside;
    private final int[] inside;

    /**
     * One volume.
     *
     * @param container the body around it; {@link #NONE} if it is unbounded
     * @param name its key among the problem's regions; null for the problem's own medium
     */
    public record Volume(int container, @Nullable String name) {}

    /** The function gives the region's key for a body that has one. */
    public Partition(List<ClosedMesh.Body> bodies, Domain domain, IntFunction<Optional<String>> regionOf) {
        outside = new int[bodies.size()];
        inside = new int[bodies.size()];
        if (domain == Domain.EXTERIOR) {
            volumes.add(new Volume(NONE, null));
        }
        int outermost = volumes.size() - 1;
        IntStream.range(0, bodies.size())
                .boxed()
                .sorted(Comparator.comparingInt(body -> bodies.get(body).depth()))
                .forEachOrdered(body -> {
                    int parent = bodies.get(body).parent();
                    Optional<String> name = regionOf.apply(body);
                    outside[body] = parent < 0 ? outermost : inside[parent];
                    inside[body] = outside[body] == NONE || name.isPresent() ? volumes.size() : NONE;
                    if (inside[body] != NONE) {
                        volumes.add(new Volume(body, name.orElse(null)));
                    }
                });
    }

    /** Returns the volumes, each after the one around it. */
    public List<Volume> volumes() {
        return volumes;
    }

    /** Returns the volume just outside a body, or {@link #NONE}. */
    public int outside(int body) {
        return outside[body];
    }

    /** Returns the volume just inside a body, or {@link #NONE}. */
    public int inside(int body) {
        return inside[body];
    }

    /** Returns whether the equation holds on both sides of a body. */
    public boolean isInterface(int body) {
        return outside[body] != NONE && inside[body] != NONE;
    }
}
