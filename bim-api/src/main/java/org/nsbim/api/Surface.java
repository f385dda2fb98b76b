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
    private final @Nullable UnaryOperator<Vector3> projection;

    private Surface(String name, boolean smooth, double creaseAngle, @Nullable UnaryOperator<Vector3> projection) {
        if (!(creaseAngle >= 0 && creaseAngle <= 180)) {
            throw new InputException("crease_angle must be from 0 to 180 degrees, not " + Value.of(creaseAngle));
        }
        this.name = name;
        this.smooth = smooth;
        this.creaseAngle = creaseAngle;
        this.projection = projection;
    }

    /** Returns a surface that is the polyhedron its elements describe: boundary data take each facet's own normal. */
    public static Surface faceted(String name) {
        return new Surface(name, false, DEFAULT_CREASE_ANGLE, null);
    }

    /** Returns a surface that is smooth between its creases: boundary data take the normal at the node. */
    public static Surface smooth(String name) {
        return new Surface(name, true, DEFAULT_CREASE_ANGLE, null);
    }

    /** Returns this surface under another name. */
    public Surface withName(String newName) {
        return new Surface(newName, smooth, creaseAngle, projection);
    }

    /** Returns this surface with edges sharp above that many degrees; 180 for no creases. */
    public Surface withCreaseAngle(double degrees) {
        return new Surface(name, smooth, degrees, projection);
    }

    /** Returns this surface with a map from a nearby point onto its true shape, which refinement follows. */
    public Surface withProjection(UnaryOperator<Vector3> ontoTrueShape) {
        return new Surface(name, smooth, creaseAngle, ontoTrueShape);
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

    /** Returns the map onto the true shape, where that is known. */
    public Optional<UnaryOperator<Vector3>> projection() {
        return Optional.ofNullable(projection);
    }

    @Override
    public String toString() {
        return name;
    }
}
