package org.nsbim.assembly.conditions;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.Medium;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.quadrature.Rules;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.SpatialOrder;
import org.nsbim.assembly.topology.Hull;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.assembly.topology.Patch;
import org.nsbim.assembly.topology.Topology;

/** One volume of the domain, which has an integral equation of its own on the faces that bound it. */
public final class Region {
    private final Medium medium;
    private final int depth;
    private final List<Hull> hulls;
    private final int[] carriers;
    private final int[] faces;
    private final int[] nodes;
    private final double modulus;
    private final double amplification;
    private final Green green;

    /** Returns a problem's regions, in the order of the partition's volumes. */
    public static List<Region> all(Problem problem, Geometry geometry) {
        Partition partition = geometry.topology().partition();
        for (String name : problem.fluxJumps().keySet()) {
            if (geometry.topology().patches().stream()
                    .filter(Patch::isInterface)
                    .noneMatch(patch -> {
                        Partition.Volume front = partition.volumes().get(patch.front());
                        Partition.Volume back = partition.volumes().get(patch.back());
                        return name.equals(back.name()) || (name.equals(front.name()) && front.depth() == back.depth());
                    })) {
                throw new InputException("\"" + name
                                + "\" has the domain on one side only, so it takes a condition and no flux jump")
                        .about("regions", name);
            }
        }
        return IntStream.range(0, partition.volumes().size())
                .mapToObj(volume -> new Region(problem, geometry, volume))
                .toList();
    }

    private Region(Problem problem, Geometry geometry, int volume) {
        Topology topology = geometry.topology();
        Partition.Volume where = geometry.topology().partition().volumes().get(volume);
        medium = problem.regions().getOrDefault(where.name(), problem.medium());
        depth = where.depth();
        hulls = topology.hulls(volume);
        medium.checkDomain(isBounded() ? Domain.INTERIOR : Domain.EXTERIOR);
        faces = SpatialOrder.of(topology.faces(volume), geometry.faces()::centre);
        carriers = IntStream.of(faces).filter(topology::carries).toArray();
        nodes = SpatialOrder.of(
                geometry.topology()
                        .nodesOf(faces().filter(geometry.topology()::isReal).toArray()),
                geometry.faces()::position);

        // Near its source a Green's function is about (1 − rate·r) / (4π modulus·r).
        double size = isBounded() ? Math.sqrt(outline().area()) : geometry.diameter();
        double r = 1e-5 * size;
        Complex near = strength(problem.kernel().value().components(), r);
        double slope = strength(problem.kernel().value().components(), 2 * r)
                        .minus(near)
                        .abs()
                / near.abs()
                / r;
        modulus = 1 / (4 * Math.PI * near.abs());
        if (!Double.isFinite(modulus + slope)) {
            throw new InputException(
                            "the Green's function of " + problem.kernel().name() + " is zero or not finite at"
                                    + " the distance " + Value.of(r) + " with these parameters")
                    .about("parameters");
        }
        double rate = Math.max(medium.wavenumber(), slope * size < 1e-9 ? 0 : slope);
        amplification = amplification(geometry, problem.kernel().value().components());
        if (topology.hasFolds() && problem.settings().quadrature() == Settings.Quadrature.PLAIN) {
            throw new InputException(
                            "plain quadrature is the paper's scheme for closed surfaces, and cannot integrate sheets. Use quadrature: adaptive.")
                    .about("solver", "quadrature");
        }
        green = new Green(medium::green, rules(problem.settings(), topology.order(), rate, size));
    }

    /**
     * Returns by how much a bounded region magnifies the errors of its entries, beside a compact one. With a slenderness
     * s, a scalar field is s times softer along the region than across it, and a solid bends s² times more easily than it
     * stretches.
     */
    private double amplification(Geometry geometry, int components) {
        if (!isBounded()) {
            return 1;
        }
        double volume = hulls.stream().mapToDouble(Hull::volume).sum();
        double area = hulls.stream().mapToDouble(Hull::area).sum();
        Vector3 centroid = outline().centroid().minus(geometry.origin());
        double length = faces().mapToDouble(
                        face -> geometry.faces().centre(face).minus(centroid).norm()
                                + geometry.faces().radius(face))
                .max()
                .orElseThrow();
        // The reach from the centroid over the thickness, which is 1 for a ball.
        double slenderness = Math.max(1, length / (3 * volume / area));
        return components == 1 ? slenderness : slenderness * slenderness;
    }

    private Complex strength(int components, double r) {
        Block value = new Block(components);
        medium.green(new Vector3(0, 0, r), Vector3.axis(2), value, new Block(components));
        return value.get(0, 0).times(r);
    }

    private Rules rules(Settings settings, int order, double rate, double size) {
        if (settings.quadrature() == Settings.Quadrature.PLAIN) {
            if (order > 2 || settings.rows() == Settings.Rows.WEIGHTED) {
                throw new InputException(
                                "plain quadrature is the paper's scheme, for rows at the nodes of orders 1 and 2. It cannot integrate "
                                        + (order > 2 ? "elements of order " + order : "weighted rows")
                                        + ". Use quadrature: adaptive.")
                        .about("solver", "quadrature");
            }
            return Rules.plain(order);
        }
        // In a volume that is small beside the kernel's length, a constant is nearly a null mode, to (rate·size)².
        double nearlyNull = isBounded() && rate > 0 ? Math.min(1, Math.max(1e-6, 0.1 * rate * size * rate * size)) : 1;
        return Rules.adaptive(
                order,
                Math.max(1e-14, settings.tolerance() * nearlyNull / amplification),
                rate,
                medium.wavenumber() > 0);
    }

    /** Returns by how much its slenderness magnifies errors. */
    public double amplification() {
        return amplification;
    }

    /** Returns its equation. */
    public Medium medium() {
        return medium;
    }

    /** Returns its Green's function. */
    public Green green() {
        return green;
    }

    /** Returns the ratio of a flux to a gradient, roughly. */
    public double modulus() {
        return modulus;
    }

    /** Returns the modulus for the physical flux, which is comparable between regions. */
    public double stiffness() {
        return modulus * medium.fluxWeight();
    }

    /** Returns whether a body lies around it. */
    public boolean isBounded() {
        return depth > 0;
    }

    /** Returns the number of surfaces on the way to it from the outside. */
    public int depth() {
        return depth;
    }

    /** Returns the surface around it, if it is bounded. */
    public Hull outline() {
        return Collections.max(hulls, Comparator.comparingDouble(Hull::volume));
    }

    /** Returns the surfaces around the holes in it. */
    public Stream<Hull> holes() {
        return hulls.stream().filter(hull -> hull.volume() < 0);
    }

    /** Returns the faces that are integrated over, in spatial order. The array is shared, and must not be changed. */
    public int[] carriers() {
        return carriers;
    }

    /** Returns the faces that bound it, images included, in spatial order. Their normals point out of it. */
    public IntStream faces() {
        return IntStream.of(faces);
    }

    /** Returns the real nodes of those faces in spatial order. There are none if the region is an image. */
    public IntStream nodes() {
        return IntStream.of(nodes);
    }

    /** Returns the number of real nodes. */
    public int nodeCount() {
        return nodes.length;
    }

    /** Returns whether every constant value is a solution. */
    public boolean admitsConstants(int components) {
        Vector3 normal = Vector3.axis(2);
        return medium.nullModes().stream()
                        .filter(mode -> mode.value().at(Vector3.ZERO, normal).norm() > 0)
                        .filter(mode -> Algebra.gradient(mode.value(), 1).norm() == 0)
                        .count()
                == components;
    }
}
