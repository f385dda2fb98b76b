/** The symmetric Galerkin form on cells. */
package org.nsbim.assembly.symmetric;
