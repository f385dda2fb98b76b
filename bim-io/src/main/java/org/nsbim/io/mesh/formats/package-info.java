/** The built-in mesh readers, and what they share: scanning, element types, the skin of a volume, and triangulation. */
package org.nsbim.io.mesh.formats;
