package org.nsbim.api;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A named group of elements, and what is known about the surface that they stand for. A mesh may list several under one
 * name, such as the {@linkplain #face() faces} of a CAD part. Conditions and results take those as one surface.
 */
public final class Surface {
    /** The angle between facets, in degrees, above which an edge is sharp unless stated otherwise. */
    public static final double DEFAULT_CREASE_ANGLE = 30;

    private final String name;
    private final boolean smooth;
    private final double creaseAngle;
    private final double facetAngle;
    private final Maps maps;
    private final Role role;

    /** What is known of a surface's shape, beyond its elements. */
    private record Maps(
            Optional<UnaryOperator<Vector3>> projection,
            Optional<UnaryOperator<Vector3>> smoothPart,
            List<UnaryOperator<Vector3>> rims) {
        static final Maps NONE = new Maps(Optional.empty(), Optional.empty(), List.of());
    }

    /** What a surface is to its part, and to the space around it. */
    private record Role(
            boolean isSheet, List<String> volumes, Optional<String> body, OptionalInt face, Optional<Solid> solid) {
        static final Role PLAIN = new Role(false, List.of(), Optional.empty(), OptionalInt.empty(), Optional.empty());
    }

    /**
     * A solid as it was given, before a plane cut it. A solve marks its mesh so, for the meshes that it derives from that.
     *
     * @param number what tells it from the others
     * @param axes as bits, the axes of the planes that it reached
     */
    public record Solid(int number, int axes) {}

    private Surface(String name, boolean smooth, double creaseAngle, double facetAngle, Maps maps, Role role) {
        if (!(creaseAngle >= 0 && creaseAngle <= 180)) {
            throw new InputException("crease_angle must be from 0 to 180 degrees, not " + Value.of(creaseAngle));
        }
        if (!(facetAngle >= 0 && facetAngle <= 180)) {
            throw new InputException("the facet angle must be from 0 to 180 degrees, not " + Value.of(facetAngle));
        }
        this.name = name;
        this.facetAngle = facetAngle;
        this.smooth = smooth;
        this.creaseAngle = creaseAngle;
        this.maps = maps;
        this.role = role;
    }

    /** Returns a surface that is the polyhedron its elements describe: boundary data take each facet's own normal. */
    public static Surface faceted(String name) {
        return new Surface(name, false, DEFAULT_CREASE_ANGLE, 0, Maps.NONE, Role.PLAIN);
    }

    /** Returns a surface that is smooth between its creases: boundary data take the normal at the node. */
    public static Surface smooth(String name) {
        return new Surface(name, true, DEFAULT_CREASE_ANGLE, 0, Maps.NONE, Role.PLAIN);
    }

    /** Returns this surface under another name. */
    public Surface withName(String newName) {
        return new Surface(newName, smooth, creaseAngle, facetAngle, maps, role);
    }

    /** Returns this surface with edges sharp above that many degrees; 180 for no creases. */
    public Surface withCreaseAngle(double degrees) {
        return new Surface(name, smooth, degrees, facetAngle, maps, role);
    }

    /**
     * Returns this surface with the knowledge that its facets stand for a smooth part, wherever they meet at up to that
     * many degrees. It is still solved as it is, and the errors count the difference.
     *
     * @throws InputException if the angle is not from 0 to 180
     */
    public Surface withFacetAngle(double degrees) {
        return new Surface(name, smooth, creaseAngle, degrees, maps, role);
    }

    /** Returns this surface with a map from a nearby point onto its true shape, which refinement follows. */
    public Surface withProjection(UnaryOperator<Vector3> ontoTrueShape) {
        return new Surface(
                name,
                smooth,
                creaseAngle,
                facetAngle,
                new Maps(Optional.of(ontoTrueShape), Optional.empty(), maps.rims),
                role);
    }

    /**
     * Returns this surface with a map from its elements onto the smooth part that they stand for. It is still solved as it
     * is, and the errors count the difference.
     */
    public Surface withSmoothPart(UnaryOperator<Vector3> ontoSmoothPart) {
        return new Surface(
                name,
                smooth,
                creaseAngle,
                facetAngle,
                new Maps(Optional.empty(), Optional.of(ontoSmoothPart), maps.rims),
                role);
    }

    /** Returns this surface with maps from a nearby point onto the curves that bound it, which refinement follows. */
    public Surface withRims(List<UnaryOperator<Vector3>> ontoCurves) {
        return new Surface(
                name,
                smooth,
                creaseAngle,
                facetAngle,
                new Maps(maps.projection, maps.smoothPart, List.copyOf(ontoCurves)),
                role);
    }

    /** Returns the maps onto the curves that are known to bound it. */
    public List<UnaryOperator<Vector3>> rims() {
        return maps.rims;
    }

    Surface withoutProjection() {
        return new Surface(name, smooth, creaseAngle, facetAngle, Maps.NONE, role);
    }

    /** Returns this surface as one that is {@linkplain #smooth smooth} between its creases. Its facet angle becomes 0. */
    public Surface asSmooth() {
        return new Surface(name, true, creaseAngle, 0, maps, role);
    }

    /** Returns this surface as one that is {@linkplain #faceted faceted}, and knows no true shape. */
    public Surface asFaceted() {
        return new Surface(name, false, creaseAngle, 0, Maps.NONE, role);
    }

    /** Returns this surface as a sheet: it may be open, and its condition holds on each side that has the domain. */
    public Surface asSheet() {
        return with(new Role(true, role.volumes, role.body, role.face, role.solid));
    }

    /**
     * Returns this surface with the names of the volumes that it bounds: one for a skin, and two for an interface. A
     * region may take such a name. A mesh lists a surface once for each set of volumes that its elements bound.
     */
    public Surface withVolumes(Collection<String> names) {
        return with(
                new Role(role.isSheet, names.stream().distinct().sorted().toList(), role.body, role.face, role.solid));
    }

    /** Returns this surface as a part of a named body, whose parts count as one even where they are not connected. */
    public Surface inBody(String body) {
        return with(new Role(role.isSheet, role.volumes, Optional.of(body), role.face, role.solid));
    }

    /** Returns this surface as what is left of a solid that was cut, or of none. The remains of one solid are one body. */
    public Surface leftOf(Optional<Solid> solid) {
        return with(new Role(role.isSheet, role.volumes, role.body, role.face, solid));
    }

    /**
     * Returns this surface as one face of a CAD part. A mesh lists a surface once for each of its faces.
     *
     * @throws InputException if the number is below 1
     */
    public Surface withFace(int number) {
        if (number < 1) {
            throw new InputException("faces are numbered from 1, so there is no face " + number);
        }
        return with(new Role(role.isSheet, role.volumes, role.body, OptionalInt.of(number), role.solid));
    }

    private Surface with(Role other) {
        return new Surface(name, smooth, creaseAngle, facetAngle, maps, other);
    }

    /** Returns whether it is a {@linkplain #asSheet() sheet}. */
    public boolean isSheet() {
        return role.isSheet;
    }

    /** Returns the sorted names of the volumes that it bounds, or none if they are not known. */
    public List<String> volumes() {
        return role.volumes;
    }

    /** Returns the name of its body, if that was given. */
    public Optional<String> body() {
        return role.body;
    }

    /** Returns the solid that it is {@linkplain #leftOf left of}, if one was cut. */
    public Optional<Solid> solid() {
        return role.solid;
    }

    /** Returns the number of its CAD face within its part, counted from 1, if it is one. */
    public OptionalInt face() {
        return role.face;
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns whether the surface is smooth between its creases, rather than faceted. */
    public boolean isSmooth() {
        return smooth;
    }

    /** Returns the angle between elements, in degrees, above which their common edge is a crease. */
    public double creaseAngle() {
        return creaseAngle;
    }

    /** Returns the angle, in degrees, up to which facets are known to stand for a smooth part; 0 if none are. */
    public double facetAngle() {
        return facetAngle;
    }

    /** Returns the map onto the true shape, where that is known. */
    public Optional<UnaryOperator<Vector3>> projection() {
        return maps.projection;
    }

    /** Returns the map onto the smooth part, where its elements no longer show that. */
    public Optional<UnaryOperator<Vector3>> smoothPart() {
        return maps.smoothPart;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Surface surface && traits().equals(surface.traits());
    }

    @Override
    public int hashCode() {
        return traits().hashCode();
    }

    private List<Object> traits() {
        return List.of(name, smooth, creaseAngle, facetAngle, maps, role);
    }

    @Override
    public String toString() {
        return name;
    }
}
