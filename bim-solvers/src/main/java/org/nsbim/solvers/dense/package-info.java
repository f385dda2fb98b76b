/** Dense matrices and vectors. */
package org.nsbim.solvers.dense;
