package org.nsbim.assembly.system;

import java.util.List;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.integral.Faces;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.model.Model;
import org.nsbim.assembly.model.Region;
import org.nsbim.mesh.topology.ShapeFunctions;

/** Chooses where the equations of a model hold. */
public final class Collocation {
    /** How far a node on a crease is moved towards the centre of an element, so that each side has its own equation. */
    private static final double SHIFT = 0.3;

    private Collocation() {}

    /** Returns the equations of a region's nodes, with twins if they are wanted and a body may resonate. */
    static Equations of(Model model, Region region, int firstRow, boolean wantsTwins) {
        Geometry geometry = model.geometry();
        List<Target> targets =
                region.nodes().mapToObj(node -> target(geometry, node)).toList();
        List<Target> twins = wantsTwins && mayResonate(model, region)
                ? targets.stream().map(target -> twin(geometry, region, target)).toList()
                : List.of();
        return new Equations(
                region, region.green(), firstRow, model.quantity().components(), targets, twins, List.of());
    }

    private static Target target(Geometry geometry, int node) {
        Faces faces = geometry.faces();
        int[] fan = geometry.fan(node);
        int face = fan[0];
        for (int other : fan) {
            boolean isWider = faces.width(other) > faces.width(face) * (1 + 1e-6);
            face = geometry.isReal(other) && (isWider || !geometry.isReal(face)) ? other : face;
        }
        int local = faces.local(face, node);
        if (!geometry.split().isShared(faces.front(node))) {
            return Target.atNode(faces, face, local);
        }
        return Target.inside(
                faces,
                face,
                (1 - SHIFT) * ShapeFunctions.xi(local) + SHIFT / 3,
                (1 - SHIFT) * ShapeFunctions.eta(local) + SHIFT / 3);
    }

    /** Returns the normal on which the subtraction field is built. */
    public static Vector3 normal(Geometry geometry, Target target) {
        return target.node() >= 0
                ? geometry.normal(target.node())
                : geometry.faces().triangle(target.face()).normal(target.xi(), target.eta());
    }

    /** By Faber and Krahn, no body resonates below the ball of the same volume, which does at kR = π. */
    private static boolean mayResonate(Model model, Region region) {
        return model.quantity().isComplex()
                && region.holes()
                        .mapToDouble(hole -> Math.cbrt(
                                3 * model.geometry().bodies().get(hole).volume() / (4 * Math.PI)))
                        .anyMatch(radius -> region.medium().wavenumber() * radius > 0.7 * Math.PI);
    }

    /** The dual-surface method: a third of a wavelength beyond the boundary, or a third of the thickness if that is less. */
    private static Target twin(Geometry geometry, Region region, Target target) {
        Vector3 normal = normal(geometry, target);
        double wavelength = 2 * Math.PI / region.medium().wavenumber();
        double depth = Math.min(wavelength, geometry.thickness(target.point(), normal, target.face())) / 3;
        return Target.at(target.point().plus(normal.times(depth)));
    }
}
