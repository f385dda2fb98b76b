package org.nsbim.io.cad.labels;

import java.util.List;
import java.util.stream.Stream;
import org.nsbim.api.Vector3;

/**
 * A solid or a set of open shells, in one of the places that an assembly gives it.
 *
 * @param item its entity
 * @param representation the entity that lists it
 * @param product its product's name as it is written, or an empty text
 * @param isAlone whether its product has no other body
 * @param unit the millimetres in one of its lengths
 */
record StepBody(
        StepValue item, StepValue representation, String product, boolean isAlone, double unit, StepFrame place) {
    /** Returns the shells of an item, the outer one first; none if it is no body. */
    static List<StepValue> shellsOf(StepValue item) {
        if (item.is("SHELL_BASED_SURFACE_MODEL")) {
            return item.get(1).items();
        }
        if (item.is("BREP_WITH_VOIDS") || item.is("MANIFOLD_SOLID_BREP") || item.is("FACETED_BREP")) {
            StepValue voids = item.text().equals(StepValue.COMPLEX)
                    ? item.as("BREP_WITH_VOIDS").get(0)
                    : item.get(2);
            StepValue outer = item.inherited("MANIFOLD_SOLID_BREP");
            return Stream.concat(Stream.of(outer.get(outer.equals(item) ? 1 : 0)), voids.items().stream())
                    .map(shell -> shell.is("ORIENTED_CLOSED_SHELL") ? shell.get(2) : shell)
                    .toList();
        }
        return List.of();
    }

    static List<StepValue> facesOf(StepValue shell) {
        return shell.get(1).items().stream()
                .map(face -> face.is("ORIENTED_FACE") ? face.get(2) : face)
                .toList();
    }

    List<StepValue> shells() {
        return shellsOf(item);
    }

    boolean isSolid() {
        return !item.is("SHELL_BASED_SURFACE_MODEL");
    }

    /** Returns its own name as it is written. */
    String name() {
        return item.inherited("REPRESENTATION_ITEM").get(0).text();
    }

    /** Returns the position of a CARTESIAN_POINT in the assembly, in millimetres. */
    Vector3 position(StepValue point) {
        return place.apply(point.vector().times(unit));
    }
}
