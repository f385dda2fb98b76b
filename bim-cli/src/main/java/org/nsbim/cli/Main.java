package org.nsbim.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.nsbim.solvers.Bim;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/**
 * The entry point. A subcommand is a {@code Callable<Integer>} that mixes in {@link Plugins}, prints to its command
 * line's writers and returns a {@link Status}. What it throws is turned into a message and a status here.
 */
@Command(
        name = "bim",
        description = "Solves boundary integral equations in three dimensions.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "1:a bug", "2:bad input", "3:could not solve, validate or write"})
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            SolveCommand.class,
            CheckCommand.class,
            KernelsCommand.class,
            ValidateCommand.class,
            InitCommand.class,
            SchemaCommand.class,
            CommandLine.HelpCommand.class);

    private final Optional<Cluster> cluster;

    private Main(Optional<Cluster> cluster) {
        this.cluster = cluster;
    }

    /** Runs a command, and exits with its status. */
    public static void main(String[] arguments) {
        runAndExit(Optional.empty(), arguments);
    }

    static void runAndExit(Optional<Cluster> cluster, String[] arguments) {
        boolean solves = arguments.length > 0 && arguments[0].equals("solve");
        CommandLine line = solves ? quickToSolve(cluster) : commandLine(cluster);
        int status = line.execute(arguments);
        line.getOut().flush();
        if (System.out.checkError() && status == Status.DONE) {
            line.getErr().println("bim: cannot write to standard output.");
            status = Status.NOT_SOLVED;
        }
        System.exit(status);
    }

    /**
     * Picocli is slow to read a command's annotations, so the usual command goes without the others, and a second core
     * loads Guice meanwhile. If that fails, the command meets the same failure and reports it.
     */
    private static CommandLine quickToSolve(Optional<Cluster> cluster) {
        CompletableFuture<?> loading = CompletableFuture.runAsync(Bim::create, task -> new Thread(task).start());
        return commandLine(cluster, List.of(SolveCommand.class)).setExecutionStrategy(parsed -> {
            loading.handle((done, failure) -> true).join();
            return execute(parsed);
        });
    }

    /** Returns the command line, which tests run with writers of their own. */
    static CommandLine commandLine(Optional<Cluster> cluster) {
        return commandLine(cluster, COMMANDS);
    }

    private static CommandLine commandLine(Optional<Cluster> cluster, List<Class<?>> commands) {
        CommandLine line = new CommandLine(new Main(cluster));
        commands.forEach(line::addSubcommand);
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionStrategy(Main::execute)
                .setParameterExceptionHandler((mistake, arguments) -> misused(mistake));
    }

    /** Returns the cluster, if bim-spark has started this program. */
    Optional<Cluster> cluster() {
        return cluster;
    }

    private static int execute(CommandLine.ParseResult parsed) {
        PrintWriter err = parsed.commandSpec().commandLine().getErr();
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (CommandLine.ExecutionException failure) {
            return Failures.report(Objects.requireNonNullElse(failure.getCause(), failure), err);
        } catch (Error failure) {
            return Failures.report(failure, err);
        }
    }

    private static int misused(CommandLine.ParameterException mistake) {
        CommandLine line = mistake.getCommandLine();
        line.getErr().println(Printable.of("bim: " + mistake.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(mistake, line.getErr());
        line.usage(line.getErr());
        return Status.BAD_INPUT;
    }

    /** The version that the build recorded in the module's descriptor. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Optional.ofNullable(Main.class.getModule().getDescriptor())
                    .flatMap(module -> module.rawVersion())
                    .orElse("of unknown version");
            return new String[] {"NSBIM " + version + " on Java " + Runtime.version()};
        }
    }
}
