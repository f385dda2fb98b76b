/** From solved unknowns to what users read: fields on the boundary and at points, totals, and matrices. */
package org.nsbim.assembly.output;
