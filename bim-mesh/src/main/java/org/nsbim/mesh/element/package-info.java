/** The reference triangle of each order, and its map into space. */
package org.nsbim.mesh.element;
