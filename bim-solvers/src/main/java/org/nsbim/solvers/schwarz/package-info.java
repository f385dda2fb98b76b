/** The preconditioner: overlapping Schwarz on geometric neighbourhoods. */
package org.nsbim.solvers.schwarz;
