/** What a solver of linear systems implements. */
package org.nsbim.api.solver;
