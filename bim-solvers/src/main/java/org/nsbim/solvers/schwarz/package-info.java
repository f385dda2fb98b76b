/** The preconditioner: overlapping Schwarz on geometric neighbourhoods, with a coarse space. */
package org.nsbim.solvers.schwarz;
