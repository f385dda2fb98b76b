/** Threads, small matrices and vector loops. */
package org.nsbim.assembly.support;
