package org.nsbim.assembly.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.assembly.support.Groups;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.geometry.Moments;
import org.nsbim.mesh.topology.Sections;
import org.nsbim.mesh.topology.SplitMesh;

/**
 * How the faces and nodes of a boundary are connected, and which volumes they bound.
 *
 * <p>A face is an element seen from one side. With E elements and N nodes, face e and node i are on the front, where
 * normals are right-hand; face E + e and node N + i are on the back. A node on a crease has a copy for each side of it.
 */
public final class Topology {

    private final Bodies bodies;
    private final Partition partition;
    private final Symmetry symmetry;
    private final List<Surface> surfaces;
    private final int[] nodes;

    /** Where the nodes of each element start, and last where they end. */
    private final int[] firsts;

    private final int mostNodes;

    /** For each element, one of the mesh that it lies on. */
    private final IntUnaryOperator anchors;

    private final IntUnaryOperator originals;
    private final IntPredicate isShared;
    private final int nodeCount;
    private final int[] patchOf;
    private final List<Patch> patches = new ArrayList<>();
    private final List<List<Patch>> ofBody;
    private final List<List<Hull>> hulls;
    private final boolean hasFolds;
    private final Fans fans;

    /** The mesh is wound so that its fronts face the volumes that the partition gives. */
    public Topology(
            Mesh mesh, SplitMesh split, Sections sections, Bodies bodies, Partition partition, Symmetry symmetry) {
        anchors = element -> element;
        originals = split::original;
        isShared = split::isShared;
        this.bodies = bodies;
        this.partition = partition;
        this.symmetry = symmetry;
        surfaces = mesh.surfaces();
        nodes = split.elements();
        mostNodes = mesh.nodesPerElement();
        firsts = IntStream.rangeClosed(0, mesh.elementCount())
                .map(element -> element * mesh.nodesPerElement())
                .toArray();
        nodeCount = split.nodeCount();
        patchOf = new int[mesh.elementCount()];
        ofBody = Stream.<List<Patch>>generate(ArrayList::new)
                .limit(bodies.count())
                .toList();
        hulls = Stream.<List<Hull>>generate(ArrayList::new)
                .limit(partition.volumes().size())
                .toList();
        List<IntStream.Builder> lists =
                Stream.generate(IntStream::builder).limit(sections.count()).toList();
        IntStream.range(0, mesh.elementCount())
                .forEach(element -> lists.get(sections.of(element)).add(element));
        int[][] ofSection = lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
        fans = new Fans(nodes, firsts, nodeCount);
        int[] groups = Surfaces.groups(mesh);
        Stream.of(ofSection)
                .sorted(Comparator.comparingInt(elements -> bodies.of(elements[0])))
                .forEach(elements -> addPatches(mesh, groups, elements));
        hasFolds = patches.stream()
                .anyMatch(
                        patch -> patch.front() == patch.back() || patch.sides().flush() != 0);
        for (List<Integer> halves : partition.hulls()) {
            hulls.get(partition.volume(halves.get(0))).add(hull(halves, sections.measure(halves), ofSection));
        }
    }

    /**
     * Covers the boundary of a mesh's topology with other elements. No crease has copies of a node.
     *
     * @param anchors for each element, one of the mesh that it lies on
     * @param sources for each, the real one whose image it is, or itself
     * @param elements the nodes of each. An image lists them as its source does
     */
    public Topology(Topology mesh, int[] anchors, int[] sources, int[][] elements) {
        this.anchors = element -> anchors[element];
        originals = node -> node;
        isShared = node -> false;
        bodies = mesh.bodies;
        partition = mesh.partition;
        surfaces = mesh.surfaces;
        hasFolds = mesh.hasFolds;
        nodes = Stream.of(elements).flatMapToInt(IntStream::of).toArray();
        firsts = new int[elements.length + 1];
        for (int element = 0; element < elements.length; element++) {
            firsts[element + 1] = firsts[element] + elements[element].length;
        }
        mostNodes = Stream.of(elements).mapToInt(own -> own.length).max().orElseThrow();
        nodeCount = IntStream.of(nodes).max().orElseThrow() + 1;
        fans = new Fans(nodes, firsts, nodeCount);
        symmetry = new Symmetry(mesh.symmetry, anchors, sources, elements, nodeCount);
        patchOf = IntStream.of(anchors).map(anchor -> mesh.patchOf[anchor]).toArray();
        Groups onElement = new Groups(
                mesh.elementCount(),
                visitor -> IntStream.range(0, anchors.length)
                        .forEach(element -> visitor.accept(anchors[element], element)));
        UnaryOperator<int[]> cover = faces -> {
            IntStream.Builder all = IntStream.builder();
            IntStream.of(faces)
                    .forEach(face -> onElement.forEach(
                            mesh.element(face),
                            element -> all.add(face == mesh.element(face) ? element : back(element))));
            return all.build().sorted().toArray();
        };
        ofBody = Stream.<List<Patch>>generate(ArrayList::new)
                .limit(bodies.count())
                .toList();
        for (Patch patch : mesh.patches) {
            patches.add(new Patch(patch.body(), patch.surface(), patch.sides(), cover.apply(patch.elements())));
            ofBody.get(patch.body()).add(patches.get(patches.size() - 1));
        }
        hulls = mesh.hulls.stream()
                .map(own -> own.stream()
                        .map(hull -> new Hull(
                                cover.apply(hull.faces()),
                                hull.body(),
                                hull.cuts(),
                                hull.volume(),
                                hull.area(),
                                hull.centroid()))
                        .toList())
                .toList();
    }

