package org.nsbim.assembly.space;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.nsbim.api.InputException;
import org.nsbim.api.SurfacePoint;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.Piece;
import org.nsbim.assembly.quadrature.QuadFace;
import org.nsbim.assembly.quadrature.TriangleRule;
import org.nsbim.assembly.support.Layer;
import org.nsbim.mesh.geometry.Contour;

/** Data anywhere on one face, beside the polynomial through their values at its nodes. */
final class FaceData {
    private static final int HIGHEST_DEGREE = 30;

    private final Geometry geometry;
    private final int face;
    private final Function<DataPoint, Value> data;
    private final IntToDoubleFunction curvatures;
    private final Value[] nodal;
    private final int levelCount;
    private final boolean takesOwnNormal;

    /**
     * The integrals over a piece of the face. The rest is the data less the polynomial, and its parts are the real and the
     * imaginary one of each component in turn.
     */
    static final class Sums {
        /** For each part, the rest times each shape function. */
        final double[][] moments;

        /** For each part, the square of the rest. */
        final double[] squares;

        /** For each part, the largest magnitude of the data. */
        final double[] tallest;

        double magnitude;
        double area;
        double detail = Double.POSITIVE_INFINITY;

        Sums(int parts, int nodes) {
            moments = new double[parts][nodes];
            squares = new double[parts];
            tallest = new double[parts];
        }

        void add(Sums other) {
            for (int part = 0; part < squares.length; part++) {
                moments[part] = MathArrays.ebeAdd(moments[part], other.moments[part]);
                squares[part] += other.squares[part];
                tallest[part] = Math.max(tallest[part], other.tallest[part]);
            }
            magnitude += other.magnitude;
            area += other.area;
        }

        /** Returns the sum of the differences between the moments. */
        double distance(Sums other) {
            return IntStream.range(0, squares.length)
                    .mapToDouble(part -> MathArrays.distance1(moments[part], other.moments[part]))
                    .sum();
        }
    }

    /** The data state that many levels at each point. The curvatures are those of the nodes. */
    FaceData(
            Geometry geometry,
            int face,
            Function<DataPoint, Value> data,
            IntToDoubleFunction curvatures,
            Value[] nodal,
            int levelCount,
            Layer layer) {
        this.geometry = geometry;
        this.face = face;
        this.data = data;
        this.curvatures = curvatures;
        this.nodal = nodal;
        this.levelCount = levelCount;
        // Its own normal gives a pressure its exact total. But it jumps between faces, and a value must not.
        takesOwnNormal = layer == Layer.FLUX
                && (geometry.faces().get(face).bulge() > 0
                        || !geometry.topology().surface(face).isSmooth());
    }

    static double part(Value value, int part) {
        return part % 2 == 0 ? value.re(part / 2) : value.im(part / 2);
    }

    /** Returns the pieces that make up the face. */
    List<Piece> pieces() {
        return Piece.of(geometry.faces().get(face));
    }

    Sums none() {
        return new Sums(2 * nodal[0].size(), nodal.length);
    }

    /** Returns how the levels run through a piece, by the least plain of them. */
    Contour contour(Piece piece) {
        Contour worst = Contour.NONE;
        Face shape = geometry.faces().get(face);
        double[][] samples = new double[levelCount == 0 ? 0 : Contour.SAMPLES.size()][];
        Arrays.setAll(samples, i -> levels(shape, piece.at(Contour.SAMPLES.xi(i), Contour.SAMPLES.eta(i))));
        for (int level = 0; level < levelCount; level++) {
            int own = level;
            double[] values = Stream.of(samples).mapToDouble(all -> all[own]).toArray();
            // A line this near to an edge of the face follows it.
            double slack = 1e-9 * (StatUtils.max(values) - StatUtils.min(values)) / piece.scale();
            Contour contour = Contour.of(values, slack, 1);
            worst = contour.compareTo(worst) > 0 ? contour : worst;
        }
        return worst;
    }

    private double[] levels(Face shape, Vector3 place) {
        DataPoint point = new DataPoint(new Between(shape, place));
        try {
            Value unused = data.apply(point);
        } catch (InputException singular) {
            // Data may have no value at a single point. If they have none on an area, the integration meets that.
        }
        return Arrays.copyOf(point.notes.levels, levelCount);
    }

