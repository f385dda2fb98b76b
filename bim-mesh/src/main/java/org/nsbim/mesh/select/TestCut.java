package org.nsbim.mesh.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.SurfacePoint;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.adapt.LevelCut;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.geometry.TrueShape;
import org.nsbim.mesh.select.Terrain.Label;

/** A mesh that is cut along the border of a test, so that each element passes or fails as a whole. */
public final class TestCut {
    private final Predicate<SurfacePoint> test;
    private final List<Surface> origins;
    private final SmoothNormals smooth;
    private Terrain terrain;

    private TestCut(Mesh mesh, IntUnaryOperator facing, Predicate<SurfacePoint> test) {
        this.test = test;
        smooth = new SmoothNormals(mesh);
        origins = new ArrayList<>(mesh.surfaces());
        terrain = labelled(mesh, element -> new Label(mesh.surfaceOf(element), facing.applyAsInt(element), List.of()));
    }

    /**
     * Cuts a welded, consistently wound mesh along each of a test's levels in turn, wherever the outcome changes there.
     *
     * @param facing for each element, 1 if its right-hand normal points out of the solid, −1 if into it, and 0 if it never passes
     * @throws InputException if the border is too fine to follow
     */
    public static TestCut of(Mesh given, IntUnaryOperator facing, Predicate<SurfacePoint> test) {
        TestCut cut = new TestCut(given, facing, test);
        double size = Bounds.of(given.coordinates(), given.elements()).size();
        Terrain whole = cut.terrain;
        // Most elements lie far from every level, and no cut changes them, so they are looked at once.
        Map<Set<Vector3>, Boolean> wholes = new HashMap<>();
        IntStream.range(0, given.elementCount())
                .forEach(element ->
                        wholes.put(Terrain.corners(given, element), new Scout(whole, element).seesAny(size)));
        for (int level = 0; level < whole.levelCount(); level++) {
            cut.along(level, size, wholes);
        }
        return cut;
    }

    /** Each label has a surface of its own, which carries it through the cuts and makes each cut an edge that is followed. */
    private Terrain labelled(Mesh mesh, IntFunction<Label> labelOf) {
        Map<Label, Integer> numbers = new LinkedHashMap<>();
        int[] surfaceOf = new int[mesh.elementCount()];
        Arrays.setAll(surfaceOf, element -> numbers.computeIfAbsent(labelOf.apply(element), any -> numbers.size()));
        List<Label> labels = List.copyOf(numbers.keySet());
        List<Surface> surfaces =
                labels.stream().map(label -> origins.get(label.origin())).toList();
        return new Terrain(
                Mesh.of(mesh.order(), mesh.coordinates(), mesh.elements(), surfaceOf, surfaces), labels, test, smooth);
    }

    private void along(int level, double size, Map<Set<Vector3>, Boolean> wholes) {
        Terrain before = terrain;
        TestLevel.Findings findings = new TestLevel.Findings(wholes, new HashMap<>(), new HashMap<>());
        LevelCut.Result result =
                LevelCut.of(before.mesh, (mesh, edges) -> new TestLevel(before.on(mesh), edges, level, size, findings));
        if (!result.isSettled()) {
            throw new InputException(
                    "the border of the test is too fine to follow. Write a narrow band as two comparisons,"
                            + " as in 0 < x < 0.001, or use a finer mesh.");
        }
        Terrain after = before.on(result.mesh().orElseThrow());
        List<LevelCut.Piece> pieces = result.pieces();
        IntStream.range(0, pieces.size())
                .filter(index -> pieces.get(index).sign() != 0)
                .map(index -> after.label(index).origin())
                .distinct()
                .forEach(origin -> origins.set(
                        origin,
                        TrueShape.of(origins.get(origin))
                                .and(new TrueShape(List.of(), List.of(new Border(before, level, origin))))
                                .attachTo(origins.get(origin))));
        terrain = labelled(after.mesh, index -> {
            Label label = after.label(index);
            return new Label(
                    label.origin(),
                    label.facing(),
                    Stream.concat(
                                    label.sides().stream(),
                                    Stream.of(pieces.get(index).sign()))
                            .toList());
        });
    }

    /** Returns the pieces, on the given surfaces. Those that were cut know the true curves of their cuts. */
    public Mesh mesh() {
        Mesh mesh = terrain.mesh;
        int[] surfaceOf = new int[mesh.elementCount()];
        Arrays.setAll(surfaceOf, element -> terrain.label(element).origin());
        return Mesh.of(mesh.order(), mesh.coordinates(), mesh.elements(), surfaceOf, origins);
    }

    /** Returns whether a piece passes the test. */
    public boolean takes(int element) {
        return terrain.takes(element);
    }
}
