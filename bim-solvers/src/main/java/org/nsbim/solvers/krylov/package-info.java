/** GMRES for real and complex systems, on many right-hand sides at once. */
package org.nsbim.solvers.krylov;
