package org.nsbim.io.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.io.cad.CadPart;
import org.nsbim.io.cad.CadRequest;
import org.nsbim.io.cad.PartNames;
import org.nsbim.io.mesh.MeshFiles;
import org.nsbim.io.report.FaceMap;
import org.nsbim.io.report.Report;
import org.nsbim.io.report.Table;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.element.Surfaces;

/** What {@code bim check} finds in a mesh file or a CAD file. Lengths are in the file's own unit. */
public final class PartCheck {
    /** A page with more rows than this is slow to open, and its picture tells the numbers anyway. */
    private static final int MOST_ROWS = 5000;

    private final Path file;
    private final CadPart part;
    private final double factor;
    private final MeshCheck check;

    /**
     * One face of a CAD part.
     *
     * @param name its surface in a case that leaves the names to the file
     * @param solids the names of those that it bounds
     */
    public record Face(
            int number,
            String name,
            String kind,
            double area,
            Vector3 centroid,
            Optional<String> color,
            List<String> solids,
            int patch) {}

    /**
     * Reads and checks a file.
     *
     * @param sheets the surfaces that have no thickness
     * @throws InputException if it cannot be read, or lacks one of the sheets
     */
    public PartCheck(Path file, MeshFiles meshFiles, List<String> sheets) {
        this.file = file;
        part = meshFiles.readCad(file, CadRequest.forNumbering(file.toString()));
        factor = 1 / part.labels().unit().orElse(1);
        PartNames.Usage usage = new PartNames.Usage(
                name -> sheets.contains(name) ? PartNames.Use.WANTED : PartNames.Use.FREE, name -> false);
        check = MeshCheck.of(
                Meshes.withSheets(Meshes.scale(PartNames.of(part, file.toString(), usage), factor), sheets));
    }

    /** Returns what is in its mesh. */
    public MeshCheck check() {
        return check;
    }

    /** Returns the unit of length that the file states. */
    public Optional<String> unit() {
        return part.labels().unitSymbol();
    }

    /** Returns what was done to mesh CAD, and what a solve would repair. */
    public List<String> repairs() {
        return Stream.concat(part.healings().stream(), check.repairs().stream()).toList();
    }

    /** Returns the CAD faces that have elements, in the order of their numbers. */
    public List<Face> faces() {
        Mesh mesh = check.mesh();
        int[] patchOf = part.faces().isEmpty() ? new int[0] : check.patchOfElements();
        Map<Integer, Face> faces = new TreeMap<>();
        for (int element = 0; element < patchOf.length; element++) {
            Surface surface = Surfaces.of(mesh, element);
            int patch = patchOf[element] + 1;
            surface.face().ifPresent(number -> faces.computeIfAbsent(number, any -> face(number, surface, patch)));
        }
        return List.copyOf(faces.values());
    }

    private Face face(int number, Surface surface, int patch) {
        CadFace face = part.faces().get(number - 1);
        return new Face(
                number,
                surface.name(),
                face.kind(),
                face.area() * factor * factor,
                face.centroid().times(factor),
                Optional.ofNullable(part.labels().colors().get(number)),
                face.solids().stream()
                        .map(solid -> PartNames.ofSolid(part, solid).get(0))
                        .toList(),
                patch);
    }

    /** Returns the table of the faces, or else of the patches, with its heading as the first row. */
    public List<List<String>> pieces() {
        List<Face> faces = faces();
        Stream<List<Object>> rows = faces.isEmpty()
                ? Stream.concat(
                        Stream.of(List.of("patch", "elements", "area", "centroid", "mean normal out of the solid")),
                        check.patches().stream()
                                .map(patch -> List.of(
                                        patch.number(),
                                        patch.elements(),
                                        Value.of(patch.area()),
                                        place(patch.centroid()),
                                        rounded(patch.normal(), 1e-3))))
                : Stream.concat(
                        Stream.of(List.of("face", "surface", "kind", "area", "centroid", "color", "solid", "patch")),
                        faces.stream()
                                .map(face -> List.of(
                                        face.number,
                                        face.name,
                                        face.kind,
                                        Value.of(face.area),
                                        place(face.centroid),
                                        face.color.orElse("-"),
                                        face.solids.isEmpty() ? "-" : String.join(", ", face.solids),
                                        face.patch)));
        return rows.map(row -> row.stream().map(String::valueOf).toList()).toList();
    }

    /** Returns a point without the digits that are noise beside the part's size. */
    public Vector3 place(Vector3 point) {
        return rounded(point, 1e-6 * check.max().minus(check.min()).norm());
    }

    /** Rounds to the power of ten below a resolution, so that noise prints as 0. */
    private static Vector3 rounded(Vector3 vector, double resolution) {
        double unit = Math.pow(10, Math.floor(Math.log10(resolution)));
        return new Vector3(Math.rint(vector.x() / unit), Math.rint(vector.y() / unit), Math.rint(vector.z() / unit))
                .times(unit);
    }

    /**
     * Writes a page that needs no network, in whose picture a click tells a face's number, or else a patch's.
     *
     * @throws InputException if it cannot be written. An earlier page then stays as it was
     */
    public void writePicture(Path page) {
        Vector3 size = check.max().minus(check.min());
        String extent = Value.of(size.x()) + " × " + Value.of(size.y()) + " × " + Value.of(size.z());
        Report report = new Report(
                String.valueOf(file.getFileName()),
                List.of(extent + unit().map(symbol -> " " + symbol).orElse("")),
                "NSBIM " + Release.VERSION);
        report.warnings(check.problems());
        report.faces(faceMap());
        List<List<String>> rows = pieces();
        report.detail(Table.abridged(
                "", rows.get(0), rows.stream().skip(1).limit(MOST_ROWS).toList(), rows.size() - 1, "bim check --json"));
        try (Staging staging =
                new Staging(Objects.requireNonNull(page.toAbsolutePath().getParent()))) {
            staging.write("page", report::writeTo);
            staging.commit(() -> staging.move("page", String.valueOf(page.getFileName())));
        } catch (IOException failure) {
            throw new InputException(page + " cannot be written: " + failure, failure);
        }
    }

    private FaceMap faceMap() {
        Mesh mesh = check.mesh();
        Map<Integer, FaceMap.Piece> pieces = new TreeMap<>();
        faces().forEach(face -> pieces.put(face.number, new FaceMap.Piece(face.number, face.name, face.color)));
        boolean hasFaces = !pieces.isEmpty();
        int[] patchOf = check.patchOfElements();
        int[] numberOf = IntStream.range(0, patchOf.length)
                .map(element -> Surfaces.of(mesh, element).face().orElse(patchOf[element] + 1))
                .toArray();
        IntStream.range(0, numberOf.length)
                .forEach(element -> pieces.computeIfAbsent(
                        numberOf[element],
                        number -> new FaceMap.Piece(
                                number, Surfaces.of(mesh, element).name(), Optional.empty())));
        int[] numbers = pieces.keySet().stream().mapToInt(Integer::intValue).toArray();
        return new FaceMap(
                hasFaces ? "face" : "patch",
                mesh,
                element -> Arrays.binarySearch(numbers, numberOf[element]),
                List.copyOf(pieces.values()));
    }
}
