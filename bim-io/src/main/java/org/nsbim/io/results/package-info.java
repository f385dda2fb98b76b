/** Runs a case and writes its results: the summary, the tables, the files for ParaView and the report. */
package org.nsbim.io.results;
