package org.nsbim.mesh.repair;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.nsbim.api.Mesh;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Moments;
import org.nsbim.mesh.join.Seams;

/**
 * A mesh with every repair made that has one right answer, and the defects of its connections. {@link Intersections} looks at how it lies in space.
 */
public final class Repair {
    /** Products of up to six lengths must neither overflow nor underflow. */
    private static final double EXTREME = 1e30;
    /** A body thinner than this fraction of its extent encloses nothing. */
    private static final double NO_THICKNESS = 1e-12;

    private final Seams seams;
    private final Findings findings;
    private final Mesh mesh;
    private final Edges edges;
    private final int[] bodyOf;
    private final BitSet unsound = new BitSet();
    private final BitSet inverted = new BitSet();
    private final BitSet atDefects;
    private final List<List<Integer>> pinches;
    private final List<Moments> moments;
    private final boolean closed;
    private final boolean isSealed;
    private final BitSet branched = new BitSet();
    private final boolean measurable;

    private Repair(Mesh given, Seams seams, Findings findings) {
        this.seams = seams;
        this.findings = findings;
        Draft draft = new Draft(given);
        measurable = checkScale(draft);
        BitSet used = new BitSet();
        for (int node : given.elements()) {
            used.set(node);
        }
        int unused = given.nodeCount() - used.cardinality();
        if (unused > 0 && findings.isFirst()) {
            findings.routine("dropped " + Findings.count(unused, "unused node"));
        }
        Welding.weldIdentical(draft, findings);
        if (measurable) {
            // A repeated element hides a crack beside it, and closing a crack can reveal one.
            Cleaning.clean(draft, findings);
            if (Welding.weldCracks(draft, seams, findings)) {
                Cleaning.clean(draft, findings);
            }
        }
        BitSet oneSided = Winding.unify(draft, findings);
        if (measurable && oneSided.isEmpty()) {
            Caps.remove(draft, findings);
        }
        boolean sealed = Welding.weldMiddles(draft, seams, findings);
        draft.compact();
        BitSet unpaired = Winding.checkEdges(draft, findings);
        atDefects = Winding.atHoles(draft);
        pinches = Winding.pinches(draft);
        if (draft.elementCount() == 0) {
            findings.problem("the mesh has no elements" + (given.elementCount() > 0 ? " with an area" : ""));
        }
        isSealed = sealed && atDefects.isEmpty() && draft.elementCount() > 0;
        closed = isSealed && unpaired.isEmpty();
        bodyOf = components(draft.edges());
        unpaired.stream().forEach(element -> branched.set(bodyOf[element]));
        unpaired.or(oneSided);
        for (int element = unpaired.nextSetBit(0); element >= 0; element = unpaired.nextSetBit(element + 1)) {
            unsound.set(bodyOf[element]);
        }
        Mesh wound = draft.toMesh();
        moments = Moments.of(wound, bodyOf, DisjointSets.count(bodyOf));
        mesh = Surfaces.used(measurable && turnOutwards(draft) ? draft.toMesh() : wound);
        edges = mesh.order() <= 2 ? draft.edges() : Edges.of(mesh);
        checkCurvedElements(draft);
    }

    /** Repairs a mesh. It never throws for a defect. */
    public static Repair of(Mesh mesh) {
        return of(mesh, Seams.NARROW, any -> true);
    }

    static Repair of(Mesh mesh, Seams seams, Predicate<Vector3> isGiven) {
        boolean isExact = mesh.surfaces().stream()
                .allMatch(surface -> surface.projection().isPresent());
        return new Repair(mesh, seams, new Findings(isExact, isGiven));
    }

    Seams seams() {
        return seams;
    }

    /** Repairs a mesh that was made of this one's, and keeps the record of the repairs so far. */
    Repair then(Mesh changed) {
        return new Repair(changed, seams, findings.withoutProblems());
    }

    /** Returns two elements for each pair of fans that meet at a node and share no edge. */
    List<List<Integer>> pinches() {
        return pinches;
    }

    /** Returns the integrals over a component, before it was turned outwards. */
    public Moments moments(int body) {
        return moments.get(body);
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
                    + ". Give each a thickness, or mesh one side of it and list that under sheets.");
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

    /** Returns whether only sheets are open. */
    public boolean isSealed() {
        return isSealed;
    }

    /** Returns whether exactly two elements meet along every edge of a component. */
    public boolean isManifold(int body) {
        return !branched.get(body);
    }

    /** Returns whether the coordinates are within the range in which geometry can be computed. */
    boolean isMeasurable() {
        return measurable;
    }

    /** Returns whether an element touches a hole, which has been reported. */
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

    private double volume(int body) {
        return Math.abs(moments.get(body).volume());
    }
}