    private void addPatches(Mesh mesh, int[] groups, int[] section) {
        Map<Integer, IntStream.Builder> bySurface = new LinkedHashMap<>();
        IntStream.of(section)
                .forEach(element -> bySurface
                        .computeIfAbsent(groups[mesh.surfaceOf(element)], any -> IntStream.builder())
                        .add(element));
        bySurface.forEach((surface, list) -> {
            int[] elements = list.build().toArray();
            for (int element : elements) {
                patchOf[element] = patches.size();
            }
            Patch patch = new Patch(
                    bodies.of(section[0]), mesh.surfaces().get(surface), partition.beside(section[0]), elements);
            patches.add(patch);
            ofBody.get(patch.body()).add(patch);
        });
    }

    private Hull hull(List<Integer> halves, Moments moments, int[][] ofSection) {
        int[] real = halves.stream()
                .flatMapToInt(half -> IntStream.of(ofSection[half / 2])
                        .map(element -> partition.isFront(half) ? element : back(element)))
                .filter(this::isReal)
                .toArray();
        return new Hull(
                real,
                real.length == 0 ? -1 : patch(real[0]).body(),
                bodies.sides().cuts(halves),
                moments.volume(),
                moments.area(),
                moments.volumeCentroid());
    }

    /** Returns the closed surfaces that bound a volume. */
    public List<Hull> hulls(int volume) {
        return hulls.get(volume);
    }

    /** Returns, as a bit, the mirror plane that a face lies in, if its image there faces the same volume. */
    public int flush(int face) {
        return (face < elementCount()) != patch(face).isInterface()
                ? patch(face).sides().flush()
                : 0;
    }

    /** Returns whether a face has its own volume on the other side too: it is of a sheet in that volume, or flush. */
    public boolean isFolded(int face) {
        return patch(face).front() == patch(face).back() || flush(face) != 0;
    }

    /** Returns whether any face is so. */
    public boolean hasFolds() {
        return hasFolds;
    }

    /** Returns whether a face carries layers. The front of a sheet in one volume carries those of its back too. */
    public boolean carries(int face) {
        return face < elementCount() || patch(face).front() != patch(face).back();
    }

    /** Returns the face on the other side of one. */
    public int opposite(int face) {
        return face < elementCount() ? back(face) : element(face);
    }

    /** Returns the faces that results are given on: the real fronts, then the real backs of sheets. */
    public int[] shown() {
        int[] real = IntStream.range(0, elementCount()).filter(this::isReal).toArray();
        return IntStream.concat(
                        IntStream.of(real),
                        IntStream.of(real)
                                .filter(element -> patch(element).isTwoSided())
                                .map(this::back))
                .toArray();
    }

    /** Returns the number of nodes of a face. */
    public int size(int face) {
        return firsts[element(face) + 1] - firsts[element(face)];
    }

    /** Returns the most that any has. */
    public int mostNodes() {
        return mostNodes;
    }

    /** Returns an element of the mesh that a face lies on. */
    public int anchor(int face) {
        return anchors.applyAsInt(element(face));
    }

    /** Returns the number of elements, images included. */
    public int elementCount() {
        return patchOf.length;
    }

    /** Returns the number of front nodes. */
    public int nodeCount() {
        return nodeCount;
    }

    /** Returns the bodies. */
    public Bodies bodies() {
        return bodies;
    }

    /** Returns the volumes. */
    public Partition partition() {
        return partition;
    }

    /** Returns how images match real elements. */
    public Symmetry symmetry() {
        return symmetry;
    }

    /** Returns the patches, those of each body in turn. */
    public List<Patch> patches() {
        return Collections.unmodifiableList(patches);
    }

