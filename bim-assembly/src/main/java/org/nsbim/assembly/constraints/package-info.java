/** The border of the system: rigid bodies, floating modes, stiff regions and changes of volume. */
package org.nsbim.assembly.constraints;
