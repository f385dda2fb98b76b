package org.nsbim.assembly;

import java.util.List;
import org.nsbim.api.Problem;
import org.nsbim.api.Source;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.topology.Hull;
import org.nsbim.mesh.adapt.AdaptiveMesh;
import org.nsbim.mesh.topology.ElementTree;

/** The cuts that are plain to see before any solve: in long thin solids, around probes at a wall, and under sources. */
final class FirstMesh {
    /**
     * A solid that bends feels the ends of its elements over about its thickness. The Gauss points of a longer element than
     * this many thicknesses miss that at every order, and so would the errors.
     */
    private static final double LONGEST = 12;

    /** Shortening stops short of about this many cells, which keeps the first step quick. */
    private static final int MOST_SHORTENED = 1000;

    /** The mesh is cut around probes at a wall before the first step, if there are at most this many. */
    private static final int FEW_PROBES = 4;

    /** The cuts under sources before the first step add at most this many elements. */
    private static final int MOST_FOR_SOURCES = 2000;

    /** A transfer analysis needs no resolved peaks, so it makes those cuts for at most this many places. */
    private static final int FEW_SOURCES = 16;

    /** A probe is at a wall within this part of an element's width. */
    private static final double AT_WALL = 0.01;

    /** How many times the elements around such a probe are halved. */
    private static final int PROBE_LEVELS = 2;

    private FirstMesh() {}

    /** Returns the mesh of the first step towards an accuracy, given the problem's own after repair. */
    static AdaptiveMesh of(AdaptiveMesh uncut, Geometry geometry, Problem problem) {
        double longest = longestCell(geometry, problem);
        AdaptiveMesh mesh = Double.isFinite(longest) ? uncut.shortened(longest, MOST_SHORTENED) : uncut;
        // Derivatives near a wall need small elements there, which would otherwise take a solve for each halving.
        List<Vector3> atWalls = problem.probes().size() > FEW_PROBES
                ? List.of()
                : problem.probes().stream()
                        .filter(point -> Double.isFinite(point.norm()) && isAtWall(geometry, point))
                        .toList();
        for (int level = 0; level < PROBE_LEVELS && !atWalls.isEmpty(); level++) {
            mesh = mesh.around(atWalls);
        }
        List<Vector3> sources =
                problem.sources().stream().map(Source::position).distinct().toList();
        return problem.analysis().isPresent() && sources.size() > FEW_SOURCES ? mesh : underSources(mesh, sources);
    }

    /** No order resolves the peak under a source before the elements there are about as small as it is near. */
    private static AdaptiveMesh underSources(AdaptiveMesh start, List<Vector3> sources) {
        int most = start.mesh().elementCount() + MOST_FOR_SOURCES;
        AdaptiveMesh mesh = start;
        while (!sources.isEmpty()) {
            AdaptiveMesh finer = mesh.around(sources);
            if (finer.mesh().elementCount() == mesh.mesh().elementCount()
                    || finer.mesh().elementCount() > most) {
                break;
            }
            mesh = finer;
        }
        return mesh;
    }

    private static boolean isAtWall(Geometry geometry, Vector3 point) {
        ElementTree.Hit hit = geometry.tree().nearest(point);
        return hit.distance() < geometry.faces().width(hit.element()) * AT_WALL;
    }

    /** A plate of volume V and area A is 2V / A thick, and a rod 4V / A. It is infinite for a scalar kernel, which does not bend. */
    private static double longestCell(Geometry geometry, Problem problem) {
        double thinnest = Double.POSITIVE_INFINITY;
        for (int volume = 0;
                problem.kernel().value().components() > 1
                        && volume < geometry.topology().partition().volumes().size();
                volume++) {
            for (Hull hull : geometry.topology().hulls(volume)) {
                thinnest = hull.volume() > 0 ? Math.min(thinnest, 4 * hull.volume() / hull.area()) : thinnest;
            }
        }
        return LONGEST * thinnest;
    }
}
