package org.nsbim.assembly.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.topology.ClosedMesh;

/** The bodies of the whole mesh: their elements, their names, and which are images of which. */
public final class Bodies {
    private final int[] bodyOf;
    private final int[][] elements;
    private final int[] source;
    private final int[] cuts;
    private final String[] names;
    private final List<Set<String>> surfaces = new ArrayList<>();

    /** Finds the bodies of a mesh that is joined with its images. */
    public Bodies(ClosedMesh closed, Images images) {
        Mesh mesh = closed.mesh();
        bodyOf = IntStream.range(0, mesh.elementCount()).map(closed::bodyOf).toArray();
        List<ClosedMesh.Body> measured = closed.bodies();
        int count = closed.bodies().size();
        IntStream.Builder[] lists = new IntStream.Builder[count];
        int[] alwaysBeyond = new int[count];
        cuts = new int[count];
        for (int body = 0; body < count; body++) {
            lists[body] = IntStream.builder();
            surfaces.add(new LinkedHashSet<>());
            alwaysBeyond[body] = -1;
        }
        for (int element = 0; element < mesh.elementCount(); element++) {
            int body = closed.bodyOf(element);
            lists[body].add(element);
            surfaces.get(body).add(mesh.surfaces().get(mesh.surfaceOf(element)).name());
            int planes = images.mirrors().isEmpty()
                    ? 0
                    : images.beyond(Triangle.of(mesh, element, 1).centre());
            cuts[body] |= planes;
            alwaysBeyond[body] &= planes;
        }
        elements = Stream.of(lists).map(list -> list.build().toArray()).toArray(int[][]::new);
        source = IntStream.range(0, count).toArray();
        for (int body = 0; body < count; body++) {
            cuts[body] &= ~alwaysBeyond[body];
            if (alwaysBeyond[body] != 0) {
                Vector3 image = images.reflect(measured.get(body).centroid(), alwaysBeyond[body]);
                source[body] = bodyAt(measured, measured.get(body).depth(), image);
            }
        }
        names = new String[count];
        name(measured, !images.mirrors().isEmpty());
    }

    private static int bodyAt(List<ClosedMesh.Body> measured, int depth, Vector3 centroid) {
        return IntStream.range(0, measured.size())
                .filter(other -> measured.get(other).depth() == depth)
                .boxed()
                .min(Comparator.comparingDouble(
                        other -> measured.get(other).centroid().minus(centroid).norm()))
                .orElseThrow();
    }

    /** A body that is numbered only because of its images takes the plain name. */
    private void name(List<ClosedMesh.Body> measured, boolean mirrored) {
        UnaryOperator<String> stem = name -> mirrored ? name.replaceFirst("\\.\\d+$", "") : name;
        Map<String, Long> uses = real().mapToObj(
                        body -> stem.apply(measured.get(body).name()))
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        for (int body = 0; body < names.length; body++) {
            String name = measured.get(source[body]).name();
            boolean isOwn = surfaces.get(body).contains(name);
            names[body] = !isOwn && uses.getOrDefault(stem.apply(name), 0L) == 1 ? stem.apply(name) : name;
        }
    }

    /** Returns the number of bodies, images included. */
    public int count() {
        return source.length;
    }

    /** Returns the bodies that the user gave, in whole or in part. */
    public IntStream real() {
        return IntStream.range(0, count()).filter(body -> source[body] == body);
    }

    /** Returns a body's name. An image has the name of its source. */
    public String name(int body) {
        return names[body];
    }

    /** Returns the body of an element. */
    public int of(int element) {
        return bodyOf[element];
    }

    /** Returns a body's elements. */
    public IntStream elements(int body) {
        return IntStream.of(elements[body]);
    }

    /** Returns the names of a body's surfaces. */
    public Set<String> surfaces(int body) {
        return surfaces.get(body);
    }

    /** Returns, as bits, the mirror planes that pass through a body. */
    public int cuts(int body) {
        return cuts[body];
    }

    /** Returns the names of the surfaces, then of the bodies. */
    public Set<String> names() {
        Set<String> all = new LinkedHashSet<>();
        surfaces.forEach(all::addAll);
        real().mapToObj(this::name).forEach(all::add);
        return all;
    }

    /** Returns which of some names stands for a whole body: its own, or that of its only surface. */
    public Optional<String> keyAmong(Set<String> keys, int body) {
        if (keys.contains(name(body))) {
            return Optional.of(name(body));
        }
        Optional<String> surface =
                surfaces(body).stream().filter(keys::contains).findFirst();
        if (surface.isPresent() && surfaces(body).size() > 1) {
            throw new InputException("the surface \"" + surface.get() + "\" is not closed, so it cannot bound a region."
                            + " Name its whole body, \"" + name(body)
                            + "\". Regions cannot share an edge with a third.")
                    .about("regions", surface.get());
        }
        return surface;
    }
}
