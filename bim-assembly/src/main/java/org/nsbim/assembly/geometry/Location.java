package org.nsbim.assembly.geometry;

import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.assembly.topology.Patch;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.topology.ElementTree;

/**
 * Where a point lies.
 *
 * @param volume its volume of the partition, or {@link Partition#NONE}
 * @param nearest the nearest point of the boundary
 * @param onWall whether it is as near to the boundary as the mesh is accurate
 */
public record Location(int volume, ElementTree.Hit nearest, boolean onWall) {
    /** The gap to the true surface is measured at one point of the mesh, and is allowed to be this many times wider beside it. */
    private static final double MARGIN = 1.1;

    /** The relative rounding of a file's coordinates, which may have been stored in single precision. */
    private static final double SINGLE_PRECISION = 1e-7;

    /** Finds a point given in the user's coordinates. One on an interface counts as outside it. */
    public static Location of(Geometry geometry, Vector3 point) {
        Location found = inMesh(geometry.mesh(), point);
        ElementTree.Hit hit = geometry.onFace(found.nearest, point);
        double rounding = SINGLE_PRECISION * geometry.faces().width(hit.element());
        if (geometry instanceof MeshGeometry
                || found.volume == Partition.NONE
                || found.nearest.distance() > rounding + uncertainty(geometry.mesh(), found.nearest)) {
            return new Location(found.volume, hit, found.onWall);
        }
        // Cells lie on the true shape, so they may have the point on their other side, or on themselves.
        Patch patch = geometry.topology().patch(hit.element());
        double height =
                point.minus(hit.point()).dot(geometry.faces().get(hit.element()).normal(hit.xi(), hit.eta()));
        boolean onWall = hit.distance() <= rounding || (height > 0 && patch.back() == Partition.NONE);
        return new Location(onWall || height < 0 ? patch.front() : patch.back(), hit, onWall);
    }

    private static Location inMesh(MeshGeometry geometry, Vector3 point) {
        ElementTree.Hit hit = geometry.tree().nearest(point);
        Partition partition = geometry.topology().partition();
        boolean isBeyond = geometry.topology().symmetry().isBeyond(point);
        if (isBeyond && !geometry.topology().symmetry().isBehindMouths(point)) {
            return new Location(Partition.NONE, hit, false);
        }
        boolean isNearest = !isBeyond || partition.isRecess(geometry.topology().volume(hit.element()));
        double rounding = 1e-12 * geometry.diameter() + 1e-15 * point.norm();
        if (isNearest && hit.distance() <= rounding) {
            return new Location(geometry.topology().volume(hit.element()), hit, true);
        }
        int found = partition.at(geometry.tree().crossings(point));
        int volume = isBeyond && !partition.isRecess(found) ? Partition.NONE : found;
        if (isNearest && volume == Partition.NONE && hit.distance() <= uncertainty(geometry, hit)) {
            return new Location(geometry.topology().volume(hit.element()), hit, true);
        }
        return new Location(volume, hit, false);
    }

    /** Returns how far the surface that the user means may lie from the mesh. */
    private static double uncertainty(MeshGeometry geometry, ElementTree.Hit hit) {
        Surface surface = geometry.topology().surface(hit.element());
        if (surface.projection().isPresent()) {
            return MARGIN
                    * surface.projection()
                            .get()
                            .apply(hit.point())
                            .minus(hit.point())
                            .norm();
        }
        Triangle triangle = geometry.triangle(hit.element());
        double stored = SINGLE_PRECISION * Math.min(hit.point().norm(), 100 * geometry.diameter());
        return stored
                + triangle.bulge() * Math.pow(triangle.bulge() / triangle.length(), Math.max(1, triangle.degree() - 1));
    }
}
