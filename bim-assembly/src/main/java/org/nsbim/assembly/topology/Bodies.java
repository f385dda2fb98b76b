package org.nsbim.assembly.topology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.Moments;
import org.nsbim.mesh.topology.BodyNames;
import org.nsbim.mesh.topology.ClosedMesh;
import org.nsbim.mesh.topology.Rim;
import org.nsbim.mesh.topology.Sections;

/**
 * The bodies of the whole mesh: their names, their measures, and which are images of which. A body is a {@link Grouping} of
 * walls and sheets, or of interfaces.
 */
public final class Bodies {
    /** A body thinner than this part of its extent encloses nothing. */
    private static final double NO_THICKNESS = 1e-12;

    private final Sections sections;
    private final PlaneSides sides;
    private final int[] bodyOf;
    private final List<Measures> measures = new ArrayList<>();
    private final int[] source;
    private final int[] cuts;
    private final String[] names;
    private final List<Set<String>> surfaces = new ArrayList<>();
    private final List<Surface> ofMesh;
    private final List<TreeSet<Integer>> ofSection;

    /** The sections of the pieces that end at another body, and so are not closed. */
    private final BitSet touching = new BitSet();

    /** For each set of bodies that are joined along edges, the first element of each section. */
    private final List<List<Integer>> joined = new ArrayList<>();

    /**
     * How large a body is, and where.
     *
     * @param area its area, with one side of each sheet
     * @param volume what it encloses
     * @param centroid that of its volume, or of its area if it has none
     */
    public record Measures(double area, double volume, Vector3 centroid) {
        /** Takes volumes with signs, so that a hollow counts against the solid around it. */
        Measures plus(Measures other) {
            double share = volume + other.volume != 0
                    ? other.volume / (volume + other.volume)
                    : other.area / (area + other.area);
            return new Measures(
                    area + other.area,
                    volume + other.volume,
                    centroid.plus(other.centroid.minus(centroid).times(share)));
        }
    }

    /** Returns the connected parts of a mesh that is joined with its images, whatever they bound. */
    public static Bodies ofParts(ClosedMesh closed, Images images) {
        return new Bodies(closed, images, Optional.empty(), Set.of());
    }

    /**
     * Returns the bodies of such a mesh, given the volumes that it bounds.
     *
     * @param declared the names of the bodies that the problem makes of parts
     */
    public static Bodies of(ClosedMesh closed, Images images, Partition partition, Set<String> declared) {
        return new Bodies(closed, images, Optional.of(partition), declared);
    }

    private Bodies(ClosedMesh closed, Images images, Optional<Partition> partition, Set<String> declared) {
        Mesh mesh = closed.mesh();
        ofMesh = mesh.surfaces();
        sections = closed.cells().sections();
        ofSection =
                Stream.generate(TreeSet<Integer>::new).limit(sections.count()).toList();
        sides = new PlaneSides(closed, images);
        for (int element = 0; element < mesh.elementCount(); element++) {
            ofSection.get(sections.of(element)).add(mesh.surfaceOf(element));
        }
        Grouping grouping = new Grouping(sections, sides, images.mirrors(), this::surfacesOf, declared);
        Collection<List<List<Integer>>> groups = grouping.bodies(pieces(grouping, partition), partition);
        bodyOf = new int[sections.count()];
        cuts = new int[groups.size()];
        int[] beyond = new int[groups.size()];
        List<List<Surface>> own = new ArrayList<>();
        for (List<List<Integer>> parts : groups) {
            int body = own.size();
            List<Integer> halves = parts.stream().flatMap(List::stream).toList();
            halves.forEach(half -> bodyOf[half / 2] = body);
            own.add(surfacesOf(halves));
            surfaces.add(
                    own.get(body).stream().map(Surface::name).collect(Collectors.toCollection(LinkedHashSet::new)));
            Measures sum = parts.stream()
                    .map(part -> measure(part, mesh, images))
                    .reduce(Measures::plus)
                    .orElseThrow();
            measures.add(new Measures(sum.area, Math.abs(sum.volume), sum.centroid));
            beyond[body] = sides.beyond(halves);
            cuts[body] = sides.cuts(halves);
        }
        source = IntStream.range(0, own.size())
                .map(body -> beyond[body] == 0
                        ? body
                        : like(body, images.reflect(measures.get(body).centroid, beyond[body])))
                .toArray();
        names = new String[own.size()];
        name(BodyNames.of(own, mesh.surfaces()), !images.mirrors().isEmpty());
    }

