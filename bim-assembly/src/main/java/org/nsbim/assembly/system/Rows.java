package org.nsbim.assembly.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.Workers;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.integral.Densities;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.model.Entries;
import org.nsbim.assembly.model.LocalTerms;
import org.nsbim.assembly.model.Model;
import org.nsbim.assembly.model.Region;
import org.nsbim.assembly.model.VolumeSource;

/**
 * The rows of a model's system. An operator, dense or compressed, integrates {@link #equations()} against {@link
 * #densities}; {@link #complete} then adds every term that is local.
 */
public final class Rows {
    private static final int CHUNK = 128;

    private final Model model;
    private final List<Equations> equations = new ArrayList<>();

    private final int collocated;

    /** Without twins, the rows are those of the bare integral equation, which fails at resonances. */
    public Rows(Model model, boolean wantsTwins) {
        this.model = model;
        int row = 0;
        for (Region region : model.regions()) {
            if (region.nodeCount() > 0) {
                equations.add(Collocation.of(model, region, row, wantsTwins));
                row += region.nodeCount() * model.quantity().components();
            }
        }
        collocated = equations.size();
        List<VolumeSource> sources = model.volumeSources();
        for (int from = 0, to = 0; from < sources.size(); from = to) {
            while (to < sources.size()
                    && sources.get(to).region().equals(sources.get(from).region())) {
                to++;
            }
            equations.add(identities(model.geometry(), sources.subList(from, to)));
        }
    }

    /** Returns the identities of consecutive sources in one region. Each is scaled by its depth, to order one. */
    private static Equations identities(Geometry geometry, List<VolumeSource> sources) {
        Region region = sources.get(0).region();
        List<Map.Entry<Vector3, Double>> places =
                sources.stream().map(source -> source.place(geometry)).toList();
        return new Equations(
                region,
                region.green().with(region.medium().volumeSource().orElseThrow()),
                sources.get(0).index(),
                1,
                places.stream().map(place -> Target.at(place.getKey())).toList(),
                List.of(),
                places.stream()
                        .map(place -> place.getValue() / region.modulus() / 4)
                        .toList());
    }

    /** Returns the rows that are integrals. */
    public List<Equations> equations() {
        return equations;
    }

    /** Returns what a region's equations integrate: the given densities, then perhaps the constants as more loads. */
    public Densities densities(Region region, Densities given) {
        int components = model.quantity().components();
        return region.admitsConstants(components)
                ? new WithConstants(given, components, model.geometry().welded().nodesPerElement())
                : given;
    }

    /** Returns zeroed room for the integral of every load of {@link #densities}, in every row. */
    public double[][] newIntegrals() {
        int parts = model.quantity().isComplex() ? 2 : 1;
        return new double[model.unknowns().loadCount() + model.quantity().components()]
                [parts * model.unknowns().size()];
    }

    /**
     * Turns the integrals of the model's loads into the right-hand sides, in place, and returns the entries to add to
     * the matrix.
     */
    public List<Entries> complete(double[][] integrals, Workers workers) {
        int loads = model.unknowns().loadCount();
        for (int load = 0; load < loads; load++) {
            double[] side = integrals[load];
            Arrays.setAll(side, i -> -side[i]);
        }
        List<Entries> all = new ArrayList<>();
        for (Equations rows : equations.subList(0, collocated)) {
            Entries[] chunks = new Entries[(rows.targets().size() + CHUNK - 1) / CHUNK];
            Supplier<Diagonal> scratch =
                    () -> new Diagonal(model, rows, Arrays.copyOfRange(integrals, loads, integrals.length));
            workers.forEach("subtracting", chunks.length, scratch, (diagonal, chunk) -> {
                LocalTerms terms = new LocalTerms(model, integrals);
                for (int i = chunk * CHUNK; i < Math.min(rows.targets().size(), (chunk + 1) * CHUNK); i++) {
                    diagonal.write(i, terms::add);
                    addBackground(rows, i, terms);
                }
                chunks[chunk] = terms.entries();
            });
            all.addAll(List.of(chunks));
        }
        LocalTerms border = new LocalTerms(model, integrals);
        for (Equations rows : equations.subList(collocated, equations.size())) {
            for (int i = 0; i < rows.targets().size(); i++) {
                border.addToSide(
                        0,
                        rows.firstRow() + i,
                        background(rows, rows.targets().get(i)).pressure().times(rows.factor(i)));
            }
        }
        model.writeBorder(border);
        all.add(border.entries());
        return all;
    }

    private void addBackground(Equations rows, int target, LocalTerms terms) {
        Value value = background(rows, rows.targets().get(target)).value();
        if (!rows.twins().isEmpty()) {
            value = value.minus(
                    background(rows, rows.twins().get(target)).value().times(new Complex(0, Equations.COUPLING)));
        }
        for (int k = 0; k < value.size(); k++) {
            terms.addToSide(0, rows.firstRow() + target * rows.width() + k, value.get(k));
        }
    }

    private LocalState background(Equations rows, Target target) {
        return model.backgrounds()
                .at(rows.region(), target.point().plus(model.geometry().origin()));
    }
}
