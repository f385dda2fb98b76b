/** The media, and what is known on walls, across interfaces and in the background. */
package org.nsbim.assembly.conditions;
