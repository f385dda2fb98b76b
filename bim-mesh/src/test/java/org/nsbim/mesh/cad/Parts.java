package org.nsbim.mesh.cad;

import static org.nsbim.mesh.cad.BrepText.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.CadModel;

/** Small parts whose areas and volumes are known. */
final class Parts {
    static final double PI = Math.PI;
    static final String UPRIGHT = "0 0 0  0 0 1  1 0 0  0 1 0";
    private static final Vector3 Z = Vector3.axis(2);

    /** A corner of a profile, and the angle by which the edge from it turns to the left. */
    record Corner(double x, double y, double turn) {
        Corner(double x, double y) {
            this(x, y, 0);
        }

        Vector3 at(double z) {
            return new Vector3(x, y, z);
        }
    }

    private Parts() {}

    static Map<CadFace, Surface> names(CadModel model) {
        return model.faces().stream().collect(Collectors.toMap(face -> face, face -> Surface.smooth("part")));
    }

    static CadMesh mesh(String text, int order, double size) throws CadMesh.Failure {
        CadModel model = CadModel.read(text);
        return CadMesh.of(new CadShapes(model), names(model), order, size, 4);
    }

    static CadMesh mesh(String text, int order) throws CadMesh.Failure {
        return mesh(text, order, Double.POSITIVE_INFINITY);
    }

    /** Returns the part of a surface over a polygon of its parameters, given as u, v, u, v and so on. */
    static String sheet(String surface, BiFunction<Double, Double, Vector3> map, double... uv) {
        BrepText text = new BrepText();
        int on = text.surface(surface);
        int count = uv.length / 2;
        List<Vector3> points = IntStream.range(0, count)
                .mapToObj(k -> map.apply(uv[2 * k], uv[2 * k + 1]))
                .toList();
        int[] vertices = points.stream().mapToInt(text::vertex).toArray();
        int[] edges = new int[count];
        for (int k = 0; k < count; k++) {
            int next = (k + 1) % count;
            int edge = text.edge(vertices[k], vertices[next], points.get(k).equals(points.get(next)));
            edges[k] = text.traced(edge, on, uv[2 * k], uv[2 * k + 1], uv[2 * next], uv[2 * next + 1]);
        }
        return text.text(text.face(on, text.wire(edges)));
    }

    /** Adds the face of a closed surface of revolution between two poles, with any holes. */
    static int ball(BrepText text, int surface, Vector3 south, Vector3 north, double v0, double v1, int... holes) {
        int bottom = text.vertex(south);
        int top = text.vertex(north);
        int seam = text.seam(bottom, top, surface, v0, v1);
        int wire = text.wire(
                text.traced(text.edge(bottom, bottom, true), surface, 0, v0, 2 * PI, v0),
                seam,
                -text.traced(text.edge(top, top, true), surface, 0, v1, 2 * PI, v1),
                -seam);
        return text.face(
                surface,
                IntStream.concat(IntStream.of(wire), IntStream.of(holes)).toArray());
    }

    static int sphere(BrepText text, double radius, Vector3 axis, Vector3 meridian) {
        int surface = text.surface(4, Vector3.ZERO, axis, meridian, axis.cross(meridian), radius);
        return ball(text, surface, axis.times(-radius), axis.times(radius), -PI / 2, PI / 2);
    }

    static String torus(double major, double minor) {
        BrepText text = new BrepText();
        int surface = text.surface(5, UPRIGHT, major, minor);
        int outer = text.vertex(new Vector3(major + minor, 0, 0));
        int inner = text.vertex(new Vector3(major - minor, 0, 0));
        int[] circles = {text.edge(outer, outer, false), text.edge(inner, inner, false)};
        List<Integer> faces = new ArrayList<>();
        for (int half = 0; half < 2; half++) {
            int own = half == 0 ? surface : text.surface(5, UPRIGHT, major, minor);
            double v = half * PI;
            int seam = text.seam(half == 0 ? outer : inner, half == 0 ? inner : outer, own, v, v + PI);
            faces.add(text.face(
                    own,
                    text.wire(
                            text.traced(circles[half], own, 0, v, 2 * PI, v),
                            seam,
                            -text.traced(circles[1 - half], own, 0, v + PI, 2 * PI, v + PI),
                            -seam)));
        }
        return text.text(text.solid(faces));
    }

