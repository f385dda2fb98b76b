package org.nsbim.api;

/**
 * The two matrices of H u = G q, which holds between the value u and the flux q at the nodes of any solution without
 * a background. Row and column {@code components * node + component} belong to a node of the mesh. Only the framework
 * implements this interface.
 */
public interface InfluenceMatrices {
    /** Returns the mesh whose nodes number the rows and columns, as {@link SurfaceSamples#mesh()} describes it. */
    Mesh mesh();

    /** Returns the unit normal at a node, out of the domain. */
    Vector3 normal(int node);

    /** Returns the number of rows, and of columns. */
    int size();

    /** Returns an entry of the double layer H, whose diagonal holds the subtraction sums and the term from infinity. */
    Complex h(int row, int column);

    /** Returns an entry of the single layer G. */
    Complex g(int row, int column);

    /** Returns a row of H, with an entry for each column. */
    default Field rowOfH(int row) {
        return Field.of(new Quantity("h", 1, isComplex()), size(), column -> Value.of(h(row, column)));
    }

    /** Returns a row of G, with an entry for each column. */
    default Field rowOfG(int row) {
        return Field.of(new Quantity("g", 1, isComplex()), size(), column -> Value.of(g(row, column)));
    }

    /** Returns whether the entries may have imaginary parts, as those of a complex kernel do. */
    boolean isComplex();

    /** Returns, for each node of {@link #mesh()}, the node of the problem's own mesh that it stands for. */
    int[] givenNodes();
}
