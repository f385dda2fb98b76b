package org.nsbim.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.Vector3;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.api.solver.HeapMatrix;
import org.nsbim.assembly.dense.DenseAssembly;
import org.nsbim.assembly.dense.KeptIntegrals;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.formulation.Rows;
import org.nsbim.assembly.geometry.Survey;
import org.nsbim.assembly.hmatrix.CompressedAssembly;
import org.nsbim.assembly.hmatrix.Compression;
import org.nsbim.assembly.hmatrix.DataOperator;
import org.nsbim.assembly.output.Singularities;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.output.Trace;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Workers;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.assembly.topology.Patch;
import org.nsbim.assembly.topology.Topology;

/** The linear system of a model. */
sealed class BoundarySystem implements Reusable permits CellSystem {
    /** The amplification of a plate that is 50 times as wide as it is thick, or a beam 25 times as long. */
    private static final double SLENDER = 300;

    /** A slender solid takes hundreds of iterations. */
    private static final int FACTORISED_IF_SLENDER = 9000;

    private final Model model;
    private final boolean isShifted;
    private final KeptIntegrals kept;
    private final Optional<Singularities> edges;
    private final Monitor follower;
    private @Nullable Rows rows;
    private @Nullable DataOperator onData;
    private @Nullable Compression compression;

    BoundarySystem(Model model, boolean isShifted, KeptIntegrals kept, Monitor monitor) {
        this(model, isShifted, kept, Optional.empty(), monitor);
    }

    /** A model on cells needs the singular edges of its mesh. */
    BoundarySystem(Model model, boolean isShifted, KeptIntegrals kept, Optional<Singularities> edges, Monitor monitor) {
        this.edges = edges;
        this.kept = kept;
        follower = monitor;
        this.model = model;
        this.isShifted = isShifted;
    }

    Model model() {
        return model;
    }

    KeptIntegrals kept() {
        return kept;
    }

    private Rows rows() {
        if (rows == null) {
            rows = isShifted
                    ? Rows.shifted(model)
                    : new Rows(model, model.problem().settings().rows(), true);
        }
        return rows;
    }

    @Override
    public void prepareForData(Workers workers) {
        if (isAdaptive(model.problem())) {
            onData = new DataOperator(model, rows(), workers);
        }
    }

    private static boolean isAdaptive(Problem problem) {
        return problem.settings().quadrature() == Settings.Quadrature.ADAPTIVE;
    }

    /** Returns what is equal for two problems on one geometry if their regions and their rows are. */
    private static List<Object> keyOfEquations(Problem problem) {
        Settings settings = problem.settings();
        return List.of(
                problem.kernel(),
                problem.parameters(),
                problem.regionParameters(),
                settings.tolerance(),
                settings.quadrature(),
                settings.rows());
    }

    private boolean hasElementsOf(Problem problem) {
        return Survey.keyOfTopology(problem).equals(Survey.keyOfTopology(model.problem()));
    }

    private boolean hasNodesOf(Problem problem) {
        return Arrays.equals(
                problem.mesh().coordinates(), model.problem().mesh().coordinates());
    }

    @Override
    public Optional<Reusable> withData(Problem problem, Monitor monitor) {
        if (!(isAdaptive(problem)
                && keyOfEquations(problem).equals(keyOfEquations(model.problem()))
                && hasNodesOf(problem)
                && hasElementsOf(problem))) {
            return Optional.empty();
        }
        BoundarySystem next = new BoundarySystem(
                Model.of(problem, model.geometry(), model.regions(), monitor), isShifted, kept, monitor);
        next.rows = rows();
        next.onData = onData;
        return next.model.hasMatrixOf(model) ? Optional.of(next) : Optional.empty();
    }

    @Override
    public double[][] rightHandSides(Workers workers) {
        return Optional.ofNullable(onData)
                .flatMap(operator -> operator.rightHandSides(model, workers))
                .orElseGet(() -> {
                    prepareForData(workers);
                    return Objects.requireNonNull(onData)
                            .rightHandSides(model, workers)
                            .orElseThrow();
                });
    }

