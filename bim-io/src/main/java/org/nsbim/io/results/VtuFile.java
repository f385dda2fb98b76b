package org.nsbim.io.results;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.ErrorEstimate;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.Quantity;
import org.nsbim.api.Samples;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.io.cases.Slice;

/**
 * Writes VTK's XML unstructured grids. Arrays are inline base64, which keeps the file well-formed XML. The only names
 * in it are those of quantities, which need no escaping.
 */
final class VtuFile {
    private static final byte TRIANGLE = 5;
    private static final byte QUAD = 9;
    private static final byte QUADRATIC_TRIANGLE = 22;
    /** Its nodes are evenly spaced, and in the order of a mesh's. */
    private static final byte LAGRANGE_TRIANGLE = 69;
    /** A multiple of 3, so that the chunks' base64 joins without padding, and of every item's size. */
    private static final int CHUNK = 3 << 14;

    private final OutputStream out;
    private final ByteBuffer chunk = ByteBuffer.allocate(CHUNK).order(ByteOrder.LITTLE_ENDIAN);

    /** One real number for each component at each point. */
    private interface Numbers {
        double at(int point, int component);
    }

    private VtuFile(OutputStream out) {
        this.out = out;
    }

    static void writeSurface(Solution solution, OutputStream out) throws IOException {
        SurfaceSamples boundary = solution.boundary();
        Mesh mesh = boundary.mesh();
        VtuFile file = new VtuFile(out);
        file.grid(
                boundary,
                mesh.elements(),
                mesh.nodesPerElement(),
                mesh.order() == 1 ? TRIANGLE : mesh.order() == 2 ? QUADRATIC_TRIANGLE : LAGRANGE_TRIANGLE);
        file.reals(
                "normal",
                boundary.size(),
                3,
                (point, axis) -> boundary.normal(point).get(axis));
        file.text("</PointData>\n<CellData>\n");
        file.integers("surface", mesh.elementCount(), mesh::surfaceOf);
        if (solution.errorEstimate().isPresent()) {
            ErrorEstimate error = solution.errorEstimate().get();
            file.reals("error_estimate", mesh.elementCount(), 1, (element, any) -> error.onElement(element));
        }
        file.end("CellData");
    }

    /** Writes every point of a slice, and the cells whose corners all lie in the domain. */
    static void writeSlice(Slice slice, Samples samples, OutputStream out) throws IOException {
        IntStream.Builder quads = IntStream.builder();
        int row = slice.countU();
        for (int corner = 0; corner + row < samples.size(); corner++) {
            if (corner % row < row - 1) {
                int[] quad = {corner, corner + 1, corner + row + 1, corner + row};
                if (Arrays.stream(quad).allMatch(samples::inDomain)) {
                    Arrays.stream(quad).forEach(quads);
                }
            }
        }
        VtuFile file = new VtuFile(out);
        file.grid(samples, quads.build().toArray(), 4, QUAD);
        file.integers("in_domain", samples.size(), point -> samples.inDomain(point) ? 1 : 0);
        file.end("PointData");
    }

    /** Writes the points, the cells and the fields, and leaves the point data open. */
    private void grid(Samples samples, int[] nodes, int nodesPerCell, byte cellType) throws IOException {
        int cells = nodes.length / nodesPerCell;
        text("<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\""
                + " header_type=\"UInt64\">\n<UnstructuredGrid>\n<Piece NumberOfPoints=\"" + samples.size()
                + "\" NumberOfCells=\"" + cells + "\">\n<Points>\n");
        reals("points", samples.size(), 3, (point, axis) -> samples.point(point).get(axis));
        text("</Points>\n<Cells>\n");
        integers("connectivity", nodes.length, i -> nodes[i]);
        integers("offsets", cells, cell -> (cell + 1) * nodesPerCell);
        array("UInt8", 1, "types", cells, 1, cell -> chunk.put(cellType));
        Quantity value = samples.fields().get(0).quantity();
        text("</Cells>\n<PointData " + (value.components() == 1 ? "Scalars" : "Vectors") + "=\"" + value.name()
                + (value.isComplex() ? "_abs" : "") + "\">\n");
        for (Field field : samples.fields()) {
            field(field);
        }
    }

    private void field(Field field) throws IOException {
        String name = field.quantity().name();
        int components = field.quantity().components();
        if (field.quantity().isComplex()) {
            reals(name + "_re", field.size(), components, field::re);
            reals(name + "_im", field.size(), components, field::im);
            reals(
                    name + "_abs",
                    field.size(),
                    components,
                    (point, c) -> new Complex(field.re(point, c), field.im(point, c)).abs());
        } else {
            reals(name, field.size(), components, field::re);
        }
    }

    private void reals(String name, int points, int components, Numbers numbers) throws IOException {
        array("Float64", 8, name, points, components, i -> chunk.putDouble(numbers.at(i / components, i % components)));
    }

    private void integers(String name, int count, IntUnaryOperator numbers) throws IOException {
        array("Int32", 4, name, count, 1, i -> chunk.putInt(numbers.applyAsInt(i)));
    }

    private void array(String type, int itemBytes, String name, int tuples, int components, IntConsumer putItem)
            throws IOException {
        text("<DataArray type=\"" + type + "\" Name=\"" + name + "\" NumberOfComponents=\"" + components
                + "\" format=\"binary\">");
        int items = Math.multiplyExact(tuples, components);
        chunk.putLong((long) items * itemBytes);
        for (int i = 0; i < items; i++) {
            if (!chunk.hasRemaining()) {
                drain();
            }
            putItem.accept(i);
        }
        drain();
        text("</DataArray>\n");
    }

    private void drain() throws IOException {
        byte[] bytes = new byte[chunk.flip().remaining()];
        chunk.get(bytes).clear();
        out.write(Base64.getEncoder().encode(bytes));
    }

    private void end(String open) throws IOException {
        text("</" + open + ">\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }

    private void text(String text) throws IOException {
        out.write(text.getBytes(US_ASCII));
    }
}
