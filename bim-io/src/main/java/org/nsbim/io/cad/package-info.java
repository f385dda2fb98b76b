/** CAD files, which Gmsh meshes. */
package org.nsbim.io.cad;
