package org.nsbim.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Solution;
import org.nsbim.api.Vector3;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.hmatrix.Compression;
import org.nsbim.assembly.output.Singularities;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.output.Trace;
import org.nsbim.assembly.support.Workers;
import org.nsbim.assembly.symmetric.SymmetricAssembly;

/** The system of a model on cells in the symmetric form. It is dense, and is always factorised. */
final class SymmetricSystem implements StepSystem {

    private final Model model;
    private final SymmetricAssembly assembly;
    private final Singularities edges;
    private final Solver solver;
    private final Monitor monitor;

    /** The matrix and the right-hand sides whose leading part it is, if it is the system of one order less. */
    private final Optional<Whole> whole;

    private boolean wantsLower;
    private @Nullable Solved lower;

    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    private record Whole(DenseMatrix matrix, double[][] sides) {}

    SymmetricSystem(Model model, SymmetricAssembly assembly, Singularities edges, Solver solver, Monitor monitor) {
        this(model, assembly, edges, solver, monitor, Optional.empty());
    }

    private SymmetricSystem(
            Model model,
            SymmetricAssembly assembly,
            Singularities edges,
            Solver solver,
            Monitor monitor,
            Optional<Whole> whole) {
        this.model = model;
        this.assembly = assembly;
        this.edges = edges;
        this.solver = solver;
        this.monitor = monitor;
        this.whole = whole;
        wantsLower = whole.isEmpty();
    }

    @Override
    public CellGeometry geometry() {
        return (CellGeometry) model.geometry();
    }

    @Override
    public Problem toSolve() {
        return model.problem();
    }

    @Override
    public Solved lower() {
        return Objects.requireNonNull(lower);
    }

    @Override
    public SymmetricSystem alone() {
        wantsLower = false;
        return this;
    }

    @Override
    public int size() {
        return whole.isPresent() ? assembly.lowerSize() : assembly.size();
    }

    @Override
    public boolean isComplex() {
        return false;
    }

    @Override
    public int loads() {
        return model.unknowns().loadCount();
    }

    @Override
    public double[][] assemble(DenseMatrix matrix, Monitor follower) {
        if (whole.isPresent()) {
            double[] column = new double[size()];
            for (int j = 0; j < column.length; j++) {
                whole.get().matrix.read(j, 0, column.length, column);
                matrix.write(j, 0, column.length, column);
            }
            return Stream.of(whole.get().sides)
                    .map(side -> Arrays.copyOf(side, size()))
                    .toArray(double[][]::new);
        }
        double[][] sides;
        try (Workers workers = new Workers(model.problem().settings().threads(), follower)) {
            sides = assembly.assemble(matrix, workers, follower);
        }
        if (wantsLower) {
            SymmetricSystem leading =
                    new SymmetricSystem(model, assembly, edges, solver, monitor, Optional.of(new Whole(matrix, sides)));
            lower = (Solved)
                    solver.solve((same, any) -> leading, toSolve(), new Relabelled(monitor, " at a lower order"));
        }
        return sides;
    }

    @Override
    public Solution solution(double[][] unknowns, Solution.Statistics statistics, List<String> warnings) {
        double[][] x = new double[unknowns.length][];
        Arrays.setAll(x, load -> assembly.lifted(load, unknowns[load]));
        return new Solved(model, x, new Trace(model, x[0], 0), statistics, warnings, Optional.of(edges), monitor);
    }

    @Override
    public int mostFactorised() {
        return Integer.MAX_VALUE;
    }

    @Override
    public List<String> warnings() {
        return model.warnings();
    }

    @Override
    public int blockSize() {
        return 1;
    }

    @Override
    public int blocks() {
        return size();
    }

    @Override
    public Vector3 position(int block) {
        return geometry().faces().centre(assembly.face(block));
    }

    @Override
    public int body(int unknown) {
        return geometry().topology().patch(assembly.face(unknown)).body();
    }

    @Override
    public boolean isCompressible() {
        return false;
    }

    @Override
    public Compression compression() {
        throw new UnsupportedOperationException("the symmetric form is dense");
    }

    /** They are those of the lower matrix. */
    @Override
    public double bytesBesideMatrix() {
        return wantsLower ? (double) Double.BYTES * assembly.lowerSize() * assembly.lowerSize() : 0;
    }
}
