package org.nsbim.assembly;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.nsbim.api.InputException;
import org.nsbim.api.SolveException;
import org.nsbim.api.Surface;
import org.nsbim.assembly.estimate.Comparison;
import org.nsbim.assembly.output.Solved;
import org.nsbim.mesh.adapt.AdaptiveMesh;
import org.nsbim.mesh.smooth.Smoothing;

/**
 * What it costs that a mesh file is not the smooth part that it stands for. Refinement converges on the file's own
 * elements, so this error stays. It is the difference between solves on those elements and on the smooth part.
 */
final class ShapeError {
    /** The solves that price the shape raise its order while they have at most this many unknowns. */
    private static final int MODEST = 5000;

    /** A gap below this part of the accuracy, relative to an element's width, cannot matter unless it is much amplified. */
    private static final double NEGLIGIBLE = 1e-3;

    private final AdaptiveMesh uncut;
    private final Remeshed solves;
    private final Optional<Smoothing> smoothing;
    private final boolean isShown;
    private final int highest;
    private final Map<Integer, Solved> asGiven = new HashMap<>();
    private final Map<Integer, Price> prices = new HashMap<>();

    /**
     * The error at one order.
     *
     * @param comparison the two solves, unless the shapes are the same or the smooth one is not valid
     * @param warnings why the error is unknown, if it is
     */
    record Price(Optional<Comparison> comparison, List<String> warnings) {}

    /** Takes the file's elements, which have some order. */
    ShapeError(AdaptiveMesh uncut, int order, double accuracy, Remeshed solves) {
        this.uncut = uncut;
        this.solves = solves;
        Predicate<Surface> fromFile = surface -> surface.projection().isEmpty();
        double least = NEGLIGIBLE * accuracy;
        smoothing = Optional.of(uncut)
                .filter(mesh -> mesh.mesh().surfaces().stream().anyMatch(fromFile))
                .map(mesh -> new Smoothing(mesh.mesh(order)))
                .filter(smooth -> smooth.largestGap(fromFile) >= least);
        isShown = smoothing
                .filter(smooth ->
                        smooth.largestGap(fromFile.and(surface -> surface.isSmooth() || surface.facetAngle() > 0))
                                >= least)
                .isPresent();
        // A closed mesh of order p has about p² / 2 nodes for each element. A fine one shows its shape at its own
        // order.
        double linear = uncut.mesh().elementCount()
                / 2.0
                * solves.given().kernel().value().components();
        highest = Math.max(order, 9 * linear <= MODEST ? 3 : 4 * linear <= MODEST ? 2 : 1);
    }

    /**
     * Returns whether the file shows that the part is smooth, by curved elements or CAD faces. If not, it may well be
     * the polyhedron that it describes.
     */
    boolean isShown() {
        return isShown;
    }

    /** Keeps those of a stage's solves that are on the file's own elements. */
    void keep(Stage stage) {
        if (smoothing.isPresent() && stage.mesh() == uncut) {
            asGiven.put(stage.order(), stage.solution());
            asGiven.put(stage.order() - 1, stage.byOrder().second());
        }
    }

    /** Returns the error of a stage. At order 1, the smooth part is the mesh moved to straddle it. */
    Price of(Stage stage) {
        return smoothing
                .map(smooth -> prices.computeIfAbsent(
                        Math.min(highest, stage.order()), order -> price(smooth, order, stage.tolerance())))
                .orElse(new Price(Optional.empty(), List.of()));
    }

    private Price price(Smoothing smooth, int order, double tolerance) {
        try {
            Solved own = asGiven.computeIfAbsent(order, any -> solves.solve(uncut.mesh(order), tolerance));
            return new Price(
                    Optional.of(Comparison.of(
                            own, solves.solve(order == 1 ? smooth.straddling() : smooth.mesh(order), tolerance))),
                    List.of());
        } catch (InputException | SolveException failure) {
            return new Price(Optional.empty(), List.of(leftOut(String.valueOf(failure.getMessage()))));
        }
    }

    /** Returns the warning that the errors do not count the shape. */
    static String leftOut(String obstacle) {
        return "The answers may be unreliable. Their errors leave out the difference between the mesh and the smooth part that it stands for, which could not be solved: "
                + obstacle;
    }
}
