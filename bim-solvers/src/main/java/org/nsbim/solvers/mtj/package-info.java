/** The solvers of Matrix Toolkits Java. It has no complex type, so it gets a real system of twice the size. */
package org.nsbim.solvers.mtj;
