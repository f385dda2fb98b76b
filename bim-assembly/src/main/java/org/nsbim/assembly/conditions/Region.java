package org.nsbim.assembly.conditions;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Complex;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Problem;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Medium;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.quadrature.Rules;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.SpatialOrder;
import org.nsbim.assembly.topology.Hull;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.assembly.topology.Symmetry;
import org.nsbim.assembly.topology.Topology;

/** One volume of the domain, which has an integral equation of its own on the faces that bound it. */
public final class Region {
    /** At this part of a region's size from its source, a Green's function has neither decayed nor lost its digits. */
    private static final double NEAR = 1e-2;

    /** A wave turns the phase by less than this, in radians, where a Green's function is probed. */
    private static final double IN_PHASE = 1e-2;

    private final Medium medium;
    private final int depth;
    private final List<Hull> hulls;
    private final int[] carriers;
    private final int[] faces;
    private final int[] nodes;
    private final int components;
    private final int planes;
    private final int symmetric;
    private final @Nullable String name;
    private final double size;
    private final GreenTraits traits;
    private final Optional<Remainder> remainder;
    private final double amplification;
    private final List<Green> greens;

    /** Returns a problem's regions, in the order of the partition's volumes. */
    public static List<Region> all(Problem problem, Geometry geometry) {
        return IntStream.range(0, geometry.topology().partition().volumes().size())
                .mapToObj(volume -> new Region(problem, geometry, volume))
                .map(region -> PlaneChecks.checked(
                        region, geometry.topology(), problem.kernel().value().components()))
                .toList();
    }

    private Region(Problem problem, Geometry geometry, int volume) {
        Topology topology = geometry.topology();
        Partition.Volume where = topology.partition().volumes().get(volume);
        medium = problem.regions().getOrDefault(where.name(), problem.medium());
        depth = where.depth();
        name = where.name();
        components = problem.kernel().value().components();
        hulls = topology.hulls(volume);
        medium.checkDomain(isBounded() ? Domain.INTERIOR : Domain.EXTERIOR);
        faces = SpatialOrder.of(topology.faces(volume), geometry.faces()::centre);
        carriers = IntStream.of(faces).filter(topology::carries).toArray();
        nodes = SpatialOrder.of(
                topology.nodesOf(faces().filter(topology::isReal).toArray()), geometry.faces()::position);

        size = isBounded() ? Math.sqrt(outline().area()) : geometry.diameter();
        Medium integrated = medium.adjoint().orElse(medium);
        traits = new GreenTraits(integrated::green, components, size);
        if (!Double.isFinite(traits.modulus + traits.rate)) {
            throw new InputException("the Green's function of "
                            + problem.kernel().name() + " is zero or not finite near its source with these parameters")
                    .about("parameters");
        }
        Symmetry symmetry = topology.symmetry();
        planes = isBounded() ? outline().cuts() : symmetry.symmetric() | symmetry.bounding();
        remainder = medium.halfSpace()
                .filter(space -> space.hasRemainder() && (planes & symmetry.bounding()) != 0)
                .map(any -> new Remainder(integrated, geometry, components, carriers));
        symmetric = remainder.isPresent() ? planes & ~symmetry.bounding() : planes;

        amplification = amplification(geometry);
        Rules rules = RuleChoice.of(this, traits, problem.settings(), geometry);
        greens = Stream.concat(
                        Stream.of(new Green(
                                integrated::green,
                                rules,
                                Optional.empty(),
                                traits.symmetricLayers(),
                                traits.hasRadialFlux())),
                        remainder.stream().map(rest -> rest.green(rules)))
                .toList();
    }

    private Region(Region own, Geometry geometry, int[] others, Rules rules) {
        Topology topology = geometry.topology();
        medium = own.medium;
        depth = own.depth;
        name = own.name;
        components = own.components;
        hulls = own.hulls;
        faces = SpatialOrder.of(others, geometry.faces()::centre);
        carriers = faces;
        nodes = faces().filter(topology::isReal)
                .flatMap(face -> IntStream.range(0, topology.size(face)).map(local -> topology.node(face, local)))
                .distinct()
                .toArray();
        size = own.size;
        traits = own.traits;
        planes = own.planes;
        remainder = own.remainder;
        symmetric = own.symmetric;
        amplification = own.amplification;
        greens = List.of(own.green().with(rules));
    }

    /** Returns its equation on some faces, none of them folded, with some rules. It must have no remainder. */
    public Region spanning(Geometry geometry, int[] others, Rules rules) {
        return new Region(this, geometry, others, rules);
    }

    /** Returns whether its Green's function is that of another but for the modulus, which leaves the function's flux as it is. */
    public boolean isMultipleOf(Region other) {
        return medium.fluxPhase() == other.medium.fluxPhase() && traits.isMultipleOf(other.traits);
    }

