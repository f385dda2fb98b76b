package org.nsbim.assembly.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.InputException;
import org.nsbim.api.Mirror;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.conditions.Wall;
import org.nsbim.assembly.conditions.Walls;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.space.FaceRule;
import org.nsbim.assembly.space.Functional;
import org.nsbim.assembly.space.UnknownsBuilder;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Symmetry;
import org.nsbim.assembly.topology.Topology;

/** A wall whose value is an unknown constant or rigid motion. Its rows say that the flux balances the applied load. */
public final class RigidWall {
    /** A center or a mode within this part of the model's size of its image is symmetric. That allows for a mesh in single precision. */
    private static final double SYMMETRIC = 1e-6;

    private final Geometry geometry;
    private final Wall wall;
    private final Condition.Rigid condition;

    private final Quantity quantity;
    private final boolean isWholeBody;
    private final Vector3 centre;
    private final double length;
    private final List<SurfaceFunction> modes = new ArrayList<>();
    private final BitSet barred = new BitSet();
    private final int first;

    /** The part of the given load that its real faces bear. */
    private final double share;

    /** The amplitudes of its motions are the unknowns from the first on. */
    RigidWall(Problem problem, Geometry geometry, Wall wall, int first, UnknownsBuilder unknowns) {
        this.geometry = geometry;
        this.wall = wall;

        quantity = problem.kernel().value();
        condition = (Condition.Rigid) wall.condition;
        isWholeBody = wall.whole.length == geometry.topology().shown(wall.body).length;
        double area = IntStream.of(wall.whole)
                .mapToDouble(face -> geometry.faces().get(face).area())
                .sum();
        length = Math.sqrt(area);
        int[] nodes = geometry.topology().nodesOf(wall.whole);
        // In the whole model, a surface and its image on one body are one wall.
        int planes = (isWholeBody
                        ? ~0
                        : planesTouched() | geometry.topology().symmetry().whole())
                & geometry.topology().bodies().cuts(wall.body)
                & ~(wall.region.planes() - wall.region.symmetric());
        Vector3 given = isWholeBody
                ? Walls.center(problem, geometry, wall.body)
                : problem.centers().get(name());
        centre = given != null ? given.minus(geometry.origin()) : centroid(planes);
        if (given != null
                && geometry.topology()
                                .symmetry()
                                .reflect(given, planes)
                                .minus(given)
                                .norm()
                        > SYMMETRIC * geometry.diameter()) {
            throw new InputException("a mirror cuts \"" + name()
                            + "\", so its center must lie in that plane. Move it, or give the mirror parity: both.")
                    .about("centers", name());
        }
        Wall.checked(quantity, condition.load(), centre.plus(geometry.origin()));
        if (quantity.components() == 1) {
            modes.add(SurfaceFunction.constant(1));
        } else {
            Analysis.rigidMotions()
                    .forEach(mode -> modes.add((point, normal) ->
                            mode.shape().at(point.minus(centre).times(1 / length), normal)));
        }
        for (int mode = 0; mode < modes.size(); mode++) {
            barred.set(
                    mode,
                    FreeModes.asymmetry(
                                    geometry,
                                    planes,
                                    modes.get(mode),
                                    geometry.faces().position(nodes[0]),
                                    length)
                            .anyMatch(miss -> miss.norm() > SYMMETRIC));
        }
        // Of a sheet in a plane that counts the whole, the image is the other side.
        int whole = geometry.topology().symmetry().whole()
                & IntStream.of(wall.whole).map(geometry.topology()::flush).reduce(planes, (a, b) -> a | b);
        share = 1.0 / (1 << Integer.bitCount(whole));
        checkLoad(planes | whole);
        this.first = first;
        Value zero = Value.zero(quantity.components());
        for (int node : nodes) {
            unknowns.linkModes(
                    node,
                    first / quantity.components(),
                    IntStream.range(0, modes.size())
                            .mapToObj(mode -> barred.get(mode)
                                    ? zero
                                    : modes.get(mode).at(geometry.faces().position(node), Vector3.ZERO))
                            .toList());
        }
    }

    /** Refuses a load of which the planes through the wall leave it open how much is meant, or would take some away. */
    private void checkLoad(int planes) {
        Symmetry symmetry = geometry.topology().symmetry();
        for (int plane = 0; isLoaded() && plane < symmetry.mirrors().size(); plane++) {
            Mirror mirror = symmetry.mirrors().get(plane);
            int bit = 1 << plane & planes;
            Value torque = Value.of(condition.torque()).times(1 / length);
            // A torque is an axial vector, so it has the symmetry where a force has the opposite one.
            double across = condition
                            .load()
                            .minus(symmetry.image(condition.load(), bit))
                            .norm()
                    + (bit == 0 ? 0 : torque.plus(symmetry.image(torque, bit)).norm());
            if (across > SYMMETRIC * (condition.load().norm() + torque.norm())) {
                throw new InputException(
                                "the mirror plane " + mirror + " cuts \"" + name() + "\", whose "
                                        + (quantity.components() == 1
                                                ? "total flux " + condition.load() + " is"
                                                : "force " + condition.load() + " and torque " + condition.torque()
                                                        + " are")
                                        + " not " + (mirror.isEven() ? "even" : "odd")
                                        + " about it. The mirror would bear the rest. Remove that, or give the mirror parity: both.")
                        .about("mirrors");
            }
            if ((bit & symmetry.symmetric()) != 0
                    && mirror.isEven()
                    && mirror.counts().isEmpty()) {
                throw new InputException("the mirror plane " + mirror + " cuts \"" + name()
                                + "\", which has a load. Give the mirror counts: whole if that is the load on the whole"
                                + " body, or counts: part if it is that on the side that is kept.")
                        .about("mirrors");
            }
        }
    }

