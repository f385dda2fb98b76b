package org.nsbim.assembly;
import java.util.ArrayList;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.hmatrix.Compression;
import org.nsbim.api.solver.DenseMatrix;
import java.util.function.Function;
import org.nsbim.assembly.dense.KeptIntegrals;
import java.util.List;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.api.Monitor;
import java.util.Optional;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.assembly.output.Singularities;
import org.nsbim.api.SolveException;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.support.Workers;

/**
 * The system of a model on cells. Once its matrix is assembled, and before a solver may overwrite that, it is solved with
 * every order lower by two and by one. Those solutions show its error, and an iteration starts from the better.
 */
final class CellSystem extends BoundarySystem {
    private final Model model;
    private final CellGeometry geometry;

    private final Solver solver;
    private final Monitor monitor;
    private List<Solved> lower = List.of();

    CellSystem(Model model, CellGeometry geometry, Singularities edges, KeptIntegrals kept, Solver solver, Monitor monitor) {
        super(model, false, kept, Optional.of(edges), monitor);
        this.model = model;
        this.geometry = geometry;
        
        this.solver = solver;
        this.monitor = monitor;
    }

    /** Returns the solutions at one order less and at two less, after a solve. */
    List<Solved> lower() {
        return lower;
    }

    private void solveLower(Settings.Operator operator, Function<Subspace, LowerSystem> systems) {
        Problem problem = model.problem().toBuilder().settings(model.problem().settings().withOperator(operator)).build();
        List<Solved> solved = new ArrayList<>();
        for (int less = 1; less <= 2; less++) {
            LowerSystem system = systems.apply(new Subspace(model, geometry, less));
            try {
                solved.add((Solved) solver.solve((same, any) -> system, problem, new Relabelled(monitor, " at a lower order")));
            } catch (SolveException failure) {
                // So few unknowns may leave a mode free. One order less must serve alone then.
                if (solved.isEmpty()) {
                    throw failure;
                }
            }
        }
        lower = solved;
    }

    @Override
    public double[][] assemble(DenseMatrix matrix, Monitor follower) {
        double[][] sides = super.assemble(matrix, follower);
        try (Workers workers = new Workers(model.problem().settings().threads(), follower)) {
            solveLower(Settings.Operator.DENSE, space -> new LowerSystem(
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
                solveLower(Settings.Operator.COMPRESSED, space -> new LowerSystem(CellSystem.this, space, Optional.empty(), Optional.of(new LowerOperator(space, CellSystem.this, operator))));
                return operator;
            }
        };
    }

    @Override
    public List<double[]> guesses() {
        return lower.isEmpty() ? List.of() : List.of(lower.get(0).unknowns());
    }


}
