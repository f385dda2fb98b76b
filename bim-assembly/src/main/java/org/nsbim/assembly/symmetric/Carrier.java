package org.nsbim.assembly.symmetric;

import java.util.Arrays;
import java.util.List;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.CrowdedRule;
import org.nsbim.assembly.quadrature.Ladder;
import org.nsbim.assembly.quadrature.LineRule;
import org.nsbim.assembly.quadrature.QuadRules;
import org.nsbim.assembly.quadrature.Rules;
import org.nsbim.assembly.topology.Topology;

/** A square with the densities of all the columns on it, and with its rules. */
final class Carrier {

    final DensityGrid square;

    /** The real face that it is, or is an image of. */
    final int source;

    final boolean isReal;

    /** Those that have any shape: of the value, of the flux, and then of the jumps. */
    final List<Group> groups;

    private final Ladder ladder = new Ladder();
    private final QuadRules rules;
    private final List<CrowdedRule> outer;
    private final Vector3 centre;

    /** Points that span it, with its rim among them. */
    private final Vector3[] samples = new Vector3[25];

    Carrier(DensityGrid square, Topology topology, Rules rules, List<Group> groups) {
        this.square = square;
        this.groups =
                groups.stream().filter(group -> group.shapes().count() > 0).toList();
        this.rules = rules.ofQuads();
        source = topology.symmetry().sourceOfElement(topology.element(square.index));
        isReal = topology.isReal(square.index);
        outer = List.of(square.outerRule(0, rules.tolerance()), square.outerRule(1, rules.tolerance()));
        rules.fill(ladder, square.grid, square.grid.radius(rules.metric()));
        centre = rules.metric().map(square.grid.centre());
        Arrays.setAll(
                samples, i -> rules.metric().map(square.grid.shape().point(i % 5 / 4.0, Math.floorDiv(i, 5) / 4.0)));
    }

    boolean has(Kind kind) {
        for (Group group : groups) {
            if (group.densities().containsKey(kind)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the rule of a direction for the potentials of those that are near. */
    CrowdedRule outer(int direction) {
        return outer.get(direction);
    }

    /** Returns the level of its ladder that serves for the whole of another; {@link Ladder#NEAR} for none. */
    int levelFor(Carrier other) {
        double squared = Double.POSITIVE_INFINITY;
        for (Vector3 sample : other.samples) {
            squared = Math.min(squared, sample.minus(centre).dot(sample.minus(centre)));
        }
        int level = 0;
        while (level < Ladder.NEAR && squared < ladder.limit(level)) {
            level++;
        }
        return level;
    }

    /** Returns the rule of a direction at such a level. */
    LineRule far(int level, int direction) {
        return rules.ofLevel(square.grid, ladder, level, direction);
    }
}