    static List<Corner> circle(double x, double y, double radius, double start, boolean isHole) {
        double dx = radius * Math.cos(start);
        double dy = radius * Math.sin(start);
        return List.of(new Corner(x + dx, y + dy, isHole ? -PI : PI), new Corner(x - dx, y - dy, isHole ? -PI : PI));
    }

    static List<Corner> rectangle(double width, double depth) {
        return List.of(new Corner(0, 0), new Corner(width, 0), new Corner(width, depth), new Corner(0, depth));
    }

    /** Returns a profile drawn out along z. Its sides come first, then its bottom and its top. */
    static String prism(double height, List<List<Corner>> loops) {
        BrepText text = new BrepText();
        return text.text(prism(text, height, loops, 0));
    }

    /** The same, with the edges of its top lifted off that face by a gap. */
    static int prism(BrepText text, double height, List<List<Corner>> loops, double gap) {
        List<Integer> faces = new ArrayList<>();
        int[][] wires = new int[2][loops.size()];
        for (int index = 0; index < loops.size(); index++) {
            List<Corner> loop = loops.get(index);
            int count = loop.size();
            int[] low =
                    loop.stream().mapToInt(corner -> text.vertex(corner.at(0))).toArray();
            int[] high = loop.stream()
                    .mapToInt(corner -> text.vertex(corner.at(height)))
                    .toArray();
            int[] uprights = IntStream.range(0, count)
                    .map(k -> text.edge(low[k], high[k], words(1, loop.get(k).at(0), Z), 0, height))
                    .toArray();
            int[][] rims = new int[2][count];
            for (int k = 0; k < count; k++) {
                int next = (k + 1) % count;
                Wall wall = new Wall(loop.get(k), loop.get(next));
                int surface = text.surface(wall.surface());
                double end = wall.end();
                rims[0][k] = text.traced(text.edge(low[k], low[next], wall.curve(0), 0, end), surface, 0, 0, end, 0);
                rims[1][k] = text.traced(
                        text.edge(high[k], high[next], wall.curve(height), 0, end), surface, 0, height, end, height);
                faces.add(text.face(
                        surface,
                        text.wire(
                                rims[0][k],
                                text.traced(uprights[next], surface, end, 0, end, height),
                                -rims[1][k],
                                -text.traced(uprights[k], surface, 0, 0, 0, height))));
            }
            wires[0][index] = text.wire(rims[0]);
            wires[1][index] = text.wire(rims[1]);
        }
        faces.add(-text.face(text.surface(1, UPRIGHT), wires[0]));
        faces.add(text.face(text.surface(1, Z.times(height - gap), "0 0 1  1 0 0  0 1 0"), wires[1]));
        return text.solid(faces);
    }

    private record Wall(Corner from, Corner to) {
        Vector3 chord() {
            return to.at(0).minus(from.at(0));
        }

        Vector3 centre() {
            return from.at(0).plus(chord().times(0.5)).plus(Z.cross(chord()).times(0.5 / Math.tan(from.turn / 2)));
        }

        String round(double z) {
            Vector3 arm = from.at(0).minus(centre());
            return words(
                    centre().plus(Z.times(z)),
                    Z,
                    arm.unit(),
                    Z.cross(arm.unit()).times(Math.signum(from.turn)),
                    arm.norm());
        }

        double end() {
            return from.turn == 0 ? chord().norm() : Math.abs(from.turn);
        }

        String curve(double z) {
            return from.turn == 0 ? words(1, from.at(z), chord().unit()) : "2 " + round(z);
        }

        String surface() {
            return from.turn == 0 ? words(1, from.at(0), chord().unit().cross(Z), chord().unit(), Z) : "2 " + round(0);
        }
    }
}
