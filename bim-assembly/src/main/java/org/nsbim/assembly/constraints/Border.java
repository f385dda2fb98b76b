package org.nsbim.assembly.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.assembly.conditions.Backgrounds;
import org.nsbim.assembly.conditions.Load;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.conditions.Wall;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.space.Unknowns;
import org.nsbim.assembly.space.UnknownsBuilder;

/** The constraints of a problem, whose rows and unknowns follow those of the nodes. */
public final class Border {
    private final int first;
    private final Quantity quantity;
    private final int components;
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<RigidWall> rigidWalls = new ArrayList<>();
    private final List<MovingFrame> frames = new ArrayList<>();
    private final List<Level> levels = new ArrayList<>();
    private final List<Floating> floating = new ArrayList<>();

    /** Creates one with no constraints. */
    public Border(Quantity quantity, UnknownsBuilder unknowns) {
        this.quantity = quantity;
        components = quantity.components();
        first = components * unknowns.blocks();
    }

    /** Finds the constraints, and links the nodes to the modes among them. */
    public Border(
            Problem problem,
            Geometry geometry,
            List<Region> regions,
            List<Wall> walls,
            Backgrounds backgrounds,
            UnknownsBuilder unknowns) {
        this(problem.kernel().value(), unknowns);
        for (Wall wall : walls) {
            // A wall that bounds several regions moves as one.
            if (wall.condition instanceof Condition.Rigid && wall.faces[0] == wall.whole[0]) {
                RigidWall rigid = new RigidWall(problem, geometry, wall, end(), unknowns);
                rigidWalls.add(rigid);
                addBlocks(rigid.balances(), wall.body);
            }
        }
        RigidWall.checkApart(problem, rigidWalls);
        for (Enclosure stiff : MovingFrame.enclosures(geometry, regions, walls)) {
            // A frame balances the flux that leaves it, and that of a background's source is not known.
            if (stiff.regions.stream()
                    .anyMatch(region -> !backgrounds.sources(region).isEmpty())) {
                continue;
            }
            MovingFrame frame = new MovingFrame(geometry, stiff, regions, quantity, end(), unknowns);
            frames.add(frame);
            addBlocks(frame.balances(), stiff.body());
        }
        frames.forEach(frame -> constraints.addAll(frame.means()));
        List<Enclosure> closed = Enclosure.closed(geometry, regions, walls);
        for (Enclosure part : components == 1 ? closed : List.<Enclosure>of()) {
            Level.of(geometry, part, end(), unknowns).ifPresent(level -> {
                levels.add(level);
                constraints.add(level.mean());
            });
        }
        for (Floating free : Floating.all(geometry, closed)) {
            floating.add(free);
            constraints.addAll(free.means(this::isAtRest));
        }
        constraints.addAll(VolumeChange.all(geometry, regions));
    }

    private boolean isAtRest(Wall wall) {
        return frames.stream().noneMatch(frame -> frame.holds(wall.region));
    }

    /** Returns what fixes the value in each floating part. */
    public List<Gauge> gauges() {
        return floating.stream()
                .flatMap(free -> free.gauge(this::isAtRest).stream())
                .toList();
    }

    /** Links lead to whole blocks, so amplitudes are padded to fill them. */
    private void addBlocks(List<Constraint> balances, int body) {
        constraints.addAll(balances);
        while (constraints.size() % components != 0) {
            constraints.add(Constraint.zero(body));
        }
    }

    /** Returns the solved unknowns of each load as results take them, with each {@link Level} moved into the nodes. */
    public double[][] settled(double[][] solved, Unknowns unknowns) {
        return levels.isEmpty()
                ? solved
                : Stream.of(solved)
                        .map(load -> {
                            double[] x = load.clone();
                            levels.forEach(level -> level.settle(x, unknowns, quantity));
                            return x;
                        })
                        .toArray(double[][]::new);
    }

    /** Returns the first row. */
    public int first() {
        return first;
    }

    /** Returns the row past the last, which is the size of the system. */
    public int end() {
        return first + constraints.size();
    }

    /** Returns the constraint of a row. */
    public Constraint at(int row) {
        return constraints.get(row - first);
    }

    /** Returns the right side of each row that has one, for the problem's own loads. */
    public Map<Integer, Complex> applied() {
        return IntStream.range(first, end())
                .filter(row -> at(row).load().abs() > 0)
                .boxed()
                .collect(Collectors.toMap(row -> row, row -> at(row).load()));
    }

    /** Returns the walls that move rigidly. */
    public List<RigidWall> rigidWalls() {
        return rigidWalls;
    }

    /** Returns the frames of stiff regions. */
    public List<MovingFrame> frames() {
        return frames;
    }

    /** Returns the warnings of floating parts, or refuses loads on them that are out of balance. In a transfer analysis, each source acts alone. */
    public List<String> check(Unknowns unknowns, Load loading, boolean isEachAlone) {
        return floating.stream()
                .flatMap(free -> free.check(unknowns, rigidWalls, loading, isEachAlone).stream())
                .toList();
    }
}
