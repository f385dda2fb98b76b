package org.nsbim.assembly;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.dense.KeptIntegrals;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.hmatrix.Compression;
import org.nsbim.assembly.output.Singularities;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.output.Trace;
import org.nsbim.assembly.support.Workers;

/**
 * The system of a model on cells. Once its matrix is assembled, and before a solver may overwrite that, it is solved with
 * every order one lower. That solution shows its error, and an iteration starts from it.
 */
final class CellSystem extends BoundarySystem implements StepSystem {
    /** An iteration aims far below its tolerance, and that of a step is far below the accuracy already. */
    private static final double LOOSER = 10;

    private final Model model;
    private final CellGeometry geometry;

    private final Solver solver;
    private final Monitor monitor;
    private final InterfaceFluxes fluxes;
    private boolean wantsLower = true;
    private @Nullable Solved lower;

    CellSystem(
            Model model,
            CellGeometry geometry,
            Singularities edges,
            KeptIntegrals kept,
            Solver solver,
            Monitor monitor) {
        super(model, false, kept, Optional.of(edges), monitor);
        this.model = model;
        this.geometry = geometry;

        this.solver = solver;
        this.monitor = monitor;
        fluxes = new InterfaceFluxes(model, toSolve(), solver);
    }

    @Override
    public Solved lower() {
        return Objects.requireNonNull(lower);
    }

    @Override
    public Problem toSolve() {
        Settings settings = model.problem().settings();
        return model.problem().toBuilder()
                .settings(settings.withTolerance(LOOSER * settings.tolerance()))
                .build();
    }

    @Override
    public CellSystem alone() {
        wantsLower = false;
        return this;
    }

    @Override
    Trace firstTrace(double[] unknowns) {
        return model.sum().isPresent() ? fluxes.of(unknowns) : super.firstTrace(unknowns);
    }

    @Override
    public CellGeometry geometry() {
        return geometry;
    }

    private void solveLower(Settings.Operator operator, Function<Subspace, LowerSystem> systems) {
        if (!wantsLower) {
            return;
        }
        Problem problem = toSolve().toBuilder()
                .settings(toSolve().settings().withOperator(operator))
                .build();
        LowerSystem system = systems.apply(new Subspace(model, geometry));
        lower = (Solved) solver.solve((same, any) -> system, problem, new Relabelled(monitor, " at a lower order"));
    }

    @Override
    double[][] assemble(DenseMatrix matrix, boolean isOnlyRead, Monitor follower) {
        double[][] sides = super.assemble(matrix, isOnlyRead, follower);
        try (Workers workers = new Workers(model.problem().settings().threads(), follower)) {
            solveLower(
                    Settings.Operator.DENSE,
                    space -> new LowerSystem(
                            this,
                            space,
                            Optional.of(into -> {
                                LowerOperator.write(space, matrix, into, workers);
                                return space.tested(sides);
                            }),
                            Optional.empty()));
        }
        return sides;
    }

    @Override
    public Compression compression() {
        Compression plain = super.compression();
        return new Compression() {
            @Override
            public double bytes(int vectors) {
                return plain.bytes(vectors);
            }

            @Override
            public boolean mayBend() {
                return plain.mayBend();
            }

            @Override
            public Assembled assemble(Workers workers) {
                Assembled operator = plain.assemble(workers);
                solveLower(
                        Settings.Operator.COMPRESSED,
                        space -> new LowerSystem(
                                CellSystem.this,
                                space,
                                Optional.empty(),
                                Optional.of(new LowerOperator(space, CellSystem.this, operator))));
                return operator;
            }
        };
    }

    @Override
    public List<double[]> guesses() {
        return lower == null ? List.of() : List.of(lower.unknowns());
    }

    /** They are those of the lower matrix. */
    @Override
    public double bytesBesideMatrix() {
        List<Cell> cells = geometry.cells();
        double lowerSize = size()
                * cells.stream().mapToDouble(cell -> cell.lowered().nodes()).sum()
                / cells.stream().mapToDouble(Cell::nodes).sum();
        return (isComplex() ? 2 : 1) * Double.BYTES * lowerSize * lowerSize;
    }
}
