/** The entry point: {@link org.nsbim.solvers.Bim} finds kernels and solvers, and solves problems. */
package org.nsbim.solvers;
