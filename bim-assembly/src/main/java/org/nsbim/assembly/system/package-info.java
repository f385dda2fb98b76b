/** The rows of the linear system, and their assembly. */
package org.nsbim.assembly.system;
