package org.nsbim.mesh.join;

import java.util.Optional;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.geometry.Edges;

/**
 * A mesh whose parts share their nodes wherever they meet. Flat faces that coincide have the same elements, once for each.
 *
 * @param mesh the mesh
 * @param joints where faces were meshed again, if any were
 * @param seams the hanging nodes that were closed, unless they are those beside such faces
 */
public record Joining(Mesh mesh, Optional<String> joints, Optional<String> seams) {
    /** Faces this near to each other coincide, as a part of the mesh's size. It allows for single precision. */
    private static final double COINCIDENT = 1e-6;

    /** Faces do not coincide across this part of the shortest edge, which may be the thickness of a film. */
    private static final double OF_SHORTEST = 0.1;

    /** Joins a welded, consistently wound mesh, if there is anything to join. */
    public static Optional<Joining> of(Mesh given, Edges edges, Seams seams) {
        double size = Bounds.of(given.coordinates(), given.elements()).size();
        double shortest = IntStream.range(0, edges.sides())
                .mapToDouble(side -> given.node(edges.to(side))
                        .minus(given.node(edges.from(side)))
                        .norm())
                .min()
                .orElse(0);
        Imprint imprint =
                new Imprint(given, edges, Math.min(COINCIDENT * size, Math.max(OF_SHORTEST * shortest, 1e-12 * size)));
        Optional<Mesh> imprinted = imprint.result();
        HangingNodes hanging = new HangingNodes(
                imprinted.orElse(given), imprinted.map(Edges::of).orElse(edges), seams, size);
        Optional<Mesh> closed = hanging.result();
        return closed.or(() -> imprinted)
                .map(joined -> new Joining(
                        joined,
                        imprinted.map(any -> imprint.place()),
                        closed.filter(any -> imprinted.isEmpty()).map(any -> hanging.describe())));
    }
}
