package org.nsbim.io.mesh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;

/** Measures the flat triangles of a mesh as it is stored, with no repair. */
final class Measures {
    private Measures() {}

    static List<Path> blocks() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/block-meshes"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("order"))
                    .sorted()
                    .toList();
        }
    }

    static Mesh read(Path folder, String name, String text) throws IOException {
        return MeshFiles.load().read(Files.writeString(folder.resolve(name), text));
    }

    static Vector3 corner(Mesh mesh, int element, int local) {
        return mesh.node(mesh.nodeOf(element, local));
    }

    static Vector3 areaVector(Mesh mesh, int element) {
        Vector3 first = corner(mesh, element, 0);
        return corner(mesh, element, 1)
                .minus(first)
                .cross(corner(mesh, element, 2).minus(first))
                .times(0.5);
    }

    /** Returns each surface's area, rounded to nine decimals. */
    static Map<String, Double> areas(Mesh mesh) {
        Map<String, Double> areas = new TreeMap<>();
        for (int element = 0; element < mesh.elementCount(); element++) {
            areas.merge(
                    mesh.surfaces().get(mesh.surfaceOf(element)).name(),
                    areaVector(mesh, element).norm(),
                    Double::sum);
        }
        areas.replaceAll((name, area) -> Math.rint(area * 1e9) / 1e9);
        return areas;
    }

    static double volume(Mesh mesh) {
        return IntStream.range(0, mesh.elementCount())
                .mapToDouble(element -> corner(mesh, element, 0).dot(areaVector(mesh, element)) / 3)
                .sum();
    }

    /** Returns the nodes, rounded to nine decimals. */
    static List<Vector3> nodes(Mesh mesh) {
        double[] xyz = Arrays.stream(mesh.coordinates())
                .map(x -> Math.rint(x * 1e9) / 1e9 + 0.0)
                .toArray();
        return IntStream.range(0, mesh.nodeCount())
                .mapToObj(i -> new Vector3(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]))
                .toList();
    }
}
