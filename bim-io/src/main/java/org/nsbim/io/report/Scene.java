package org.nsbim.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    private final Vector3 centre;
    private final double radius;
    private final String firstShown;
    private final String caption;
    private final boolean isSolid;
    private final List<Shown> cases = new ArrayList<>();

    /** One load case, with the fields at the points of each slice. */
    private record Shown(String name, Solution solution, List<Slice> slices, List<Samples> samples) {}

    /**
     * Starts an empty one.
     *
     * @param centre the centre of a ball that holds the boundary
     * @param radius that ball's radius
     * @param firstShown the quantity that the view opens with
     * @param caption a remark under the view; may be empty
     * @param isSolid whether the value is a displacement, so that the part is drawn deformed, with its supports and loads
     */
    public Scene(Vector3 centre, double radius, String firstShown, String caption, boolean isSolid) {
        this.centre = centre;
        this.radius = radius;
        this.firstShown = firstShown;
        this.caption = caption;
        this.isSolid = isSolid;
    }

    /** Adds a load case, or the one solution. All have the same boundary and the same slices. */
    public void add(String name, Solution solution, List<Slice> slices, List<Samples> samples) {
        cases.add(new Shown(name, solution, slices, samples));
    }

    void write(JsonGenerator json) throws IOException {
        Shown first = cases.get(0);
        SurfaceSamples boundary = first.solution.boundary();
        Facets facets = Facets.of(boundary, MOST_TRIANGLES / cases.size());
        json.writeStartObject();
        Curves.numbers(json, "centre", new double[] {centre.x(), centre.y(), centre.z()});
        json.writeNumberField("radius", radius);
        json.writeBooleanField("interior", first.solution.problem().domain() == Domain.INTERIOR);
        json.writeStringField("firstShown", firstShown);
        json.writeStringField(
                "displacement", isSolid ? boundary.fields().get(0).quantity().name() : "");
        json.writeStringField(
                "caption",
                caption
                        + (facets.perElement == 0
                                ? " The mesh is drawn coarser than it was solved; surface.vtu has all of it."
                                : ""));
        surface(json, first.solution, facets);
        List<Grid> grids = first.slices.stream()
                .map(slice -> Grid.of(slice, MOST_SLICE_POINTS / first.slices.size() / cases.size()))
                .toList();
        json.writeArrayFieldStart("slices");
        for (int i = 0; i < grids.size(); i++) {
            Grid grid = grids.get(i);
            Samples samples = first.samples.get(i);
            json.writeStartObject();
            json.writeStringField("name", first.slices.get(i).name());
            json.writeNumberField("columns", grid.columns);
            points(json, IntStream.of(grid.points).mapToObj(samples::point).toList());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("cases");
        for (Shown shown : cases) {
            loadCase(json, shown, facets, grids);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void surface(JsonGenerator json, Solution solution, Facets facets) throws IOException {
        SurfaceSamples boundary = solution.boundary();
        json.writeObjectFieldStart("surface");
        json.writeNumberField("perElement", facets.perElement);
        integers(json, "triangles", facets.triangles);
        integers(json, "edges", facets.edges(boundary));
        List<String> names =
                boundary.mesh().surfaces().stream().map(Surface::name).toList();
        Map<String, Integer> places = new HashMap<>();
        names.forEach(name -> places.put(name, places.size()));
        json.writeFieldName("names");
        json.writeArray(names.toArray(String[]::new), 0, names.size());
        integers(
                json,
                "owners",
                IntStream.of(facets.sources)
                        .map(source -> places.getOrDefault(boundary.surface(source), 0))
                        .toArray());

        // The two sides of a sheet are drawn a little apart, so that each shows its own values.
        Set<String> sheets = solution.mesh().surfaces().stream()
                .filter(Surface::isSheet)
                .map(Surface::name)
                .collect(Collectors.toSet());
        points(
                json,
                IntStream.range(0, facets.sources.length)
                        .mapToObj(vertex -> boundary.point(facets.places[vertex])
                                .minus(boundary.normal(facets.sources[vertex])
                                        .times(
                                                sheets.contains(boundary.surface(facets.sources[vertex]))
                                                        ? APART * radius
                                                        : 0)))
                        .toList());
        json.writeEndObject();
    }

    /** Writes the fields on the surface and then on each slice, and the marks. */
    private void loadCase(JsonGenerator json, Shown shown, Facets facets, List<Grid> grids) throws IOException {
        SurfaceSamples boundary = shown.solution.boundary();
        List<Field> fields = new ArrayList<>(boundary.fields());
        shown.solution.errorEstimate().ifPresent(error -> fields.add(atNodes(error, boundary.mesh())));
        json.writeStartObject();
        json.writeStringField("name", shown.name);
        json.writeArrayFieldStart("fields");
        for (int sheet = 0; sheet <= grids.size(); sheet++) {
            json.writeStartArray();
            for (Field field :
                    sheet == 0 ? fields : shown.samples.get(sheet - 1).fields()) {
                field(json, shown.solution, field, sheet == 0 ? facets.sources : grids.get(sheet - 1).points);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("marks");
        for (Mark mark : isSolid ? Mark.all(shown.solution, facets.sources, radius) : List.<Mark>of()) {
            json.writeStartObject();
            json.writeNumberField("vertex", mark.vertex());
            json.writeBooleanField("support", mark.isSupport());
            json.writeBooleanField("pushes", mark.pushes());
            Curves.numbers(json, "along", new double[] {
                mark.along().x(), mark.along().y(), mark.along().z()
            });
            json.writeEndObject();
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

    /** The points of a slice that are drawn, row by row. */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    private record Grid(int columns, int[] points) {
        static Grid of(Slice slice, int most) {
            int budget = Math.max(4, most);
            double share = Math.min(1, Math.sqrt((double) budget / slice.countU() / slice.countV()));
            int rows = Math.min(budget / 2, Math.max(2, (int) (share * slice.countV())));
            int columns = Math.min(budget / rows, Math.max(2, (int) (share * slice.countU())));
            int[] points = new int[rows * columns];
            Arrays.setAll(
                    points,
                    i -> spread(i % columns, columns, slice.countU())
                            + spread(i / columns, rows, slice.countV()) * slice.countU());
            return new Grid(columns, points);
        }
    }

    /** Returns one of a few indices that are spread evenly over many, ends included. */
    private static int spread(int index, int few, int many) {
        return (int) Math.round(index * (many - 1.0) / (few - 1));
    }

    private void points(JsonGenerator json, List<Vector3> places) throws IOException {
        ByteBuffer points = words(3 * places.size());
        for (Vector3 place : places) {
            Vector3 point = place.minus(centre).times(1 / radius);
            points.putFloat((float) point.x()).putFloat((float) point.y()).putFloat((float) point.z());
        }
        binary(json, "points", points);
    }

    private static void integers(JsonGenerator json, String key, int[] numbers) throws IOException {
        ByteBuffer bytes = words(numbers.length);
        bytes.asIntBuffer().put(numbers);
        binary(json, key, bytes);
    }

    private static void field(JsonGenerator json, Solution solution, Field field, int[] sources) throws IOException {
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
        Optional<Double> ceiling = finitePeak(solution, quantity.name());
        if (ceiling.isPresent()) {
            json.writeNumberField("ceiling", ceiling.get());
        }
        json.writeBooleanField(
                "spiky",
                solution.boundary().hasSingularEdge()
                        && solution.answers().stream()
                                .flatMap(answer -> answer.below("peaks." + quantity.name() + ".value"))
                                .findAny()
                                .isEmpty());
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
    private static Optional<Double> finitePeak(Solution solution, String quantity) {
        return solution.answers().stream()
                .flatMap(answer -> answer.below("peaks." + quantity + ".finite.value"))
                .map(answer -> answer.value().scalar())
                .filter(peak -> peak > 0)
                .findFirst();
    }
}
