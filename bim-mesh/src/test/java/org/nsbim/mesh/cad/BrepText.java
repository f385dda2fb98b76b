package org.nsbim.mesh.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Vector3;

/** Writes the text of a BREP file. Things are known by numbers from 1, and a negative one is used backwards. */
final class BrepText {
    private record Written(String kind, StringBuilder data, List<Integer> parts) {}

    private final List<String> traces = new ArrayList<>();
    private final List<String> curves = new ArrayList<>();
    private final List<String> surfaces = new ArrayList<>();
    private final List<Written> shapes = new ArrayList<>();

    /** Returns numbers and vectors as words. */
    static String words(Object... things) {
        return Stream.of(things)
                .map(thing -> thing instanceof Vector3 v ? v.x() + " " + v.y() + " " + v.z() : thing.toString())
                .collect(Collectors.joining(" "));
    }

    private static <T> int add(List<T> list, T item) {
        list.add(item);
        return list.size();
    }

    private int shape(String kind, String data, int... parts) {
        return add(
                shapes,
                new Written(
                        kind,
                        new StringBuilder(data),
                        IntStream.of(parts).boxed().toList()));
    }

    int surface(Object... record) {
        return add(surfaces, words(record));
    }

    int vertex(Vector3 point) {
        return shape("Ve", words("1e-07\n", point, "\n0 0"));
    }

    int edge(int from, int to, String curve, double first, double last) {
        return shape("Ed", words("1e-07 1 1 0\n1", add(curves, curve), 0, first, last, "\n"), from, -to);
    }

    /** Adds an edge that has only its traces. */
    int edge(int from, int to, boolean isPole) {
        return shape("Ed", "1e-07 1 1 " + (isPole ? 1 : 0) + "\n", from, -to);
    }

    private String line(double u0, double v0, double u1, double v1) {
        return String.valueOf(add(traces, words(1, u0, v0, u1 - u0, v1 - v0)));
    }

    /** Gives an edge a straight trace on a surface. */
    int traced(int edge, int surface, double u0, double v0, double u1, double v1) {
        shapes.get(edge - 1).data.append(words(2, line(u0, v0, u1, v1), surface, "0 0 1\n"));
        return edge;
    }

    int traced(int edge, int surface, String trace, double first, double last) {
        shapes.get(edge - 1).data.append(words(2, add(traces, trace), surface, 0, first, last, "\n"));
        return edge;
    }

    /** Adds a seam at u = 0 and 2π. */
    int seam(int from, int to, int surface, double v0, double v1) {
        int edge = edge(from, to, false);
        String both = line(2 * Math.PI, v0, 2 * Math.PI, v1) + " " + line(0, v0, 0, v1) + "CN";
        shapes.get(edge - 1).data.append(words(3, both, surface, "0 0 1\n"));
        return edge;
    }

    int wire(int... edges) {
        return shape("Wi", "", edges);
    }

    int face(int surface, int... wires) {
        return shape("Fa", "0 1e-07 " + surface + " 0", wires);
    }

    int solid(List<Integer> faces) {
        return shape(
                "So", "", shape("Sh", "", faces.stream().mapToInt(face -> face).toArray()));
    }

    String text(int... tops) {
        shape("Co", "", tops);
        StringBuilder text = new StringBuilder("\nCASCADE Topology V1, (c) Matra-Datavision\nLocations 0\n");
        text.append(section("Curve2ds", traces)).append(section("Curves", curves));
        text.append("Polygon3D 0\nPolygonOnTriangulations 0\n").append(section("Surfaces", surfaces));
        text.append("Triangulations 0\n\nTShapes ").append(shapes.size()).append('\n');
        for (Written shape : shapes) {
            text.append(shape.kind + "\n" + shape.data + (shape.kind.equals("Ed") ? "0" : "") + "\n\n0101000\n");
            for (int part : shape.parts) {
                text.append(part > 0 ? "+" : "-")
                        .append(shapes.size() + 1 - Math.abs(part))
                        .append(" 0 ");
            }
            text.append("*\n");
        }
        return text.append("\n+1 0 ").toString();
    }

    private static String section(String heading, List<String> records) {
        return heading + " " + records.size() + "\n" + String.join("\n", records) + "\n";
    }
}
