package org.nsbim.assembly;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Monitor;
import org.nsbim.api.Solution;
import org.nsbim.api.Vector3;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.assembly.compression.CompressedAssembly;
import org.nsbim.assembly.estimate.Estimator;
import org.nsbim.assembly.model.Model;
import org.nsbim.assembly.results.Solved;
import org.nsbim.assembly.system.DenseAssembly;
import org.nsbim.assembly.system.Rows;

/** The linear system of a model. */
final class BoundarySystem implements DiscreteProblem {
    private final Model model;
    private @Nullable Compression compression;

    BoundarySystem(Model model) {
        this.model = model;
    }

    @Override
    public int size() {
        return model.unknowns().size();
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
    public double[][] assemble(DenseMatrix matrix, Monitor monitor) {
        try (Workers workers = new Workers(model.problem().settings().threads(), monitor)) {
            return new DenseAssembly(model, new Rows(model, true)).assemble(matrix, workers);
        }
    }

    @Override
    public int body(int unknown) {
        return model.unknowns().body(unknown);
    }

    @Override
    public Compression compression() {
        if (compression == null) {
            compression = new CompressedAssembly(model);
        }
        return compression;
    }

    @Override
    public Solution solution(double[][] unknowns, Solution.Statistics statistics, List<String> warnings) {
        Solved solved = new Solved(model, unknowns, statistics, warnings);
        return model.problem().settings().estimatesError() ? Estimator.estimated(solved) : solved;
    }
}
