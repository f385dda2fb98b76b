package org.nsbim.assembly.compression;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.assembly.Compression;
import org.nsbim.assembly.Workers;
import org.nsbim.assembly.integral.Densities;
import org.nsbim.assembly.model.Model;
import org.nsbim.assembly.model.Region;
import org.nsbim.assembly.system.Equations;
import org.nsbim.assembly.system.Rows;

/** Lays out the compressed operator of a model. */
public final class CompressedAssembly implements Compression {
    /** The trees, the local entries, the mesh and the results, for each real unknown. */
    private static final double INDEX_BYTES = 1200;

    /** A rigid motion cancels in the identity of a volume source, whose terms are then small. Its rows are few. */
    private static final double CANCELLATION = 30;

    private final Model model;
    private final Rows rows;
    private final List<Layout> layouts;
    private final List<Footprint> footprints;

    /** Clusters the targets and the faces of every set of equations. */
    public CompressedAssembly(Model model) {
        this.model = model;
        rows = new Rows(model, true);
        layouts = rows.equations().stream().map(this::layout).toList();
        footprints = layouts.stream().map(Footprint::new).toList();
    }

    private Layout layout(Equations equations) {
        Densities densities = rows.densities(equations.region(), model.unknowns());
        return new Layout(
                new Integrand(
                        model,
                        equations.region(),
                        equations.green(),
                        equations.scales().stream()
                                .max(Double::compare)
                                .map(scale -> CANCELLATION * scale)
                                .orElse(1.0),
                        densities,
                        model.unknowns().size()),
                Stream.concat(equations.targets().stream(), equations.twins().stream())
                        .toList(),
                true);
    }

    @Override
    public double bytes(int vectors) {
        int parts = model.quantity().isComplex() ? 2 : 1;
        double loads = model.unknowns().loadCount() + model.quantity().components();
        return (INDEX_BYTES + Double.BYTES * loads) * parts * model.unknowns().size()
                + footprints.stream()
                        .mapToDouble(footprint -> footprint.bytes(vectors))
                        .sum();
    }

    @Override
    public boolean mayBend() {
        return model.quantity().components() > 1 && model.regions().stream().anyMatch(Region::isBounded);
    }

    @Override
    public Assembled assemble(Workers workers) {
        List<CompressedRows> parts = IntStream.range(0, layouts.size())
                .mapToObj(i -> new CompressedRows(rows.equations().get(i), layouts.get(i), workers))
                .toList();
        return new CompressedMatrix(model, rows, parts, workers);
    }
}
