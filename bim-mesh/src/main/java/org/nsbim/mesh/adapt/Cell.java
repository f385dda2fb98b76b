package org.nsbim.mesh.adapt;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A triangle or a quadrilateral within a chart. Side k runs from corner k to the next. A neighbour may have halved a
 * side that the cell itself has not.
 */
record Cell(Chart chart, List<Place> corners) {
    /** A side that holds less than this part of the largest side's error is not worth halving. */
    private static final double NEGLIGIBLE = 0.3;

    /** A triangle is a needle if one side is shorter than this part of the longest. */
    private static final double NEEDLE = 0.4;

    int sides() {
        return corners.size();
    }

    Place corner(int index) {
        return corners.get(index % sides());
    }

    double length(Nodes nodes, int side) {
        return nodes.distance(corner(side), corner(side + 1));
    }

    double[] lengths(Nodes nodes) {
        return IntStream.range(0, sides())
                .mapToDouble(side -> length(nodes, side))
                .toArray();
    }

    /** Returns whether a side has been halved more than once. */
    boolean isOutgrown(Nodes nodes, int side) {
        return nodes.between(corner(side), corner(side + 1)).size() > 1;
    }

    /**
     * Returns the cells that replace it, given the error that lies along each side. A quadrilateral is halved one way
     * or both. A triangle loses a corner, which leaves a strip along the opposite side, or is quartered.
     */
    List<Cell> split(Nodes nodes, double[] errors) {
        if (sides() == 4) {
            // Beside a singular edge the solution is ragged, so the smoother of two opposite sides tells more.
            double first = Math.sqrt(errors[0] * errors[2]);
            double second = Math.sqrt(errors[1] * errors[3]);
            if (first + second == 0) {
                first = errors[0] + errors[2];
                second = errors[1] + errors[3];
            }
            return halves(
                    nodes,
                    first >= NEGLIGIBLE * second || isAcrossLayer(nodes, 0),
                    second >= NEGLIGIBLE * first || isAcrossLayer(nodes, 1));
        }
        int calm = least(errors);
        double[] lengths = lengths(nodes);
        boolean mayBeThin = chart.touchesEdge() || (isNeedle(lengths) && least(lengths) == calm);
        return mayBeThin && errors[calm] < NEGLIGIBLE * Math.max(errors[(calm + 1) % 3], errors[(calm + 2) % 3])
                ? strip(nodes, calm)
                : quarters(nodes);
    }

    /** Returns the cells that replace it so that one side is halved, and as few others as keep them in shape. */
    List<Cell> halve(Nodes nodes, int side) {
        if (sides() == 4) {
            return halves(nodes, side % 2 == 0, side % 2 == 1);
        }
        double[] lengths = lengths(nodes);
        if (!isNeedle(lengths)) {
            return quarters(nodes);
        }
        if (least(lengths) != side) {
            return strip(nodes, least(lengths));
        }
        Place middle = middle(nodes, side);
        return List.of(
                child(corner(side), middle, corner(side + 2)), child(middle, corner(side + 1), corner(side + 2)));
    }

    static int least(double[] numbers) {
        int least = 0;
        for (int k = 1; k < numbers.length; k++) {
            least = numbers[k] < numbers[least] ? k : least;
        }
        return least;
    }

    private static boolean isNeedle(double[] lengths) {
        return lengths[least(lengths)] < NEEDLE * Math.max(lengths[0], Math.max(lengths[1], lengths[2]));
    }

    private Place middle(Nodes nodes, int side) {
        Place from = corner(side);
        Place to = corner(side + 1);
        return nodes.cut(chart, from, to, nodes.fraction(from, to, from, to));
    }

    /** Cuts a side and another that runs back beside it, at the same height. */
    private List<Place> across(Nodes nodes, int side, int back) {
        double fraction = nodes.fraction(corner(side), corner(side + 1), corner(back + 1), corner(back));
        return List.of(
                nodes.cut(chart, corner(side), corner(side + 1), fraction),
                nodes.cut(chart, corner(back + 1), corner(back), fraction));
    }

    private Cell child(Place... places) {
        return new Cell(chart, List.of(places));
    }

    private List<Cell> halves(Nodes nodes, boolean evenSides, boolean oddSides) {
        if (evenSides) {
            List<Place> ends = across(nodes, 0, 2);
            Place bottom = ends.get(0);
            Place top = ends.get(1);
            return Stream.of(child(corner(0), bottom, top, corner(3)), child(bottom, corner(1), corner(2), top))
                    .flatMap(half -> half.halves(nodes, false, oddSides).stream())
                    .toList();
        }
        if (!oddSides) {
            return List.of(this);
        }
        List<Place> ends = across(nodes, 1, 3);
        Place right = ends.get(0);
        Place left = ends.get(1);
        return List.of(child(corner(0), corner(1), right, left), child(left, right, corner(2), corner(3)));
    }

    private List<Cell> strip(Nodes nodes, int side) {
        List<Place> ends = across(nodes, side + 1, side + 2);
        Place right = ends.get(0);
        Place left = ends.get(1);
        return List.of(child(corner(side), corner(side + 1), right, left), child(left, right, corner(side + 2)));
    }

    private List<Cell> quarters(Nodes nodes) {
        Place a = middle(nodes, 0);
        Place b = middle(nodes, 1);
        Place c = middle(nodes, 2);
        return List.of(child(corner(0), a, c), child(a, corner(1), b), child(c, b, corner(2)), child(a, b, c));
    }

    /** Returns whether a quadrilateral's side and the opposite one both lead to a crease, while layers are being cut. */
    private boolean isAcrossLayer(Nodes nodes, int side) {
        return nodes.leadToCrease(corner(side), corner(side + 1), corner(side + 3), corner(side + 2));
    }
}
