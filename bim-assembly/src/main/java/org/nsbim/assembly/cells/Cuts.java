package org.nsbim.assembly.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** Cuts cells, and their parts in turn. */
public final class Cuts {
    /** No limit. */
    public static final int ANY = Integer.MAX_VALUE;

    /** A kind of cut that adds at most this many cells keeps a step quick. */
    public static final int FEW = 600;

    /** No cell shorter than this part of the model's size is cut. */
    public static final double FINEST = 1e-5;

    private Cuts() {}

    /** Cuts for at most some rounds, and while that adds at most some cells. A cell that needs no cut is its own only part. */
    public static List<Cell> made(List<Cell> start, int rounds, int added, Function<Cell, List<Cell>> parts) {
        Map<Cell, List<Cell>> known = new HashMap<>();
        List<Cell> cells = start;
        for (int round = 0; round < rounds; round++) {
            List<Cell> finer = cells.stream()
                    .flatMap(cell -> known.computeIfAbsent(cell, parts).stream())
                    .toList();
            if (finer.size() == cells.size() || finer.size() - start.size() > added) {
                break;
            }
            cells = finer;
        }
        return cells;
    }

    /** Does the same by halving the cells that pass a test across their length. */
    public static List<Cell> halved(List<Cell> start, int rounds, int added, Predicate<Cell> isTooLong) {
        return made(
                start, rounds, added, cell -> isTooLong.test(cell) ? cell.parted(cell.longer(), 0.5) : List.of(cell));
    }
}
