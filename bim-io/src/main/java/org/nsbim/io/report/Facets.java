package org.nsbim.io.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;

/** Flat triangles to draw, whose vertices take their place and their values from a solution's samples. */
final class Facets {

    /** For each vertex, the sample at whose point it is drawn. */
    final int[] places;
    /** For each vertex, the sample whose values it shows. */
    final int[] sources;
    /** Three vertices for each triangle. */
    final int[] triangles;
    /** How many triangles in a row stand for one element; 0 where they no longer follow the elements. */
    final int perElement;

    private Facets(int[] places, int[] sources, int[] triangles, int perElement) {
        this.places = places;
        this.sources = sources;
        this.triangles = triangles;
        this.perElement = perElement;
    }

    /** Returns the finest picture of a boundary that has at most that many triangles and as many vertices. */
    static Facets of(SurfaceSamples boundary, int budget) {
        Mesh mesh = boundary.mesh();
        boolean showsEveryNode =
                (long) mesh.order() * mesh.order() * mesh.elementCount() <= budget && mesh.nodeCount() <= budget;
        int[] locals = ReferenceElement.even(mesh.order()).triangles();
        // Merged corners would lose the shape of a few large elements, so above order 2 it is all the nodes that merge.
        int[] drawn = showsEveryNode || mesh.order() > 2 ? locals : new int[] {0, 1, 2};
        int nodesEach = drawn.length;
        int[] triangles = new int[nodesEach * mesh.elementCount()];
        Arrays.setAll(triangles, i -> mesh.nodeOf(i / nodesEach, drawn[i % nodesEach]));
        int[] own = IntStream.range(0, mesh.nodeCount()).toArray();
        Facets facets = compact(own, own, triangles, nodesEach / 3);
        if (facets.fits(budget)) {
            return facets;
        }
        // Slivers merge sooner than even triangles, so the search starts with cells smaller than even ones would need.
        for (double cell = Math.sqrt(area(mesh) / budget) / 2; !facets.fits(budget); cell *= 1.5) {
            facets = clustered(boundary, triangles, cell);
        }
        return facets;
    }

    /** Returns the pairs of vertices between which the part's edges run; none where the triangles no longer follow the elements. */
    int[] edges(SurfaceSamples boundary) {
        Mesh mesh = boundary.mesh();
        ReferenceElement reference = ReferenceElement.even(mesh.order());
        int[] vertexOf = new int[mesh.nodeCount()];
        IntStream.range(0, sources.length).forEach(vertex -> vertexOf[sources[vertex]] = vertex);
        int stride = perElement == 1 ? mesh.order() : 1;
        IntStream.Builder pairs = IntStream.builder();
        for (int side = 0; perElement > 0 && side < 3 * mesh.elementCount(); side++) {
            for (int step = 0; step < mesh.order() && boundary.isEdge(side / 3, side % 3); step += stride) {
                pairs.add(vertexOf[mesh.nodeOf(side / 3, reference.onEdge(side % 3, step))])
                        .add(vertexOf[mesh.nodeOf(side / 3, reference.onEdge(side % 3, step + stride))]);
            }
        }
        return pairs.build().toArray();
    }

    private boolean fits(int budget) {
        return sources.length <= budget && triangles.length / 3 <= budget;
    }

    private static double area(Mesh mesh) {
        return IntStream.range(0, mesh.elementCount())
                .mapToDouble(element -> {
                    Vector3 corner = mesh.node(mesh.nodeOf(element, 0));
                    Vector3 edge = mesh.node(mesh.nodeOf(element, 1)).minus(corner);
                    return edge.cross(mesh.node(mesh.nodeOf(element, 2)).minus(corner))
                                    .norm()
                            / 2;
                })
                .sum();
    }

    /**
     * Merges the nodes in each cell of a grid. They all move to one place, which keeps the surface closed, but those
     * that face different ways keep their own values, as the two sides of a crease or of a thin wall must.
     */
    private static Facets clustered(SurfaceSamples boundary, int[] triangles, double cell) {
        record Cell(long x, long y, long z) {
            @Override
            public int hashCode() {
                return Long.hashCode(x * 0x9E3779B97F4A7C15L + y * 0xC2B2AE3D27D4EB4FL + z * 0x165667B19E3779F9L);
            }
        }
        Map<Cell, Integer> firstInCell = new HashMap<>();
        Map<Long, Integer> firstFacing = new HashMap<>();
        int[] places = new int[boundary.size()];
        int[] sources = new int[boundary.size()];
        for (int node = 0; node < places.length; node++) {
            int self = node;
            Vector3 at = boundary.point(node).times(1 / cell);
            Cell key = new Cell(Math.round(at.x()), Math.round(at.y()), Math.round(at.z()));
            places[node] = firstInCell.computeIfAbsent(key, unused -> self);
            sources[node] =
                    firstFacing.computeIfAbsent(6L * places[node] + facing(boundary.normal(node)), unused -> self);
        }
        IntStream.Builder kept = IntStream.builder();
        for (int i = 0; i < triangles.length; i += 3) {
            int a = triangles[i];
            int b = triangles[i + 1];
            int c = triangles[i + 2];
            if (places[a] != places[b] && places[b] != places[c] && places[c] != places[a]) {
                kept.add(a).add(b).add(c);
            }
        }
        return compact(places, sources, kept.build().toArray(), 0);
    }

    /** Returns which of the six axis directions is nearest to a normal. */
    private static int facing(Vector3 normal) {
        int axis = Math.abs(normal.x()) >= Math.abs(normal.y()) ? 0 : 1;
        axis = Math.abs(normal.get(axis)) >= Math.abs(normal.z()) ? axis : 2;
        return 2 * axis + (normal.get(axis) < 0 ? 1 : 0);
    }

    /** Returns the facets with one vertex for each source that its triangles use. */
    private static Facets compact(int[] placeOf, int[] sourceOf, int[] nodes, int perElement) {
        int[] vertexOf = new int[sourceOf.length];
        Arrays.fill(vertexOf, -1);
        int[] used = new int[sourceOf.length];
        int[] triangles = new int[nodes.length];
        int count = 0;
        for (int i = 0; i < nodes.length; i++) {
            int source = sourceOf[nodes[i]];
            if (vertexOf[source] < 0) {
                used[count] = source;
                vertexOf[source] = count++;
            }
            triangles[i] = vertexOf[source];
        }
        int[] sources = Arrays.copyOf(used, count);
        return new Facets(
                Arrays.stream(sources).map(source -> placeOf[source]).toArray(), sources, triangles, perElement);
    }
}
