package org.nsbim.assembly.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Monitor;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Workers;
import org.nsbim.assembly.topology.Patch;
import org.nsbim.assembly.topology.Topology;

/**
 * The symmetric Galerkin form of a model on cells. Its rows are the work that each unknown's own value and flux do against the
 * residuals of the flux's and the value's equation. So it makes the energy stationary, and puts no false load on a slender part.
 */
public final class SymmetricAssembly {

    private final Model model;
    private final List<Boundary> boundaries;
    private final ModeSpace space;
    private final Resultants resultants;
    private final Levels levels;

    private @Nullable FormMatrix form;
    private double[] scales = {};

    private record Boundary(Region region, List<DensityGrid> squares, List<Seam> seams) {}

    private SymmetricAssembly(Model model, List<Boundary> boundaries) {
        this.model = model;
        this.boundaries = boundaries;
        space = new ModeSpace(
                model,
                boundaries.stream()
                        .flatMap(own -> own.squares.stream())
                        .filter(square -> model.geometry().topology().isReal(square.index))
                        .toList(),
                boundaries.stream().flatMap(own -> own.seams.stream()).toList());
        resultants = new Resultants(model);
        levels = new Levels(model);
    }

    /** Returns whether the form holds for a model. It has no equation for what lies in a hole, at infinity or on a sheet. */
    public static boolean holdsFor(Model model) {
        Topology topology = model.geometry().topology();
        return !model.quantity().isComplex()
                && !topology.hasFolds()
                && topology.patches().stream().noneMatch(Patch::isTwoSided)
                && model.loads().stream().allMatch(load -> load.backgrounds().isEmpty())
                && model.border().frames().isEmpty()
                && model.regions().stream()
                        .allMatch(region -> region.medium().curlForm().isPresent()
                                && region.isBounded()
                                && region.holes().findAny().isEmpty()
                                && region.remainder().isEmpty());
    }

    /** Returns it for such a model whose cells share no nodes, unless their sides do not pair up. */
    public static Optional<SymmetricAssembly> of(Model model) {
        List<Boundary> boundaries = new ArrayList<>();
        for (Region region : model.regions().stream()
                .filter(region -> region.nodeCount() > 0)
                .toList()) {
            List<DensityGrid> squares = region.faces()
                    .mapToObj(face -> new DensityGrid(
                            face,
                            model.geometry().faces().get(face),
                            model.unknowns().isUnknown(face, Layer.VALUE)))
                    .toList();
            Optional<List<Seam>> seams = SeamSearch.of(squares);
            if (seams.isEmpty()) {
                return Optional.empty();
            }
            boundaries.add(new Boundary(region, squares, seams.get()));
        }
        return Optional.of(new SymmetricAssembly(model, boundaries));
    }

    /** Returns the number of unknowns. */
    public int size() {
        return space.size();
    }

    /** Returns that at one order less. Those unknowns come first, so their system is the leading block. */
    public int lowerSize() {
        return space.lowerSize;
    }

    /** Returns a face on which an unknown lies. */
    public int face(int unknown) {
        return space.face(unknown);
    }

    /** Writes the system into a zero matrix, and returns the right-hand sides. */
    public double[][] assemble(DenseMatrix matrix, Workers workers, Monitor monitor) {
        FaceColumns columns = new FaceColumns(model, space, levels, resultants);
        FormMatrix own = new FormMatrix(matrix, columns);
        form = own;
        List<RegionTerms> terms = boundaries.stream()
                .map(each -> new RegionTerms(model, each.region, each.squares, each.seams, columns))
                .toList();
        terms.forEach(each -> each.integrate(own, workers, monitor));
        own.mirror(workers);

        terms.forEach(each -> each.complete(own));
        boundaries.forEach(each -> PoleTerms.add(model, each.region, columns, own));
        levels.subtract(columns, size(), resultants, own);
        BorderTerms.add(model, space, columns, own);
        scales = Scaling.apply(matrix, workers);

        return Stream.of(own.sides(model.unknowns().loadCount()))
                .map(side -> MathArrays.ebeMultiply(side, scales))
                .toArray(double[][]::new);
    }

    /** Returns the model's unknowns of one load, given its own, or those at one order less. */
    public double[] lifted(int load, double[] unknowns) {
        double[] own = Arrays.copyOf(unknowns, size());
        Arrays.setAll(own, i -> i < scales.length ? own[i] * scales[i] : own[i]);
        double[] x = space.lift.multiply(new double[][] {own})[0];
        if (form != null) {
            resultants.settle(x, form.residuals(load, own));
        }
        return x;
    }
}
