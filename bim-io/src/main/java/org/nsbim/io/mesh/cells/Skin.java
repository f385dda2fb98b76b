package org.nsbim.io.mesh.cells;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Vector3;
import org.nsbim.io.mesh.input.Doubles;
import org.nsbim.io.mesh.input.Ints;
import org.nsbim.mesh.element.Volumes;

/** Finds the faces that belong to just one solid cell or lie between two volumes, and names them after the surface elements stored on them. */
final class Skin {
    private static final int FACE_BITS = 3;
    private static final int FACE_MASK = (1 << FACE_BITS) - 1;

    private final Path file;
    private final Elements elements;
    private final Doubles points;
    private final Face face;
    private final Face other;
    /** An open hash table of faces, each as one more than its cell and its number in the cell. */
    private final int[] table;

    private final BitSet interior = new BitSet();

    Skin(Path file, Elements elements, Doubles points) {
        this.file = file;
        this.elements = elements;
        this.points = points;
        face = new Face(elements);
        other = new Face(elements);
        int faces = IntStream.range(0, elements.size()).map(this::solidFaces).sum();
        table = new int[4 * Integer.highestOneBit(faces * 2 / 3 + 1)];
        for (int cell = 0; cell < elements.size(); cell++) {
            for (int side = 0; side < solidFaces(cell); side++) {
                enter(cell, side);
            }
        }
    }

    private int solidFaces(int element) {
        return elements.type(element).isSolid() ? elements.type(element).faceCount() : 0;
    }

    private void enter(int cell, int side) {
        if (face.load(cell, side).size < 3) {
            return;
        }
        int slot = slot();
        if (table[slot] == 0) {
            table[slot] = (cell << FACE_BITS | side) + 1;
        } else if (interior.get(slot)) {
            throw new InputException(file + ": three or more cells share the face at " + points.point(face.corners[0])
                    + ", so cells overlap. Remove the repeated ones.");
        } else {
            interior.set(slot);
        }
    }

    /** Returns the slot that has the present face, or the free one where it belongs. */
    private int slot() {
        int slot = face.hash() & (table.length - 1);
        while (table[slot] != 0) {
            int entry = table[slot] - 1;
            if (face.hasCornersOf(other.load(entry >> FACE_BITS, entry & FACE_MASK))) {
                break;
            }
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    /**
     * Adds the surface elements that are no cell's face, the skin, the named faces within a volume, and last the faces between volumes.
     *
     * @param ifFree the surface elements that name no face between two cells
     */
    void addTo(Triangles triangles, Groups groups, Ints groupOf, IntFunction<String> volumeOf, BitSet ifFree) {
        Map<Integer, Integer> stored = new HashMap<>();
        Map<Integer, Integer> elementAt = new HashMap<>();
        for (int element = 0; element < elements.size(); element++) {
            CellType type = elements.type(element);
            if (type.isSolid()) {
                continue;
            }
            if (type.isPolygon() || face.load(element, 0).size < 3 || table[slot()] == 0) {
                triangles.add(element, groupOf.get(element));
            } else if (!ifFree.get(element) || !interior.get(slot())) {
                stored.merge(slot(), groupOf.get(element), groups::moreSpecific);
                elementAt.put(slot(), element);
            }
        }
        Ints between = new Ints();
        for (int cell = 0; cell < elements.size(); cell++) {
            for (int side = 0; side < solidFaces(cell); side++) {
                int slot = face.load(cell, side).size >= 3 ? slot() : -1;
                if (slot >= 0 && !interior.get(slot)) {
                    int group = stored.getOrDefault(slot, Groups.NONE);
                    triangles
                            .bounding(List.of(volumeOf.apply(cell)))
                            .add(face, isMirrored(cell), group == Groups.NONE ? groupOf.get(cell) : group);
                } else if (slot >= 0 && !volumeOf.apply(cell).equals(volumeOf.apply((table[slot] - 1) >> FACE_BITS))) {
                    between.add(cell << FACE_BITS | side);
                } else if (slot >= 0
                        && table[slot] - 1 != (cell << FACE_BITS | side)
                        && groups.isNamed(stored.getOrDefault(slot, Groups.NONE))) {
                    triangles
                            .bounding(List.of(Volumes.WITHIN))
                            .add(Objects.requireNonNull(elementAt.get(slot)), stored.getOrDefault(slot, Groups.NONE));
                }
            }
        }
        for (int i = 0; i < between.size(); i++) {
            int cell = between.get(i) >> FACE_BITS;
            face.load(cell, between.get(i) & FACE_MASK);
            int neighbour = (table[slot()] - 1) >> FACE_BITS;
            List<String> volumes =
                    Stream.of(cell, neighbour).map(volumeOf::apply).sorted().toList();
            int group = stored.getOrDefault(slot(), Groups.NONE);
            // Each interface is wound out of the same one of its two volumes.
            triangles
                    .bounding(volumes)
                    .add(
                            face,
                            isMirrored(cell) == volumeOf.apply(cell).equals(volumes.get(0)),
                            group == Groups.NONE ? groups.named(Groups.Kind.BETWEEN, Volumes.between(volumes)) : group);
        }
    }

    /** Writers disagree on the handedness of a cell, so its volume decides. */
    private boolean isMirrored(int cell) {
        Vector3 origin = points.point(elements.node(cell, 0));
        double volume = 0;
        for (int side = 0; side < solidFaces(cell); side++) {
            other.load(cell, side);
            for (int i = 2; i < other.size; i++) {
                Vector3 a = points.point(other.corners[0]).minus(origin);
                Vector3 b = points.point(other.corners[i - 1]).minus(origin);
                volume += a.cross(b).dot(points.point(other.corners[i]).minus(origin));
            }
        }
        return volume < 0;
    }
}
