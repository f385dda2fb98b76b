/** Local refinement, which may be much finer in one direction than in the other. */
package org.nsbim.mesh.adapt;
