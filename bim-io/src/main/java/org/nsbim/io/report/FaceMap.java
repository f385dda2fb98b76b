package org.nsbim.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.geometry.Edges;

/**
 * What the picture of a part draws: its faces or its patches, each of which can be clicked.
 *
 * @param key how a case selects one, which is "face" or "patch"
 * @param mesh a welded mesh
 * @param pieceOf the index among the pieces of each of its elements
 */
public record FaceMap(String key, Mesh mesh, IntUnaryOperator pieceOf, List<Piece> pieces) {
    /**
     * A face or a patch.
     *
     * @param name its surface
     * @param color six hexadecimal digits
     */
    public record Piece(int number, String name, Optional<String> color) {}

    /** A node has a vertex for each piece that holds it, so that colours and shading end at the borders. */
    private record Vertex(int node, int piece) {}

    void write(JsonGenerator json) throws IOException {
        Map<Vertex, Integer> vertices = new LinkedHashMap<>();
        IntBinaryOperator vertexAt = (element, local) -> vertices.computeIfAbsent(
                new Vertex(mesh.nodeOf(element, local), pieceOf.applyAsInt(element)), any -> vertices.size());
        int[] locals = ReferenceElement.even(mesh.order()).triangles();
        json.writeStartObject();
        json.writeStringField("key", key);
        indices(
                json,
                "triangles",
                IntStream.range(0, mesh.elementCount())
                        .flatMap(element -> IntStream.of(locals).map(local -> vertexAt.applyAsInt(element, local))));
        indices(json, "borders", borders(vertexAt));
        indices(json, "owners", vertices.keySet().stream().mapToInt(Vertex::piece));
        points(json, vertices.keySet());
        json.writeArrayFieldStart("pieces");
        for (Piece piece : pieces) {
            json.writeStartObject();
            json.writeNumberField("number", piece.number);
            json.writeStringField("name", piece.name);
            json.writeStringField("color", piece.color.orElse(""));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** Returns the outlines of the pieces, as pairs of vertices. */
    private IntStream borders(IntBinaryOperator vertexAt) {
        Edges edges = Edges.of(mesh);
        ReferenceElement reference = ReferenceElement.even(mesh.order());
        return IntStream.range(0, edges.sides())
                .filter(side -> edges.twin(side) < 0
                        || pieceOf.applyAsInt(edges.twin(side) / 3) != pieceOf.applyAsInt(side / 3))
                .flatMap(side -> IntStream.rangeClosed(1, 2 * mesh.order())
                        .map(end -> vertexAt.applyAsInt(side / 3, reference.onEdge(side % 3, end / 2))));
    }

    private void points(JsonGenerator json, Collection<Vertex> vertices) throws IOException {
        Bounds bounds = Bounds.of(mesh.coordinates(), mesh.elements());
        Vector3 centre = bounds.min().plus(bounds.max()).times(0.5);
        Curves.numbers(json, "centre", new double[] {centre.x(), centre.y(), centre.z()});
        json.writeNumberField("radius", bounds.size() / 2);
        ByteBuffer points = Scene.words(3 * vertices.size());
        for (Vertex vertex : vertices) {
            Vector3 point = mesh.node(vertex.node).minus(centre).times(2 / bounds.size());
            points.putFloat((float) point.x()).putFloat((float) point.y()).putFloat((float) point.z());
        }
        Scene.binary(json, "points", points);
    }

    private static void indices(JsonGenerator json, String name, IntStream indices) throws IOException {
        int[] all = indices.toArray();
        ByteBuffer words = Scene.words(all.length);
        words.asIntBuffer().put(all);
        Scene.binary(json, name, words);
    }
}
