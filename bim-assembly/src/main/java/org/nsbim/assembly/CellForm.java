package org.nsbim.assembly;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Settings;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.formulation.RegionSum;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.symmetric.SymmetricAssembly;

/** The form that the equations take on cells. */
enum CellForm {

    /** The equation of the value in each region, in weighted rows. */
    DIRECT,

    /** Those equations added into one, as a {@link RegionSum}. */
    SUMMED,

    /** The {@link SymmetricAssembly symmetric Galerkin form}. */
    SYMMETRIC;

    /** From this {@link Region#amplification} on, the symmetric form reaches an accuracy sooner, though an unknown costs it more. */
    private static final double SLENDER = 100;

    /** A part cannot bend if it slides on this much of its boundary, as a slice of a long one does. */
    private static final double GUIDED = 0.35;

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
                        && model.regions().stream().anyMatch(region -> region.amplification() > SLENDER)
                        && SymmetricAssembly.holdsFor(model)
                        && slidingPart(model) < GUIDED
                ? SYMMETRIC
                : DIRECT;
    }

    private static double slidingPart(Model model) {
        IntToDoubleFunction area = face -> model.geometry().faces().get(face).area();
        int[] faces = model.geometry().topology().shown();
        return IntStream.of(faces)
                        .filter(face -> !model.geometry().topology().patch(face).isInterface()
                                && Layer.BOTH.stream()
                                        .allMatch(layer -> model.unknowns().isUnknown(face, layer)))
                        .mapToDouble(area)
                        .sum()
                / IntStream.of(faces).mapToDouble(area).sum();
    }
}
