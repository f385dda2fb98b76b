/** How large the error of a solution is, where it arises, and how two solutions of one problem differ. */
package org.nsbim.assembly.estimate;
