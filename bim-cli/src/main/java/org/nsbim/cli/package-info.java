/** The {@code bim} command and its subcommands. */
package org.nsbim.cli;
