package org.nsbim.assembly.integral;

import java.util.List;
import org.nsbim.api.Quantity;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.quadrature.Metric;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.quadrature.Rules;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.support.Layer;

/**
 * Computes ∫ (Tᵀ u − Uᵀ q) dS over some faces, for a tile of targets. Matrix entries, right-hand sides and probes all come from it. An instance is one thread's scratch space.
 *
 * <p>For each face it takes one rule for the whole tile, and gives the targets for which that is too coarse finer
 * ones. For a target on the boundary, {@link SubtractionSums} completes the integral.
 */
public final class LayerIntegrator {
    /** The most targets in a tile. Shorter vector loops are slower, and longer ones leave the cache. */
    public static final int TILE = 512;

    /**
     * The length of a tile's arrays. With its header, each then fills whole cache lines but no whole page, so that
     * arrays made in turn are aligned alike and do not compete for the same sets of the cache.
     */
    public static final int ROOM = TILE + 38;

    private final Faces faces;
    private final Sums sums;
    private final FarPass far;
    private final NearPass near;
    private final Tile tile = new Tile(ROOM);
    private final Points placed = new Points();
    private final int[] group = new int[ROOM];

    /** Takes a column for the tile: a plane for each real number of the kernel's value, which it may overwrite. */
    @FunctionalInterface
    public interface Columns {
        /** Takes a part of a column. The parts of one column add up. */
        void add(int index, double[][] planes);
    }

    /** Creates scratch space for a kernel with that value. */
    public LayerIntegrator(Faces faces, Quantity quantity) {
        this.faces = faces;
        sums = new Sums(quantity, ROOM, 2 * faces.topology().nodeCount());
        far = new FarPass(quantity, ROOM, faces.topology().nodesPerElement(), sums);
        near = new NearPass(quantity, faces.topology().reference(), sums);
    }

    /** Returns the number of planes of a column. */
    public int planes() {
        return sums.components * sums.parts;
    }

    /**
     * Integrates. It is quickest where the targets lie close together, and faces follow their neighbours.
     *
     * @param unknowns takes the coefficients of each unknown
     * @param loads takes the integral of each load that is not zero on these faces
     */
    public void integrate(
            Green green, List<Target> targets, int[] over, Densities densities, Columns unknowns, Columns loads) {
        tile.start(targets, green.rules().metric());
        sums.start(targets.size(), densities.loadCount(), green.symmetric());
        int nodes = faces.topology().nodesPerElement();
        for (int face : over) {
            for (int local = 0; local < nodes; local++) {
                sums.expect(densities.node(faces.topology(), face, local));
            }
        }
        for (int face : over) {
            Visit visit = new Visit(faces, face, densities, sums);
            if (visit.needs(Layer.VALUE) || visit.needs(Layer.FLUX)) {
                integrate(green, targets, visit);
            }
            for (int local = 0; local < nodes; local++) {
                int node = densities.node(faces.topology(), face, local);
                sums.close(node, densities.links(node), unknowns);
            }
        }
        sums.finish(loads);
    }

    private void integrate(Green green, List<Target> targets, Visit visit) {
        Rules rules = green.rules();
        Metric metric = rules.metric();
        int base = tile.choose(
                rules,
                metric.map(visit.triangle),
                metric.map(faces.centre(visit.face)),
                faces.radius(visit.face, metric));
        if (base >= 0) {
            far.run(green, visit, Rules.fixed(base).place(visit.triangle, placed), tile);
        }
        if (tile.exceptions > 0) {
            near.start(green, visit, targets, tile);
            addExceptions(rules, targets, visit);
            near.finish();
        }
    }

    /** The targets of each fixed rule share it. Of the rest, those on the face have their own, and the others share boxes. */
    private void addExceptions(Rules rules, List<Target> targets, Visit visit) {
        int levels = 0;
        for (int i = 0; i < tile.exceptions; i++) {
            levels |= 1 << tile.levels[tile.excepted[i]];
        }
        for (; levels != 0; levels &= levels - 1) {
            int level = Integer.numberOfTrailingZeros(levels);
            int count = 0;
            for (int i = 0; i < tile.exceptions; i++) {
                int j = tile.excepted[i];
                if (tile.levels[j] == level
                        && level == Rules.NEAR
                        && targets.get(j).touches(faces, visit.face)) {
                    targets.get(j).addRule(rules, faces, visit.face, visit.triangle, near.points);
                    near.share(tile.excepted, i, i + 1);
                } else if (tile.levels[j] == level) {
                    group[count++] = j;
                }
            }
            if (level < Rules.NEAR) {
                Rules.fixed(level).addTo(near.points);
                near.share(group, 0, count);
            } else if (count > 0) {
                rules.addNear(visit.triangle, tile.stretched, group, count, near.points, near);
            }
        }
    }
}
