/** LU through the bundled OpenBLAS. */
package org.nsbim.solvers.openblas;
