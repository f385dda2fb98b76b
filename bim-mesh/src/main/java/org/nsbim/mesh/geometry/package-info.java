/** Elements, their connections and their bounding volumes. Not exported. */
package org.nsbim.mesh.geometry;
