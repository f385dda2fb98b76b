package org.nsbim.assembly.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.quadrature.QuadFace;
import org.nsbim.assembly.space.Gains;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Entries;
import org.nsbim.assembly.support.SparseRows;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.geometry.DisjointSets;

/**
 * The unknowns of the symmetric form: the amplitudes of {@link Mode}s, of which the model's own unknowns are sums. Faces whose
 * whole value is unknown share the modes of the corners and the sides that they have in common, up to the lower of their orders.
 * Those of one order less come first, with the border at their end.
 */
final class ModeSpace {

    /** A direction that no side is square to, by which all the faces at a side agree on its sense. */
    private static final Vector3 OBLIQUE = new Vector3(Math.E, -Math.PI, Math.sqrt(2));

    private final Model model;
    private final Topology topology;
    private final int components;
    private final DisjointSets corners;
    private final DisjointSets sides;

    /** The face that each unknown lies on, or −1 in the border. */
    private final List<Integer> faces = new ArrayList<>();

    final int lowerSize;

    /** The matrix that takes its unknowns to the model's. */
    final SparseRows lift;

    /** A mode of a face, with what it has in common with those that share it. */
    private record Use(DensityGrid square, Mode mode, List<Integer> key, double sign) {}

    /** Takes the squares of the real faces, and the seams between any. */
    ModeSpace(Model model, List<DensityGrid> squares, List<Seam> seams) {
        this.model = model;
        topology = model.geometry().topology();
        components = model.quantity().components();
        corners = new DisjointSets(4 * topology.elementCount());
        sides = new DisjointSets(4 * topology.elementCount());
        BitSet shared = new BitSet();
        squares.stream().filter(this::isShared).forEach(square -> shared.set(square.index));
        Predicate<GridSide> joins = side -> shared.get(side.square().index)
                || (topology.patch(side.square().index).isInterface()
                        && shared.get(topology.opposite(side.square().index)));
        seams.stream()
                .filter(seam -> joins.test(seam.own()) && joins.test(seam.other()))
                .forEach(this::join);
        List<Use> uses = uses(squares, shared);
        Set<List<Integer>> top =
                uses.stream().filter(use -> use.mode.isTop()).map(Use::key).collect(Collectors.toSet());
        Map<List<Integer>, Integer> firsts = new HashMap<>();
        Entries entries = new Entries();
        Gains gains = new Gains(model.unknowns(), components);
        Consumer<Use> number =
                use -> add(use, firsts.computeIfAbsent(use.key, any -> allot(use.square.index)), gains, entries);
        uses.stream().filter(use -> !top.contains(use.key)).forEach(number);
        for (int unknown = model.border().first(); unknown < model.size(); unknown++) {
            entries.add(unknown, faces.size(), Complex.ONE);
            faces.add(-1);
        }
        lowerSize = faces.size();
        uses.stream().filter(use -> top.contains(use.key)).forEach(number);
        lift = new SparseRows(List.of(entries), model.size(), 1);
    }

    /** Returns whether a face's own unknowns are its value. */
    private boolean isShared(DensityGrid square) {
        Value one = Algebra.identity(components, 1);
        return Math.min(square.order(0), square.order(1)) > 0
                && IntStream.range(0, square.face.size())
                        .allMatch(local -> one.equals(model.unknowns()
                                .own(topology.node(square.index, local))
                                .value()));
    }

    private int first(DensityGrid square) {
        return 4 * topology.element(square.index);
    }

    private void join(Seam seam) {
        int own = first(seam.own().square());
        int other = first(seam.other().square());
        for (int end = 0; end < 2 && seam.fit() != Seam.Fit.PARTLY; end++) {
            corners.join(own + seam.own().corner(end), other + seam.other().corner(seam.isReversed() ? 1 - end : end));
        }
        if (seam.fit() == Seam.Fit.WHOLLY) {
            sides.join(own + seam.own().index(), other + seam.other().index());
        }
    }

    private List<Use> uses(List<DensityGrid> squares, BitSet shared) {
        int[] orders = new int[4 * topology.elementCount()];
        Arrays.fill(orders, Integer.MAX_VALUE);
        for (DensityGrid square :
                squares.stream().filter(square -> shared.get(square.index)).toList()) {
            for (GridSide side : square.sides()) {
                int set = sides.find(first(square) + side.index());
                orders[set] = Math.min(orders[set], square.order(side.along()));
            }
            if (square.grid.shape().isCollapsed()) {
                corners.join(first(square), first(square) + 1);
                orders[first(square)] = 1;
            }
        }
        List<Use> uses = new ArrayList<>();
        for (DensityGrid square : squares) {
            for (Mode mode : Mode.all(square, shared.get(square.index))) {
                int at = first(square) + mode.place();
                if (mode.place() == Mode.INSIDE || !shared.get(square.index)) {
                    uses.add(new Use(square, mode, List.of(uses.size()), 1));
                } else if (mode.degree() == 1) {
                    uses.add(new Use(square, mode, List.of(corners.find(at), 1), 1));
                } else if (mode.degree() <= orders[sides.find(at)]) {
                    GridSide side = new GridSide(square, mode.place() / 2, mode.place() % 2);
                    double sense =
                            Math.signum(side.point(1).minus(side.point(0)).dot(OBLIQUE));
                    uses.add(new Use(
                            square, mode, List.of(sides.find(at), mode.degree()), mode.degree() % 2 == 0 ? 1 : sense));
                }
            }
        }
        return uses;
    }

    private int allot(int face) {
        faces.addAll(Collections.nCopies(components, face));
        return faces.size() - components;
    }

    /** A mode stands for the value where that is unknown, and else for the flux times the slope of the grading. */
    private void add(Use use, int first, Gains gains, Entries into) {
        int face = use.square.index;
        for (int local = 0; local < use.mode.values().length; local++) {
            int node = topology.node(face, local);
            Value[] gain = gains.at(node, model.fluxScale(face, node));
            double slope = use.square.face instanceof QuadFace quad ? quad.slope(local) : 1;
            for (int i = 0; i < components * components; i++) {
                into.add(
                        model.unknowns().block(node) * components + i / components,
                        first + i % components,
                        Complex.of(use.sign * use.mode.values()[local] * (gain[0].re(i) + gain[1].re(i) / slope)));
            }
        }
    }

    int size() {
        return faces.size();
    }

    /** Returns the unknown that is one of the model's border. */
    int ofBorder(int unknown) {
        return lowerSize - model.size() + unknown;
    }

    /** Returns a face on which an unknown lies, or any for the border. */
    int face(int unknown) {
        return faces.get(faces.get(unknown) < 0 ? 0 : unknown);
    }
}
