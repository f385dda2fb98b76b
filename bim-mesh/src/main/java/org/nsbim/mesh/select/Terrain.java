package org.nsbim.mesh.select;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.SurfacePoint;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;

/**
 * A mesh as a test sees it: on its true shape where that is known, and with a normal that is continuous wherever the surface is
 * smooth. A faceted surface has its facets' normals, so a test of the normal takes whole facets.
 */
final class Terrain {
    /** The part of an element over which a true shape's slope is measured. */
    private static final double STEP = 1e-5;

    /** The radians within which a normal is known. */
    private static final double NOISE = 1e-5;

    final Mesh mesh;
    private final List<Label> labels;
    private final Predicate<SurfacePoint> test;
    private final int levelCount;
    private final @Nullable Triangle[] triangles;
    private final SmoothNormals smooth;
    private final Map<Integer, UnaryOperator<Vector3>> normals = new ConcurrentHashMap<>();

    /**
     * What is known of the elements in one of the mesh's surfaces.
     *
     * @param origin the surface of the given mesh that they come from
     * @param facing 1 if their right-hand normals point out of the solid, −1 if into it, and 0 if they cannot be selected
     * @param sides the sides of the cuts so far that they lie on
     */
    record Label(int origin, int facing, List<Integer> sides) {}

    /** What a test says at a point. A level that has no value there is NaN. */
    static final class Sounding implements SurfacePoint {
        private final Vector3 position;
        private final Supplier<Vector3> normal;
        private @Nullable Vector3 known;
        private double[] levels = {};
        private boolean passes;

        private Sounding(Vector3 position, Supplier<Vector3> normal) {
            this.position = position;
            this.normal = normal;
        }

        @Override
        public Vector3 position() {
            return position;
        }

        @Override
        public Vector3 normal() {
            if (known == null) {
                known = normal.get();
            }
            return known;
        }

        @Override
        public double curvature() {
            throw new InputException("the curvature is not known. Only conditions and flux jumps can use it.");
        }

        @Override
        public void breaksAt(double level) {
            levels = Arrays.copyOf(levels, levels.length + 1);
            levels[levels.length - 1] = Double.isFinite(level) ? level : Double.NaN;
        }

        boolean passes() {
            return passes;
        }

        /** A test that states no level has its own outcome as one. */
        double level(int index) {
            return levels.length == 0 ? (passes ? 1 : -1) : index < levels.length ? levels[index] : Double.NaN;
        }
    }

    /** There is a label for each of the mesh's surfaces. */
    Terrain(Mesh mesh, List<Label> labels, Predicate<SurfacePoint> test, SmoothNormals smooth) {
        this.smooth = smooth;
        this.mesh = mesh;
        this.labels = labels;
        this.test = test;
        triangles = new Triangle[mesh.elementCount()];
        levelCount = at(0, Vector3.ZERO).levels.length;
    }

    /** Returns the same test on another mesh with the same surfaces. */
    Terrain on(Mesh other) {
        return new Terrain(other, labels, test, smooth);
    }

    /** Returns whether the test tells nothing but its outcome. */
    boolean isBlind() {
        return levelCount == 0;
    }

    int levelCount() {
        return Math.max(1, levelCount);
    }

    Label label(int element) {
        return labels.get(mesh.surfaceOf(element));
    }

    Surface surface(int element) {
        return Surfaces.of(mesh, element);
    }

    /** Returns what an element is known by from one mesh to the next. */
    static Set<Vector3> corners(Mesh mesh, int element) {
        return Set.copyOf(List.of(
                mesh.node(mesh.nodeOf(element, 0)),
                mesh.node(mesh.nodeOf(element, 1)),
                mesh.node(mesh.nodeOf(element, 2))));
    }

    Triangle triangle(int element) {
        Triangle triangle = triangles[element];
        if (triangle == null) {
            triangle = Triangle.of(mesh, element, 1);
            triangles[element] = triangle;
        }
        return triangle;
    }

