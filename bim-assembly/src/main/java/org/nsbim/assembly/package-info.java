/** Turns a problem into a linear system, and that system's solution into results. */
package org.nsbim.assembly;
