package org.nsbim.solvers;

import java.util.List;
import org.nsbim.api.Monitor;
import org.nsbim.api.Solution;
import org.nsbim.api.Vector3;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.api.solver.Discretisation;
import org.nsbim.assembly.DiscreteProblem;
import org.nsbim.assembly.hmatrix.Compression;

/** A system from an assembler of the user's own, of which only the matrix is known. Its unknowns count as a line of points. */
record Unstructured(Discretisation system) implements DiscreteProblem {
    /** Returns a system with its own structure if it has one. */
    static DiscreteProblem of(Discretisation system) {
        return system instanceof DiscreteProblem structured ? structured : new Unstructured(system);
    }

    @Override
    public int size() {
        return system.size();
    }

    @Override
    public boolean isComplex() {
        return system.isComplex();
    }

    @Override
    public int loads() {
        return system.loads();
    }

    @Override
    public double[][] assemble(DenseMatrix matrix, Monitor monitor) {
        return system.assemble(matrix, monitor);
    }

    @Override
    public Solution solution(double[][] unknowns, Solution.Statistics statistics, List<String> warnings) {
        return system.solution(unknowns, statistics, warnings);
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
        return new Vector3(block, 0, 0);
    }

    @Override
    public int body(int unknown) {
        return 0;
    }

    @Override
    public boolean isCompressible() {
        return false;
    }

    @Override
    public Compression compression() {
        throw new IllegalStateException("only the shared assembler compresses");
    }
}
