/** What a partial differential equation implements to be solved: a kernel and its medium. */
package org.nsbim.api.kernel;
