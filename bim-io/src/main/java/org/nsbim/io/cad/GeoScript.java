package org.nsbim.io.cad;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.CadModel;

/** A script of Gmsh's, which builds a shape and names its faces, and may also say how to mesh it. */
final class GeoScript {
    private static final Pattern COMMENT_OR_TEXT = Pattern.compile("\"[^\"]*\"|//[^\\n]*|/\\*.*?\\*/", Pattern.DOTALL);
    private static final Pattern EXACT_KERNEL = Pattern.compile("SetFactory\\s*\\(\\s*\"OpenCASCADE\"");

    /** What sets a mesh, or brings in text that may. */
    private static final Pattern OWN_MESH = Pattern.compile(
            "\\b(Mesh|MeshSize|Characteristic|Transfinite|TransfQuadTri|Recombine|RecombineMesh|RefineMesh|SetOrder|Field"
                    + "|Layers|Periodic|Compound|MeshAlgorithm|MeshSizeFromBoundary|Include|Exit|Abort)\\b"
                    + "|\\b(Point|Curve|Line)\\s*\\{[^;]*\\}\\s*In\\s+Surface\\b"
                    + "|\"(Built-in|Gmsh)\"|\\bMerge\\s*+(?!\"(step|stp|brep|iges|igs)\")");

    private static final Pattern POINT = Pattern.compile("\\bPoint\\s*\\([^;=]*=\\s*\\{([^;]*)\\}\\s*;");

    /** Lists each face's tag, area and centroid, by which it is found in the BREP file. */
    private static final String AFTERWARDS = """
        Save "joined.brep";
        Mesh.MshFileVersion = 4.1;
        Mesh.SaveAll = 1;
        Save "groups.msh";
        nsbimTags() = Surface{:};
        For nsbimIndex In {0 : #nsbimTags() - 1}
          nsbimTag = nsbimTags(nsbimIndex);
          nsbimAt() = CenterOfMass Surface{nsbimTag};
          Printf("%.0f %.17g %.17g %.17g %.17g", nsbimTag, Mass Surface{nsbimTag}, nsbimAt(0), nsbimAt(1), nsbimAt(2)) >> "faces.txt";
        EndFor
        """;

    private record Tagged(long tag, double area, Vector3 centroid) {
        static Tagged parse(String line) {
            double[] numbers = Stream.of(line.split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return new Tagged((long) numbers[0], Math.abs(numbers[1]), new Vector3(numbers[2], numbers[3], numbers[4]));
        }

        /** Copies of one face are equally far, to the digits that are kept, and so pair up in their order. */
        double distanceTo(CadFace face, double size) {
            return Math.rint(1e9
                    * (centroid.minus(face.centroid()).norm() + Math.abs(Math.sqrt(area) - Math.sqrt(face.area())))
                    / size);
        }
    }

    private GeoScript() {}

    /** Returns whether Gmsh must mesh a script, which says how, or else has no exact surfaces to give. */
    static boolean setsOwnMesh(String script) {
        // Of the texts, only the names of kernels and the endings of files matter.
        String code = COMMENT_OR_TEXT.matcher(script).replaceAll(found -> {
            String text = found.group();
            String ending = CadFile.extension(text.substring(0, text.length() - 1));
            return !text.startsWith("\"")
                    ? " "
                    : text.matches("\"(OpenCASCADE|Built-in|Gmsh)\"")
                            ? text
                            : CadFile.EXTENSIONS.contains(ending) ? '"' + ending + '"' : "\"\"";
        });
        return !EXACT_KERNEL.matcher(code).find()
                || OWN_MESH.matcher(code).find()
                || POINT.matcher(code).results().anyMatch(point -> items(point.group(1)) > 3);
    }

    /** A point's fourth number is the size of the mesh there. */
    private static int items(String list) {
        int items = 1;
        int depth = 0;
        for (int at = 0; at < list.length(); at++) {
            char each = list.charAt(at);
            depth += "([{".indexOf(each) >= 0 ? 1 : ")]}".indexOf(each) >= 0 ? -1 : 0;
            items += each == ',' && depth == 0 ? 1 : 0;
        }
        return items;
    }

    /** Runs a script, and returns the faces that Gmsh would save a mesh of, unless some have no exact surface. */
    static Optional<NamedFaces> run(GmshFolder folder) throws IOException {
        folder.convert(List.of(folder.part().toAbsolutePath()), AFTERWARDS, "joined.brep");
        CadModel model = folder.model("joined.brep");
        List<Tagged> tagged = Files.readAllLines(folder.file("faces.txt")).stream()
                .map(Tagged::parse)
                .toList();
        if (tagged.size() != model.faces().size()) {
            return Optional.empty();
        }
        Map<Long, Surface> byTag = surfaces(folder);
        int[] matches = Matching.of(model.faces(), tagged, (face, other) -> other.distanceTo(face, model.size()));
        Map<CadFace, Surface> surfaces = new LinkedHashMap<>();
        for (CadFace face : model.faces()) {
            Surface surface = byTag.get(tagged.get(matches[face.number() - 1]).tag);
            if (surface != null) {
                surfaces.put(face, surface.asSmooth());
            }
        }
        return Optional.of(new NamedFaces(model, surfaces));
    }

    /** The reader of MSH files knows how groups name faces and volumes, so it gets a file with a triangle for each face. */
    private static Map<Long, Surface> surfaces(GmshFolder folder) throws IOException {
        // Names are kept as the bytes that they are.
        List<String> lines = Files.readAllLines(folder.file("groups.msh"), StandardCharsets.ISO_8859_1);
        List<String> file = new ArrayList<>(lines.subList(0, lines.indexOf("$EndEntities") + 1));
        List<Long> tags = savedTags(file);
        int count = tags.size();
        file.addAll(List.of(
                "$Nodes",
                "1 3 1 3",
                "2 " + tags.get(0) + " 0 3",
                "1",
                "2",
                "3",
                "0 0 0",
                "1 0 0",
                "0 1 0",
                "$EndNodes"));
        file.addAll(List.of("$Elements", count + " " + count + " 1 " + count));
        IntStream.range(0, count).forEach(k -> file.addAll(List.of("2 " + tags.get(k) + " 2 1", (k + 1) + " 1 2 3")));
        file.add("$EndElements");
        Files.write(folder.file("groups.msh"), file, StandardCharsets.ISO_8859_1);
        Mesh mesh = folder.mesh("groups.msh");
        return IntStream.range(0, count)
                .boxed()
                .collect(Collectors.toMap(tags::get, k -> mesh.surfaces().get(mesh.surfaceOf(k))));
    }

    /** If any face is in a physical group, only those are saved. A face's line has its tag, its box, and then its groups. */
    private static List<Long> savedTags(List<String> file) {
        int start = file.indexOf("$Entities") + 1;
        int[] counts = Stream.of(file.get(start).strip().split(" ", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        List<String[]> faces = file.stream()
                .skip(start + 1L + counts[0] + counts[1])
                .limit(counts[2])
                .map(line -> line.split(" ", -1))
                .toList();
        List<String[]> grouped =
                faces.stream().filter(words -> !words[7].equals("0")).toList();
        return (grouped.isEmpty() ? faces : grouped)
                .stream().map(words -> Long.valueOf(words[0])).toList();
    }
}
