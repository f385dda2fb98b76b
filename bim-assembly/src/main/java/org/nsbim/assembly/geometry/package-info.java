/** The closed mesh of a problem with its mirror images, the regions that it bounds, and where points lie. */
package org.nsbim.assembly.geometry;
