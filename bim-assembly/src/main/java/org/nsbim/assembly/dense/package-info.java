/** The system with every entry stored. */
package org.nsbim.assembly.dense;