    /** Returns by how much a bounded region magnifies the errors of its entries, beside a compact one. With a slenderness
     * s, a scalar field is s times softer along the region than across it, and a solid bends s² times more easily than it
     * stretches.
     */
    private double amplification(Geometry geometry) {
        if (!isBounded()) {
            return 1;
        }

        double area = hulls.stream().mapToDouble(Hull::area).sum();
        Vector3 centroid = outline().centroid().minus(geometry.origin());
        double length = faces().mapToDouble(
                        face -> geometry.faces().centre(face).minus(centroid).norm()
                                + geometry.faces().radius(face))
                .max()
                .orElseThrow();
        // The reach from the centroid over the thickness, which is 1 for a ball.
        double slenderness = Math.max(1, length / (3 * volume() / area));
        return components == 1 ? slenderness : slenderness * slenderness;
    }

    /** Returns by how much its slenderness magnifies errors. */
    public double amplification() {
        return amplification;
    }

    /** Returns its equation. */
    public Medium medium() {
        return medium;
    }

    /** Returns its key among the problem's regions, unless it has the problem's own medium. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** Returns, as bits, the mirror planes that pass through it. */
    public int planes() {
        return planes;
    }

    /** Returns those about which its solution is symmetric: all but that of a remainder. */
    public int symmetric() {
        return symmetric;
    }

    /** Returns its volume with that of its images, if it is bounded. */
    public double volume() {
        return hulls.stream().mapToDouble(Hull::volume).sum();
    }

    /** Returns a length on its scale. */
    public double size() {
        return size;
    }

    /** Returns the Green's function that is integrated, without the remainder of a half space. */
    public Green green() {
        return greens.get(0);
    }

    /** Returns that function, and then any remainder. */
    public List<Green> greens() {
        return greens;
    }

    /** Returns the same for the source of volume, which gives the pressure; none if the medium has no such source. */
    public List<Green> pressures() {
        return medium.volumeSource().stream()
                .flatMap(source -> greens.stream()
                        .map(part -> part.isRemainder()
                                ? part.with(remainder.orElseThrow().ofVolumeSource())
                                : part.with(batch -> batch.fill(source))))
                .toList();
    }

    /** Returns the remainder of the half space, if there is one and the region reaches its plane. */
    public Optional<Remainder> remainder() {
        return remainder;
    }

    /** Returns twice the way along a unit direction from a point to the plane of the remainder; infinity if it leads away. */
    public double toImage(Vector3 point, Vector3 direction) {
        return remainder
                .map(Remainder::plane)
                .filter(plane -> plane.side() * direction.get(plane.axis()) < 0)
                .map(plane -> 2 * plane.height(point) / Math.abs(direction.get(plane.axis())))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns the largest wavenumber of its Green's function. */
    public double wavenumber() {
        return wavenumber(greens.get(greens.size() - 1));
    }

    /** Returns the wavenumber of one part of its Green's function. */
    public double wavenumber(Green part) {
        return Math.max(
                medium.wavenumber(),
                part.isRemainder() ? remainder.orElseThrow().wavenumber() : 0);
    }

    /** Returns by how much its Green's function differs between directions, beyond what a stretch makes up for. */
    public double unevenness() {
        return traits.unevenness;
    }

    /** Returns whether the flux is a traction, so that its integral is a force. */
    public boolean hasTraction() {
        return GreenTraits.isTraction(medium::green, components, NEAR * size);
    }

    /** Returns the ratio of a flux to a gradient, roughly. */
    public double modulus() {
        return traits.modulus;
    }

    /** Returns the modulus for the physical flux, which is comparable between regions. */
    public double stiffness() {
        return traits.modulus * medium.fluxWeight();
    }

    /** Returns the factor that makes its flux the physical one. */
    public Complex weight() {
        return new Complex(0, medium.fluxPhase()).exp().times(medium.fluxWeight());
    }

    /** Returns whether its physical flux has the phase that another's has for the same gradient. Only losses make them differ. */
    public boolean isInPhaseWith(Region other) {
        return Math.abs(traits.phase + medium.fluxPhase() - other.traits.phase - other.medium.fluxPhase()) < IN_PHASE;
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

    /** Returns those that one part of its Green's function is integrated over. */
    public int[] carriers(Green part) {
        return part.isRemainder() ? remainder.orElseThrow().faces() : carriers;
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
    public boolean admitsConstants() {
        return admitsConstants(medium);
    }

    /** Returns whether the flux out of it balances its loads, as it does if the adjoint admits constants. */
    public boolean conservesFlux() {
        return remainder.isEmpty() && admitsConstants(medium.adjoint().orElse(medium));
    }

    private boolean admitsConstants(Medium equation) {
        Vector3 normal = Vector3.axis(2);
        return equation.nullModes().stream()
                        .filter(mode -> mode.value().at(Vector3.ZERO, normal).norm() > 0)
                        .filter(mode -> Algebra.gradient(mode.value(), 1).norm() == 0)
                        .count()
                == components;
    }
}
