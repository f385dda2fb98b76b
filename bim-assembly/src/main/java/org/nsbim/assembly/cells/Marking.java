package org.nsbim.assembly.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Chooses the cells of the next step. It takes the direction of a cell that gains most for its nodes, raises its order or cuts
 * it, guesses what that leaves, and goes on until enough is gone.
 */
public final class Marking {
    /** The part of its weight that a direction is expected to keep after a move, at least and at most. */
    private static final double LEAST_KEPT = 0.15;

    private static final double MOST_KEPT = 0.4;

    /** From this order on, a direction is cut if its top two modes have that part of the energy of the two below. */
    private static final int SHOWS_DECAY = 4;

    private static final double ROUGH = 0.15;

    /** From this {@link Spectrum#side} on, only one end of a direction is rough. */
    private static final double LEANS = 0.15;

    /** A guess holds for this many moves of one direction. */
    private static final int MOST_MOVES = 4;

    /** A move that gains this part of what the last one did is made too, which keeps symmetric cells so. */
    private static final double NEARLY_EQUAL = 0.98;

    /** Once the error is at most this many times that of the directions with no move left, the others wait for the next step. */
    private static final double BESIDE_STUCK = 1.3;

    private final double finest;
    private final PriorityQueue<Part> queue =
            new PriorityQueue<>(Comparator.comparingDouble(Part::bestGain).reversed());

    /**
     * What a step is to do.
     *
     * @param kept the part of the error that is to be left
     * @param power that of a direction's energy by which it adds to the error
     * @param growth the most by which the nodes may be multiplied
     */
    public record Goal(double kept, double power, double growth) {
        /** Returns it with another growth. */
        public Goal withGrowth(double other) {
            return new Goal(kept, power, other);
        }
    }

    /** One direction of a cell: its part in the error, what a move keeps of that, and the moves that are left to it. */
    private record Way(double weight, double kept, boolean isRough, int moves, double side) {
        static Way of(Spectrum spectrum, int order, double power) {
            double decay = (spectrum.top() + spectrum.second()) / (spectrum.below() + Double.MIN_NORMAL);
            double kept =
                    order < SHOWS_DECAY ? spectrum.top() / (spectrum.second() + Double.MIN_NORMAL) : Math.sqrt(decay);
            return new Way(
                    Math.pow(spectrum.weight(), power),
                    Math.max(LEAST_KEPT, Math.min(MOST_KEPT, Math.pow(kept, power))),
                    order >= SHOWS_DECAY && decay > ROUGH,
                    MOST_MOVES,
                    spectrum.side());
        }
    }

    /** A cell, with the place in the list of the one that it comes from. */
    private record Part(int place, Cell cell, List<Way> ways) {
        double gain(int direction) {
            Way way = ways.get(direction);
            return way.moves == 0 ? 0 : way.weight * (1 - way.kept) * (cell.order(direction) + 1) / cell.nodes();
        }

        int best() {
            return ways.size() > 1 && gain(1) > gain(0) ? 1 : 0;
        }

        double bestGain() {
            return gain(best());
        }

        double weight() {
            return ways.stream().mapToDouble(Way::weight).sum();
        }

        double stuck() {
            return ways.stream()
                    .filter(way -> way.moves == 0)
                    .mapToDouble(Way::weight)
                    .sum();
        }
    }

    private Marking(double finest) {
        this.finest = finest;
    }

    /**
     * Returns finer cells. Those that do not change are the same instances.
     *
     * @param spectra those of each direction of each cell
     * @param finest the length below which no cell is cut
     */
    public static List<Cell> refined(List<Cell> cells, List<List<Spectrum>> spectra, Goal goal, double finest) {
        Marking marking = new Marking(finest);
        for (int place = 0; place < cells.size(); place++) {
            Cell cell = cells.get(place);
            List<Spectrum> own = spectra.get(place);
            marking.queue.add(new Part(
                    place,
                    cell,
                    IntStream.range(0, own.size())
                            .mapToObj(direction -> Way.of(own.get(direction), cell.order(direction), goal.power))
                            .toList()));
        }
        marking.move(
                goal.kept,
                (goal.growth - 1) * cells.stream().mapToDouble(Cell::nodes).sum());
        return marking.queue.stream()
                .sorted(Comparator.comparingInt(Part::place))
                .map(Part::cell)
                .toList();
    }

    private void move(double kept, double nodesToSpend) {
        double left = queue.stream().mapToDouble(Part::weight).sum();
        double wanted = kept * left;
        double stuck = 0;
        double room = nodesToSpend;
        double last = Double.POSITIVE_INFINITY;
        while (true) {
            Part part = queue.element();
            boolean isEnough = left <= Math.max(wanted, BESIDE_STUCK * stuck);
            List<Part> next = part.bestGain() > (isEnough ? NEARLY_EQUAL * last : 0) ? after(part) : List.of();
            room -= change(part, next, each -> each.cell.nodes());
            if (next.isEmpty() || room < 0) {
                return;
            }
            last = isEnough ? last : part.bestGain();
            left += change(part, next, Part::weight);
            stuck += change(part, next, Part::stuck);
            queue.remove();
            queue.addAll(next);
        }
    }

    private static double change(Part before, List<Part> after, ToDoubleFunction<Part> measure) {
        return after.stream().mapToDouble(measure).sum() - measure.applyAsDouble(before);
    }

    private List<Part> after(Part part) {
        int direction = part.best();
        Cell cell = part.cell;
        Way way = part.ways.get(direction);
        boolean cuts = way.isRough
                || (cell.isLongBesideEnd(direction) && cell.order(direction) >= 3)
                || cell.order(direction) == cell.highestOrder();
        List<Cell> next = cell.graded()
                .filter(any -> cell.order(0) > 2)
                .map(List::of)
                .orElseGet(() -> !cuts
                        ? List.of(cell.withOrder(direction, cell.order(direction) + 1))
                        : cell.length(direction) > finest
                                ? cell.cut(direction, Math.abs(way.side) < LEANS ? 0 : (int) Math.signum(way.side))
                                : List.of(cell));
        List<Way> ways = new ArrayList<>(part.ways.stream()
                .map(each -> new Way(each.weight / next.size(), each.kept, each.isRough, each.moves, each.side))
                .toList());
        boolean isSameKind = next.get(0).directions() == ways.size();
        ways.set(
                direction,
                new Way(
                        way.weight * (next.contains(cell) ? 1 : way.kept) / next.size(),
                        way.kept,
                        false,
                        cuts || !isSameKind ? 0 : way.moves - 1,
                        way.side));
        return next.stream().map(each -> new Part(part.place, each, ways)).toList();
    }
}
