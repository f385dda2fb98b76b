package org.nsbim.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Domain;
import org.nsbim.api.ErrorEstimate;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.Quantity;
import org.nsbim.api.Samples;
import org.nsbim.api.Solution;
import org.nsbim.api.Surface;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.io.cases.Slice;

/**
 * What the 3D view draws: the boundary and the slices, thinned to a bounded size. Numbers go to the page as 32-bit
 * floats, with points measured from the centre in radii and fields scaled, so that no choice of units loses digits.
 */
public final class Scene {
    private static final int MOST_TRIANGLES = 300_000;
    private static final int MOST_SLICE_POINTS = 300_000;

    private static final double APART = 2e-4;

    private final Solution solution;
    private final Vector3 centre;
    private final double radius;
    private final String firstShown;
    private final String caption;
    private final Map<Slice, Samples> slices = new LinkedHashMap<>();

    /**
     * Starts with a boundary.
     *
     * @param centre the centre of a ball that holds the boundary
     * @param radius that ball's radius
     * @param firstShown the quantity that the view opens with
     * @param caption a remark under the view; may be empty
     */
    public Scene(Solution solution, Vector3 centre, double radius, String firstShown, String caption) {
        this.solution = solution;
        this.centre = centre;
        this.radius = radius;
        this.firstShown = firstShown;
        this.caption = caption;
    }

    /** Adds a slice with the fields at its points. */
    public void add(Slice slice, Samples samples) {
        slices.put(slice, samples);
    }

