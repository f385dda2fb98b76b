/** The rows of the system: where they take the equation, and the terms of the subtraction. */
package org.nsbim.assembly.formulation;
