package org.nsbim.io.cad.labels;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.CadEdge;
import org.nsbim.mesh.element.Bounds;

/** The edges of some STEP bodies in space, each with the faces that it bounds. */
final class StepOutlines {
    /** One face of one body in one place. */
    record Face(StepBody body, StepValue shell, StepValue entity) {}

    /** A face that an edge bounds, and 1 if it lies to the edge's left as seen from outside, or else −1. */
    record Side(Face face, int sign) {}

    /** An edge, or one point of a face that has no edge. */
    record Edge(CadEdge curve, Bounds box, List<Side> sides) {
        Edge(CadEdge curve) {
            this(curve, Bounds.around(curve.samples()), new ArrayList<>());
        }
    }

    private final Map<Object, Optional<Edge>> edges = new LinkedHashMap<>();

    private StepOutlines() {}

    /** Returns the edges of some of a body's shells. */
    static List<Edge> of(StepBody body, List<StepValue> shells) {
        StepOutlines outlines = new StepOutlines();
        for (StepValue shell : shells) {
            for (StepValue entity : StepBody.facesOf(shell)) {
                Face face = new Face(body, shell, entity);
                if (entity.get(1).items().isEmpty()) {
                    outlines.add(entity, () -> pointOn(entity.get(2), body).map(CadEdge::pole), new Side(face, 1));
                }
                entity.get(1)
                        .items()
                        .forEach(bound -> outlines.addLoop(
                                face, bound.get(1), bound.get(2).isFalse() ? -1 : 1));
            }
        }
        return outlines.edges.values().stream().flatMap(Optional::stream).toList();
    }

    /** Returns a point of a sphere or a torus, which may be a face with no bounds at all. */
    private static Optional<Vector3> pointOn(StepValue surface, StepBody body) {
        if (!surface.is("SPHERICAL_SURFACE") && !surface.is("TOROIDAL_SURFACE")) {
            return Optional.empty();
        }
        double radius = surface.get(2).number()
                + (surface.is("TOROIDAL_SURFACE") ? surface.get(3).number() : 0);
        return Optional.of(body.place()
                .carrying(StepFrame.of(surface.get(1), body.unit()))
                .apply(Vector3.axis(0).times(radius * body.unit())));
    }

    private void addLoop(Face face, StepValue loop, int sign) {
        StepBody body = face.body;
        List<StepValue> items = loop.get(1).items();
        if (loop.is("VERTEX_LOOP")) {
            add(loop, () -> Optional.of(CadEdge.pole(body.position(loop.get(1).get(1)))), new Side(face, sign));
        } else if (loop.is("POLY_LOOP")) {
            for (int k = 0; k < items.size(); k++) {
                Vector3 from = body.position(items.get(k));
                Vector3 to = body.position(items.get((k + 1) % items.size()));
                boolean isBack = edges.containsKey(List.of(to, from));
                add(
                        isBack ? List.of(to, from) : List.of(from, to),
                        () -> Optional.of(StepCurves.line(from, to)),
                        new Side(face, isBack ? -sign : sign));
            }
        } else {
            for (StepValue use : items) {
                add(
                        use.get(3),
                        () -> StepCurves.edge(use.get(3), body),
                        new Side(face, use.get(4).isFalse() ? -sign : sign));
            }
        }
    }

    private void add(Object key, Supplier<Optional<CadEdge>> curve, Side side) {
        edges.computeIfAbsent(
                        key,
                        any -> curve.get()
                                .filter(made -> Double.isFinite(made.length()))
                                .map(Edge::new))
                .ifPresent(edge -> edge.sides.add(side));
    }
}
