/** The exact curves, surfaces and faces of a part, as OpenCASCADE's text format BREP holds them. */
package org.nsbim.mesh.cad.brep;