    /** Returns the patch of a face. */
    public Patch patch(int face) {
        return patches.get(patchOf[element(face)]);
    }

    /** Returns the surface of a face. */
    public Surface surface(int face) {
        return patch(face).surface();
    }

    /** Returns the volume that a face bounds, out of which its normal points. */
    public int volume(int face) {
        return face < elementCount() ? patch(face).front() : patch(face).back();
    }

    /** Returns the faces that bound a volume, images included. */
    public int[] faces(int volume) {
        return patches.stream()
                .flatMapToInt(patch -> IntStream.concat(
                        patch.front() == volume ? IntStream.of(patch.elements()) : IntStream.empty(),
                        patch.back() == volume ? IntStream.of(patch.elements()).map(this::back) : IntStream.empty()))
                .toArray();
    }

    /** Returns the element of a face. */
    public int element(int face) {
        return face < patchOf.length ? face : face - patchOf.length;
    }

    /** Returns the back face of an element. */
    public int back(int element) {
        return element + patchOf.length;
    }

    /** Returns a face's node, on the same side. */
    public int node(int face, int local) {
        return face < patchOf.length
                ? nodes[firsts[face] + local]
                : nodeCount + nodes[firsts[face - patchOf.length] + local];
    }

    /** Returns the front node for a node of either side. */
    public int front(int node) {
        return node < nodeCount ? node : node - nodeCount;
    }

    /** Returns the index within a face of one of its nodes, or −1. */
    public int local(int face, int node) {
        for (int local = 0; local < size(face); local++) {
            if (node(face, local) == node) {
                return local;
            }
        }
        return -1;
    }

    /** Returns whether a node of either side lies on a crease or on a border between surfaces. */
    public boolean isShared(int node) {
        return isShared.test(front(node));
    }

    /** Returns what the copies of a node of either side have in common. */
    public int original(int node) {
        return originals.applyAsInt(front(node));
    }

    /** Returns the faces that meet at a node of either side. */
    public int[] fan(int node) {
        int front = front(node);
        int[] fan = fans.at(front);
        for (int i = 0; front != node && i < fan.length; i++) {
            fan[i] = back(fan[i]);
        }
        return fan;
    }

    /** Returns the number of faces that meet at a node of either side. */
    public int valence(int node) {
        return fans.size(front(node));
    }

    /** Returns whether a face is one that the user gave, and not an image. */
    public boolean isReal(int face) {
        return symmetry.planesOfElement(element(face)) == 0;
    }

    /** Returns a body's real faces that results are given on. */
    public int[] shown(int body) {
        return ofBody.get(body).stream().flatMapToInt(this::shown).toArray();
    }

    /** Returns the same for a patch. */
    public IntStream shown(Patch patch) {
        return IntStream.concat(
                IntStream.of(realFaces(patch, false)),
                patch.isTwoSided() ? IntStream.of(realFaces(patch, true)) : IntStream.empty());
    }

    /** Returns a patch's real faces, on the front or the back. */
    public int[] realFaces(Patch patch, boolean onBack) {
        return IntStream.of(patch.elements())
                .filter(this::isReal)
                .map(element -> onBack ? back(element) : element)
                .toArray();
    }

    /** Returns the shown faces of each surface that has any, by its name and in the mesh's order. */
    public Map<String, int[]> realFacesBySurface() {
        Map<String, IntStream.Builder> lists = new LinkedHashMap<>();
        surfaces.forEach(surface -> lists.put(surface.name(), IntStream.builder()));
        patches.forEach(patch -> shown(patch)
                .forEach(Objects.requireNonNull(lists.get(patch.surface().name()))));
        Map<String, int[]> faces = new LinkedHashMap<>();
        lists.forEach((name, list) -> faces.put(name, list.build().toArray()));
        faces.values().removeIf(own -> own.length == 0);
        return faces;
    }

    /** Returns the distinct nodes of some faces, in rising order. */
    public int[] nodesOf(int[] some) {
        int[] all = new int[IntStream.of(some).map(this::size).sum()];
        int filled = 0;
        for (int face : some) {
            for (int local = 0; local < size(face); local++) {
                all[filled++] = node(face, local);
            }
        }
        // A set of bits has a word for every 64 nodes of the mesh, so it pays only for a list that is longer than that.
        if (all.length > nodeCount / Long.SIZE) {
            BitSet seen = new BitSet();
            for (int node : all) {
                seen.set(node);
            }
            return seen.stream().toArray();
        }
        Arrays.sort(all);
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .map(i -> all[i])
                .toArray();
    }
}
