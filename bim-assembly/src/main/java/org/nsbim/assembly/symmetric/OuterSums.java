package org.nsbim.assembly.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nsbim.assembly.quadrature.CrowdedRule;
import org.nsbim.assembly.quadrature.LineRule;
import org.nsbim.assembly.quadrature.QuadFace;
import org.nsbim.assembly.support.Loops;

/**
 * Takes the {@link InnerSums} at the points of a target to its shapes. What it returns has, for each kind of density that they
 * feel and each node of the source's grid, what a unit there gives: by the source's component, the target's, and the shape. The
 * next call overwrites that. An instance is one thread's.
 */
final class OuterSums {

    private final Coupling coupling;
    private final Room across = new Room();
    private final Room moments = new Room();
    private final Room further = new Room();
    private final Room traces = new Room();
    private final Room turned = new Room();

    private final Room potentials = new Room();
    private final Room single = new Room();
    private final double[][] terms;
    private final double[] factors;

    private double[][] samples = {};

    private double[][] ofAngles = {};
    private double[][] onGrid = {};
    private int planes;

    /** The nodes of the source's grid, and those along its second direction. */
    private int nodes;

    private int along;

    OuterSums(Coupling coupling) {
        this.coupling = coupling;
        terms = new double[Kind.ALL.size() * (coupling.entries + 2)][];
        factors = new double[terms.length];
    }

    /** Takes the integrals of the first few planes over a source's grid, at the points of a product rule. */
    void start(double[][] inner, QuadFace grid, int planeCount) {
        samples = inner;
        planes = planeCount;
        nodes = grid.size();
        along = grid.axis(1).size();
    }

    /** Integrates those against each shape function of the target's grid. */
    void integrate(LineRule first, LineRule second) {
        onGrid = integrate(first.moments(), second.moments(), moments);
        ofAngles = onGrid;
    }

    /** Does the same by the target's outer rule. Towards a crease, the solid angle's kernel with the target's normal gives a logarithm. */
    void integrate(CrowdedRule first, CrowdedRule second) {
        integrate(first.line(), second.line());
        if (planes == coupling.entries + 2) {
            ofAngles = integrate(first.momentsOfLogarithms(), second.momentsOfLogarithms(), further);
        }
    }

    private double[][] integrate(double[][] ofFirst, double[][] ofSecond, Room room) {
        int width = planes * nodes;
        int count = ofFirst[0].length;
        double[][] all = room.zero(ofFirst.length * ofSecond.length, width);
        for (int j = 0; j < ofSecond.length; j++) {
            double[][] lines = across.zero(count, width);
            for (int i = 0; i < count; i++) {
                Loops.addAll(lines[i], ofSecond[j], 0, samples, i * ofSecond[j].length, ofSecond[j].length, width);
            }
            for (int i = 0; i < ofFirst.length; i++) {
                Loops.addAll(all[i * ofSecond.length + j], ofFirst[i], 0, lines, 0, count, width);
            }
        }
        return all;
    }

    /** Returns the solid angle under which each shape function of the target's grid sees the whole source. */
    double[] anglesAtTarget(int count) {
        double[] sums = new double[count];
        for (int i = 0; i < count * nodes; i++) {
            sums[i / nodes] += onGrid[i / nodes][place(coupling.entries, i % nodes)];
        }
        return sums;
    }

    /** Returns that under which each one of the source's sees the whole target, whose grid has that many nodes. */
    double[] anglesAtSource(int count) {
        double[] sums = new double[nodes];
        for (int i = 0; i < count * nodes; i++) {
            sums[i % nodes] += ofAngles[i / nodes][place(coupling.entries + 1, i % nodes)];
        }
        return sums;
    }

    private int place(int plane, int node) {
        return (node / along * planes + plane) * along + node % along;
    }

    /** Returns what the densities of a group on the target's grid feel. */
    Map<Kind, double[][]> onGrid(Group group, Carrier source) {
        return felt(group.densities(), onGrid, source);
    }

    /** Returns what a line feels, on a target whose rule is its outer one. */
    Map<Kind, double[][]> onLine(Carrier target, Group.Line line, Carrier source) {
        GridSide side = line.side();
        double[] weights = target.outer(side.across()).atEnd(side.end());
        int count = target.outer(side.along()).line().size();
        double[][] all = traces.of(count, planes * nodes);
        double[][] towards = new double[weights.length][];
        for (int point = 0; point < count; point++) {
            for (int i = 0; i < towards.length; i++) {
                towards[i] = samples[side.across() == 0 ? i * count + point : point * towards.length + i];
            }
            Loops.combine(all[point], weights, towards, planes * nodes);
        }
        return felt(line.weights(), all, source);
    }

    private Map<Kind, double[][]> felt(Map<Kind, double[][]> weights, double[][] rows, Carrier source) {
        int shapes = weights.values().iterator().next().length;
        int size = coupling.components;
        double[][] byPlane = turned.of(Kind.ALL.size() * planes, shapes * nodes);
        double[] sum = single.of(1, Math.max(planes, shapes) * nodes)[0];
        List<Kind> kinds = new ArrayList<>(weights.keySet());
        if (planes < coupling.entries + 2) {
            kinds.remove(Kind.VALUE);
        }
        for (int k = 0; k < kinds.size(); k++) {
            double[][] own = Objects.requireNonNull(weights.get(kinds.get(k)));
            for (int shape = 0; shape < shapes; shape++) {
                Loops.combine(sum, own[shape], kinds.get(k) == Kind.VALUE ? ofAngles : rows, planes * nodes);
                turn(sum, byPlane, k * planes, shape, shapes);
            }
        }
        double[][] room = potentials.of(Kind.ALL.size() * nodes, size * size * shapes);
        Map<Kind, double[][]> felt = new EnumMap<>(Kind.class);
        for (Kind kind : Kind.ALL) {
            if (source.has(kind) && (kind != Kind.VALUE || kinds.contains(Kind.FLUX))) {
                double[][] own = Arrays.copyOfRange(room, felt.size() * nodes, (felt.size() + 1) * nodes);
                for (int pair = 0; pair < size * size; pair++) {
                    couple(kinds, kind, pair, byPlane, sum, shapes * nodes);
                    for (int node = 0; node < nodes; node++) {
                        System.arraycopy(sum, node * shapes, own[node], pair * shapes, shapes);
                    }
                }
                felt.put(kind, own);
            }
        }
        return felt;
    }

    private void couple(List<Kind> kinds, Kind source, int pair, double[][] byPlane, double[] sum, int length) {
        int count = 0;
        for (int k = 0; k < kinds.size(); k++) {
            double[] all = coupling.factors(kinds.get(k), source, pair);
            for (int plane = 0; plane < planes; plane++) {
                if (all[plane] != 0) {
                    factors[count] = all[plane];
                    terms[count++] = byPlane[k * planes + plane];
                }
            }
        }
        Arrays.fill(sum, 0, length, 0);
        Loops.addAll(sum, factors, 0, terms, 0, count, length);
    }

    private void turn(double[] from, double[][] byPlane, int first, int shape, int shapes) {
        for (int plane = 0; plane < planes; plane++) {
            double[] to = byPlane[first + plane];
            for (int node = 0, at = plane * along, left = along; node < nodes; node++, at++) {
                to[node * shapes + shape] = from[at];
                if (--left == 0) {
                    left = along;
                    at += (planes - 1) * along;
                }
            }
        }
    }
}
