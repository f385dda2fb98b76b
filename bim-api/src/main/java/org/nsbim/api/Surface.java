package org.nsbim.api;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A named group of elements, and what is known about the surface that they stand for. */
public final class Surface {
    /** The angle between facets, in degrees, above which an edge is sharp unless stated otherwise. */
    public static final double DEFAULT_CREASE_ANGLE = 30;

    private final String name;
    private final boolean smooth;
    private final double creaseAngle;
    private final double facetAngle;
    private final @Nullable UnaryOperator<Vector3> projection;

    private Surface(
            String name,
            boolean smooth,
            double creaseAngle,
            double facetAngle,
            @Nullable UnaryOperator<Vector3> projection) {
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
        this.projection = projection;
    }

    /** Returns a surface that is the polyhedron its elements describe: boundary data take each facet's own normal. */
    public static Surface faceted(String name) {
        return new Surface(name, false, DEFAULT_CREASE_ANGLE, 0, null);
    }

    /** Returns a surface that is smooth between its creases: boundary data take the normal at the node. */
    public static Surface smooth(String name) {
        return new Surface(name, true, DEFAULT_CREASE_ANGLE, 0, null);
    }

    /** Returns this surface under another name. */
    public Surface withName(String newName) {
        return new Surface(newName, smooth, creaseAngle, facetAngle, projection);
    }

    /** Returns this surface with edges sharp above that many degrees; 180 for no creases. */
    public Surface withCreaseAngle(double degrees) {
        return new Surface(name, smooth, degrees, facetAngle, projection);
    }

    /**
     * Returns this surface with the knowledge that its facets stand for a smooth part, wherever they meet at up to that
     * many degrees. It is still solved as it is, and the errors count the difference.
     */
    public Surface withFacetAngle(double degrees) {
        return new Surface(name, smooth, creaseAngle, degrees, projection);
    }

    /** Returns this surface with a map from a nearby point onto its true shape, which refinement follows. */
    public Surface withProjection(UnaryOperator<Vector3> ontoTrueShape) {
        return new Surface(name, smooth, creaseAngle, facetAngle, ontoTrueShape);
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
        return Optional.ofNullable(projection);
    }

    @Override
    public String toString() {
        return name;
    }
}
