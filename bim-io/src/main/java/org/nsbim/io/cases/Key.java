package org.nsbim.io.cases;

/**
 * A key of a case file.
 *
 * @param form what stands under it
 * @param meaning one line for the user
 */
record Key<T>(String name, Form<T> form, String meaning) {}
