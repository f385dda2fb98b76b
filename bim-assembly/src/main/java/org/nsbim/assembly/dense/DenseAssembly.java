package org.nsbim.assembly.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.assembly.formulation.Equations;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.formulation.RowSums;
import org.nsbim.assembly.formulation.Rows;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.support.Columns;
import org.nsbim.assembly.support.Entries;
import org.nsbim.assembly.support.Workers;

/**
 * Integrates rows straight into a matrix, a tile of test points at a time. Tiles depend on the problem alone, and those
 * that share a row come in a fixed order, so any number of threads gives the same bits.
 */
public final class DenseAssembly {
    /** Smaller problems are still cut into this many tiles, for the threads to share. */
    private static final int FEWEST_TILES = 8;

    private static final int SMALLEST_TILE = 128;

    private final Model model;
    private final Rows rows;
    private final int parts;

    private record Scratch(LayerIntegrator integrator, ColumnLanes lanes) {}

    /** Prepares the assembly. */
    public DenseAssembly(Model model, Rows rows) {
        this.model = model;
        this.rows = rows;
        parts = model.quantity().isComplex() ? 2 : 1;
    }

    /** Writes the system into a zero matrix, and returns the right-hand sides. If that is only read afterwards, it is kept with no copy. */
    public double[][] assemble(DenseMatrix matrix, boolean isOnlyRead, KeptIntegrals kept, Workers workers) {
        double[][] integrals = rows.newIntegrals();
        List<Equations> free = rows.equations().stream()
                .filter(each -> !each.green().isRemainder())
                .toList();
        List<Equations> remainders = rows.equations().stream()
                .filter(each -> each.green().isRemainder())
                .toList();
        Optional<KeptIntegrals.Draft> draft = Optional.empty();
        if (kept.hasRoomFor(matrix) && (model.geometry() instanceof CellGeometry || !remainders.isEmpty())) {
            draft = Optional.of(
                    integrateAnew(matrix, isOnlyRead && remainders.isEmpty(), integrals, free, kept, workers));
        } else {
            integrate("assembling", matrix, integrals, rows::densities, free, workers);
        }
        if (!remainders.isEmpty()) {
            integrate("assembling the half space", matrix, integrals, rows::densities, remainders, workers);
        }
        List<Entries> local = rows.complete(integrals, workers);
        draft.ifPresent(own -> local.forEach(own::saveUnder));
        double[] entry = new double[2];
        for (Entries entries : local) {
            entries.forEach((row, column, re, im) -> {
                matrix.read(column, row, 1, entry);
                entry[0] += re;
                entry[1] += im;
                matrix.write(column, row, 1, entry);
            });
        }
        draft.ifPresent(KeptIntegrals.Draft::keep);
        return Arrays.copyOf(integrals, model.unknowns().loadCount());
    }

    /** Takes the integrals that were kept, finds those of the new rows and of the new columns, and returns what keeps them all. */
    private KeptIntegrals.Draft integrateAnew(
            DenseMatrix matrix,
            boolean isLent,
            double[][] integrals,
            List<Equations> all,
            KeptIntegrals kept,
            Workers workers) {
        Identities identities = new Identities(model, all, rows::densities);
        int[] loads = identities.loads();
        double[][] ofParts = new double[loads.length][parts * model.size()];
        KeptIntegrals.Found found = kept.fill(identities, matrix, ofParts);
        IdentityHashMap<Equations, Densities> chosen = new IdentityHashMap<>();
        List<Equations> wanted = new ArrayList<>();
        for (boolean isOld : found.hasEveryColumn(identities) ? List.of(false) : List.of(false, true)) {
            for (Equations equations : all) {
                Equations part = equations.only(row -> found.rows().get(row) == isOld);
                wanted.add(part);
                chosen.put(
                        part,
                        identities.only(
                                rows.densities(equations),
                                column -> !(isOld && found.columns().get(column))));
            }
        }
        wanted.removeIf(part -> part.tests().isEmpty());
        if (!wanted.isEmpty()) {
            integrate("assembling", matrix, ofParts, each -> Objects.requireNonNull(chosen.get(each)), wanted, workers);
        }

        IntStream.range(0, loads.length).forEach(part -> Columns.add(integrals[loads[part]], 1, ofParts[part]));
        return kept.draft(identities, matrix, isLent, ofParts);
    }

    /** Adds the integrals of some equations to a matrix, and those of the loads to their vectors. Only remainders may follow others. */
    void integrate(
            String stage,
            DenseMatrix matrix,
            double[][] integrals,
            Function<Equations, Densities> densities,
            List<Equations> chosen,
            Workers workers) {
        int points = chosen.stream()
                .flatMap(each -> each.tests().stream())
                .mapToInt(test -> test.targets().size())
                .sum();
        int largest = Math.min(LayerIntegrator.TILE, Math.max(SMALLEST_TILE, points / FEWEST_TILES + 1));
        List<Strip> strips = new ArrayList<>();
        for (Equations equations : chosen) {
            RowSums.tiles(equations.tests(), largest).forEach(tile -> strips.add(new Strip(equations, tile, parts)));
        }
        workers.forEach(
                stage,
                rounds(strips),
                () -> new Scratch(new LayerIntegrator(model.geometry().faces(), model.quantity()), new ColumnLanes()),
                (own, strip) -> strip.integrate(
                        own.integrator, own.lanes, densities.apply(strip.equations), matrix, integrals));
    }

    /** Puts each strip into the first round in which no other has one of its rows. */
    private List<List<Strip>> rounds(List<Strip> strips) {
        List<List<Strip>> rounds = new ArrayList<>();
        List<BitSet> taken = new ArrayList<>();
        BitSet any = new BitSet();
        for (Strip strip : strips) {
            BitSet own = strip.rows();
            int round = 0;
            while (round < rounds.size() && taken.get(round).intersects(own)) {
                round++;
            }
            if (round == rounds.size()) {
                rounds.add(new ArrayList<>());
                taken.add(new BitSet());
            }
            rounds.get(round).add(strip);
            taken.get(round).or(own);
        }
        for (int round = 0; round < rounds.size(); round++) {
            rounds.get(round).forEach(strip -> strip.follow(any));
            any.or(taken.get(round));
        }
        return rounds;
    }
}