    @Override
    public Optional<Reusable> onSameElements(Problem problem, Monitor monitor) {
        return hasElementsOf(problem)
                ? Optional.of(new BoundarySystem(
                        Model.of(
                                problem,
                                hasNodesOf(problem)
                                        ? model.geometry()
                                        : Survey.moved(problem, model.geometry().mesh()),
                                monitor),
                        isShifted,
                        kept,
                        monitor))
                : Optional.empty();
    }

    @Override
    public Optional<double[]> carry(Reusable earlier, double[] unknowns) {
        if (!(earlier instanceof BoundarySystem other
                && other.size() == size()
                && other.blocks() == blocks()
                && other.model.quantity().equals(model.quantity())
                && Arrays.equals(
                        other.model.geometry().mesh().split().elements(),
                        model.geometry().mesh().split().elements())
                && other.model.regions().size() == model.regions().size())) {
            return Optional.empty();
        }
        double[] carried = unknowns.clone();
        int width = model.quantity().width();
        for (int block = 0; block < blocks(); block++) {
            System.arraycopy(
                    unknowns,
                    other.model.unknowns().block(model.unknowns().node(block)) * width,
                    carried,
                    block * width,
                    width);
        }
        return Optional.of(carried);
    }

    @Override
    public int size() {
        return model.size();
    }

    @Override
    public boolean isComplex() {
        return model.quantity().isComplex();
    }

    @Override
    public int loads() {
        return model.unknowns().loadCount();
    }

    @Override
    public double contrast() {
        return model.contrast();
    }

    @Override
    public int mostFactorised() {
        return blockSize() > 1 && model.regions().stream().anyMatch(region -> region.amplification() > SLENDER)
                ? FACTORISED_IF_SLENDER
                : 0;
    }

    @Override
    public boolean isLocal() {
        return !model.geometry().topology().hasFolds()
                && model.regions().stream()
                        .allMatch(region -> !region.isBounded()
                                && region.faces()
                                        .noneMatch(face -> model.unknowns().isUnknown(face, Layer.FLUX)));
    }

    @Override
    public List<String> warnings() {
        return model.warnings();
    }

    @Override
    public int order() {
        return model.geometry().faces().order();
    }

    @Override
    public boolean hasSurfaceWaves() {
        return model.regions().stream()
                .flatMap(region -> region.remainder().stream())
                .anyMatch(remainder -> remainder.wavenumber() > 0);
    }

    @Override
    public int blockSize() {
        return model.quantity().components();
    }

    @Override
    public int blocks() {
        return model.unknowns().nodeBlocks();
    }

    @Override
    public Vector3 position(int block) {
        return model.geometry().faces().position(model.unknowns().node(block));
    }

    @Override
    public Role role(int block) {
        Topology topology = model.geometry().topology();
        int node = model.unknowns().node(block);
        Patch patch = topology.patch(topology.fan(node)[0]);
        if (patch.back() == Partition.NONE) {
            return Role.WALL;
        }
        return Stream.of(model.unknowns().links(node)).anyMatch(link -> link.block() == block && link.value() != null)
                ? Role.INTERFACE_VALUE
                : Role.INTERFACE_FLUX;
    }

    @Override
    public double[][] assemble(DenseMatrix matrix, Monitor monitor) {
        return assemble(matrix, false, monitor);
    }

    @Override
    public double[][] assembleForReading(HeapMatrix matrix, Monitor monitor) {
        return assemble(matrix, true, monitor);
    }

    double[][] assemble(DenseMatrix matrix, boolean isOnlyRead, Monitor monitor) {
        try (Workers workers = new Workers(model.problem().settings().threads(), monitor)) {
            return new DenseAssembly(model, rows()).assemble(matrix, isOnlyRead, kept, workers);
        }
    }

    @Override
    public int body(int unknown) {
        return model.body(unknown);
    }

    @Override
    public Compression compression() {
        if (compression == null) {
            compression = new CompressedAssembly(model, rows());
        }
        return compression;
    }

    @Override
    public Solution solution(double[][] unknowns, Solution.Statistics statistics, List<String> warnings) {
        double[][] settled = model.border().settled(unknowns, model.unknowns());
        return new Solved(model, settled, firstTrace(settled[0]), statistics, warnings, edges, follower);
    }

    /** Returns the trace of the first load, given its unknowns. */
    Trace firstTrace(double[] unknowns) {
        return new Trace(model, unknowns, 0);
    }
}
