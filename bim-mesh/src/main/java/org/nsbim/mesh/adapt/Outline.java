package org.nsbim.mesh.adapt;

import java.util.List;
import java.util.stream.Stream;

/**
 * The sides of a triangle or a quadrilateral between nodes of a mesh.
 *
 * @param sides each starts where the last one ends
 * @param elements those that it may overlap
 * @param isFlat whether it is a polygon in a plane
 */
record Outline(List<Side> sides, List<Integer> elements, boolean isFlat) {
    /**
     * One side. It is straight, unless it is the mesh's own.
     *
     * @param corner a side of the mesh that starts at the same node
     * @param to the node at its end
     * @param along how sharp it is
     */
    record Side(int corner, int to, Sharpness along) {}

    Side side(int index) {
        return sides.get(index % sides.size());
    }

    boolean hasSingularSide() {
        return sides.stream().anyMatch(side -> side.along.isSingular());
    }

    /** Returns the quadrilateral that two triangles make, given the side of each along which they meet. */
    Outline joined(int own, Outline other, int others) {
        return new Outline(
                List.of(side(own + 1), side(own + 2), other.side(others + 1), other.side(others + 2)),
                elements.equals(other.elements)
                        ? elements
                        : Stream.concat(elements.stream(), other.elements.stream())
                                .toList(),
                isFlat && other.isFlat);
    }
}
