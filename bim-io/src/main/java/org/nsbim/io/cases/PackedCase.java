package org.nsbim.io.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.io.cad.CadPart;
import org.nsbim.io.cad.labels.CadLabels;
import org.nsbim.io.text.Columns;
import org.nsbim.mesh.cad.brep.CadModel;

/** The contents of a case as bytes, which go to another machine or into a fingerprint. */
final class PackedCase {
    private static final String HEADING = "NSBIM case 1";

    private PackedCase() {}

    /** Restores what {@link Contents#pack} has made. */
    static Contents read(byte[] packed) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed))) {
            if (!in.readUTF().equals(HEADING)) {
                throw new IOException("it has another heading");
            }
            Contents contents = Contents.of(
                    pathOf(readText(in)),
                    readText(in),
                    DoubleStream.of(in.readDouble())
                            .filter(accuracy -> accuracy > 0)
                            .findAny());
            for (int left = in.readInt(); left > 0; left--) {
                contents.meshes().put(readText(in), readPart(in));
            }
            for (int left = in.readInt(); left > 0; left--) {
                String path = readText(in);
                List<Vector3> list = new ArrayList<>();
                for (int count = in.readInt(); count > 0; count--) {
                    list.add(new Vector3(in.readDouble(), in.readDouble(), in.readDouble()));
                }
                contents.points().put(path, list);
            }
            for (int left = in.readInt(); left > 0; left--) {
                contents.columns().put(readText(in), readColumns(in));
            }
            return contents;
        } catch (IOException damaged) {
            throw new InputException("this is not a case that this version of NSBIM has packed.", damaged);
        }
    }

    /** The path only labels messages here, and this machine may not allow all its characters. */
    private static Path pathOf(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException foreign) {
            return Path.of(name.replaceAll("[^\\w./-]", "_"));
        }
    }

    /** Writes the contents, with a path in place of their own. */
    static void write(Contents contents, String path, OutputStream sink) {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(sink))) {
            out.writeUTF(HEADING);
            writeText(path, out);
            writeText(contents.text(), out);
            out.writeDouble(contents.accuracy().orElse(0));
            out.writeInt(contents.meshes().size());
            for (Map.Entry<String, CadPart> mesh : contents.meshes().entrySet()) {
                writeText(mesh.getKey(), out);
                writePart(mesh.getValue(), out);
            }
            out.writeInt(contents.points().size());
            for (Map.Entry<String, List<Vector3>> list : contents.points().entrySet()) {
                writeText(list.getKey(), out);
                out.writeInt(list.getValue().size());
                for (Vector3 point : list.getValue()) {
                    writePoint(point, out);
                }
            }
            out.writeInt(contents.columns().size());
            for (Map.Entry<String, Columns> each : contents.columns().entrySet()) {
                writeText(each.getKey(), out);
                writeColumns(each.getValue(), out);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static void writeColumns(Columns columns, DataOutputStream out) throws IOException {
        out.writeInt(columns.byName().size());
        for (Map.Entry<String, double[]> column : columns.byName().entrySet()) {
            writeText(column.getKey(), out);
            out.writeInt(column.getValue().length);
            for (double number : column.getValue()) {
                out.writeDouble(number);
            }
        }
    }

    private static Columns readColumns(DataInputStream in) throws IOException {
        Map<String, double[]> byName = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            byName.put(readText(in), readNumbers(in, 1));
        }
        return new Columns(byName);
    }

    private static double[] readNumbers(DataInputStream in, int each) throws IOException {
        double[] numbers = new double[each * readCount(in, each * Double.BYTES)];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.readDouble();
        }
        return numbers;
    }

    /** The true shapes of CAD faces are code, so they travel as the text that they were read from. */
    private static void writePart(CadPart part, DataOutputStream out) throws IOException {
        writeMesh(part.mesh(), out);
        writeText(part.model().map(CadModel::text).orElse(""), out);
        writeText(String.join("\n", part.healings()), out);
        writeIndices(part.inexact().stream().mapToInt(face -> face).toArray(), out);
        CadLabels labels = part.labels();
        out.writeDouble(labels.unit().orElse(0));
        writeByNumber(labels.names(), name -> name, out);
        writeByNumber(labels.colors(), color -> color, out);
        writeByNumber(labels.solids(), names -> String.join("\n", names), out);
    }

    private static <T> void writeByNumber(Map<Integer, T> map, Function<T, String> text, DataOutputStream out)
            throws IOException {
        out.writeInt(map.size());
        for (Map.Entry<Integer, T> each : map.entrySet()) {
            out.writeInt(each.getKey());
            writeText(text.apply(each.getValue()), out);
        }
    }

    private static <T> Map<Integer, T> readByNumber(DataInputStream in, Function<String, T> value) throws IOException {
        Map<Integer, T> map = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            map.put(in.readInt(), value.apply(readText(in)));
        }
        return map;
    }

    private static CadPart readPart(DataInputStream in) throws IOException {
        Mesh mesh = readMesh(in);
        String brep = readText(in);
        List<String> healings = readText(in).lines().toList();
        Set<Integer> inexact = IntStream.of(readIndices(in)).boxed().collect(Collectors.toSet());
        CadLabels labels = new CadLabels(
                DoubleStream.of(in.readDouble()).filter(unit -> unit > 0).findAny(),
                readByNumber(in, name -> name),
                readByNumber(in, color -> color),
                readByNumber(in, names -> names.lines().toList()));
        return brep.isEmpty()
                ? CadPart.of(mesh)
                : CadPart.restored(mesh, brep, healings, inexact).with(labels);
    }

    private static void writeMesh(Mesh mesh, DataOutputStream out) throws IOException {
        out.writeInt(mesh.order());
        out.writeInt(mesh.nodeCount());
        for (int node = 0; node < mesh.nodeCount(); node++) {
            writePoint(mesh.node(node), out);
        }
        writeIndices(mesh.elements(), out);
        writeIndices(mesh.surfaceIndices(), out);
        out.writeInt(mesh.surfaces().size());
        for (Surface surface : mesh.surfaces()) {
            writeText(surface.name(), out);
            out.writeBoolean(surface.isSmooth());
            out.writeDouble(surface.creaseAngle());
            out.writeDouble(surface.facetAngle());
            out.writeBoolean(surface.isSheet());
            out.writeInt(surface.face().orElse(0));
            writeText(surface.body().orElse(""), out);
            out.writeInt(surface.volumes().size());
            for (String volume : surface.volumes()) {
                writeText(volume, out);
            }
        }
    }

    private static Mesh readMesh(DataInputStream in) throws IOException {
        int order = in.readInt();
        double[] coordinates = readNumbers(in, 3);
        int[] elements = readIndices(in);
        int[] surfaceOf = readIndices(in);
        List<Surface> surfaces = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            String name = readText(in);
            Surface surface = in.readBoolean() ? Surface.smooth(name) : Surface.faceted(name);
            surface = surface.withCreaseAngle(in.readDouble()).withFacetAngle(in.readDouble());
            surface = in.readBoolean() ? surface.asSheet() : surface;
            int face = in.readInt();
            surface = face > 0 ? surface.withFace(face) : surface;
            String body = readText(in);
            List<String> volumes = new ArrayList<>();
            for (int count = readCount(in, Integer.BYTES); count > 0; count--) {
                volumes.add(readText(in));
            }
            surfaces.add((body.isEmpty() ? surface : surface.inBody(body)).withVolumes(volumes));
        }
        return Mesh.of(order, coordinates, elements, surfaceOf, surfaces);
    }

    private static void writePoint(Vector3 point, DataOutputStream out) throws IOException {
        out.writeDouble(point.x());
        out.writeDouble(point.y());
        out.writeDouble(point.z());
    }

    private static void writeIndices(int[] indices, DataOutputStream out) throws IOException {
        out.writeInt(indices.length);
        for (int index : indices) {
            out.writeInt(index);
        }
    }

    private static int[] readIndices(DataInputStream in) throws IOException {
        int[] indices = new int[readCount(in, Integer.BYTES)];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = in.readInt();
        }
        return indices;
    }

    private static void writeText(String text, DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(readCount(in, 1)), UTF_8);
    }

    private static int readCount(DataInputStream in, int bytesEach) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > in.available() / bytesEach) {
            throw new IOException("it ends early");
        }
        return count;
    }
}
