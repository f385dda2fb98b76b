package org.nsbim.io.mesh.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;

/** Turns faces of any shape and order into the triangles of one {@link Mesh}. */
final class Triangles {
    private final Path file;
    private final Doubles points;
    private final int order;
    private final Ints nodes = new Ints();
    private final Ints groupOf = new Ints();
    private final BitSet curvedGroups = new BitSet();
    private final Face scratch = new Face();

    Triangles(Path file, Doubles points, int order) {
        this.file = file;
        this.points = points;
        this.order = order;
    }

    /** Adds a surface element. */
    void add(Elements elements, int element, int group) {
        if (!elements.type(element).isPolygon()) {
            add(scratch.load(elements, element, 0), group);
            return;
        }
        int[] corners = new int[elements.nodeCount(element)];
        Arrays.setAll(corners, i -> elements.node(element, i));
        int[] cut = cut(corners);
        for (int i = 0; i < cut.length; i += 3) {
            addCorners(corners[cut[i]], corners[cut[i + 1]], corners[cut[i + 2]], group);
            addMiddles(CellType.NONE, CellType.NONE, CellType.NONE);
        }
    }

    void add(Face face, int group) {
        int[] corners = face.corners;
        int[] middles = face.middles;
        if (face.size == 3) {
            addCorners(corners[0], corners[1], corners[2], group);
            addMiddles(middles[0], middles[1], middles[2]);
        } else if (face.size == 4) {
            int centre = centre(face);
            int ear = cut(corners)[1];
            for (int tip = ear; tip <= ear + 2; tip += 2) {
                addCorners(corners[(tip + 3) % 4], corners[tip % 4], corners[(tip + 1) % 4], group);
                addMiddles(middles[(tip + 3) % 4], middles[tip % 4], centre);
            }
        }
    }

    private int[] cut(int[] corners) {
        Vector3[] outline = Arrays.stream(corners).mapToObj(points::point).toArray(Vector3[]::new);
        return Polygon.triangulate(outline)
                .orElseThrow(() -> new InputException(file + ": the outline of the face with " + corners.length
                        + " corners at " + outline[0] + " crosses itself. Mend it, or export triangles."));
    }

    /** Returns the node on a quadrilateral's diagonal: its ninth, or where the shape functions of eight put it. */
    private int centre(Face quad) {
        if (quad.centre != CellType.NONE || Arrays.stream(quad.middles).allMatch(node -> node == CellType.NONE)) {
            return quad.centre;
        }
        Vector3 sum = Vector3.ZERO;
        for (int i = 0; i < 4; i++) {
            Vector3 middle = quad.middles[i] == CellType.NONE
                    ? halfway(quad.corners[i], quad.corners[(i + 1) % 4])
                    : points.point(quad.middles[i]);
            sum = sum.plus(middle.times(0.5))
                    .minus(points.point(quad.corners[i]).times(0.25));
        }
        return points.addPoint(sum);
    }

    private Vector3 halfway(int a, int b) {
        return points.point(a).plus(points.point(b)).times(0.5);
    }

    private void addCorners(int a, int b, int c, int group) {
        if (groupOf.size() == Limits.ELEMENTS) {
            throw new InputException(file + ": " + Limits.exceeded("triangles", Limits.ELEMENTS));
        }
        nodes.add(a);
        nodes.add(b);
        nodes.add(c);
        groupOf.add(group);
    }

    private void addMiddles(int ab, int bc, int ca) {
        if (order == 2) {
            nodes.add(ab);
            nodes.add(bc);
            nodes.add(ca);
            if (ab != CellType.NONE || bc != CellType.NONE || ca != CellType.NONE) {
                curvedGroups.set(groupOf.get(groupOf.size() - 1));
            }
        }
    }

    /** Gives an edge with no middle node its neighbour's, so that no gap opens, or else a new one halfway. */
    private void completeMiddles(int[] elements) {
        IdMap middles = new IdMap();
        for (boolean missing : new boolean[] {false, true}) {
            for (int at = 0; at < elements.length; at += 6) {
                for (int i = 0; i < 3; i++) {
                    int a = elements[at + i];
                    int b = elements[at + (i + 1) % 3];
                    long edge = (long) Math.min(a, b) << 32 | Math.max(a, b);
                    if (missing && elements[at + 3 + i] == CellType.NONE) {
                        int known = middles.get(edge);
                        elements[at + 3 + i] = known == IdMap.ABSENT ? points.addPoint(halfway(a, b)) : known;
                    }
                    if (elements[at + 3 + i] != CellType.NONE) {
                        middles.putIfAbsent(edge, elements[at + 3 + i]);
                    }
                }
            }
        }
    }

    /** Renumbers the nodes that the elements use, and returns just their coordinates. */
    private double[] compact(int[] elements) {
        Doubles used = new Doubles();
        int[] renumbered = new int[points.size() / 3];
        Arrays.fill(renumbered, CellType.NONE);
        for (int i = 0; i < elements.length; i++) {
            if (renumbered[elements[i]] == CellType.NONE) {
                renumbered[elements[i]] = used.addPoint(points.point(elements[i]));
            }
            elements[i] = renumbered[elements[i]];
        }
        return used.toArray();
    }

    /** Returns the mesh. The nodes inside a volume are no defect, so a skin leaves them out. */
    Mesh toMesh(Groups groups, boolean skin) {
        if (groupOf.size() == 0) {
            throw new InputException(file + ": it has no faces or cells. Export a surface or volume mesh. From Gmsh,"
                    + " put the surfaces in physical groups.");
        }
        int[] elements = nodes.toArray();
        if (order == 2) {
            completeMiddles(elements);
        }
        int[] surfaceOf = groupOf.toArray();
        BitSet used = new BitSet();
        Arrays.stream(surfaceOf).forEach(used::set);
        boolean alone = used.cardinality() == 1;
        Map<String, Integer> byName = new HashMap<>();
        List<Surface> surfaces = new ArrayList<>();
        int[] surfaceOfGroup = new int[used.length()];
        used.stream().forEach(group -> {
            String name = groups.name(group, alone);
            int surface = byName.computeIfAbsent(name, key -> surfaces.size());
            if (surface == surfaces.size()) {
                surfaces.add(Surface.faceted(name));
            }
            if (curvedGroups.get(group)) {
                surfaces.set(surface, Surface.smooth(name));
            }
            surfaceOfGroup[group] = surface;
        });
        Arrays.setAll(surfaceOf, i -> surfaceOfGroup[surfaceOf[i]]);
        double[] coordinates = skin ? compact(elements) : points.toArray();
        try {
            return Mesh.of(order, coordinates, elements, surfaceOf, surfaces);
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }
}
