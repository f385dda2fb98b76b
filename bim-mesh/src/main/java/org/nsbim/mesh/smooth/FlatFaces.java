package org.nsbim.mesh.smooth;

import java.util.BitSet;
import java.util.List;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.Creases;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Moments;

/**
 * Tells the flat faces of a faceted solid from the facets of its curved ones, which are planar too. A planar region of
 * several triangles is a face if it has a node inside, or is far larger than the regions that it runs smoothly into.
 */
final class FlatFaces {
    /** The angle within which facets are coplanar. It allows for coordinates stored as floats. */
    private static final double COPLANAR = 1e-4;

    private static final double FAR_LARGER = 4;

    private final int[] regionOf;
    private final boolean[] flat;
    private final List<Moments> regions;

    FlatFaces(Mesh mesh, Edges edges, Creases creases) {
        DisjointSets planar = new DisjointSets(mesh.elementCount());
        for (int side = 0; side < edges.sides(); side++) {
            if (!creases.isSharp(side) && edges.first(side) != side) {
                int other = edges.first(side) / 3;
                Vector3 normal = Element.of(mesh, side / 3).flatJacobian().unit();
                if (normal.minus(Element.of(mesh, other).flatJacobian().unit()).norm() < COPLANAR) {
                    planar.join(side / 3, other);
                }
            }
        }
        regionOf = planar.labels();
        regions = Moments.of(mesh, regionOf, DisjointSets.count(regionOf));
        BitSet onOutline = new BitSet();
        double[] border = new double[regions.size()];
        double[] beyond = new double[regions.size()];
        for (int side = 0; side < edges.sides(); side++) {
            int region = regionOf[side / 3];
            if (creases.isSharp(side)) {
                onOutline.set(edges.from(side));
            } else if (regionOf[edges.twin(side) / 3] != region) {
                onOutline.set(edges.from(side));
                double length = Element.of(mesh, side / 3).chord(side % 3).norm();
                border[region] += length;
                beyond[region] +=
                        length * regions.get(regionOf[edges.twin(side) / 3]).area();
            }
        }
        flat = new boolean[regions.size()];
        for (int corner = 0; corner < edges.sides(); corner++) {
            int region = regionOf[corner / 3];
            Moments size = regions.get(region);
            // Small steps can add up to a bend, which shortens the mean normal.
            boolean planarThroughout = size.meanNormal().norm() > 1 - COPLANAR * COPLANAR;
            boolean large = size.elements() > 1 && size.area() * border[region] >= FAR_LARGER * beyond[region];
            flat[region] |= planarThroughout && (large || !onOutline.get(edges.from(corner)));
        }
    }

    boolean isFlat(int element) {
        return flat[regionOf[element]];
    }

    boolean areCoplanar(int one, int other) {
        return regionOf[one] == regionOf[other];
    }

    /** Returns the unit normal of an element's planar region, which a sliver's rounding does not disturb. */
    Vector3 normal(int element) {
        return regions.get(regionOf[element]).meanNormal().unit();
    }
}
