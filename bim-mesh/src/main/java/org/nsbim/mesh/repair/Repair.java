package org.nsbim.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Moments;

/**
 * A mesh with every repair made that has one right answer, and the defects of its connections. {@link Intersections}
 * and {@link Nesting} look at how it lies in space.
 */
public final class Repair {
    /** Products of up to six lengths must neither overflow nor underflow. */
    private static final double EXTREME = 1e30;
    /** A body thinner than this fraction of its extent encloses nothing. */
    private static final double NO_THICKNESS = 1e-12;

    private final Findings findings = new Findings();
    private final Mesh mesh;
    private final Edges edges;
    private final int[] bodyOf;
    private final BitSet unsound = new BitSet();
    private final BitSet inverted = new BitSet();
    private final BitSet atDefects;
    private final List<Moments> moments;
    private final boolean closed;
    private final boolean measurable;

    private Repair(Mesh given) {
        Draft draft = new Draft(given);
        measurable = checkScale(draft);
        BitSet used = new BitSet();
        for (int node : given.elements()) {
            used.set(node);
        }
        int unused = given.nodeCount() - used.cardinality();
        if (unused > 0) {
            findings.routine("dropped " + Findings.count(unused, "unused node"));
        }
        Welding.weldIdentical(draft, findings);
        if (measurable) {
            // A repeated element hides a crack beside it, and closing a crack can reveal one.
            Cleaning.clean(draft, findings);
            if (Welding.weldCracks(draft, findings)) {
                Cleaning.clean(draft, findings);
            }
        }
        BitSet oneSided = Winding.unify(draft, findings);
        if (measurable && oneSided.isEmpty()) {
            Caps.remove(draft, findings);
        }
        boolean sealed = Welding.weldMiddles(draft, findings);
        draft.compact();
        BitSet unpaired = Winding.checkEdges(draft, findings);
        atDefects = Winding.checkNodes(draft, findings);
        if (draft.elementCount() == 0) {
            findings.problem("the mesh has no elements" + (given.elementCount() > 0 ? " with an area" : ""));
        }
        closed = sealed && unpaired.isEmpty() && draft.elementCount() > 0;
        bodyOf = components(draft.edges());
        unpaired.or(oneSided);
        for (int element = unpaired.nextSetBit(0); element >= 0; element = unpaired.nextSetBit(element + 1)) {
            unsound.set(bodyOf[element]);
        }
        Mesh wound = draft.toMesh();
        moments = Moments.of(wound, bodyOf, DisjointSets.count(bodyOf));
        mesh = withoutEmptySurfaces(measurable && turnOutwards(draft) ? draft.toMesh() : wound);
        edges = mesh.order() <= 2 ? draft.edges() : Edges.of(mesh);
        checkCurvedElements(draft);
    }

    /** Repairs a mesh. It never throws for a defect. */
    public static Repair of(Mesh mesh) {
        return new Repair(mesh);
    }

    private boolean checkScale(Draft draft) {
        double reach = Math.max(
                draft.bounds.reach(),
                Bounds.of(draft.coordinates, draft.middles).reach());
        if (reach > EXTREME || (reach > 0 && reach < 1 / EXTREME)) {
            findings.problem("the largest coordinate is " + Value.of(reach)
                    + ", but it must be from 1e-30 to 1e30. Check the file, or scale the mesh.");
            return false;
        }
        return true;
    }

    private static int[] components(Edges edges) {
        DisjointSets bodies = new DisjointSets(edges.sides() / 3);
        for (int side = 0; side < edges.sides(); side++) {
            bodies.join(side / 3, edges.first(side) / 3);
        }
        return bodies.labels();
    }

