package org.nsbim.io.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.nsbim.api.Domain;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;

/** Reads the {@code slices} section. */
final class SlicePlanes {
    static final int MOST_POINTS = 4_000_000;

    private static final int DEFAULT_POINTS = 60;

    private final Mesh mesh;
    private final Domain domain;

    SlicePlanes(Mesh mesh, Domain domain) {
        this.mesh = mesh;
        this.domain = domain;
    }

    List<Slice> read(Entry section) {
        List<Slice> slices = new ArrayList<>();
        Set<String> names = new HashSet<>();
        long points = 0;
        for (Entry entry : section.oneOrMore()) {
            Keys.SLICE.check(entry);
            String name = entry.get(Keys.SLICE_NAME).orElse(String.valueOf(slices.size() + 1));
            if (!name.matches("[A-Za-z0-9][\\w.-]{0,63}")) {
                throw entry.at(Keys.SLICE_NAME)
                        .mustBe("up to 64 of the letters A to Z, digits, _ - and ., since it names a file");
            }
            if (!names.add(name.toLowerCase(Locale.ROOT))) {
                throw entry.mistake("two slices are named \"" + name + "\". Give one another name.");
            }
            List<Integer> counts = entry.get(Keys.POINTS).orElse(List.of(DEFAULT_POINTS, DEFAULT_POINTS));
            points += (long) counts.get(0) * counts.get(1);
            if (points > MOST_POINTS) {
                throw entry.at(Keys.POINTS)
                        .mistake("the slices have more than " + MOST_POINTS + " points in all. Take fewer.");
            }
            boolean across = entry.has(Keys.PLANE);
            if (across
                    ? entry.has(Keys.ORIGIN) || entry.has(Keys.EDGES)
                    : entry.has(Keys.AT) || !entry.has(Keys.EDGES)) {
                throw entry.mistake("a slice takes either plane and at, or origin and edges.");
            }
            slices.add(across ? acrossMesh(entry, name, counts) : parallelogram(entry, name, counts));
        }
        return List.copyOf(slices);
    }

    private static Slice parallelogram(Entry entry, String name, List<Integer> counts) {
        List<Vector3> edges = entry.require(Keys.EDGES);
        if (!(edges.get(0).unit().cross(edges.get(1).unit()).norm() > 1e-9)) {
            throw entry.at(Keys.EDGES).mustBe("two vectors that are not parallel");
        }
        return new Slice(name, entry.require(Keys.ORIGIN), edges.get(0), edges.get(1), counts.get(0), counts.get(1));
    }

    /** Spans the mesh's bounding box, and in an exterior domain its longest side again on every side. */
    private Slice acrossMesh(Entry entry, String name, List<Integer> counts) {
        List<DoubleSummaryStatistics> box = IntStream.range(0, 3)
                .mapToObj(axis -> Arrays.stream(mesh.elements())
                        .mapToDouble(node -> mesh.node(node).get(axis))
                        .summaryStatistics())
                .toList();
        Vector3 low =
                new Vector3(box.get(0).getMin(), box.get(1).getMin(), box.get(2).getMin());
        Vector3 size =
                new Vector3(box.get(0).getMax(), box.get(1).getMax(), box.get(2).getMax()).minus(low);
        double margin = domain == Domain.EXTERIOR ? Math.max(size.x(), Math.max(size.y(), size.z())) : 0;
        int normal = entry.require(Keys.PLANE);
        int u = normal == 0 ? 1 : 0;
        int v = normal == 2 ? 1 : 2;
        Vector3 origin = Vector3.axis(normal)
                .times(entry.get(Keys.AT).orElse(low.get(normal) + size.get(normal) / 2))
                .plus(Vector3.axis(u).times(low.get(u) - margin))
                .plus(Vector3.axis(v).times(low.get(v) - margin));
        return new Slice(
                name,
                origin,
                Vector3.axis(u).times(size.get(u) + 2 * margin),
                Vector3.axis(v).times(size.get(v) + 2 * margin),
                counts.get(0),
                counts.get(1));
    }
}
