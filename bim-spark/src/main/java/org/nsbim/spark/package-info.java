/**
 * Runs the steps of a sweep as Spark tasks. Nothing here is for other programs to call but {@code Main}.
 *
 * <p>This code lies on Spark's class path and knows no NSBIM type. See {@code Installation}.
 */
@NullMarked
package org.nsbim.spark;

import org.jspecify.annotations.NullMarked;
