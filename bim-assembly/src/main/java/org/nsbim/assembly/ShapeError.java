package org.nsbim.assembly;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.SolveException;
import org.nsbim.api.Surface;
import org.nsbim.assembly.estimate.Comparison;
import org.nsbim.assembly.output.Solved;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.smooth.Smoothing;

/**
 * What it costs that a mesh file is not the smooth part that it stands for. Refinement converges on the file's own
 * elements, so this error stays. It is the difference between solves on those elements and on the smooth part.
 */
final class ShapeError {
    /** The solves that price the shape raise its order while they have at most this many unknowns. */
    private static final int MODEST = 2500;

    /** A gap below this part of the accuracy, relative to an element's width, cannot matter unless it is much amplified. */
    private static final double NEGLIGIBLE = 1e-3;

    private final Mesh given;
    private final Function<Mesh, Solved> solves;
    private final Optional<Smoothing> smoothing;
    private final boolean isShown;
    private final int order;
    private @Nullable Price price;

    /**
     * The error.
     *
     * @param comparison the two solves, unless the shapes are the same or the smooth one is not valid
     * @param warnings why the error is unknown, if it is
     */
    record Price(Optional<Comparison> comparison, List<String> warnings) {}

    /** Takes the file's elements, the components of the kernel's value, and what solves the problem on other elements. */
    ShapeError(Mesh given, int components, double accuracy, Function<Mesh, Solved> solves) {
        this.given = given;
        this.solves = solves;
        Predicate<Surface> fromFile = surface -> surface.projection().isEmpty();
        double least = NEGLIGIBLE * accuracy;
        smoothing = Optional.of(given)
                .filter(mesh -> mesh.surfaces().stream().anyMatch(fromFile))
                .map(Smoothing::new)
                .filter(smooth -> smooth.largestGap(fromFile) >= least);
        isShown = smoothing
                .filter(smooth ->
                        smooth.largestGap(fromFile.and(surface -> surface.isSmooth() || surface.facetAngle() > 0))
                                >= least)
                .isPresent();
        // A closed mesh of order p has about p² / 2 nodes for each element. A fine one shows its shape at its own
        // order.
        double linear = given.elementCount() / 2.0 * components;
        order = Math.max(given.order(), 9 * linear <= MODEST ? 3 : 4 * linear <= MODEST ? 2 : 1);
    }

    /**
     * Returns whether the file shows that the part is smooth, by curved elements or CAD faces. If not, it may well be
     * the polyhedron that it describes.
     */
    boolean isShown() {
        return isShown;
    }

    /** Returns the error. At order 1, the smooth part is the mesh moved to straddle it. */
    Price price() {
        if (price == null) {
            price = smoothing.map(this::price).orElse(new Price(Optional.empty(), List.of()));
        }
        return price;
    }

    private Price price(Smoothing smooth) {
        try {
            Solved own = solves.apply(Meshes.withOrder(given, order));
            return new Price(
                    Optional.of(
                            Comparison.of(own, solves.apply(order == 1 ? smooth.straddling() : smooth.mesh(order)))),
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
