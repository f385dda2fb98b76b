package org.nsbim.assembly.conditions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mirror;
import org.nsbim.api.Problem;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.SurfacePoint;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.NodePoint;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.topology.Patch;
import org.nsbim.assembly.topology.Symmetry;
import org.nsbim.assembly.topology.Topology;

/**
 * Refuses boundary data that lack the symmetry of a plane that counts the whole model. It looks at the surfaces that pass
 * smoothly through the plane or lie in it, since their conditions are those of the other side too.
 */
public final class SymmetricData {
    /** Data may differ from their image by this part of their largest value, which allows for normals in single precision. */
    private static final double SLACK = 1e-6;

    private final Geometry geometry;
    private final Symmetry symmetry;

    private SymmetricData(Geometry geometry) {
        this.geometry = geometry;
        symmetry = geometry.topology().symmetry();
    }

    /** Checks the conditions on some walls, and a problem's jumps in flux. */
    public static void check(Problem problem, Geometry geometry, List<Wall> walls) {
        Topology topology = geometry.topology();
        if (topology.symmetry().whole() == 0) {
            return;
        }
        SymmetricData data = new SymmetricData(geometry);
        for (Wall wall : walls) {
            IntStream.of(wall.faces)
                    .boxed()
                    .collect(Collectors.groupingBy(
                            face -> topology.surface(face).name(), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(faces -> {
                        int[] own = faces.stream().mapToInt(Integer::intValue).toArray();
                        data.check(own, wall.relation.c(), false);
                        data.check(own, wall.relation.a(), true);
                        data.check(own, wall.relation.b(), true);
                    });
        }
        for (Patch patch : topology.patches()) {
            Optional.of(patch)
                    .filter(Patch::isInterface)
                    .map(own -> topology.partition().volumes().get(own.back()).name())
                    .map(problem.fluxJumps()::get)
                    .ifPresent(jump -> data.check(topology.realFaces(patch, false), jump, false));
        }
    }

    private void check(int[] faces, SurfaceFunction function, boolean isCoefficient) {
        int[] nodes = geometry.topology().nodesOf(faces);
        int planes = symmetry.whole()
                & IntStream.of(nodes)
                        .map(node ->
                                symmetry.planesThroughNode(geometry.topology().front(node)))
                        .reduce(
                                IntStream.of(faces)
                                        .map(geometry.topology()::flush)
                                        .reduce(0, (a, b) -> a | b),
                                (a, b) -> a | b);
        for (int plane = 0; plane < symmetry.mirrors().size(); plane++) {
            if ((planes >> plane & 1) != 0) {
                check(nodes, plane, function, isCoefficient);
            }
        }
    }

    private void check(int[] nodes, int plane, SurfaceFunction function, boolean isCoefficient) {
        Mirror mirror = symmetry.mirrors().get(plane);
        double largest = 0;
        double worst = 0;
        int place = nodes[0];
        for (int node : nodes) {
            Seen here = new Seen(NodePoint.of(geometry, node), Optional.empty());
            Value own = function.at(here);
            if (here.isTabulated) {
                return;
            }
            Value there = function.at(new Seen(here.node, Optional.of(mirror)));
            double miss = there.minus(isCoefficient ? turned(own, mirror) : symmetry.image(own, 1 << plane))
                    .norm();
            largest = Math.max(largest, own.norm());
            place = miss > worst ? node : place;
            worst = Math.max(worst, miss);
        }
        if (worst > SLACK * largest) {
            throw new InputException("the mirror plane " + mirror + " counts the whole model, but the data on "
                            + geometry.describe(geometry.topology().fan(place)[0]) + " are not "
                            + (mirror.isEven() ? "even" : "odd")
                            + " about it. Give the mirror parity: both, or counts: part if they hold on one side only.")
                    .about("mirrors");
        }
    }

    /** Returns the image of a number or a tensor that multiplies the solution, whatever the parity of that. */
    private static Value turned(Value coefficient, Mirror mirror) {
        return Algebra.of(
                coefficient.size(),
                i -> coefficient.get(i).times((i / 3 == mirror.axis()) == (i % 3 == mirror.axis()) ? 1 : -1));
    }

    /** A node or its image. It notes data from a table or a mesh, which need cover only the side that is kept. */
    private static final class Seen implements SurfacePoint {
        private final NodePoint node;
        private final Optional<Mirror> mirror;
        private boolean isTabulated;

        Seen(NodePoint node, Optional<Mirror> mirror) {
            this.node = node;
            this.mirror = mirror;
        }

        @Override
        public Vector3 position() {
            return mirror.map(plane -> plane.reflect(node.position())).orElseGet(node::position);
        }

        @Override
        public Vector3 normal() {
            return mirror.map(plane -> plane.reflect(node.normal()).minus(plane.reflect(Vector3.ZERO)))
                    .orElseGet(node::normal);
        }

        @Override
        public double curvature() {
            return node.curvature();
        }

        @Override
        public Optional<String> surface() {
            return node.surface();
        }

        @Override
        public Vector3 withinElement() {
            isTabulated = true;
            return node.withinElement();
        }

        @Override
        public void hasDetail(double length) {
            isTabulated = true;
        }

        @Override
        public void staysAtNodes() {
            isTabulated = true;
        }
    }
}
