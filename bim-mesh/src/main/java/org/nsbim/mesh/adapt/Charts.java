package org.nsbim.mesh.adapt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.TrueShape;

/**
 * Covers a mesh with few charts. A flat face is covered anew, from its outline alone. Then pairs of triangles become
 * quadrilaterals: in flat faces, along singular edges, and wherever they were one or make a rough rectangle.
 */
public final class Charts {
    /** The least sine of a corner of a rough rectangle. */
    private static final double SQUARE = 0.89;

    /** The same for any quadrilateral, and the least part of its largest Jacobian that it keeps everywhere. */
    private static final double SOUND = 0.1;

    private final Mesh mesh;
    private final Edges edges;
    private final ChartMaps maps;
    private final IntPredicate counts;
    private final IntFunction<Vertex> vertices;

    /** The charts of the flat faces that have a plain form. */
    private final List<Chart> plain = new ArrayList<>();

    /** Two triangles that meet along a side of each, and how good a quadrilateral they make. */
    private record Pair(int first, int second, Outline.Side diagonal, Outline whole, double merit) {}

    private Charts(Mesh mesh, IntPredicate counts, IntFunction<Vertex> vertices) {
        this.mesh = mesh;
        this.counts = counts;
        this.vertices = vertices;
        edges = Edges.of(mesh);
        maps = new ChartMaps(mesh, edges);
    }

    /**
     * Returns the charts on some elements of a welded mesh, which is wound alike within each surface.
     *
     * @param vertices what is known of corner k of element e, at 3e + k
     */
    public static List<Chart> of(Mesh mesh, IntPredicate counts, IntFunction<Vertex> vertices) {
        Charts all = new Charts(mesh, counts, vertices);
        List<Outline> outlines = all.paired(all.triangles());
        return Stream.concat(outlines.stream().map(all::chart), all.plain.stream())
                .toList();
    }

    private Chart chart(Outline outline) {
        return new Chart(
                outline.elements(),
                outline.sides().stream()
                        .map(side -> vertices.apply(side.corner()).before(side.along()))
                        .toList(),
                maps.of(outline));
    }

    private Outline.Side given(int side) {
        return new Outline.Side(side, edges.to(side), vertices.apply(side).along());
    }

