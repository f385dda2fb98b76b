package org.nsbim.assembly.compression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nsbim.assembly.Workers;
import org.nsbim.assembly.geometry.SpatialOrder;
import org.nsbim.assembly.integral.Densities;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.model.Model;
import org.nsbim.assembly.model.Region;

/** Integrates known densities over the boundary of a region, at any number of targets on or off it. */
public final class KnownIntegrals {
    private final Model model;
    private final Region region;
    private final Densities known;
    private final List<Target> targets;
    private final Workers workers;

    /**
     * Prepares the integrals.
     *
     * @param known densities with loads and no links
     * @param derivatives whether derivatives of the region's Green's function will be integrated too
     */
    public KnownIntegrals(
            Model model, Region region, Densities known, List<Target> targets, boolean derivatives, Workers workers) {
        this.model = model;
        this.region = region;
        this.known = known;
        this.targets = targets;
        this.workers = workers;
    }

    /**
     * Returns ∫ (Tᵀ u − Uᵀ q) dS for each load, as {@link LayerIntegrator} would. Each target's numbers follow one
     * another, as in a vector of the system.
     *
     * @param stage what to call the work in reports of progress
     * @param greens gives each thread the region's Green's function, with any rules, or a derivative of it
     */
    public double[][] integrate(String stage, Supplier<Green> greens) {
        int width = model.quantity().width();
        double[][] integrals = new double[known.loadCount()][targets.size() * width];
        int[] order = SpatialOrder.of(IntStream.range(0, targets.size()).toArray(), i -> targets.get(i).point());
        int[] starts = SpatialOrder.tiles(order.length, LayerIntegrator.TILE);
        int[] faces = region.faces().toArray();
        workers.forEach(
                stage,
                order.length == 0 ? 0 : starts.length - 1,
                () -> Map.entry(new LayerIntegrator(model.geometry().faces(), model.quantity()), greens.get()),
                (own, tile) -> {
                    int[] chosen = Arrays.copyOfRange(order, starts[tile], starts[tile + 1]);
                    List<Target> points = IntStream.of(chosen).mapToObj(targets::get).toList();
                    own.getKey().integrate(own.getValue(), points, faces, known, (column, planes) -> {}, (load, planes) -> {
                        for (int i = 0; i < chosen.length * width; i++) {
                            integrals[load][chosen[i / width] * width + i % width] += planes[i % width][i / width];
                        }
                    });
                });
        return integrals;
    }
}
