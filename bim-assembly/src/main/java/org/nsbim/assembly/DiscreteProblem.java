package org.nsbim.assembly;

import java.util.List;
import org.nsbim.api.Monitor;
import org.nsbim.api.Vector3;
import org.nsbim.api.solver.Discretisation;
import org.nsbim.api.solver.HeapMatrix;
import org.nsbim.assembly.hmatrix.Compression;

/**
 * A system with the structure that compression and the preconditioner need.
 *
 * <p>Rows and unknowns come in blocks, one block for each node, in an order that keeps neighbours close.
 * The few after the last block are a border: rigid motions, free modes, volume changes. A block's rows have the unit
 * of the kernel's value, and unknowns are scaled so that diagonal blocks are of order one.
 */
public interface DiscreteProblem extends Discretisation {
    /** What a block's unknowns stand for. At one node of an interface there are two blocks, which vary apart. */
    enum Role {
        WALL,
        INTERFACE_VALUE,
        INTERFACE_FLUX
    }

    /**
     * Returns the ratio between the largest and the smallest parts of the solution that matter: that of the stiffest
     * and the softest region. An iteration must go that much further.
     */
    default double contrast() {
        return 1;
    }

    /** Returns the size up to which a factorisation is quicker than an iteration, although the solvers' own estimates say otherwise. */
    default int mostFactorised() {
        return 0;
    }

    /** Returns whether the equation is of the second kind and in open space, so that no slow mode couples distant unknowns. */
    default boolean isLocal() {
        return false;
    }

    /** Returns the warnings that are known before a solve. */
    default List<String> warnings() {
        return List.of();
    }

    /** Returns, once it is assembled, the unknowns from which an iteration on each load may start; none if none are known. */
    default List<double[]> guesses() {
        return List.of();
    }

    /** Assembles it as {@link #assemble} does, into a matrix that nobody will write to afterwards, so that it may keep the columns. */
    default double[][] assembleForReading(HeapMatrix matrix, Monitor monitor) {
        return assemble(matrix, monitor);
    }

    /** Returns the order of the elements. */
    default int order() {
        return 1;
    }

    /** Returns whether waves run along the plane of a half space. */
    default boolean hasSurfaceWaves() {
        return false;
    }

    /** Returns the number of unknowns in a block: 1 or 3. */
    int blockSize();

    /** Returns the number of blocks. */
    int blocks();

    /** Returns where a block's unknowns are. */
    Vector3 position(int block);

    /** Returns the smooth field that a block's unknowns are part of. */
    default Role role(int block) {
        return Role.WALL;
    }

    /** Returns the index of the body that an unknown belongs to. One of the border acts mostly on that body. */
    int body(int unknown);

    /** Lays out A in compressed form, which takes much less than its assembly. */
    Compression compression();

    /** Returns whether {@link #compression()} may be called. */
    default boolean isCompressible() {
        return true;
    }

    /** Returns the bytes that its dense assembly takes beside the matrix. */
    default double bytesBesideMatrix() {
        return 0;
    }
}
