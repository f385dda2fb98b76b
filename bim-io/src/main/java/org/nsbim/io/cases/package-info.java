/** Reads case files: a problem in YAML, with the places at which its results are wanted. */
package org.nsbim.io.cases;
