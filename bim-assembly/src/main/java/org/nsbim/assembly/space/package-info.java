/** The unknowns, the value and the flux in terms of them, and linear functionals of those. */
package org.nsbim.assembly.space;
