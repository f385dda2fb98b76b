package org.nsbim.mesh.cad;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.CadCell.Sample;
import org.nsbim.mesh.cad.brep.ArcLength;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Element;

/**
 * Says whether the elements that will stand for a cell are sound: the cubic ones, which those of higher orders only
 * improve on, and the quadratic ones, which the checks of a mesh use.
 */
final class CellJudge {
    /** What may be wrong with a cell, from the least to the worst. */
    enum Flaw {
        NONE,
        /** Its normal strays from the surface's. */
        TILTED,
        /** Its Jacobian nearly vanishes, or changes sign. */
        FOLDED
    }

    /** The least Jacobian, as a part of the mean. */
    private static final double LEAST_JACOBIAN = 0.04;

    /** The same at a corner that the outline itself makes sharp, and for the quadratic element. */
    private static final double LEAST_FORCED = 1e-3;

    private static final double MOST_TILT = Math.toRadians(4);
    private static final ReferenceElement CUBIC = ReferenceElement.even(3);
    private static final ReferenceElement SAMPLES = ReferenceElement.even(6);
    private static final double[][] AT_SAMPLES = CUBIC.valuesAt(SAMPLES);

    private final CadCell cell;
    private final Set<Vector3> poles;
    private final Vector3 centralNormal;
    private final Map<Integer, Sample> samples = new HashMap<>();

    private CellJudge(CadCell cell, Set<Vector3> poles) {
        this.cell = cell;
        this.poles = poles;
        centralNormal = cell.centralNormal();
    }

    /** Judges a cell. The surface may have no normal at the poles. */
    static Flaw of(CadCell cell, Set<Vector3> poles) {
        List<Vector3> corners = cell.corners();
        if (corners.size() < 3 || Set.copyOf(corners).size() < corners.size()) {
            return Flaw.FOLDED;
        }
        if (cell.isStraight()) {
            return isConvex(cell) ? Flaw.NONE : Flaw.FOLDED;
        }
        CellJudge judge = new CellJudge(cell, poles);
        Flaw worst = Flaw.NONE;
        for (List<Integer> triangle : triangles(cell)) {
            Flaw flaw = worst == Flaw.FOLDED ? worst : judge.judge(triangle);
            worst = flaw.compareTo(worst) > 0 ? flaw : worst;
        }
        return worst;
    }

    /** Refinement may cut a quadrilateral along either diagonal. */
    private static List<List<Integer>> triangles(CadCell cell) {
        return cell.sides().size() == 3
                ? cell.triangles()
                : Stream.concat(CadCell.triangles(0).stream(), CadCell.triangles(1).stream())
                        .toList();
    }

    private static boolean isConvex(CadCell cell) {
        Vector3 normal = cell.centralNormal();
        List<Vector3> at = cell.corners();
        return triangles(cell).stream().allMatch(corners -> {
            Element flat = Element.flat(at.get(corners.get(0)), at.get(corners.get(1)), at.get(corners.get(2)));
            return flat.flatJacobian().dot(normal) > 1e-8 * flat.size() * flat.size();
        });
    }

    /** All nodes of cubic and quadratic elements lie on a lattice of sixths. */
    private Sample sample(Element within, double xi, double eta) {
        Vector3 place = within.point(xi, eta);
        return samples.computeIfAbsent((int) (7 * Math.round(6 * place.x()) + Math.round(6 * place.y())), key -> {
            int column = key / 7;
            return cell.sample(column / 6.0, key % 7 / 6.0, centralNormal);
        });
    }

    private Flaw judge(List<Integer> corners) {
        Element within =
                Element.flat(cell.place(corners.get(0)), cell.place(corners.get(1)), cell.place(corners.get(2)));
        Sample[] nodes = new Sample[CUBIC.size()];
        Arrays.setAll(nodes, local -> sample(within, CUBIC.xi(local), CUBIC.eta(local)));
        boolean hasPole = false;
        for (int k = 0; k < 3; k++) {
            if (poles.contains(cell.side(corners.get(k)).at(0))) {
                nodes[k] = new Sample(nodes[k].point(), nodes[k].foot(), nodes[nodes.length - 1].normal());
                hasPole = true;
            }
        }
        if (folds(nodes, corners) || !(quadratic(within).leastJacobian() > LEAST_FORCED)) {
            return Flaw.FOLDED;
        }
        return cell.isProjected() && !hasPole && tilts(nodes) ? Flaw.TILTED : Flaw.NONE;
    }

    private Element quadratic(Element within) {
        Vector3[] corners = new Vector3[3];
        Arrays.setAll(corners, k -> sample(within, CUBIC.xi(k), CUBIC.eta(k)).point());
        Vector3[] offsets = new Vector3[3];
        Arrays.setAll(
                offsets,
                k -> sample(within, ReferenceElement.xiAlong(k, 0.5), ReferenceElement.etaAlong(k, 0.5))
                        .point()
                        .minus(Element.middle(corners[k], corners[(k + 1) % 3])));
        return new Element(corners[0], corners[1], corners[2], offsets[0], offsets[1], offsets[2]);
    }

    private static Triangle cubic(Sample[] nodes, Function<Sample, Vector3> position) {
        Vector3[] points = new Vector3[nodes.length];
        Arrays.setAll(points, local -> position.apply(nodes[local]));
        return new Triangle(CUBIC, points, 1);
    }

    private boolean folds(Sample[] nodes, List<Integer> corners) {
        Triangle element = cubic(nodes, Sample::point);
        double[] jacobians = new double[SAMPLES.size()];
        double mean = 0;
        for (int at = 0; at < jacobians.length; at++) {
            Vector3 across = element.across(SAMPLES.xi(at), SAMPLES.eta(at));
            for (int local = 0; local < nodes.length; local++) {
                jacobians[at] += AT_SAMPLES[at][local] * across.dot(nodes[local].normal());
            }
            mean += across.norm() / jacobians.length;
        }
        boolean[] isForced = new boolean[3];
        for (int k = 0; k < 3; k++) {
            isForced[k] = cell.side(corners.get(k)).span() != null
                    && cell.side(corners.get(k) - 1).span() != null;
        }
        for (int at = 0; at < jacobians.length; at++) {
            double xi = SAMPLES.xi(at);
            double eta = SAMPLES.eta(at);
            boolean isNearForced =
                    (isForced[0] && xi + eta < 0.4) || (isForced[1] && xi > 0.6) || (isForced[2] && eta > 0.6);
            if (!(jacobians[at] > mean * (isNearForced ? LEAST_FORCED : LEAST_JACOBIAN))) {
                return true;
            }
        }
        return false;
    }

    /** The file's gaps are left out, since no finer mesh would close them. A sliver may tilt more, and stay as near. */
    private static boolean tilts(Sample[] nodes) {
        Triangle element = cubic(nodes, Sample::foot);
        double central = element.across(1.0 / 3, 1.0 / 3).norm();
        double most = MOST_TILT * Math.max(1, Math.min(5, 0.1 * element.length() * element.length() / central));
        for (int local = 0; local < nodes.length; local++) {
            Vector3 across = element.across(CUBIC.xi(local), CUBIC.eta(local));
            if (across.norm() > 0.3 * central && ArcLength.angle(across, nodes[local].normal()) > most) {
                return true;
            }
        }
        return false;
    }
}
