package org.nsbim.assembly.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.assembly.topology.Patch;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.topology.Wedges;

/**
 * The power of the distance as which a scalar field leaves an edge of an interface. In each sector the field is r^λ times a sinusoid of
 * λθ, so its value and its flux pass through a sector as a rotation does, and λ is the least root of what the walls demand of them.
 */
final class EdgeExponent {
    /** A root is sought in this many steps up to 1. */
    private static final int STEPS = 50;

    private EdgeExponent() {}

    /** What lies between two faces at the edge. */
    record Sector(double angle, double stiffness) {}

    /** Returns it at side k of element e of a model's mesh, given 3e + k; 1 if it is more. It is 0 where it is not known. */
    static double at(Model model, int side) {
        MeshGeometry mesh = model.geometry().mesh();
        Topology topology = mesh.topology();
        Edges edges = mesh.split().edges();
        List<Patch> patches = IntStream.of(edges.all(side))
                .mapToObj(own -> topology.patch(own / 3))
                .toList();
        if (model.quantity().components() > 1
                || patches.stream().noneMatch(Patch::isInterface)
                || patches.stream().anyMatch(patch -> patch.sides().flush() != 0)
                || edges.isOpen(side)
                || model.regions().stream()
                        .anyMatch(region -> !region.green().rules().metric().isRound()
                                || !region.isInPhaseWith(model.regions().get(0)))) {
            return 0;
        }
        int[] faces = Wedges.around(mesh.welded(), edges, edges.first(side), element -> element, topology::back);
        int start = IntStream.range(0, faces.length / 2)
                .filter(wedge -> !topology.patch(faces[2 * wedge]).isInterface())
                .findFirst()
                .orElse(0);
        List<Sector> sectors = new ArrayList<>();
        IntPredicate isHeld = face -> !model.unknowns().isUnknown(face, Layer.VALUE);
        double least = 1;
        for (int i = 0, first = 0; i < faces.length; i += 2) {
            int one = faces[(2 * start + i) % faces.length];
            int other = faces[(2 * start + i) % faces.length + 1];
            if (topology.volume(one) != Partition.NONE) {
                first = sectors.isEmpty() ? one : first;
                sectors.add(new Sector(
                        angle(mesh, side, one, other), model.regionOf(one).stiffness()));
                if (!topology.patch(other).isInterface()) {
                    least = Math.min(least, between(isHeld.test(first), sectors, isHeld.test(other)));
                    sectors.clear();
                }
            }
        }
        return sectors.isEmpty() ? least : around(sectors);
    }

    /** Returns the angle between two faces at an edge, on the side that the first one's normal points out of. */
    private static double angle(MeshGeometry mesh, int side, int one, int other) {
        Vector3[] first = frame(mesh, side, one);
        Vector3 leaving = frame(mesh, side, other)[0];
        return Math.PI - Math.atan2(-leaving.dot(first[1]), -leaving.dot(first[0]));
    }

    /** Returns the direction in which a face leaves the edge, and its normal there. */
    private static Vector3[] frame(MeshGeometry mesh, int side, int face) {
        int own = IntStream.of(mesh.split().edges().all(side))
                .filter(each -> each / 3 == mesh.topology().element(face))
                .findFirst()
                .orElseThrow();
        Triangle triangle = mesh.triangle(own / 3);
        Vector3 normal = triangle.normalOnEdge(own % 3);
        Vector3 along = triangle.alongEdge(own % 3, 0.75)
                .minus(triangle.alongEdge(own % 3, 0.25))
                .unit();
        return new Vector3[] {normal.cross(along).times(triangle.side()), normal.times(face == own / 3 ? 1 : -1)};
    }

    /** Returns it for sectors that fill the space around the edge. */
    static double around(List<Sector> sectors) {
        return root(power -> across(sectors, power).getTrace() - 2);
    }

    /** Returns it for sectors between two walls, whose value is either held or free. */
    static double between(boolean isFirstHeld, List<Sector> sectors, boolean isLastHeld) {
        return root(power -> across(sectors, power).getEntry(isLastHeld ? 0 : 1, isFirstHeld ? 1 : 0));
    }

    private static double root(UnivariateFunction residual) {
        double start = 0.01 / STEPS;
        return IntStream.rangeClosed(1, STEPS)
                .mapToDouble(step -> (double) step / STEPS)
                .filter(power -> residual.value(power) * residual.value(start) < 0)
                .map(power -> UnivariateSolverUtils.solve(residual, start, power))
                .findFirst()
                .orElse(1);
    }

    private static RealMatrix across(List<Sector> sectors, double power) {
        RealMatrix whole = MatrixUtils.createRealIdentityMatrix(2);
        for (Sector sector : sectors) {
            double cos = Math.cos(power * sector.angle);
            double sin = Math.sin(power * sector.angle);
            whole = whole.preMultiply(MatrixUtils.createRealMatrix(
                    new double[][] {{cos, sin / sector.stiffness}, {-sin * sector.stiffness, cos}}));
        }
        return whole;
    }
}
