package org.nsbim.assembly.topology;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.topology.ElementTree;

/**
 * How the elements and nodes of the whole mesh are images of the real ones, which the user gave. Without mirrors, all
 * are real. A set of planes is given as bits.
 */
public final class Symmetry {
    /** A load or a mode is symmetric if it differs from its image by at most this part of itself, which only rounding explains. */
    public static final double ROUNDING = 1e-9;

    /** An image node within this part of an edge of its place differs by rounding or welding, and not by a repair. */
    private static final double MISMATCH = 1e-3;

    private final Images images;
    private final int size;
    /** For each node of each element, which node of the real element it is the image of. It is empty if they have one number. */
    private final byte[] sourceLocal;

    private final byte[] planesOfElement;
    private final int[] sourceOfElement;
    private final byte[] planesOfNode;
    private final int[] sourceOfNode;
    private final byte[] planesThroughNode;

    /** The mesh is the whole one, cut along its creases. */
    public Symmetry(Images images, Mesh mesh, ElementTree tree) {
        this.images = images;
        size = mesh.nodesPerElement();
        sourceLocal = new byte[images.mirrors().isEmpty() ? 0 : size * mesh.elementCount()];
        planesOfElement = new byte[mesh.elementCount()];
        sourceOfElement = IntStream.range(0, mesh.elementCount()).toArray();
        planesOfNode = new byte[mesh.nodeCount()];
        sourceOfNode = IntStream.range(0, mesh.nodeCount()).toArray();
        planesThroughNode = new byte[mesh.nodeCount()];
        for (int element = 0; !images.mirrors().isEmpty() && element < mesh.elementCount(); element++) {
            int planes = images.beyond(mesh, element);
            if (planes != 0) {
                Vector3 middle = Triangle.of(mesh, element, 1).centre();
                planesOfElement[element] = (byte) planes;
                sourceOfElement[element] =
                        tree.nearest(images.reflect(middle, planes)).element();
                matchNodes(mesh, element, planes);
            }
        }
    }

    /** Takes that of a mesh to elements that cover it, as {@link Topology} is given them. No node lies in a plane. */
    Symmetry(Symmetry mesh, int[] anchors, int[] sources, int[][] elements, int nodeCount) {
        images = mesh.images;
        size = 0;
        sourceLocal = new byte[0];
        planesOfElement = new byte[anchors.length];
        sourceOfElement = sources;
        planesOfNode = new byte[nodeCount];
        sourceOfNode = new int[nodeCount];
        planesThroughNode = new byte[nodeCount];
        for (int element = 0; element < anchors.length; element++) {
            planesOfElement[element] = mesh.planesOfElement[anchors[element]];
            for (int local = 0; local < elements[element].length; local++) {
                planesOfNode[elements[element][local]] = planesOfElement[element];
                sourceOfNode[elements[element][local]] = elements[sources[element]][local];
            }
        }
    }

    private void matchNodes(Mesh mesh, int element, int planes) {
        for (int local = 0; local < mesh.nodesPerElement(); local++) {
            int node = mesh.nodeOf(element, local);
            sourceLocal[size * element + local] = (byte) match(mesh, element, local);
            int source = mesh.nodeOf(sourceOfElement[element], sourceLocal(element, local));
            if (source != node) {
                sourceOfNode[node] = source;
                planesOfNode[node] = (byte) planes;
            } else if (Integer.bitCount(planes) == 1) {
                planesThroughNode[node] |= (byte) planes;
            }
        }
    }

    /** Returns, as a bit, the plane of the kernel's half space. The solution has no symmetry about it, but the layers do. */
    public int bounding() {
        return images.bounding();
    }

    /** Returns, as bits, the planes about which the solution is symmetric. */
    public int symmetric() {
        return (1 << mirrors().size()) - 1 - bounding();
    }

    /** Returns, as bits, the planes whose images count in loads and totals. */
    public int whole() {
        return IntStream.range(0, mirrors().size())
                .map(plane -> mirrors().get(plane).countsWhole() ? 1 << plane : 0)
                .sum();
    }

    /** Returns how many copies of the real part the totals count. */
    public int copies() {
        return 1 << Integer.bitCount(whole());
    }

    /** Returns, as bits, the planes that take the real part to each of those copies. */
    public IntStream counted() {
        int whole = whole();
        return IntStream.rangeClosed(0, whole).filter(planes -> (planes & ~whole) == 0);
    }

    /** Returns those of some planes that are mirrors of which totals count only a part, each with the side that is kept. */
    public List<Mirror> parting(int planes) {
        return IntStream.range(0, mirrors().size())
                .filter(plane -> ((planes & symmetric() & ~whole()) >> plane & 1) != 0)
                .mapToObj(plane -> mirrors().get(plane).withSide(images.side(plane)))
                .toList();
    }

    /** Returns the image of a direction. */
    public Vector3 turn(Vector3 direction, int planes) {
        return reflect(direction, planes).minus(reflect(Vector3.ZERO, planes));
    }

    /** Returns the mirror planes, and last that of the half space. */
    public List<Mirror> mirrors() {
        return images.mirrors();
    }

    /** Returns whether a point lies beyond a plane. */
    public boolean isBeyond(Vector3 point) {
        return images.beyond(point) != 0;
    }

