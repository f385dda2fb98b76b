package org.nsbim.assembly.integral;

import java.util.List;
import org.nsbim.api.Quantity;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.quadrature.Ladder;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.quadrature.QuadFace;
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
    private final NearSums moments;
    private final NearPass near;
    private final QuadPass nearQuads;
    private final Ladder ladder = new Ladder();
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
        far = new FarPass(quantity, ROOM, faces.topology().mostNodes(), sums);
        moments = new NearSums(faces.topology().mostNodes(), sums);
        Planes planes = new Planes(quantity, NearPass.CAPACITY);
        near = new NearPass(faces, planes, moments);
        nearQuads = new QuadPass(planes, moments);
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

        for (int face : over) {
            for (int local = 0; local < faces.topology().size(face); local++) {
                sums.expect(densities.node(faces.topology(), face, local));
            }
        }
        for (int face : over) {
            Visit visit = new Visit(faces, face, densities, sums);
            if (visit.needs(Layer.VALUE) || visit.needs(Layer.FLUX)) {
                integrate(green, targets, visit);
            }
            for (int local = 0; local < visit.nodes.length; local++) {
                int node = densities.node(faces.topology(), face, local);
                sums.close(node, densities.links(node), unknowns);
            }
        }
        sums.finish(loads);
    }

    private void integrate(Green green, List<Target> targets, Visit visit) {
        Rules rules = green.rules();
        rules.fill(ladder, visit.shape, faces.radius(visit.face, rules.metric()));
        int base = tile.choose(ladder, rules.metric().map(faces.centre(visit.face)));
        if (base >= 0) {
            far.run(green, visit, ladder.place(visit.shape, base, placed), tile);
        }
        if (tile.exceptions > 0 && green.hasRadialFlux() && !visit.needs(Layer.FLUX) && visit.shape.bulge() == 0) {
            tile.dropInPlane(visit.shape);
        }
        if (tile.exceptions > 0) {
            moments.start(visit, tile);
            Exceptions pass = visit.shape instanceof QuadFace ? nearQuads : near;
            pass.start(green, visit, targets);
            addExceptions(pass);
            pass.finish();
        }
    }

    /** The targets of each level share its rule. */
    private void addExceptions(Exceptions pass) {
        int levels = 0;
        for (int i = 0; i < tile.exceptions; i++) {
            levels |= 1 << tile.levels[tile.excepted[i]];
        }
        for (; levels != 0; levels &= levels - 1) {
            int level = Integer.numberOfTrailingZeros(levels);
            int count = 0;
            for (int i = 0; i < tile.exceptions; i++) {
                if (tile.levels[tile.excepted[i]] == level) {
                    group[count++] = tile.excepted[i];
                }
            }
            if (level < Ladder.NEAR) {
                pass.addLevel(ladder, level, group, count);
            } else {
                pass.addNear(tile.stretched, group, count);
            }
        }
    }
}
