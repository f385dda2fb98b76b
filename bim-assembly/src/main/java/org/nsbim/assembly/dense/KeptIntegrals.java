package org.nsbim.assembly.dense;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.api.solver.HeapMatrix;
import org.nsbim.assembly.support.Entries;

/**
 * The integrals of the last few systems, by the {@link Identities} of their rows and columns. A step towards an accuracy finds
 * here those between the cells that have not changed, and a step of a sweep those that its parameter does not enter. It takes
 * concurrent calls, and gives way when memory is short.
 */
public final class KeptIntegrals {
    /** A solve keeps those of a step and of the one that checks it. For the next solve, those of a few steps are kept. */
    private static final int OF_SOLVE = 2;

    private static final int BETWEEN_SOLVES = 4;

    private final double share;
    private final Optional<KeptIntegrals> lasting;
    private final Deque<SoftReference<Kept>> all = new ArrayDeque<>();

    /** The columns may be those of a matrix to which more has been added. Each then has the entries that it held before. */
    private record Kept(Map<Long, Integer> rows, Map<Long, double[]> columns, Map<Long, Entries> under) {
        boolean hasRowsOf(Identities wanted) {
            return rows.keySet()
                    .equals(LongStream.of(wanted.rows)
                            .filter(row -> row != Identities.NONE)
                            .boxed()
                            .collect(Collectors.toSet()));
        }

        double @Nullable [] column(long identity, int parts) {
            double[] numbers = columns.get(identity);
            Entries before = under.get(identity);
            if (numbers == null || before == null) {
                return numbers;
            }
            double[] copy = numbers.clone();
            before.forEach((row, column, re, im) -> {
                copy[parts * row + parts - 1] = im;
                copy[parts * row] = re;
            });
            return copy;
        }

        long matches(Identities wanted) {
            return LongStream.of(wanted.rows).filter(rows::containsKey).count()
                    * LongStream.of(wanted.columns).filter(columns::containsKey).count();
        }
    }

    /** Which rows and columns were found. */
    record Found(BitSet rows, BitSet columns) {
        boolean hasEveryColumn(Identities wanted) {
            return columns.cardinality() == wanted.columns.length;
        }
    }

    /** Creates an empty store, in which one system may take some part of the heap. */
    public KeptIntegrals(double share) {
        this(share, Optional.empty());
    }

    private KeptIntegrals(double share, Optional<KeptIntegrals> lasting) {
        this.share = share;
        this.lasting = lasting;
    }

    /**
     * Returns an empty store for the steps of one solve. It shares their integrals with this one, and takes from this one those of a step
     * with the very same rows. Those are what it would have found itself, so a result does not depend on the solves before it.
     */
    public KeptIntegrals forSteps(double ownShare) {
        return new KeptIntegrals(ownShare, Optional.of(this));
    }

    /** Returns whether it would keep a matrix. */
    boolean hasRoomFor(DenseMatrix matrix) {
        return (double) Double.BYTES * matrix.size() * length(matrix)
                <= share * Runtime.getRuntime().maxMemory();
    }

    private static int length(DenseMatrix matrix) {
        return matrix.isComplex() ? 2 * matrix.size() : matrix.size();
    }

    /** Takes out the system, among those that pass a test, that has most in common with another, which is to replace it. */
    private synchronized Optional<Kept> take(Identities wanted, Predicate<Kept> suits) {
        Optional<Kept> best = all.stream()
                .map(SoftReference::get)
                .filter(Objects::nonNull)
                .filter(suits)
                .max(Comparator.comparingLong(kept -> kept.matches(wanted)))
                .filter(kept -> kept.matches(wanted) > 0);
        all.removeIf(each -> each.get() == null || best.filter(each::refersTo).isPresent());
        return best;
    }

    /** Writes what it has into a zero matrix, and into the zero columns of the loads. */
    Found fill(Identities wanted, DenseMatrix matrix, double[][] loads) {
        Optional<Kept> own = take(wanted, any -> true);
        Kept kept = lasting.flatMap(store -> store.take(wanted, each -> each.hasRowsOf(wanted)))
                .or(() -> own)
                .orElse(new Kept(Map.of(), Map.of(), Map.of()));
        int[] places = LongStream.of(wanted.rows)
                .mapToInt(row -> kept.rows.getOrDefault(row, -1))
                .toArray();
        Found found = new Found(new BitSet(), new BitSet());
        IntStream.range(0, places.length).filter(row -> places[row] >= 0).forEach(found.rows::set);
        int parts = matrix.isComplex() ? 2 : 1;
        double[] buffer = new double[length(matrix)];
        for (int column = 0; column < wanted.columns.length; column++) {
            double[] from = kept.column(wanted.columns[column], parts);
            if (from != null) {
                found.columns.set(column);
                double[] to = column < places.length ? buffer : loads[column - places.length];
                for (int row = 0; row < places.length; row++) {
                    for (int part = 0; places[row] >= 0 && part < parts; part++) {
                        to[parts * row + part] = from[parts * places[row] + part];
                    }
                }
                if (column < places.length) {
                    matrix.write(column, 0, places.length, buffer);
                }
            }
        }
        return found;
    }

    /** Returns what will keep a matrix as it is now, and the columns of its loads. Unless the matrix is lent, it takes a copy. */
    Draft draft(Identities identities, DenseMatrix matrix, boolean isLent, double[][] loads) {
        return new Draft(identities, matrix, isLent, loads);
    }

    /** A system that is kept once its matrix is complete. */
    final class Draft {
        private final Kept kept = new Kept(new HashMap<>(), new HashMap<>(), new HashMap<>());
        private final Identities identities;
        private final DenseMatrix matrix;
        private final boolean isLent;

        private Draft(Identities identities, DenseMatrix matrix, boolean isLent, double[][] loads) {
            this.identities = identities;
            this.matrix = matrix;
            this.isLent = isLent;
            IntStream.range(0, matrix.size())
                    .filter(row -> identities.rows[row] != Identities.NONE)
                    .forEach(row -> kept.rows.put(identities.rows[row], row));
            for (int column = 0; column < identities.columns.length; column++) {
                kept.columns.put(
                        identities.columns[column],
                        column < matrix.size() ? column(column) : loads[column - matrix.size()]);
            }
        }

        private double[] column(int index) {
            if (isLent) {
                return ((HeapMatrix) matrix).column(index);
            }
            double[] copy = new double[length(matrix)];
            matrix.read(index, 0, matrix.size(), copy);
            return copy;
        }

        /** Notes what a lent matrix holds where some entries are about to be added. */
        void saveUnder(Entries entries) {
            double[] entry = new double[2];
            entries.forEach((row, column, re, im) -> {
                if (isLent) {
                    matrix.read(column, row, 1, entry);
                    kept.under
                            .computeIfAbsent(identities.columns[column], any -> new Entries())
                            .put(row, column, entry[0], entry[1]);
                }
            });
        }

        void keep() {
            add(kept);
            lasting.filter(store -> store.hasRoomFor(matrix)).ifPresent(store -> store.add(kept));
        }
    }

    private synchronized void add(Kept kept) {
        all.addLast(new SoftReference<>(kept));
        if (all.size() > (lasting.isPresent() ? OF_SOLVE : BETWEEN_SOLVES)) {
            all.removeFirst();
        }
    }
}
