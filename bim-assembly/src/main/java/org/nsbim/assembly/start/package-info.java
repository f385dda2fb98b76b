/** The cells of the first step towards an accuracy, from what is plain to see before any solve. */
package org.nsbim.assembly.start;