    /** Refuses two walls that would move apart, though they are of one solid or of a body that the problem makes one. */
    static void checkApart(Problem problem, List<RigidWall> walls) {
        Map<Object, RigidWall> firsts = new HashMap<>();
        for (RigidWall own : walls) {
            Topology topology = own.geometry.topology();
            String body = topology.bodies().name(own.body());
            if (problem.bodyParts().containsKey(body)) {
                if (firsts.putIfAbsent(body, own) != null) {
                    throw new InputException("the parts of \"" + body + "\" move as one, but \"" + own.name()
                                    + "\" has a motion of its own. Give one condition to \"" + body + "\".")
                            .about("boundary");
                }
                continue;
            }
            OptionalInt solid = topology.partition().solidBeside(topology.anchor(own.wall.whole[0]));
            RigidWall other = solid.isPresent() ? firsts.computeIfAbsent(solid, any -> own) : own;
            if (other.body() != own.body()) {
                throw new InputException("\"" + other.name() + "\" and \"" + own.name()
                                + "\" are walls of one solid, but each would move by itself. List them as the parts"
                                + " of one body under bodies.")
                        .about("boundary");
            }
        }
    }

    private int planesTouched() {
        List<Mirror> mirrors = geometry.topology().symmetry().mirrors();
        return IntStream.range(0, mirrors.size())
                .filter(plane -> IntStream.of(wall.whole)
                        .mapToObj(geometry.faces()::get)
                        .flatMap(face -> face.corners().stream().map(face::point))
                        .anyMatch(corner -> Math.abs(corner.plus(geometry.origin())
                                                .get(mirrors.get(plane).axis())
                                        - mirrors.get(plane).at())
                                <= Symmetry.ROUNDING * geometry.diameter()))
                .map(plane -> 1 << plane)
                .sum();
    }

    /** Returns the centroid of the area, together with the images that it touches. */
    private Vector3 centroid(int planes) {
        FaceRule rule = new FaceRule(geometry.faces());
        Vector3 sum = Vector3.ZERO;
        double area = 0;
        for (int face : wall.whole) {
            Points points = rule.on(face);
            for (int i = 0; i < points.size(); i++) {
                sum = sum.plus(points.pointAt(i).times(points.weights()[i]));
                area += points.weights()[i];
            }
        }
        Vector3 own = sum.times(1 / area).plus(geometry.origin());
        return own.plus(geometry.topology().symmetry().reflect(own, planes))
                .times(0.5)
                .minus(geometry.origin());
    }

    /** Returns the body's name, or that of the surface if the wall is only a part of it. */
    public String name() {
        boolean isOneSurface = IntStream.of(wall.whole)
                        .mapToObj(geometry.topology()::surface)
                        .distinct()
                        .count()
                == 1;
        return !isWholeBody && isOneSurface
                ? geometry.topology().surface(wall.whole[0]).name()
                : geometry.topology().bodies().name(wall.body);
    }

    /** Returns whether a load is applied to it. */
    public boolean isLoaded() {
        return condition.load().norm() + condition.torque().norm() > 0;
    }

    /** Returns whether a real face is one of its own. */
    public boolean has(int face) {
        return Arrays.binarySearch(wall.whole, face) >= 0;
    }

    /** Returns its body. */
    public int body() {
        return wall.body;
    }

    /** Returns whether it is all of that body. */
    public boolean isWholeBody() {
        return isWholeBody;
    }

    /** Returns the region that it bounds. */
    public Region region() {
        return wall.region;
    }

    /** Returns the point about which it turns, measured as the faces are. */
    public Vector3 centre() {
        return centre;
    }

    /** Returns its motion, given the unknowns. */
    public Solution.Motion motion(double[] x) {
        int size = quantity.components();
        return new Solution.Motion(
                Algebra.slice(x, quantity.isComplex(), first, size),
                size == 1
                        ? Optional.empty()
                        : Optional.of(Algebra.slice(x, quantity.isComplex(), first + 3, 3)
                                .times(1 / length)));
    }

    /** Returns the work in a rigid motion of the load that its real faces bear. */
    Complex work(SurfaceFunction motion) {
        Complex ofTorque = quantity.components() == 1
                ? Complex.ZERO
                : Algebra.dot(Value.of(condition.torque()), Algebra.rotation(Algebra.gradient(motion, length)));
        return Algebra.dot(condition.load(), motion.at(centre, Vector3.ZERO))
                .plus(ofTorque)
                .times(share);
    }

    /** Returns whether an unknown is one of its amplitudes. */
    public boolean moves(int unknown) {
        return unknown >= first && unknown < first + modes.size();
    }

    /** Returns what the rows of those are divided by. */
    public double stiffness() {
        return wall.region.modulus() * length;
    }

    /** Returns, for each amplitude, that the flux does the work of the applied load in its mode. */
    List<Constraint> balances() {
        double scale = 1 / stiffness();
        return IntStream.range(0, modes.size())
                .mapToObj(mode -> barred.get(mode)
                        ? Constraint.zero(wall.body)
                        : Constraint.balance(
                                wall.body,
                                Functional.of(geometry.faces(), wall.whole, Layer.FLUX, modes.get(mode), scale),
                                work(modes.get(mode)).times(scale)))
                .toList();
    }
}
