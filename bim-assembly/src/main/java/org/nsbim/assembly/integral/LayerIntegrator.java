package org.nsbim.assembly.integral;

import java.util.Arrays;
import java.util.List;
import org.nsbim.api.Quantity;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.quadrature.Rules;

/**
 * Computes ∫ (Tᵀ u − Uᵀ q) dS over some faces, for a tile of targets. It is the one place where a Green's function is
 * integrated. An instance is one thread's scratch space.
 *
 * <p>For each face it takes one rule for the whole tile, and gives the few targets for which that is too coarse rules
 * of their own. For a target on the boundary, {@link SubtractionSums} completes the integral.
 */
public final class LayerIntegrator {
    /** The most targets in a tile. Shorter vector loops are slower, and longer ones leave the cache. */
    public static final int TILE = 512;

    /** What a point of a target's own rule costs, in points of the tile's rule. */
    private static final int NEAR_COST = 6;

    private final Faces faces;
    private final Sums sums;
    private final FarPass far;
    private final NearPass near;
    private final double[][] positions = new double[3][TILE];
    private final double[] distances = new double[TILE];
    private final int[] levels = new int[TILE];
    private final int[] skipped = new int[TILE];
    private final double[] limits = new double[Rules.NEAR];
    private final int[] census = new int[Rules.NEAR + 1];
    private final Points[] placed = new Points[Rules.NEAR + 1];
    private Vector3 centre = Vector3.ZERO;
    private double radius;

    /** Takes a column for the tile: a plane for each real number of the kernel's value, which it may overwrite. */
    @FunctionalInterface
    public interface Columns {
        /** Takes a part of a column. The parts of one column add up. */
        void add(int index, double[][] planes);
    }

    /** Creates scratch space for a kernel with that value. */
    public LayerIntegrator(Faces faces, Quantity quantity) {
        this.faces = faces;
        sums = new Sums(quantity, TILE);
        far = new FarPass(quantity, TILE, sums);
        near = new NearPass(quantity, faces.mesh().nodesPerElement(), sums);
        Arrays.setAll(placed, level -> new Points(faces.mesh().order()));
    }

    /**
     * Integrates. It is quickest where the targets lie close together, and faces follow their neighbours.
     *
     * @param unknowns takes the coefficients of each unknown
     * @param loads takes the integral of each load that is not zero on these faces
     */
    public void integrate(
            Green green, List<Target> targets, int[] over, Densities densities, Columns unknowns, Columns loads) {
        locate(targets);
        sums.start(targets.size(), densities.loadCount());
        int nodes = faces.mesh().nodesPerElement();
        for (int face : over) {
            for (int local = 0; local < nodes; local++) {
                sums.expect(faces.node(face, local));
            }
        }
        for (int face : over) {
            Visit visit = new Visit(faces, face, densities, sums);
            if (visit.needs[0] || visit.needs[1]) {
                integrate(green, targets, visit);
            }
            for (int local = 0; local < nodes; local++) {
                sums.close(visit.nodes[local], densities.links(faces.node(face, local)), unknowns);
            }
        }
        sums.finish(loads);
    }

    private void locate(List<Target> targets) {
        Vector3 sum = Vector3.ZERO;
        for (int j = 0; j < targets.size(); j++) {
            Vector3 point = targets.get(j).point();
            sum = sum.plus(point);
            for (int axis = 0; axis < 3; axis++) {
                positions[axis][j] = point.get(axis);
            }
        }
        centre = sum.times(1.0 / targets.size());
        radius = 0;
        for (Target target : targets) {
            radius = Math.max(radius, target.point().minus(centre).norm());
        }
    }

    private void integrate(Green green, List<Target> targets, Visit visit) {
        int count = targets.size();
        Rules rules = green.rules();
        rules.limits(visit.triangle, faces.radius(visit.face), limits);
        Vector3 middle = faces.centre(visit.face);
        double apart = middle.minus(centre).norm();
        int base = level(Math.max(0, apart - radius) * Math.max(0, apart - radius));
        int skips = 0;
        if (base == Rules.NEAR || base != level((apart + radius) * (apart + radius))) {
            base = classify(middle, count);
            for (int j = 0; j < count; j++) {
                if (levels[j] > base) {
                    skipped[skips++] = j;
                }
            }
        }
        if (base >= 0) {
            far.run(
                    green,
                    visit,
                    Rules.fixed(base).place(visit.triangle, placed[base]),
                    positions,
                    count,
                    skipped,
                    skips);
        }
        for (int level = base + 1; skips > 0 && level < Rules.NEAR; level++) {
            if (census[level] > 0) {
                Rules.fixed(level).place(visit.triangle, placed[level]);
            }
        }
        for (int i = 0; i < skips; i++) {
            int j = skipped[i];
            Target target = targets.get(j);
            Points points = placed[levels[j]];
            if (levels[j] == Rules.NEAR && target.touches(faces, visit.face)) {
                target.rule(rules, faces, visit.face, visit.triangle, points);
            } else if (levels[j] == Rules.NEAR) {
                rules.near(visit.triangle, target.point(), points);
            }
            near.add(green, visit, points, j, target.point());
        }
        near.flush(green, visit);
    }

    private int level(double squaredDistance) {
        int level = 0;
        while (level < Rules.NEAR && squaredDistance < limits[level]) {
            level++;
        }
        return level;
    }

    /** Finds each target's level, and returns the cheapest level for the whole tile; −1 for none. */
    private int classify(Vector3 middle, int count) {
        double[] x = positions[0];
        double[] y = positions[1];
        double[] z = positions[2];
        double mx = middle.x();
        double my = middle.y();
        double mz = middle.z();
        for (int j = 0; j < count; j++) {
            distances[j] = (x[j] - mx) * (x[j] - mx) + (y[j] - my) * (y[j] - my) + (z[j] - mz) * (z[j] - mz);
        }
        Arrays.fill(census, 0);
        for (int j = 0; j < count; j++) {
            levels[j] = level(distances[j]);
            census[levels[j]]++;
        }
        int best = -1;
        int least = Integer.MAX_VALUE;
        int above = 0;
        for (int level = Rules.NEAR - 1; level >= -1; level--) {
            // A vector loop costs as much to start as a few dozen targets do.
            int size = level < 0 ? 0 : Rules.fixed(level).size();
            if (above + size * (count + 32) < least) {
                least = above + size * (count + 32);
                best = level;
            }
            above += level < 0 ? 0 : census[level] * (size + 6) * NEAR_COST;
        }
        return best;
    }
}
