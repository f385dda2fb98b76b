/** The steps from a mesh as it was read to closed, oriented bodies. Not exported. */
package org.nsbim.mesh.repair;
