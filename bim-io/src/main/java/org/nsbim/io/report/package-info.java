/** The report: one HTML file that needs no network. */
package org.nsbim.io.report;
