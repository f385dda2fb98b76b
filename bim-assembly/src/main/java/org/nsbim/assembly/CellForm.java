package org.nsbim.assembly;

import org.nsbim.api.Settings;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.formulation.RegionSum;
import org.nsbim.assembly.start.Slenderness;
import org.nsbim.assembly.symmetric.SymmetricAssembly;

/** The form that the equations take on cells. */
enum CellForm {

    /** The equation of the value in each region, in weighted rows. */
    DIRECT,

    /** Those equations added into one, as a {@link RegionSum}. */
    SUMMED,

    /** The {@link SymmetricAssembly symmetric Galerkin form}. */
    SYMMETRIC;

    /** From this {@link Slenderness#amplification} on, the symmetric form reaches an accuracy sooner, though an unknown costs it more. */
    private static final double SLENDER = 100;

    /** A derivative of a continuous polynomial gains at every other order only, and then by about five times. */
    private static final double ALTERNATION = 0.25;

    /** Returns the least part of the change between the two orders below a step's that a derivative may still err by. */
    double alternation() {
        return this == SYMMETRIC ? ALTERNATION : 0;
    }

    /** Returns the one that suits a model on its mesh. */
    static CellForm of(Model model) {
        if (RegionSum.suits(model)) {
            return SUMMED;
        }
        return model.problem().settings().rows() == Settings.Rows.AUTO
                        && SymmetricAssembly.holdsFor(model)
                        && Slenderness.amplification(model) > SLENDER
                ? SYMMETRIC
                : DIRECT;
    }
}
