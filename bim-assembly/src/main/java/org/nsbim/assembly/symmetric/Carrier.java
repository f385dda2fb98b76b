package org.nsbim.assembly.symmetric;

import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.CrowdedRule;
import org.nsbim.assembly.quadrature.Ladder;
import org.nsbim.assembly.quadrature.LineRule;
import org.nsbim.assembly.quadrature.QuadRules;
import org.nsbim.assembly.quadrature.Rules;
import org.nsbim.assembly.topology.Topology;

/** A square with the densities of all the columns on it, and with its rules. */
final class Carrier {

    /** The number of its samples in each direction. */
    static final int SAMPLES = 5;

    final DensityGrid square;

    /** The real face that it is, or is an image of. */
    final int source;

    final boolean isReal;
    final Vector3 normal;
    final double width;

    /** Those that have any shape: of the value, of the flux, and then of the jumps. */
    final List<Group> groups;

    private final Ladder ladder = new Ladder();
    private final QuadRules rules;
    private final List<CrowdedRule> outer;
    private final Vector3 centre;
    private final List<Vector3> stretched;

    /** Points that span it, with its rim among them. */
    final List<Vector3> samples;

    Carrier(DensityGrid square, Topology topology, Rules rules, List<Group> groups) {
        this.square = square;
        this.groups =
                groups.stream().filter(group -> group.shapes().count() > 0).toList();
        this.rules = rules.ofQuads();
        source = topology.symmetry().sourceOfElement(topology.element(square.index));
        normal = square.grid.centralNormal();
        width = square.grid.width();
        isReal = topology.isReal(square.index);
        outer = List.of(square.outerRule(0, rules.tolerance()), square.outerRule(1, rules.tolerance()));
        rules.fill(ladder, square.grid, square.grid.radius(rules.metric()));
        centre = rules.metric().map(square.grid.centre());
        samples = IntStream.range(0, SAMPLES * SAMPLES)
                .mapToObj(i -> square.grid
                        .shape()
                        .point(Math.floorDiv(i, SAMPLES) / (SAMPLES - 1.0), i % SAMPLES / (SAMPLES - 1.0)))
                .toList();
        stretched = samples.stream().map(rules.metric()::map).toList();
    }

    Vector3 middle() {
        return samples.get(samples.size() / 2);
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

    /** Returns the number of the points of both. */
    int outerPoints() {
        return outer(0).line().size() * outer(1).line().size();
    }

    /** Returns whether it and another are too near for a rule of their ladders. */
    boolean isNear(Carrier other) {
        return Math.max(levelFor(other), other.levelFor(this)) == Ladder.NEAR;
    }

    /** Returns the level of its ladder that serves for the whole of another; {@link Ladder#NEAR} for none. */
    private int levelFor(Carrier other) {
        double squared = Double.POSITIVE_INFINITY;
        for (Vector3 sample : other.stretched) {
            squared = Math.min(squared, sample.minus(centre).dot(sample.minus(centre)));
        }
        int level = 0;
        while (level < Ladder.NEAR && squared < ladder.limit(level)) {
            level++;
        }
        return level;
    }

    /** Returns the rule of each direction for another that is not near. */
    List<LineRule> far(Carrier other) {
        int level = levelFor(other);
        return List.of(rules.ofLevel(square.grid, ladder, level, 0), rules.ofLevel(square.grid, ladder, level, 1));
    }
}
