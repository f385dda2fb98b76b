package org.nsbim.assembly.estimate;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Surface;
import org.nsbim.api.Value;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.output.Sizes;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;

/** Words the one warning about answers that are unreliable: which, by how much, why, and what to add to the case. */
final class Doubt {
    /** The relative error from which an answer is unreliable. */
    static final double LARGE = 0.05;

    private static final int MOST_NAMES = 12;

    /** The change in a body's area or volume, between the mesh and the smooth part, from which the shape is blamed. */
    private static final double RESHAPED = 0.01;

    /** The correlation from which the error is the solution itself, scaled, as that of a resonant mode is. */
    private static final double ONE_MODE = 0.9;

    /** The phase between nodes, in radians, below which a wave is resolved. */
    private static final double RESOLVED = 1.05;

    /** A resonant field is at least this many times as large as a running wave with the flux of its walls. */
    private static final double STANDING = 3;

    private Doubt() {}

    static Optional<String> warning(List<Miss> misses, List<Comparison> comparisons, Supplier<FieldError> field) {
        // Of the numbers that differ only in their indices, the worst stands for all.
        Map<String, Miss> doubtful = new LinkedHashMap<>();
        misses.stream()
                .filter(miss -> miss.relative() > LARGE)
                .sorted(Comparator.comparingDouble(Miss::relative).reversed())
                .forEach(miss -> doubtful.putIfAbsent(miss.path().toString().replaceAll("\\.\\d+(?=\\.|$)", ""), miss));
        if (doubtful.isEmpty()) {
            return Optional.empty();
        }
        String names = doubtful.values().stream()
                .limit(MOST_NAMES)
                .map(miss -> miss.path() + " ("
                        + (miss.relative() < 1 ? Math.round(100 * miss.relative()) + "%" : "its whole size") + ")")
                .collect(Collectors.joining(", "));
        return Optional.of("These answers are unreliable, and may be off by this much: " + names
                + (doubtful.size() > MOST_NAMES ? ", and " + (doubtful.size() - MOST_NAMES) + " more. " : ". ")
                + cause(comparisons, field.get()));
    }

    private static String cause(List<Comparison> comparisons, FieldError field) {
        Solved own = comparisons.get(0).first();
        Sizes sizes = own.sizes(0);
        Geometry geometry = own.model().geometry();
        double[] squares = field.squares();
        int face = sizes.real()[
                IntStream.range(0, squares.length)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> squares[i]))
                        .orElseThrow()];
        String place = geometry.describe(face);
        String refine = own.problem().settings().accuracy().isPresent()
                ? ""
                : " Run with --accuracy 1e-2, or add to the case: accuracy: 1e-2";
        double phase = own.model().regionOf(face).medium().wavenumber()
                * geometry.faces().get(face).spacing();
        if (phase > RESOLVED) {
            return "The cause is the mesh, which is too coarse for the wave, most of all on " + place + "." + refine;
        }
        double reshaped =
                comparisons.stream().mapToDouble(Doubt::reshaping).max().orElseThrow();
        if (reshaped > RESHAPED
                && geometry.mesh().welded().surfaces().stream()
                        .anyMatch(surface -> surface.projection().isEmpty())) {
            return String.format(
                    Locale.ROOT,
                    "The cause is the shape: the elements miss %.2g%% of the smooth part's volume or area,"
                            + " and refining cannot mend that. Give the CAD file as the mesh, or %s",
                    100 * reshaped,
                    geometry.mesh().welded().surfaces().stream().allMatch(Surface::isSmooth)
                            ? "mesh it more finely."
                            : "add under mesh: curved: true");
        }
        Region region = own.model().regionOf(face);
        boolean isStanding = region.medium().wavenumber() * region.modulus() * sizes.overall(Layer.VALUE)
                > STANDING * sizes.overall(Layer.FLUX);
        if (isStanding && correlation(comparisons.get(0), sizes) > ONE_MODE) {
            return "The cause is a resonance, which magnifies every error. At one with no loss there is no answer at all."
                    + refine;
        }
        return (facesGap(
                                geometry.mesh(),
                                geometry.mesh()
                                        .tree()
                                        .nearest(geometry.faces().centre(face).plus(geometry.origin()))
                                        .element())
                        ? "The cause is a thin gap, far narrower than the elements on "
                        : "The cause is the mesh, which is too coarse, most of all on ")
                + place + "." + refine;
    }

    /** Returns whether the domain is far narrower than a face, at one of its corners or those of its neighbours. */
    private static boolean facesGap(Geometry geometry, int face) {
        Topology topology = geometry.topology();
        double narrow = geometry.faces().width(face) / 10;
        return IntStream.range(0, 3)
                .flatMap(corner -> IntStream.of(topology.fan(topology.node(face, corner))))
                .anyMatch(near -> {
                    Face shape = geometry.faces().get(near);
                    return geometry.meets(shape.centre(), shape.centralNormal().times(-1), near, narrow) < narrow
                            || IntStream.range(0, 3)
                                    .map(corner -> topology.node(near, corner))
                                    .anyMatch(node -> !topology.isShared(node)
                                            && geometry.meets(
                                                            geometry.faces().position(node),
                                                            geometry.normal(node)
                                                                    .times(-1),
                                                            near,
                                                            narrow)
                                                    < narrow);
                });
    }

    private static double reshaping(Comparison comparison) {
        Geometry first = comparison.first().model().geometry();
        Geometry second = comparison.second().model().geometry();
        double bodies = IntStream.range(0, first.topology().bodies().count())
                .filter(body -> second.body(body).volume() > 0)
                .mapToDouble(body ->
                        Math.abs(first.body(body).volume() / second.body(body).volume() - 1))
                .max()
                .orElse(0);
        return Math.max(
                bodies,
                comparison.first().surfaces().entrySet().stream()
                        .mapToDouble(surface -> Math.abs(surface.getValue().area()
                                        / Objects.requireNonNull(comparison
                                                        .second()
                                                        .surfaces()
                                                        .get(surface.getKey()))
                                                .area()
                                - 1))
                        .max()
                        .orElseThrow());
    }

    /** Returns how nearly the difference between two solutions' values, at the corners, is a multiple of the first. */
    private static double correlation(Comparison comparison, Sizes sizes) {
        Complex product = Complex.ZERO;
        double[] squares = new double[2];
        for (int face : sizes.real()) {
            Value own = comparison.first().trace(0).total(face, Layer.VALUE)[0];
            Value change = own.minus(comparison.second().trace(0).total(face, Layer.VALUE)[0]);
            for (int k = 0; k < own.size(); k++) {
                product = product.plus(
                        new Complex(own.re(k), -own.im(k)).times(change.get(k)).times(sizes.area(face)));
            }
            squares[0] += sizes.area(face) * Math.pow(own.norm(), 2);
            squares[1] += sizes.area(face) * Math.pow(change.norm(), 2);
        }
        return product.abs() / Math.sqrt(squares[0] * squares[1]);
    }
}