    /** Returns about how far apart the points of a smooth piece's rule lie. */
    double spacing(Piece piece) {
        Face shape = geometry.faces().get(face);
        // Along a thin face the pieces' points are staggered, so they lie closer than those of one piece do.
        double width = Math.max(shape.width(), shape.length() / 16);
        return piece.scale() * Math.sqrt(shape.length() * width / 2 / rule().size());
    }

    private TriangleRule rule() {
        Face shape = geometry.faces().get(face);
        return TriangleRule.ofDegree(Math.min(HIGHEST_DEGREE, (shape instanceof QuadFace ? 4 : 2) * shape.order() + 2));
    }

    Sums integrate(Piece piece, Contour contour, int effort) {
        Face shape = geometry.faces().get(face);
        Sums sums = none();
        Piece.Visitor visitor = (place, weight) -> add(new Between(shape, place), weight, sums);
        if (contour == Contour.NONE) {
            piece.integrate(rule(), visitor);
        } else {
            piece.integrate(shape.order(), effort, place -> levels(shape, place), visitor);
        }
        return sums;
    }

    private void add(Between between, double weight, Sums sums) {
        double[] shapes = between.shapes();
        Value polynomial = Value.combination(shapes, nodal);
        DataPoint point = new DataPoint(between);
        Value value = polynomial;
        try {
            value = data.apply(point);
        } catch (InputException undefined) {
            // Between its nodes a curved face lies a little off the shape that it stands for, where √(1 − z²) may fail.
            if (!isCurved()) {
                throw undefined;
            }
        }
        double area = weight * between.shape.jacobian(between.place.x(), between.place.y());
        for (int part = 0; part < sums.squares.length; part++) {
            double rest = part(value, part) - part(polynomial, part);
            sums.squares[part] += area * rest * rest;
            sums.tallest[part] = Math.max(sums.tallest[part], Math.abs(part(value, part)));
            for (int local = 0; rest != 0 && local < shapes.length; local++) {
                sums.moments[part][local] += area * rest * shapes[local];
            }
        }
        sums.magnitude += area * value.norm();
        sums.area += area;
        sums.detail = Math.min(sums.detail, point.notes.detail);
    }

    /** Returns whether the normal that data are given differs from point to point. */
    boolean turns() {
        return takesOwnNormal ? geometry.faces().get(face).bulge() > 0 : isCurved();
    }

    /** Returns whether the face is curved, or its nodes' normals show that it is a facet of something curved. */
    private boolean isCurved() {
        Face shape = geometry.faces().get(face);
        return shape.bulge() > 0
                || IntStream.range(0, nodal.length)
                        .mapToObj(local -> geometry.normal(geometry.topology().node(face, local)))
                        .anyMatch(normal -> normal.minus(shape.normal(0, 0)).norm() > 1e-12);
    }

    /** A point of the face, at the place (ξ, η, 0). */
    final class Between implements SurfacePoint {
        private final Face shape;
        final Vector3 place;

        Between(Face shape, Vector3 place) {
            this.shape = shape;
            this.place = place;
        }

        double[] shapes() {
            return shape.values(Layer.VALUE, place.x(), place.y());
        }

        private Value interpolate(IntFunction<Value> atNode) {
            Value[] values = new Value[nodal.length];
            Arrays.setAll(values, local -> atNode.apply(geometry.topology().node(face, local)));
            return Value.combination(shapes(), values);
        }

        /** It is measured from a node, so that a face in the plane z = 0.3 has that very z everywhere. */
        @Override
        public Vector3 position() {
            return geometry.position(geometry.topology().node(face, 0))
                    .plus(shape.point(place.x(), place.y()).minus(shape.point(shape.xi(0), shape.eta(0))));
        }

        @Override
        public Vector3 normal() {
            return takesOwnNormal
                    ? shape.normal(place.x(), place.y())
                    : interpolate(node -> Value.of(geometry.normal(node)))
                            .vector()
                            .unit();
        }

        @Override
        public double curvature() {
            return interpolate(node -> Value.of(curvatures.applyAsDouble(node))).scalar();
        }

        @Override
        public Optional<String> surface() {
            return Optional.of(geometry.topology().surface(face).name());
        }
    }
}