    void write(JsonGenerator json) throws IOException {
        SurfaceSamples boundary = solution.boundary();
        Facets facets = Facets.of(boundary, MOST_TRIANGLES);
        json.writeStartObject();
        Curves.numbers(json, "centre", new double[] {centre.x(), centre.y(), centre.z()});
        json.writeNumberField("radius", radius);
        json.writeBooleanField("interior", solution.problem().domain() == Domain.INTERIOR);
        json.writeStringField("firstShown", firstShown);
        Quantity value = boundary.fields().get(0).quantity();
        json.writeStringField("displacement", value.equals(Quantity.vector("displacement")) ? value.name() : "");
        json.writeStringField(
                "caption",
                caption
                        + (facets.perElement == 0
                                ? " The mesh is drawn coarser than it was solved; surface.vtu has all of it."
                                : ""));
        json.writeObjectFieldStart("surface");
        json.writeNumberField("perElement", facets.perElement);
        ByteBuffer indices = words(facets.triangles.length);
        indices.asIntBuffer().put(facets.triangles);
        binary(json, "triangles", indices);
        List<Field> fields = new ArrayList<>(boundary.fields());
        solution.errorEstimate().ifPresent(error -> fields.add(atNodes(error, boundary.mesh())));
        List<String> names =
                boundary.mesh().surfaces().stream().map(Surface::name).toList();
        Map<String, Integer> places = new HashMap<>();
        names.forEach(name -> places.put(name, places.size()));
        json.writeFieldName("names");
        json.writeArray(names.toArray(String[]::new), 0, names.size());
        ByteBuffer owners = words(facets.sources.length);
        IntStream.of(facets.sources).forEach(source -> owners.putInt(places.getOrDefault(boundary.surface(source), 0)));
        binary(json, "owners", owners);
        // The two sides of a sheet are drawn a little apart, so that each shows its own values.
        Set<String> sheets = solution.mesh().surfaces().stream()
                .filter(Surface::isSheet)
                .map(Surface::name)
                .collect(Collectors.toSet());
        samples(
                json,
                vertex -> boundary.point(facets.places[vertex])
                        .minus(boundary.normal(facets.sources[vertex])
                                .times(sheets.contains(boundary.surface(facets.sources[vertex])) ? APART * radius : 0)),
                fields,
                facets.sources);
        json.writeEndObject();
        json.writeArrayFieldStart("slices");
        for (Map.Entry<Slice, Samples> slice : slices.entrySet()) {
            slice(json, slice.getKey(), slice.getValue());
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** The view colours vertices, so each takes the largest error of the elements around it. */
    private static Field atNodes(ErrorEstimate error, Mesh mesh) {
        double[] largest = new double[mesh.nodeCount()];
        int[] nodes = mesh.elements();
        for (int i = 0; i < nodes.length; i++) {
            largest[nodes[i]] = Math.max(largest[nodes[i]], error.onElement(i / mesh.nodesPerElement()));
        }
        return Field.of(Quantity.scalar("error_estimate"), largest.length, node -> Value.of(largest[node]));
    }

    private void slice(JsonGenerator json, Slice slice, Samples samples) throws IOException {
        int budget = Math.max(4, MOST_SLICE_POINTS / slices.size());
        double share = Math.min(1, Math.sqrt((double) budget / samples.size()));
        int rows = Math.min(budget / 2, Math.max(2, (int) (share * slice.countV())));
        int columns = Math.min(budget / rows, Math.max(2, (int) (share * slice.countU())));
        int[] points = new int[rows * columns];
        Arrays.setAll(
                points,
                i -> spread(i % columns, columns, slice.countU())
                        + spread(i / columns, rows, slice.countV()) * slice.countU());
        json.writeStartObject();
        json.writeStringField("name", slice.name());
        json.writeNumberField("columns", columns);
        samples(json, vertex -> samples.point(points[vertex]), samples.fields(), points);
        json.writeEndObject();
    }

    /** Returns one of a few indices that are spread evenly over many, ends included. */
    private static int spread(int index, int few, int many) {
        return (int) Math.round(index * (many - 1.0) / (few - 1));
    }

    private void samples(JsonGenerator json, IntFunction<Vector3> places, List<Field> fields, int[] sources)
            throws IOException {
        ByteBuffer points = words(3 * sources.length);
        for (int vertex = 0; vertex < sources.length; vertex++) {
            Vector3 point = places.apply(vertex).minus(centre).times(1 / radius);
            points.putFloat((float) point.x()).putFloat((float) point.y()).putFloat((float) point.z());
        }
        binary(json, "points", points);
        json.writeArrayFieldStart("fields");
        for (Field field : fields) {
            field(json, field, sources);
        }
        json.writeEndArray();
    }

    private void field(JsonGenerator json, Field field, int[] sources) throws IOException {
        Quantity quantity = field.quantity();
        double[] numbers = new double[sources.length * quantity.width()];
        int count = 0;
        for (int source : sources) {
            for (int c = 0; c < quantity.components(); c++) {
                numbers[count++] = field.re(source, c);
                if (quantity.isComplex()) {
                    numbers[count++] = field.im(source, c);
                }
            }
        }
        double scale = Double.MIN_NORMAL;
        for (double number : numbers) {
            scale = Double.isFinite(number) ? Math.max(scale, Math.abs(number)) : scale;
        }
        ByteBuffer data = words(numbers.length);
        for (double number : numbers) {
            data.putFloat((float) (number / scale));
        }
        json.writeStartObject();
        json.writeStringField("name", quantity.name());
        json.writeNumberField("components", quantity.components());
        json.writeBooleanField("complex", quantity.isComplex());
        json.writeNumberField("scale", scale);
        Optional<Double> ceiling = finitePeak(quantity.name());
        if (ceiling.isPresent()) {
            json.writeNumberField("ceiling", ceiling.get());
        }
        binary(json, "data", data);
        json.writeEndObject();
    }

    static ByteBuffer words(int count) {
        return ByteBuffer.wrap(new byte[4 * count]).order(ByteOrder.LITTLE_ENDIAN);
    }

    @SuppressWarnings("ByteBufferBackingArray") // each buffer wraps the whole of an array
    static void binary(JsonGenerator json, String key, ByteBuffer bytes) throws IOException {
        byte[] text = Base64.getEncoder().encode(bytes.array());
        json.writeFieldName(key);
        json.writeRawUTF8String(text, 0, text.length);
    }

    /** Returns a quantity's largest peak away from the singular edges, if its highest has no limit. */
    private Optional<Double> finitePeak(String quantity) {
        return solution.answers().stream()
                .flatMap(answer -> answer.below("peaks." + quantity + ".finite.value"))
                .map(answer -> answer.value().scalar())
                .filter(peak -> peak > 0)
                .findFirst();
    }
}
