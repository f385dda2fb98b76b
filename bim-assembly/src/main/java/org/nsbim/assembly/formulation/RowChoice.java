package org.nsbim.assembly.formulation;

import java.util.BitSet;
import org.nsbim.api.Settings;

/** Chooses the nodes whose rows are weighted. */
final class RowChoice {
    private RowChoice() {}

    /** Returns them, on either side. */
    static BitSet weightedNodes(Model model, Settings.Rows kind) {
        BitSet weighted = new BitSet();
        if (kind == Settings.Rows.WEIGHTED) {
            model.regions().forEach(region -> region.nodes().forEach(weighted::set));
        }
        return weighted;
    }
}
