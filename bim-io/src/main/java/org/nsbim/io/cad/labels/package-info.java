/** What the text of a STEP or IGES file says beyond its shape, which Gmsh loses: names, colours and the unit. */
package org.nsbim.io.cad.labels;
