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
}
