/** What the unknowns of a problem are, how they and the data make up the value and the flux, and what constrains them. */
package org.nsbim.assembly.model;
