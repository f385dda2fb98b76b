/** The cells on which an accuracy is sought: their shapes, gradings and orders, and how they are cut. */
package org.nsbim.assembly.cells;
