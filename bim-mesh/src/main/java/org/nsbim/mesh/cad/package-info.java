/** Covers the faces of a CAD part with the fewest cells that are valid on its exact surfaces. */
package org.nsbim.mesh.cad;
