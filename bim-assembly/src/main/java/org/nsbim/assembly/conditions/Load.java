package org.nsbim.assembly.conditions;

import java.util.List;
import java.util.Map;
import org.nsbim.api.Complex;

/**
 * What one right-hand side has beside its data on the boundary. Each load case is one, and so is each mode of an analysis, and each
 * source of a transfer analysis.
 *
 * @param backgrounds the backgrounds
 * @param volumeLoads the loads throughout the regions
 * @param sources the sources
 * @param applied the right side of each row of the border that has one
 */
public record Load(
        Backgrounds backgrounds, VolumeLoads volumeLoads, List<Emitter> sources, Map<Integer, Complex> applied) {

    /** Returns one with nothing but some sources. */
    public Load ofOnly(List<Emitter> others) {
        return new Load(backgrounds.none(), volumeLoads.none(), others, Map.of());
    }

    /** Returns it with the right sides of the border. */
    public Load withApplied(Map<Integer, Complex> sides) {
        return new Load(backgrounds, volumeLoads, sources, sides);
    }
}
