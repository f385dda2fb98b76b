package org.nsbim.mesh.cad.brep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Vector3;

/** Walks from the top shape down, and puts each face, edge and vertex in space once for each place that it has. */
final class Instances {
    /** A file of a few lines can nest its shapes to far more uses than could be meshed. */
    private static final int MOST_USES = 200_000;

    private static final int DEEPEST = 200;

    private record Placed<T>(Affine place, T thing) {}

    /** An edge, with the way from the fraction of its length to that of its curve's range. */
    private record Measured(CadEdge edge, DoubleUnaryOperator parameter) {}

    /** A face before it has a number. */
    record Found(CadSurface surface, List<List<Coedge>> loops, boolean isReversed) {
        List<Coedge> outline() {
            List<List<Coedge>> round = round();
            return Stream.concat(
                            loops.stream().filter(loop -> round.size() != 2 || !round.contains(loop)),
                            round.size() == 2
                                    ? Stream.of(MissingSeam.between(round.get(0), round.get(1), surface))
                                    : Stream.empty())
                    .flatMap(List::stream)
                    .toList();
        }

        List<List<Coedge>> round() {
            return surface.kind().equals(CadSurface.PLANE)
                    ? List.of()
                    : loops.stream()
                            .filter(loop -> MissingSeam.goesRound(loop, surface))
                            .toList();
        }

        /** Returns whether another face is the other half of this one, which lacks its seam. */
        boolean isContinuedBy(Found next) {
            Vector3 uv = next.loops.get(0).get(0).uv(0);
            return surface.map().apply(uv).equals(next.surface.map().apply(uv))
                    && round().size() == 1
                    && next.round().size() == 1;
        }
    }

    private final Map<ShapeRecords.Node, List<Placed<Vector3>>> vertices = new HashMap<>();
    private final Map<ShapeRecords.Node, List<Placed<Measured>>> edges = new HashMap<>();
    private final Map<ShapeRecords.Node, List<Placed<Integer>>> faceIndices = new HashMap<>();
    private int uses;

    final List<Found> faces = new ArrayList<>();

    /** The indices of the faces that bound each solid. */
    final List<Set<Integer>> solids = new ArrayList<>();

    Instances(String text) {
        walk(ShapeRecords.read(text), Affine.IDENTITY, false, new HashSet<>(), 0);
    }

    private static <T> T once(
            Map<ShapeRecords.Node, List<Placed<T>>> known, ShapeRecords.Node shape, Affine place, Supplier<T> maker) {
        List<Placed<T>> all = known.computeIfAbsent(shape, any -> new ArrayList<>(1));
        for (Placed<T> each : all) {
            if (each.place.isNear(place)) {
                return each.thing;
            }
        }
        T made = maker.get();
        all.add(new Placed<>(place, made));
        return made;
    }

    private void walk(ShapeRecords.Use use, Affine outer, boolean isOuterReversed, Set<Integer> outerSolid, int depth) {
        if (++uses > MOST_USES || depth > DEEPEST) {
            throw new InputException("it has more than " + MOST_USES + " faces, or shapes nested more than " + DEEPEST
                    + " deep. Simplify the part.");
        }
        ShapeRecords.Node shape = use.shape();
        Affine place = outer.after(use.place());
        boolean isReversed = isOuterReversed != (use.sense() == '-');
        Set<Integer> solid = use.sense() == '+' || use.sense() == '-' ? outerSolid : new HashSet<>();
        if (shape.kind.equals("So")) {
            solid = new LinkedHashSet<>();
        }
        CadSurface surface = shape.surface;
        if (surface != null) {
            solid.add(once(faceIndices, shape, place, () -> add(face(shape, surface, place, isReversed))));
        } else if (Set.of("Co", "CS", "So", "Sh").contains(shape.kind)) {
            for (ShapeRecords.Use part : shape.parts) {
                walk(part, place, isReversed, solid, depth + 1);
            }
        }
        if (shape.kind.equals("So") && !solid.isEmpty() && !solids.contains(solid)) {
            solids.add(solid);
        }
    }

    private int add(Found face) {
        int last = faces.size() - 1;
        if (last >= 0 && faces.get(last).isContinuedBy(face)) {
            Found half = faces.get(last);
            faces.set(
                    last,
                    new Found(
                            half.surface,
                            Stream.concat(half.loops.stream(), face.loops.stream())
                                    .toList(),
                            half.isReversed));
            return last;
        }
        faces.add(face);
        return last + 1;
    }