    /** Returns the connected pieces, in the order of their surfaces. */
    private List<List<Integer>> pieces(Grouping grouping, Optional<Partition> partition) {
        List<List<Integer>> pieces = new ArrayList<>();
        for (List<Integer> set : partition.map(Partition::bodies).orElseGet(() -> sections.connected(half -> 0))) {
            List<List<Integer>> divided = grouping.divided(set);
            pieces.addAll(divided);
            if (divided.size() > 1) {
                set.forEach(half -> touching.set(half / 2));
                joined.add(set.stream().map(half -> sections.first(half / 2)).toList());
            }
        }
        pieces.sort(Comparator.comparingInt(halves -> halves.stream()
                .mapToInt(half -> ofSection.get(half / 2).first())
                .min()
                .orElseThrow()));
        return pieces;
    }

    private List<Surface> surfacesOf(List<Integer> halves) {
        return halves.stream()
                .flatMap(half -> ofSection.get(half / 2).stream())
                .distinct()
                .sorted()
                .map(ofMesh::get)
                .toList();
    }

    /** The walls of a recess, flush parts, and a body that touches another are open. */
    private Measures measure(List<Integer> halves, Mesh mesh, Images images) {
        Moments sum = sections.measure(halves);
        boolean isOpen = touching.get(halves.get(0) / 2)
                || halves.stream()
                        .map(half -> sections.first(half / 2))
                        .anyMatch(element -> Rim.isRecess(mesh, element) || images.flush(mesh, element) != 0);
        return isOpen || Math.abs(sum.volume()) <= NO_THICKNESS * Math.pow(sum.area(), 1.5)
                ? new Measures(sum.area(), 0, sum.areaCentroid())
                : new Measures(sum.area(), sum.volume(), sum.volumeCentroid());
    }

    /** Returns the body at a place that is as large as one. */
    private int like(int body, Vector3 centroid) {
        double size = Math.sqrt(measures.get(body).area);
        return IntStream.range(0, measures.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        other -> measures.get(other).centroid.minus(centroid).norm()
                                + Math.abs(Math.sqrt(measures.get(other).area) - size)))
                .orElseThrow();
    }

    /** A body that is numbered only because of its images takes the plain name. */
    private void name(List<String> numbered, boolean mirrored) {
        UnaryOperator<String> stem = name -> mirrored ? name.replaceFirst("\\.\\d+$", "") : name;
        Map<String, Long> uses = real().mapToObj(body -> stem.apply(numbered.get(body)))
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        for (int body = 0; body < names.length; body++) {
            String name = numbered.get(source[body]);
            boolean isOwn = surfaces.get(body).contains(name);
            names[body] = !isOwn && uses.getOrDefault(stem.apply(name), 0L) == 1 ? stem.apply(name) : name;
        }
    }

    /** Returns the number of bodies, images included. */
    public int count() {
        return source.length;
    }

    private IntStream real() {
        return IntStream.range(0, count()).filter(body -> source[body] == body);
    }

    /** Returns a body's name. An image has the name of its source. */
    public String name(int body) {
        return names[body];
    }

    /** Returns the body of an element. */
    public int of(int element) {
        return bodyOf[sections.of(element)];
    }

    /** Returns a body's measures. */
    public Measures measures(int body) {
        return measures.get(body);
    }

    /** Returns the names of a body's surfaces. */
    public Set<String> surfaces(int body) {
        return surfaces.get(body);
    }

    /** Returns, as bits, the mirror planes that pass through a body. */
    public int cuts(int body) {
        return cuts[body];
    }

    /** Returns an element of each of two bodies, for each set of bodies that are joined along edges. */
    public List<List<Integer>> contacts() {
        return joined.stream()
                .flatMap(elements -> elements.stream()
                        .filter(element -> of(element) != of(elements.get(0)))
                        .limit(1)
                        .map(other -> List.of(elements.get(0), other)))
                .toList();
    }

    List<String> surfacesOfSection(int section) {
        return surfacesOf(List.of(2 * section)).stream().map(Surface::name).toList();
    }

    PlaneSides sides() {
        return sides;
    }

    /** Returns the names of the surfaces, then of the bodies. */
    public Set<String> names() {
        Set<String> all = new LinkedHashSet<>();
        surfaces.forEach(all::addAll);
        real().mapToObj(this::name).forEach(all::add);
        return all;
    }
}
