/** Where the nodes of a topology are, and what follows from that. */
package org.nsbim.assembly.geometry;
