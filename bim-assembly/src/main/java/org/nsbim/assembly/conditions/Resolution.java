package org.nsbim.assembly.conditions;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Settings;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.Metric;

/** Warns where a mesh is too coarse for a wavelength, or for a source near it. */
public final class Resolution {
    private static final int NODES_PER_WAVELENGTH = 6;

    /** No refinement could reach this many nodes. */
    private static final double MOST_NODES = 5e6;

    /** Tighter rules make up for an unevenness up to this, before they meet rounding. */
    private static final double MOST_UNEVEN = 4;

    private Resolution() {}

    /** Refuses a mesh with less than one node to a wavelength on most of its area, unless an accuracy can mend that. */
    public static void refuseAbsurd(Geometry geometry, List<Region> regions, Settings settings) {
        for (Region region : regions) {
            double wavelength = 2 * Math.PI / region.wavenumber();
            double area = 0;
            double unresolved = 0;
            // Waves along a plane reach some faces only.
            for (int face : region.faces()
                    .filter(face -> Double.isFinite(wavelength)
                            && geometry.topology().isReal(face)
                            && wavenumber(region, geometry.faces().get(face)) > 0)
                    .toArray()) {
                area += geometry.faces().get(face).area();
                unresolved += spacing(geometry, face) > wavelength
                        ? geometry.faces().get(face).area()
                        : 0;
            }
            double needed = area * Math.pow(NODES_PER_WAVELENGTH / wavelength, 2);
            if (unresolved > area / 2 && (settings.accuracy().isEmpty() || needed > MOST_NODES)) {
                throw new InputException(String.format(
                                Locale.ROOT,
                                "the model is %s across, or %.0f wavelengths of %s, and its nodes are over a wavelength apart."
                                        + " It would need about %.1e nodes. If that size is right, check the frequency or refine the mesh. If not, check the mesh's unit.",
                                Value.of(geometry.diameter()),
                                geometry.diameter() / wavelength,
                                Value.of(wavelength),
                                needed))
                        .about("mesh");
            }
        }
    }

    /** Returns the warnings about wavelengths, and about media that the rules cannot make round. */
    public static List<String> warnings(Geometry geometry, List<Region> regions) {
        Set<String> warnings = new LinkedHashSet<>();
        for (Region region : regions) {
            if (region.nodeCount() > 0) {
                wavelength(geometry, region).ifPresent(warnings::add);
            }
            if (region.unevenness() > MOST_UNEVEN) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "The answers may be unreliable. The Green's function differs %.2g times between directions in a way that no"
                                + " stretch of space undoes, so its integrals may miss the tolerance, and the errors do not count that.",
                        region.unevenness()));
            }
        }
        return List.copyOf(warnings);
    }

    /** Returns the largest wavenumber on a face of a region. Waves along a plane die away within a wavelength of it. */
    public static double wavenumber(Region region, Face face) {
        return Math.max(
                region.medium().wavenumber(),
                region.remainder()
                        .filter(rest ->
                                rest.wavenumber() * (rest.plane().height(face.centre()) - face.radius(Metric.ROUND))
                                        < Math.PI)
                        .map(Remainder::wavenumber)
                        .orElse(0.0));
    }

    private static double spacing(Geometry geometry, int face) {
        return geometry.faces().get(face).spacing();
    }

    private static Optional<String> wavelength(Geometry geometry, Region region) {
        if (region.wavenumber() == 0) {
            return Optional.empty();
        }
        int coarsest = region.faces()
                .filter(geometry.topology()::isReal)
                .boxed()
                .max(Comparator.comparingDouble(face -> spacing(geometry, face)
                        * wavenumber(region, geometry.faces().get(face))))
                .orElseThrow();
        double wavelength = 2 * Math.PI / wavenumber(region, geometry.faces().get(coarsest));
        double nodes = wavelength / spacing(geometry, coarsest);
        return nodes >= NODES_PER_WAVELENGTH
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "The mesh is too coarse for the wavelength %s: it has %.2f nodes a wavelength on %s, and"
                                + " needs at least %d. Refine it, or check its unit.",
                        Value.of(wavelength),
                        nodes,
                        geometry.describe(coarsest),
                        NODES_PER_WAVELENGTH));
    }

    /** Returns a warning about the source that is nearest to the boundary for the elements there, if it is too near. */
    public static Optional<String> nearSources(Geometry geometry, Stream<Vector3> sources) {
        return sources.filter(source -> !geometry.topology().symmetry().isBeyond(source))
                .map(source -> Map.entry(source, geometry.nearest(source)))
                .min(Comparator.comparingDouble(near -> near.getValue().distance()
                        / spacing(geometry, near.getValue().element())))
                .filter(near -> near.getValue().distance()
                        < spacing(geometry, near.getValue().element()))
                .map(near -> "The mesh is too coarse for the source at " + near.getKey() + ": it is "
                        + Value.of(near.getValue().distance()) + " from the boundary, where the nodes are "
                        + Value.of(spacing(geometry, near.getValue().element())) + " apart. Refine the mesh there.");
    }
}
