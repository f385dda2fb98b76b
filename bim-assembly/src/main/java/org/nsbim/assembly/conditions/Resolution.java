package org.nsbim.assembly.conditions;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.nsbim.api.InputException;
import org.nsbim.api.Settings;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.mesh.topology.ElementTree;

/** Warns where a mesh is too coarse for a wavelength, or for a source near it. */
public final class Resolution {
    private static final int NODES_PER_WAVELENGTH = 6;

    /** No refinement could reach this many nodes. */
    private static final double MOST_NODES = 5e6;

    private Resolution() {}

    /** Refuses a mesh with less than one node to a wavelength on most of its area, unless an accuracy can mend that. */
    public static void refuseAbsurd(Geometry geometry, List<Region> regions, Settings settings) {
        for (Region region : regions) {
            double wavelength = 2 * Math.PI / region.medium().wavenumber();
            double area = 0;
            double unresolved = 0;
            for (int face : Double.isFinite(wavelength) ? region.faces().toArray() : new int[0]) {
                area += geometry.faces().triangle(face).flatArea();
                unresolved += spacing(geometry, face) > wavelength
                        ? geometry.faces().triangle(face).flatArea()
                        : 0;
            }
            double needed = area * Math.pow(NODES_PER_WAVELENGTH / wavelength, 2);
            if (unresolved > area / 2 && (settings.accuracy().isEmpty() || needed > MOST_NODES)) {
                throw new InputException(String.format(
                                Locale.ROOT,
                                "the model is %s across, or %.0f wavelengths of %s, and its nodes are over a wavelength apart."
                                        + " It would need about %.1e nodes. Check its unit: a mesh in millimetres needs scale: 0.001.",
                                Value.of(geometry.diameter()),
                                geometry.diameter() / wavelength,
                                Value.of(wavelength),
                                needed))
                        .about("mesh");
            }
        }
    }

    /** Returns the warnings. */
    public static List<String> warnings(Geometry geometry, List<Region> regions, Backgrounds backgrounds) {
        Set<String> warnings = new LinkedHashSet<>();
        for (Region region : regions) {
            if (region.medium().wavenumber() > 0 && region.nodeCount() > 0) {
                wavelength(geometry, region).ifPresent(warnings::add);
            }
            backgrounds.sources(region).stream()
                    .filter(source -> !geometry.topology().symmetry().isBeyond(source))
                    .forEach(source -> nearSource(geometry, source).ifPresent(warnings::add));
        }
        return List.copyOf(warnings);
    }

    private static double spacing(Geometry geometry, int face) {
        return geometry.faces().triangle(face).length() / geometry.topology().order();
    }

    private static Optional<String> wavelength(Geometry geometry, Region region) {
        int coarsest = region.faces()
                .filter(geometry.topology()::isReal)
                .boxed()
                .max(Comparator.comparingDouble(face -> spacing(geometry, face)))
                .orElseThrow();
        double wavelength = 2 * Math.PI / region.medium().wavenumber();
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

    private static Optional<String> nearSource(Geometry geometry, Vector3 source) {
        ElementTree.Hit hit = geometry.tree().nearest(source);
        double spacing = spacing(geometry, hit.element());
        return hit.distance() >= spacing
                ? Optional.empty()
                : Optional.of("The mesh is too coarse for the source at " + source + ": it is "
                        + Value.of(hit.distance()) + " from the boundary, where the nodes are " + Value.of(spacing)
                        + " apart. Refine the mesh there.");
    }
}
