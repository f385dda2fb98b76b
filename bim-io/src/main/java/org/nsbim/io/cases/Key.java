package org.nsbim.io.cases;

import java.util.function.Function;

/**
 * A key of a case file.
 *
 * @param form reads what stands under it
 * @param meaning one line for the user
 */
record Key<T>(String name, Function<Entry, T> form, String meaning) {}
