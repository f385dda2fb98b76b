package org.nsbim.assembly;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.SolveException;
import org.nsbim.api.Surface;
import org.nsbim.assembly.cells.Displacement;
import org.nsbim.assembly.estimate.Comparison;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.smooth.Smoothing;

/**
 * What it costs that a mesh file is not the smooth part that it stands for. Refinement converges on the file's own elements, so this error
 * stays. It is what a solution on cells changes by when those cells are moved onto the smooth part.
 *
 * @param comparison the two solves, unless the shapes are the same or the smooth one is not valid
 * @param isShown whether the file shows that the part is smooth, by curved elements or CAD faces. If not, it may well be the polyhedron
 *     that it describes
 * @param warnings why the error is unknown, if it is
 */
record ShapeError(Optional<Comparison> comparison, boolean isShown, List<String> warnings) {
    /** That of a result on the way, which leaves the shape out. */
    static final ShapeError NONE = new ShapeError(Optional.empty(), false, List.of());

    /** The least order of the smooth part. */
    private static final int LEAST_ORDER = 3;

    /** A gap below this part of the accuracy, relative to an element's width, cannot matter unless it is much amplified. */
    private static final double NEGLIGIBLE = 1e-3;

    /** Finds it for a file's elements, given what solves on the smooth part and compares, and gets there by a displacement. */
    static ShapeError of(Mesh given, double accuracy, BiFunction<Mesh, Displacement, Comparison> compare) {
        Predicate<Surface> fromFile = surface -> surface.projection().isEmpty();
        double least = NEGLIGIBLE * accuracy;
        Optional<Smoothing> smoothing = Optional.of(given)
                .filter(mesh -> mesh.surfaces().stream().anyMatch(fromFile))
                .map(Smoothing::new)
                .filter(smooth -> smooth.largestGap(fromFile) >= least);
        boolean isShown = smoothing
                .filter(smooth ->
                        smooth.largestGap(fromFile.and(surface -> surface.isSmooth() || surface.facetAngle() > 0))
                                >= least)
                .isPresent();
        int order = Math.max(LEAST_ORDER, given.order());
        try {
            return new ShapeError(
                    smoothing
                            .map(smooth -> smooth.mesh(order))
                            .map(mesh -> compare.apply(mesh, new Displacement(Meshes.withOrder(given, order), mesh))),
                    isShown,
                    List.of());
        } catch (InputException | SolveException failure) {
            return new ShapeError(Optional.empty(), isShown, List.of(leftOut(String.valueOf(failure.getMessage()))));
        }
    }

    /** Returns the warning that the errors do not count the shape. */
    static String leftOut(String obstacle) {
        return "The answers may be unreliable. Their errors leave out the difference between the mesh and the smooth part that it stands for, which could not be solved: "
                + obstacle;
    }
}