    /** Returns whether a point lies beyond one plane, given by its index. */
    public boolean isBeyond(Vector3 point, int plane) {
        return (images.beyond(point) >> plane & 1) != 0;
    }

    /** Returns whether a point lies beyond the plane that has recesses, and beyond no other. */
    public boolean isBehindMouths(Vector3 point) {
        return images.recessed() != 0 && images.beyond(point) == images.recessed();
    }

    /** Returns a point, or its image if it lies beyond the plane of the half space. */
    public Vector3 inHalfSpace(Vector3 point) {
        return images.reflect(point, images.beyond(point) & bounding());
    }

    /** Returns the image of a point. */
    public Vector3 reflect(Vector3 point, int planes) {
        return images.reflect(point, planes);
    }

    /** Returns the planes that take a real element to this one; none for a real element. */
    public int planesOfElement(int element) {
        return planesOfElement[element];
    }

    /** Returns the real element of which this one is an image, or itself. */
    public int sourceOfElement(int element) {
        return sourceOfElement[element];
    }

    /** Returns which node of the real element an element's node is the image of. */
    public int sourceLocal(int element, int local) {
        return sourceLocal.length == 0 ? local : sourceLocal[size * element + local];
    }

    private int match(Mesh mesh, int element, int local) {
        Vector3 wanted = images.reflect(mesh.node(mesh.nodeOf(element, local)), planesOfElement[element]);
        int source = sourceOfElement[element];
        double edge = mesh.node(mesh.nodeOf(source, 0))
                .minus(mesh.node(mesh.nodeOf(source, 1)))
                .norm();
        IntToDoubleFunction miss =
                i -> mesh.node(mesh.nodeOf(source, i)).minus(wanted).norm();
        int best = 0;
        for (int i = 1; i < mesh.nodesPerElement(); i++) {
            best = miss.applyAsDouble(i) < miss.applyAsDouble(best) ? i : best;
        }
        if (miss.applyAsDouble(best) > MISMATCH * edge) {
            throw new InputException("the mesh needs repairs near " + wanted + " that differ from those of its mirror"
                            + " image. Mend its degenerate elements there, or solve the whole model.")
                    .about("mirrors");
        }
        return best;
    }

    /** Returns the planes that take a real node to this one; none for a real node. */
    public int planesOfNode(int node) {
        return planesOfNode[node];
    }

    /** Returns the real node of which this one is an image, or itself. */
    public int sourceOfNode(int node) {
        return sourceOfNode[node];
    }

    /** Returns the planes that the surface crosses smoothly at a real node. */
    public int planesThroughNode(int node) {
        return planesThroughNode[node];
    }

    /** Returns the factor between a component of the solution and that at its image in some planes. */
    public double sign(int planes, int components, int component) {
        double sign = 1;
        for (int plane = 0; plane < mirrors().size(); plane++) {
            if ((planes >> plane & 1) != 0 && flips(mirrors().get(plane), components, component)) {
                sign = -sign;
            }
        }
        return sign;
    }

    private static boolean flips(Mirror mirror, int components, int component) {
        return mirror.isEven() == (components == 3 && component == mirror.axis());
    }

    /** Returns the names of the modes of an analysis that lack the symmetry of a plane through a body's center. */
    public static List<String> modesAcross(Mirror mirror, Analysis analysis) {
        Mirror throughCenter = new Mirror(mirror.axis(), 0, true);
        Vector3 arm = new Vector3(2, -3, 6);
        Vector3 normal = new Vector3(-8, 1, 4).unit();
        return analysis.modes().stream()
                .filter(mode -> {
                    Value here = mode.shape().at(arm, normal);
                    Value there = mode.shape().at(throughCenter.reflect(arm), throughCenter.reflect(normal));
                    return IntStream.range(0, here.size())
                            .anyMatch(i -> there.get(i)
                                            .minus(here.get(i).times(flips(mirror, here.size(), i) ? -1 : 1))
                                            .abs()
                                    > ROUNDING * here.norm());
                })
                .map(Analysis.Mode::name)
                .toList();
    }

    /** Returns whether a component of the solution vanishes on any of some planes. */
    public boolean vanishes(int planes, int components, int component) {
        for (int plane = 1; plane <= planes; plane <<= 1) {
            if (sign(planes & plane, components, component) < 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns the image of a value, or of a matrix whose rows are its components. */
    public Value image(Value value, int planes) {
        int components = Math.min(3, value.size());
        Complex[] entries = new Complex[value.size()];
        Arrays.setAll(entries, i -> value.get(i).times(sign(planes, components, i * components / entries.length)));
        return Value.of(entries);
    }

    /** Returns the state at the image of a point in some planes, given that at the point. */
    public LocalState image(LocalState state, int planes) {
        int components = state.value().size();
        Vector3 turned = turn(new Vector3(1, 1, 1), planes);
        return new LocalState(
                image(state.value(), planes),
                Algebra.of(
                        3 * components,
                        i -> state.gradient()
                                .get(i)
                                .times(sign(planes, components, i / 3) * Math.signum(turned.get(i % 3)))),
                state.pressure().times(sign(planes, 1, 0)));
    }
}