    /** Returns whether an element passes, by its centre. Unlike a sounding, this refuses a test that has no value there. */
    boolean takes(int element) {
        Vector3 centre = new Vector3(1.0 / 3, 1.0 / 3, 0);
        Vector3 point = position(element, centre);
        return label(element).facing != 0 && test.test(new Sounding(point, () -> normal(element, centre, point)));
    }

    private Vector3 position(int element, Vector3 place) {
        Vector3 point = triangle(element).point(place.x(), place.y());
        return surface(element).projection().map(onto -> onto.apply(point)).orElse(point);
    }

    /** Applies the test at a place (ξ, η, 0) of an element. */
    Sounding at(int element, Vector3 place) {
        return at(element, place, position(element, place));
    }

    /** Applies it at a point that stands for such a place. */
    Sounding at(int element, Vector3 place, Vector3 point) {
        return at(point, () -> normal(element, place, point));
    }

    private Sounding at(Vector3 point, Supplier<Vector3> normal) {
        Sounding sounding = new Sounding(point, normal);
        try {
            sounding.passes = test.test(sounding);
        } catch (InputException singular) {
            // A test such as y / x > 1 has no value on a line. One that has none on an area is refused by takes.
        }
        return sounding;
    }

    /** Returns by how much a level changes within a distance of a sounding in an element. */
    double change(int element, Sounding sounding, int level, double distance) {
        double square = 0;
        for (int axis = 0; axis < 3; axis++) {
            Vector3 step = Vector3.axis(axis).times(distance);
            square += Math.pow(
                    at(sounding.position.plus(step), sounding::normal).level(level)
                            - at(sounding.position.minus(step), sounding::normal)
                                    .level(level),
                    2);
        }
        double byTurn = 0;
        if (sounding.known != null) {
            double turn = NOISE + distance * curvature(element);
            for (Vector3 tangent : tangents(sounding.known)) {
                for (double way : new double[] {turn, -turn}) {
                    Vector3 turned = sounding.normal().plus(tangent.times(way)).unit();
                    byTurn = Math.max(
                            byTurn, Math.abs(at(sounding.position, () -> turned).level(level) - sounding.level(level)));
                }
            }
        }
        double change = Math.sqrt(square) / 2 + byTurn;
        return Double.isNaN(change) ? 0 : change;
    }

    private double curvature(int element) {
        Triangle triangle = triangle(element);
        return IntStream.range(0, 3)
                .mapToDouble(edge ->
                        triangle.normal(ReferenceElement.xiAlong(edge, 0), ReferenceElement.etaAlong(edge, 0))
                                        .minus(triangle.normal(
                                                ReferenceElement.xiAlong(edge, 1), ReferenceElement.etaAlong(edge, 1)))
                                        .norm()
                                / triangle.edge(edge))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Returns two unit vectors that make a right-handed frame with a unit normal. */
    static List<Vector3> tangents(Vector3 normal) {
        Vector3 first =
                normal.cross(Vector3.axis(Math.abs(normal.x()) < 0.6 ? 0 : 1)).unit();
        return List.of(first, normal.cross(first));
    }

    /** Returns the unit normal out of the solid. */
    private Vector3 normal(int element, Vector3 place, Vector3 point) {
        Triangle triangle = triangle(element);
        // A corner of a curved element may have no normal of its own.
        Vector3 own =
                triangle.normal(place.x() + STEP * (1.0 / 3 - place.x()), place.y() + STEP * (1.0 / 3 - place.y()));
        Surface surface = surface(element);
        if (surface.isSmooth() && surface.projection().isPresent()) {
            UnaryOperator<Vector3> onto = surface.projection().get();
            List<Vector3> chords = tangents(own).stream()
                    .map(tangent -> tangent.times(STEP * triangle.length()))
                    .map(step -> onto.apply(point.plus(step)).minus(onto.apply(point.minus(step))))
                    .toList();
            own = chords.get(0).cross(chords.get(1)).unit();
        } else if (surface.isSmooth()) {
            own = normals.computeIfAbsent(element, any -> smooth.around(triangle.centre()))
                    .apply(point);
        }
        return own.times(label(element).facing < 0 ? -1 : 1);
    }
}