    /** Reverses the closed bodies of negative volume, reports those of none, and returns whether any changed. */
    private boolean turnOutwards(Draft draft) {
        BitSet inward = new BitSet();
        BitSet flat = new BitSet();
        for (int body = unsound.nextClearBit(0); body < moments.size(); body = unsound.nextClearBit(body + 1)) {
            double area = moments.get(body).area();
            double least = area * Math.max(NO_THICKNESS * Math.sqrt(area), Math.ulp(draft.bounds.reach()));
            flat.set(body, volume(body) <= least);
            inward.set(body, moments.get(body).volume() < -least);
        }
        if (!flat.isEmpty()) {
            findings.problem("there is zero volume within " + Findings.count(flat.cardinality(), "closed part")
                    + ", the first at " + moments.get(flat.nextSetBit(0)).areaCentroid()
                    + ". Give each sheet a thickness.");
            unsound.or(flat);
        }
        if (inward.isEmpty()) {
            return false;
        }
        findings.routine("reversed " + Findings.count(inward.cardinality(), "closed part") + " wound inwards");
        for (int element = 0; element < bodyOf.length; element++) {
            if (inward.get(bodyOf[element])) {
                draft.reverse(element);
            }
        }
        return true;
    }

    private void checkCurvedElements(Draft draft) {
        for (int element = 0; element < bodyOf.length && mesh.order() == 2 && measurable; element++) {
            inverted.set(element, Element.of(mesh, element).leastJacobian() <= 1e-9);
        }
        if (!inverted.isEmpty()) {
            int first = inverted.nextSetBit(0);
            findings.problem("the surface folds over in "
                    + Findings.count(inverted.cardinality(), "inverted curved element") + ", the first at "
                    + draft.locate(Element.of(mesh, first).center(), first)
                    + ". Use smaller elements there, or order 1.");
        }
    }

    /** Returns a mesh without the surfaces that have no elements. */
    public static Mesh withoutEmptySurfaces(Mesh mesh) {
        int[] surfaceOf = mesh.surfaceIndices();
        BitSet used = new BitSet();
        for (int surface : surfaceOf) {
            used.set(surface);
        }
        if (used.cardinality() == mesh.surfaces().size()) {
            return mesh;
        }
        List<Surface> kept = new ArrayList<>();
        int[] renumbered = new int[mesh.surfaces().size()];
        for (int surface = used.nextSetBit(0); surface >= 0; surface = used.nextSetBit(surface + 1)) {
            renumbered[surface] = kept.size();
            kept.add(mesh.surfaces().get(surface));
        }
        Arrays.setAll(surfaceOf, element -> renumbered[surfaceOf[element]]);
        return Mesh.of(mesh.order(), mesh.coordinates(), mesh.elements(), surfaceOf, kept);
    }

    /** Returns the welded mesh, with each closed body wound outwards. */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns the connections of {@link #mesh()}. */
    public Edges edges() {
        return edges;
    }

    /** Returns the repairs and the problems so far. */
    public Findings findings() {
        return findings;
    }

    /** Returns whether exactly two elements meet along every edge. */
    public boolean isClosed() {
        return closed;
    }

    /** Returns whether the coordinates are within the range in which geometry can be computed. */
    boolean isMeasurable() {
        return measurable;
    }

    /** Returns whether an element touches an edge or a node that has been reported. */
    boolean isAtDefect(int element) {
        return atDefects.get(element);
    }

    /** Returns whether an element folds over. */
    boolean isInverted(int element) {
        return inverted.get(element);
    }

    /** Returns the number of connected components. */
    public int bodyCount() {
        return moments.size();
    }

    /** Returns an element's component, counted from 0 in order of their first elements. */
    public int bodyOf(int element) {
        return bodyOf[element];
    }

    /** Returns whether a component has an inside. */
    public boolean isSolid(int body) {
        return measurable && !unsound.get(body);
    }

    /** Returns the number of elements of a component. */
    public int elements(int body) {
        return moments.get(body).elements();
    }

    /** Returns the area of a component. */
    public double area(int body) {
        return moments.get(body).area();
    }

    /** Returns the volume that a solid component alone encloses. */
    public double volume(int body) {
        return Math.abs(moments.get(body).volume());
    }

    /** Returns the centroid of that volume. */
    public Vector3 centroid(int body) {
        return moments.get(body).volumeCentroid();
    }
}
