package org.nsbim.assembly;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.nsbim.api.Monitor;
import org.nsbim.api.Solution;
import org.nsbim.api.Vector3;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.assembly.hmatrix.Compression;
import org.nsbim.assembly.support.Workers;

/**
 * A system on cells with every order lower, while its matrix is at hand. Its solutions are those of the whole system's model.
 *
 * @param whole the system
 * @param space the lower unknowns and rows
 * @param dense writes the lower matrix, and returns the right-hand sides, if the whole one is dense
 * @param compressed the lower operator, if the whole one is compressed
 */
record LowerSystem(
        DiscreteProblem whole,
        Subspace space,
        Optional<Function<DenseMatrix, double[][]>> dense,
        Optional<LowerOperator> compressed)
        implements DiscreteProblem, Compression {
    @Override
    public int size() {
        return space.size();
    }

    @Override
    public boolean isComplex() {
        return whole.isComplex();
    }

    @Override
    public int loads() {
        return whole.loads();
    }

    @Override
    public double contrast() {
        return whole.contrast();
    }

    @Override
    public int mostFactorised() {
        return whole.mostFactorised();
    }

    @Override
    public boolean isLocal() {
        return whole.isLocal();
    }

    @Override
    public int order() {
        return (int) Math.round(whole.order() * Math.sqrt((double) blocks() / whole.blocks()));
    }

    @Override
    public int blockSize() {
        return whole.blockSize();
    }

    @Override
    public int blocks() {
        return space.blocks();
    }

    @Override
    public Vector3 position(int block) {
        return whole.position(space.nearest(block));
    }

    @Override
    public Role role(int block) {
        return whole.role(space.nearest(block));
    }

    @Override
    public int body(int unknown) {
        return whole.body(
                unknown < blocks() * blockSize()
                        ? space.nearest(unknown / blockSize()) * blockSize()
                        : unknown - size() + whole.size());
    }

    @Override
    public double[][] assemble(DenseMatrix matrix, Monitor monitor) {
        return dense.orElseThrow().apply(matrix);
    }

    @Override
    public Compression compression() {
        return this;
    }

    @Override
    public double bytes(int vectors) {
        return 0;
    }

    @Override
    public boolean mayBend() {
        return whole.compression().mayBend();
    }

    @Override
    public Assembled assemble(Workers workers) {
        return compressed.orElseThrow();
    }

    @Override
    public Solution solution(double[][] unknowns, Solution.Statistics statistics, List<String> warnings) {
        return whole.solution(space.lifted(unknowns), statistics, warnings);
    }
}
