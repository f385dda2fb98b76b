package org.nsbim.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine;

/**
 * The entry point. A subcommand is a {@code Callable<Integer>} that mixes in {@link Plugins}, prints to its command
 * line's writers and returns a {@link Status}. What it throws is turned into a message and a status here.
 */
@Command(
        name = "bim",
        description = "Solves boundary integral equations in three dimensions.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            CommandLine.HelpCommand.class,
        })
public final class Main {
    private Main() {}

    /** Runs a command, and exits with its status. */
    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    /** Returns the command line, which tests run with writers of their own. */
    static CommandLine commandLine() {
        return new CommandLine(new Main());
    }
}
