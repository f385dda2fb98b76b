/** The cutting of a mesh along the border of a test. */
package org.nsbim.mesh.select;
