package org.nsbim.assembly.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.repair.Solids;
import org.nsbim.mesh.topology.ClosedMesh;
import org.nsbim.mesh.topology.Filling;
import org.nsbim.mesh.topology.Rim;

/** The connected volumes in which the equation holds, and those beside each section of the mesh. */
public final class Partition {
    /** In place of a volume: there is none. */
    public static final int NONE = -1;

    /** The two kinds of half that {@link #bodies} keeps apart. */
    private static final int WALL = 0;

    private static final int INTERFACE = 1;

    private final ClosedMesh closed;
    private final List<Volume> volumes = new ArrayList<>();
    private final int[] volumeOf;
    private final List<Sides> sides;

    /**
     * One volume.
     *
     * @param depth the number of surfaces on the way to it; 0 if it is unbounded
     * @param name its key among the problem's regions; null for the problem's own medium
     * @param isRecess whether it lies beyond a mirror plane
     */
    public record Volume(int depth, @Nullable String name, boolean isRecess) {}

    /**
     * What lies beside a section.
     *
     * @param front the volume of a wall, and otherwise the outer one or a recess
     * @param back the other, or {@link #NONE}
     * @param isReversed whether the section must be wound the other way, for its normals to point out of the front
     * @param isInterface whether the solution continues across it
     * @param flush as a bit, the mirror plane that it lies in while its image faces the same volume
     */
    public record Sides(int front, int back, boolean isReversed, boolean isInterface, int flush) {}

    /** Numbers the cells that hold the domain, from the outside inwards. */
    public Partition(ClosedMesh closed, Filling filling, Images images) {
        this.closed = closed;
        volumeOf = new int[closed.cells().count()];
        Arrays.fill(volumeOf, NONE);
        Function<Integer, Volume> describe = cell -> new Volume(
                cell == 0 ? 0 : Math.max(1, closed.nesting().depth(cell)),
                filling.region(cell).orElse(null),
                filling.isRecess(cell));
        for (int cell : closed.nesting().order().stream().filter(filling::holds).toList()) {
            volumeOf[cell] = volumes.size();
            volumes.add(describe.apply(cell));
        }
        sides = IntStream.range(0, closed.cells().sections().count())
                .mapToObj(section -> sides(section, images))
                .toList();
    }

    private Sides sides(int section, Images images) {
        Mesh mesh = closed.mesh();
        int element = closed.cells().sections().first(section);
        boolean isSheet = Surfaces.of(mesh, element).isSheet();
        int behind = volumeOf[closed.cells().behind(element)];
        int ahead = volumeOf[closed.cells().ahead(element)];
        int flush = isSheet ? images.flush(mesh, element) : 0;
        if (isRecess(behind) || isRecess(ahead)) {
            if (!Rim.isRecess(mesh, element)) {
                throw new InputException(
                                "the image of " + Surfaces.locate(mesh, element)
                                        + " lies in a recess. Move that part farther from the mouth, or mesh the wall in place of the mirror.")
                        .about("mirrors");
            }
            int other = isRecess(behind) ? ahead : behind;
            return new Sides(
                    behind + ahead - other,
                    isSheet ? other : NONE,
                    other == behind,
                    isSheet && other != NONE,
                    other == NONE ? 0 : flush);
        }
        if (flush != 0) {
            Triangle shape = Triangle.of(mesh, element, 1);
            boolean facesAway =
                    (images.beyond(shape.centre().plus(shape.normal(0, 0).times(shape.width()))) & flush) != 0;
            return new Sides(facesAway ? behind : ahead, NONE, !facesAway, false, behind == ahead ? flush : 0);
        }
        boolean isReversed = behind == NONE
                || (ahead != NONE
                        && Comparator.comparingInt(Volume::depth)
                                        .thenComparing(volume -> Objects.requireNonNullElse(volume.name, ""))
                                        .compare(volumes.get(ahead), volumes.get(behind))
                                < 0);
        return new Sides(
                isReversed ? ahead : behind,
                isReversed ? behind : ahead,
                isReversed,
                !isSheet && behind != NONE && ahead != NONE,
                0);
    }

    /** Returns the volumes, each after those around it. */
    public List<Volume> volumes() {
        return volumes;
    }

    /** Returns whether a volume is a recess. */
    public boolean isRecess(int volume) {
        return volume != NONE && volumes.get(volume).isRecess;
    }

    /** Returns what lies beside an element. */
    public Sides beside(int element) {
        return sides.get(closed.cells().sections().of(element));
    }

    /** Returns the volume that a half of a section bounds, or {@link #NONE}. */
    int volume(int half) {
        return isFront(half) ? sides.get(half / 2).front : sides.get(half / 2).back;
    }

    /** Returns the bounded cell behind a half, if that holds none of the domain. */
    OptionalInt solidBehind(int half) {
        int cell = closed.cells().of(half ^ 1);
        return cell != 0 && volumeOf[cell] == NONE ? OptionalInt.of(cell) : OptionalInt.empty();
    }

    /** Returns the number of the bounded solid that an element is a wall of, if it is one. */
    public OptionalInt solidBeside(int element) {
        int half = 2 * closed.cells().sections().of(element);
        return solidBehind(volume(half) == NONE ? half + 1 : half);
    }

    boolean isFront(int half) {
        return sides.get(half / 2).isReversed == (half % 2 == 1);
    }

    /** Returns the connected sets of halves that face a volume. Walls and interfaces are never in one set. */
    List<List<Integer>> bodies() {
        return closed.cells()
                .sections()
                .connected(half -> volume(half) == NONE ? NONE : sides.get(half / 2).isInterface ? INTERFACE : WALL);
    }

    /** Returns the connected sets of halves that face one volume, without the folds in it. */
    List<List<Integer>> hulls() {
        return closed.cells().sections().connected(half -> isFolded(half) ? NONE : volume(half));
    }

    /** Returns whether the same volume lies on the other side of a half, as itself or as its image. */
    private boolean isFolded(int half) {
        Sides own = sides.get(half / 2);
        return own.front == own.back || (own.flush != 0 && isFront(half) != own.isInterface);
    }

    /** Returns the volume at a point, given the elements that a ray from it crosses. */
    public int at(List<Integer> crossings) {
        Set<Integer> odd = new HashSet<>(Set.of(0));
        crossings.forEach(element -> Solids.toggle(
                odd, List.of(closed.cells().behind(element), closed.cells().ahead(element))));
        return volumeOf[Collections.max(odd)];
    }
}
