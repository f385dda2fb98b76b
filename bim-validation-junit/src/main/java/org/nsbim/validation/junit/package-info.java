/** The acceptance suite as JUnit 5 tests. It is the only package that needs JUnit. */
package org.nsbim.validation.junit;
