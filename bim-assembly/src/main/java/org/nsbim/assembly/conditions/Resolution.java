package org.nsbim.assembly.conditions;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.mesh.topology.ElementTree;

/** Warns where a mesh is too coarse for a wavelength, or for a source near it. */
public final class Resolution {
    private static final int NODES_PER_WAVELENGTH = 6;

    private Resolution() {}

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
                        "The mesh is too coarse for the wavelength %s: it has %.2f nodes a wavelength on \"%s\" near %s, and"
                                + " needs at least %d. Refine it, or check its unit.",
                        Value.of(wavelength),
                        nodes,
                        geometry.topology().surface(coarsest).name(),
                        geometry.faces().centre(coarsest).plus(geometry.origin()),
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
