/** Rational fits to the solved steps of a sweep, with their errors. */
package org.nsbim.io.fit;
