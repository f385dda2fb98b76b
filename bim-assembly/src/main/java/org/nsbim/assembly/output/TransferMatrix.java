package org.nsbim.assembly.output;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Table;
import org.nsbim.api.Value;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.formulation.Transfer;
import org.nsbim.assembly.integral.Pole;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Workers;
import org.nsbim.mesh.topology.ElementTree;

/** The value at each probe for each source alone. */
final class TransferMatrix {
    /**
     * An entry's error is measured against the entry, down to this part of the root mean square of its column. */
    private static final double SMALL = 0.3;

    /** A column that vanishes by symmetry takes this part of what the other sources give. */
    private static final double SILENT = 0.01;

    private final Model model;
    private final Transfer transfer;
    private final double[][] x;
    private final int size;
    private final int sources;

    /** For each probe, the real and the imaginary part of each component for each source in turn. */
    private final double[][] rows;

    private TransferMatrix(Model model, Transfer transfer, double[][] x) {
        this.model = model;
        this.transfer = transfer;
        this.x = x;
        size = model.quantity().components();
        sources = transfer.sources().size();
        rows = new double[transfer.probes().size()][2 * size * sources];
    }

    /** Returns it, given the unknowns of each load. */
    static Table of(Model model, Transfer transfer, double[][] x, Workers workers) {
        TransferMatrix matrix = new TransferMatrix(model, transfer, x);
        for (Region region : model.regions()) {
            if (transfer.isSwapped()) {
                matrix.readAtSources(region, workers);
            } else {
                matrix.readAtProbes(region, workers);
            }
        }
        return matrix.table();
    }

    private void add(int probe, int source, int component, Complex term) {
        rows[probe][2 * (source * size + component)] += term.re();
        rows[probe][2 * (source * size + component) + 1] += term.im();
    }

    private void set(int probe, int source, Value value) {
        for (int k = 0; k < size; k++) {
            add(probe, source, k, value.get(k));
        }
    }

    private void readAtProbes(Region region, Workers workers) {
        List<Transfer.Site> probes = transfer.probes();
        Map<Boolean, List<Integer>> byWall = IntStream.range(0, probes.size())
                .filter(i -> probes.get(i).region().equals(region))
                .boxed()
                .collect(Collectors.partitioningBy(i -> probes.get(i).wall().isPresent()));
        List<Integer> inside = byWall.getOrDefault(false, List.of());
        new LoadFields(model, region, x)
                .visit(inside.stream().map(i -> probes.get(i).point()).toList(), Pole.PLAIN, workers, (values, i) -> {
                    for (int source = 0; source < sources; source++) {
                        set(inside.get(i), source, values[source]);
                    }
                });
        List<Integer> onWalls = byWall.getOrDefault(true, List.of());
        workers.forEach(onWalls.isEmpty() ? 0 : sources, source -> {
            Trace trace = new Trace(model, x[source], source);
            for (int probe : onWalls) {
                ElementTree.Hit hit = probes.get(probe).wall().orElseThrow();
                set(
                        probe,
                        source,
                        model.geometry()
                                .faces()
                                .get(hit.element())
                                .interpolate(
                                        Layer.VALUE, trace.total(hit.element(), Layer.VALUE), hit.xi(), hit.eta()));
            }
        });
    }

    /** What is reciprocal is the physical flux, so the weights of the two regions enter. */
    private void readAtSources(Region region, Workers workers) {
        int first = transfer.direct();
        int last = transfer.loads().size();
        List<double[]> balancing =
                IntStream.range(first, last).mapToObj(transfer::balancing).toList();
        for (int axis = Pole.PLAIN; axis < 3; axis++) {
            int wanted = axis;
            List<Map.Entry<Integer, Pole>> poles = IntStream.range(0, sources)
                    .filter(source -> transfer.sources().get(source).region().equals(region))
                    .boxed()
                    .flatMap(source -> transfer.sources()
                            .get(source)
                            .real()
                            .filter(pole -> pole.axis() == wanted)
                            .map(pole -> Map.entry(source, pole)))
                    .toList();
            new LoadFields(model, region, x)
                    .visit(
                            poles.stream()
                                    .map(pole -> pole.getValue().position())
                                    .toList(),
                            axis,
                            workers,
                            (values, i) -> {
                                Value strength =
                                        poles.get(i).getValue().strength().times(region.weight());
                                for (int load = first; load < last; load++) {
                                    Complex work = Algebra.dot(strength, values[load]);
                                    double[] shares = balancing.get(load - first);
                                    for (int k = 0; k < shares.length; k++) {
                                        work = work.plus(Algebra.dot(strength, values[last + k])
                                                .times(shares[k]));
                                    }
                                    add(
                                            (load - first) / size,
                                            poles.get(i).getKey(),
                                            (load - first) % size,
                                            work.dividedBy(transfer.loads()
                                                    .get(load)
                                                    .region()
                                                    .weight()));
                                }
                            });
        }
    }

    private Table table() {
        double[] amounts = model.problem().sources().stream()
                .mapToDouble(source -> source.amount().norm())
                .toArray();
        double[] ofColumn = new double[sources];
        double[] ofRow = new double[rows.length];
        for (int probe = 0; probe < rows.length; probe++) {
            for (int i = 0; i < rows[probe].length; i++) {
                int source = i / (2 * size);
                double square = rows[probe][i] * rows[probe][i];
                ofColumn[source] += square / rows.length;
                ofRow[probe] += square == 0 ? 0 : square / (amounts[source] * amounts[source] * sources);
            }
        }
        double usual = Math.sqrt(Arrays.stream(ofRow).sorted().toArray()[rows.length / 2]);
        return Table.matrix(
                        new Quantity(Problem.TRANSFER, size, model.quantity().isComplex()),
                        labels(rows.length),
                        labels(sources),
                        (probe, source) -> Algebra.slice(rows[probe], true, source * size, size))
                .withScales(scales(ofColumn, usual, amounts));
    }

    /** Errors count down to a hundredth of a scale. */
    private static Table.Entries<Double> scales(double[] squares, double usual, double[] amounts) {
        return (probe, source) -> 100 * SMALL * Math.max(Math.sqrt(squares[source]), SILENT * usual * amounts[source]);
    }

    private static List<String> labels(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
    }
}