    private Found face(ShapeRecords.Node face, CadSurface given, Affine place, boolean isReversed) {
        Affine ofSurface = place.after(face.place);
        List<List<Coedge>> loops = new ArrayList<>();
        for (ShapeRecords.Use wire : face.parts) {
            List<Coedge> loop = new ArrayList<>();
            loops.add(loop);
            for (ShapeRecords.Use use : wire.shape().parts) {
                Affine ofEdge = place.after(wire.place()).after(use.place());
                boolean isWithin = use.sense() == 'i' || wire.sense() == 'i';
                boolean isForward = (use.sense() == '-') == (wire.sense() == '-');
                if (use.shape().kind.equals("Ed") && use.sense() != 'e') {
                    Coedge coedge = coedge(use.shape(), ofEdge, isForward, given, ofSurface);
                    loop.addAll(isWithin ? List.of(coedge, coedge.reversed()) : List.of(coedge));
                }
            }
        }
        loops.removeIf(List::isEmpty);
        if (loops.isEmpty()) {
            throw flaw("has no outline");
        }
        boolean isMirrored = ofSurface.x().cross(ofSurface.y()).dot(ofSurface.z()) < 0;
        return new Found(given.placed(ofSurface), loops, isReversed != isMirrored);
    }

    private Coedge coedge(
            ShapeRecords.Node edge, Affine place, boolean isForward, CadSurface surface, Affine ofSurface) {
        Measured measured = once(edges, edge, place, () -> edge(edge, place));
        if (surface.kind().equals(CadSurface.PLANE)) {
            BinaryOperator<Vector3> inverse =
                    surface.placed(ofSurface).inverse().orElseThrow();
            return new Coedge(measured.edge, isForward, s -> inverse.apply(measured.edge.at(s), Vector3.ZERO));
        }
        ShapeRecords.Course course = edge.traces.stream()
                .filter(each -> each.surface().equals(surface)
                        && place.after(each.place()).isNear(ofSurface))
                .findFirst()
                .orElseThrow(() -> flaw("has an edge at " + measured.edge.at(0.5) + " with no curve on its surface"));
        DoubleFunction<Vector3> trace = isForward ? course.forwards() : course.backwards();
        return new Coedge(measured.edge, isForward, s -> trace.apply(measured.parameter.applyAsDouble(s)));
    }

    private Measured edge(ShapeRecords.Node edge, Affine place) {
        Vector3 from = vertex(edge, '+', place);
        if (edge.isPole) {
            return new Measured(CadEdge.pole(from), s -> s);
        }
        DoubleFunction<Vector3> curve = curve(edge, place);
        ArcLength arc = new ArcLength(curve, CadEdge.sample(curve).size() - 1);
        if (!Double.isFinite(arc.length())) {
            throw flaw("has an edge from " + from + " whose length is not finite");
        }
        return new Measured(
                new CadEdge(s -> curve.apply(arc.parameter(s)), from, vertex(edge, '-', place)), arc::parameter);
    }

    /** An edge may have no curve but the one on a surface. */
    private DoubleFunction<Vector3> curve(ShapeRecords.Node edge, Affine place) {
        DoubleFunction<Vector3> own = edge.curve;
        if (own != null) {
            Affine ofCurve = place.after(edge.place);
            return t -> ofCurve.apply(own.apply(t));
        }
        ShapeRecords.Course course =
                edge.traces.stream().findFirst().orElseThrow(() -> flaw("has an edge with no curve"));
        CadSurface surface = course.surface().placed(place.after(course.place()));
        return t -> surface.map().apply(course.forwards().apply(t));
    }

    private Vector3 vertex(ShapeRecords.Node edge, char sense, Affine outer) {
        ShapeRecords.Use use = edge.parts.stream()
                .filter(part -> part.sense() == sense)
                .findFirst()
                .orElseThrow(() -> flaw("has an edge with no end"));
        Affine place = outer.after(use.place());
        // Adding zero leaves no −0, which would not equal 0.
        return once(
                vertices,
                use.shape(),
                place,
                () -> place.apply(use.shape().point).plus(Vector3.ZERO));
    }

    private InputException flaw(String what) {
        return new InputException("face " + (faces.size() + 1) + " " + what + ". Mend it in the program that made it.");
    }
}
