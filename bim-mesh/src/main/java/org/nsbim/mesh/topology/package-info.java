/** A mesh as the assembler needs it: closed bodies, nodes split along creases, and a search tree. */
package org.nsbim.mesh.topology;
