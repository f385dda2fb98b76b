/** The smooth surface that a mesh stands for. */
package org.nsbim.mesh.smooth;
