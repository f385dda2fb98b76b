/** Reads mesh files, and the interface that a reader of another format implements. */
package org.nsbim.io.mesh;
