package org.nsbim.assembly.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Surface;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.topology.Rim;

/**
 * Keeps track of the solids that planes cut. The hulls of a catamaran are connected only above the water, so their
 * surfaces are {@linkplain Surface#leftOf marked} before the deck is cut away.
 */
final class Remains {
    private final Mesh mesh;
    private final Set<String> declared;
    private final double tolerance;

    /** The names are those of the bodies that the problem makes of parts. */
    Remains(Mesh mesh, Set<String> declared) {
        this.mesh = mesh;
        this.declared = declared;
        tolerance =
                Rim.ON_PLANE * Bounds.of(mesh.coordinates(), mesh.elements()).size();
    }

    /**
     * Returns the mesh with a mark on each solid that one of some planes crosses.
     *
     * @param joinsAll whether all parts that touch are one solid, as they are if none of them is a region
     */
    Mesh marked(Edges edges, List<Mirror> planes, boolean joinsAll) {
        int[] solidOf = solids(edges, joinsAll);
        int count = DisjointSets.count(solidOf);
        int[] above = new int[count];
        int[] below = new int[count];
        int[] along = new int[count];
        for (int element = 0; element < solidOf.length; element++) {
            int solid = solidOf[element];
            along[solid] |=
                    Surfaces.of(mesh, element).solid().map(Surface.Solid::axes).orElse(0);
            for (Mirror plane : planes) {
                int bit = 1 << plane.axis();
                along[solid] |= hasEdgeIn(element, plane) ? bit : 0;
                for (int local = 0; local < mesh.nodesPerElement(); local++) {
                    above[solid] |= height(element, local, plane) > tolerance ? bit : 0;
                    below[solid] |= height(element, local, plane) < -tolerance ? bit : 0;
                }
            }
        }
        return Surfaces.byPiece(mesh, element -> solidOf[element], (surface, solid) -> {
            int crossed = above[solid] & below[solid];
            return crossed == 0 && surface.solid().isEmpty()
                    ? surface
                    : surface.leftOf(Optional.of(new Surface.Solid(solid, crossed | along[solid])));
        });
    }

    private int[] solids(Edges edges, boolean joinsAll) {
        DisjointSets solids = new DisjointSets(mesh.elementCount());
        for (int side = 0; side < edges.sides(); side++) {
            int other = joinsAll && edges.twin(side) < 0 ? edges.first(side) : edges.twin(side);
            if (other >= 0 && bodyOf(side / 3).equals(bodyOf(other / 3))) {
                solids.join(side / 3, other / 3);
            }
        }
        Map<Surface.Solid, Integer> firsts = new HashMap<>();
        IntStream.range(0, mesh.elementCount())
                .forEach(element -> Surfaces.of(mesh, element)
                        .solid()
                        .ifPresent(earlier -> solids.join(element, firsts.computeIfAbsent(earlier, any -> element))));
        return solids.labels();
    }

    private Optional<String> bodyOf(int element) {
        return Surfaces.of(mesh, element).body().filter(declared::contains);
    }

    private double height(int element, int local, Mirror plane) {
        return mesh.node(mesh.nodeOf(element, local)).get(plane.axis()) - plane.at();
    }

    private boolean hasEdgeIn(int element, Mirror plane) {
        int corners = 0;
        for (int corner = 0; corner < 3; corner++) {
            corners += Math.abs(height(element, corner, plane)) <= tolerance ? 1 : 0;
        }
        return corners >= 2;
    }

    /**
     * Returns each surface and then its image, for a plane whose images count as real. The image of a solid that does
     * not reach the plane is another solid.
     */
    List<Surface> withImages(Mirror plane) {
        Predicate<Surface> reaches = surface -> surface.solid()
                .filter(solid -> (solid.axes() >> plane.axis() & 1) != 0)
                .isPresent();
        Set<String> whole = new HashSet<>(declared);
        IntStream.range(0, mesh.elementCount())
                .filter(element -> hasEdgeIn(element, plane) || reaches.test(Surfaces.of(mesh, element)))
                .forEach(element -> Surfaces.of(mesh, element).body().ifPresent(whole::add));
        List<Surface> pairs = new ArrayList<>();
        for (Surface surface : mesh.surfaces()) {
            for (int copy = 0; copy < 2; copy++) {
                int step = reaches.test(surface) ? 0 : copy;
                String ending = "." + (copy + 1);
                Surface named = surface.body()
                        .filter(body -> !whole.contains(body))
                        .map(body -> surface.inBody(body + ending))
                        .orElse(surface);
                pairs.add(named.leftOf(surface.solid()
                        .map(solid -> new Surface.Solid(2 * solid.number() + step, solid.axes()))));
            }
        }
        return pairs;
    }
}