    private List<Outline> triangles() {
        BitSet flat = new BitSet();
        IntStream.range(0, mesh.elementCount())
                .filter(counts)
                .filter(maps::isFlat)
                .forEach(flat::set);
        DisjointSets faces = new DisjointSets(mesh.elementCount());
        BitSet inner = new BitSet();
        for (int side = 0; side < edges.sides(); side++) {
            int twin = edges.twin(side);
            if (twin > side
                    && flat.get(side / 3)
                    && flat.get(twin / 3)
                    && mesh.surfaceOf(side / 3) == mesh.surfaceOf(twin / 3)
                    && vertices.apply(side).along() == Sharpness.SMOOTH
                    && maps.areCoplanar(side / 3, twin / 3)) {
                faces.join(side / 3, twin / 3);
                inner.set(side);
                inner.set(twin);
            }
        }
        return IntStream.range(0, mesh.elementCount())
                .filter(counts)
                .boxed()
                .collect(Collectors.groupingBy(faces::find, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(elements -> cover(elements, flat.get(elements.get(0)), inner).stream())
                .toList();
    }

    private static IntStream sides(int element) {
        return IntStream.range(3 * element, 3 * element + 3);
    }

    private List<Outline> cover(List<Integer> elements, boolean isFlat, BitSet inner) {
        List<Outline> given = elements.stream()
                .map(element -> new Outline(sides(element).mapToObj(this::given).toList(), List.of(element), isFlat))
                .toList();
        if (elements.size() <= 2) {
            return given;
        }
        FlatCover cover = new FlatCover(
                mesh,
                edges,
                elements,
                elements.stream()
                        .flatMapToInt(Charts::sides)
                        .filter(side -> !inner.get(side))
                        .mapToObj(this::given)
                        .toList());
        Optional<List<Chart>> charts = cover.charts(vertices);
        charts.ifPresent(plain::addAll);
        // The mesher has cut the sides of a CAD face so that its triangles are sound, which one cell needs no help for.
        return charts.isPresent()
                ? List.of()
                : TrueShape.isCadFace(Surfaces.of(mesh, elements.get(0))) && cover.sides() > 4
                        ? given
                        : cover.triangles().orElse(given);
    }

    private List<Outline> paired(List<Outline> triangles) {
        Map<List<Integer>, Integer> open = new HashMap<>();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < 3 * triangles.size(); i++) {
            Outline own = triangles.get(i / 3);
            Outline.Side side = own.side(i);
            int surface = mesh.surfaceOf(own.elements().get(0));
            if (side.along() == Sharpness.SMOOTH) {
                open.put(List.of(surface, edges.from(side.corner()), side.to()), i);
                Integer other = open.get(List.of(surface, side.to(), edges.from(side.corner())));
                if (other != null) {
                    pairs.add(pair(triangles, other, i));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::merit).reversed());
        Outline[] all = triangles.toArray(Outline[]::new);
        BitSet taken = new BitSet();
        BitSet dropped = new BitSet();
        for (Pair pair : pairs) {
            if (pair.merit > 0 && !taken.get(pair.first) && !taken.get(pair.second) && isSound(pair, triangles)) {
                all[pair.first] = pair.whole;
                taken.set(pair.first);
                taken.set(pair.second);
                dropped.set(pair.second);
            }
        }
        return IntStream.range(0, all.length)
                .filter(i -> !dropped.get(i))
                .mapToObj(i -> all[i])
                .toList();
    }

    /** Takes side k of triangle t as 3t + k. */
    private Pair pair(List<Outline> triangles, int one, int other) {
        Outline first = triangles.get(one / 3);
        Outline whole = first.joined(one, triangles.get(other / 3), other);
        Vector3 normal = turn(whole, 0).plus(turn(whole, 2)).unit();
        double sine = IntStream.range(0, 4)
                .mapToDouble(k -> turn(whole, k).dot(normal))
                .min()
                .orElseThrow();
        // The mesher lists the halves of a quadrilateral in turn, with the diagonal as the second side of both.
        int diagonal = first.side(one).corner();
        boolean wasOne = !whole.isFlat()
                && TrueShape.isCadFace(maps.surface(whole))
                && diagonal % 3 == 1
                && Math.abs(edges.twin(diagonal) - diagonal) == 3;
        boolean pays = whole.isFlat() || whole.hasSingularSide();
        double merit = wasOne && sine > 0 ? 2 : sine > (pays ? SOUND : SQUARE) ? sine : 0;
        return new Pair(one / 3, other / 3, first.side(one), whole, merit);
    }

    private Vector3 turn(Outline outline, int side) {
        return maps.direction(outline.side(side), 1).cross(maps.direction(outline.side(side + 1), -1));
    }

    /** Returns whether the quadrilateral is the surface that its triangles are, and is far from folding. */
    private boolean isSound(Pair pair, List<Outline> triangles) {
        boolean isSame =
                (!pair.whole.isFlat() && maps.surface(pair.whole).projection().isPresent())
                        || maps.areCoplanar(
                                triangles.get(pair.first).elements().get(0),
                                triangles.get(pair.second).elements().get(0))
                        || (!pair.whole.isFlat() && maps.keeps(pair.whole, pair.diagonal));
        if (!isSame || pair.whole.isFlat() || pair.merit > 1) {
            return isSame;
        }
        Parametrisation map = maps.of(pair.whole);
        List<Vector3> jacobians = IntStream.range(0, 9)
                .mapToObj(i -> across(map, (i % 3) / 2.0, Math.floorDiv(i, 3) / 2.0))
                .toList();
        DoubleSummaryStatistics range =
                jacobians.stream().mapToDouble(jacobians.get(4)::dot).summaryStatistics();
        return range.getMin() > SOUND * range.getMax();
    }

    private static Vector3 across(Parametrisation map, double u, double v) {
        double step = 1e-3;
        Vector3 start = map.at(u * (1 - step), v * (1 - step));
        return map.at(u * (1 - step) + step, v * (1 - step))
                .minus(start)
                .cross(map.at(u * (1 - step), v * (1 - step) + step).minus(start));
    }
}
