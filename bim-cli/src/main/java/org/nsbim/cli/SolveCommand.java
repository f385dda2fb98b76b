package org.nsbim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.SolveException;
import org.nsbim.io.cases.Case;
import org.nsbim.io.cases.CaseReader;
import org.nsbim.io.mesh.MeshFiles;
import org.nsbim.io.results.CaseRun;
import org.nsbim.io.results.RunOutcome;
import org.nsbim.solvers.Bim;
import org.nsbim.solvers.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** Takes a case file to a folder of results. */
@Command(name = "solve", description = "Solve a case, write its results to a folder and print a summary.")
@SuppressWarnings("NullAway.Init")
final class SolveCommand implements Callable<Integer> {
    /** What Java takes besides a solve: its code, its compiler and the launcher's young generation. */
    private static final long RUNTIME_BYTES = 230_000_000;

    @Spec
    private CommandSpec spec;

    @ParentCommand
    private Main main;

    @Mixin
    private Plugins plugins;

    @picocli.CommandLine.Parameters(
            paramLabel = "CASE.yaml",
            description = "The case file, or a FastCap deck. \"bim init\" prints one to start from.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder of results. Default: CASE-results in the working folder.")
    private @Nullable Path folder;

    @Option(names = "--threads", paramLabel = "N", description = "The number of threads. Default: one for each core.")
    private @Nullable Integer threads;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run a sweep's steps on Spark, as in local[4] or spark://HOST:7077. --threads then counts"
                    + " for each step, and is 1 by default.")
    private @Nullable String master;

    @Option(
            names = "--accuracy",
            paramLabel = "E",
            description = "The relative error to reach, in place of the case's own accuracy.")
    private @Nullable Double accuracy;

    @Option(names = "--allow-scripts", description = "Let Gmsh run .geo files, which can run any command.")
    private boolean allowsScripts;

    @Option(names = "--quiet", description = "Show no progress.")
    private boolean quiet;

    @Option(names = "--dry-run", description = "Check the case, print its size, memory and method, and stop.")
    private boolean dryRun;

    @Override
    public Integer call() throws IOException {
        Settings settings = threads == null ? Settings.DEFAULT : Settings.DEFAULT.withThreads(threads);
        if (master != null && main.cluster().isEmpty()) {
            throw new InputException("--spark: this installation has no Spark. Use ./bim in a clone, or give"
                    + " bim-spark's jar to spark-submit; see docs/spark.md.");
        }
        String summary;
        boolean fellShort = false;
        try (Progress progress = Progress.start(spec.commandLine().getErr(), quiet)) {
            Bim bim = Bim.create(plugins.loader());
            progress.progress("reading", 0);
            MeshFiles meshFiles = MeshFiles.load(plugins.loader());
            Case read = new CaseReader(bim.kernels(), allowsScripts ? meshFiles.allowingScripts() : meshFiles)
                    .read(file, settings, accuracy == null ? OptionalDouble.empty() : OptionalDouble.of(accuracy));
            progress.progress("preparing", 0);
            if (dryRun) {
                summary = plan(read, bim);
            } else {
                RunOutcome outcome = solve(read, bim, progress);
                summary = outcome.summary();
                fellShort = !outcome.reachedAccuracy();
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        Printable.of(summary).lines().forEach(out::println);
        if (fellShort) {
            out.flush();
            throw new SolveException("the accuracy was not reached. The best result is in " + folder()
                    + ", marked as not converged, and its first warning says why.");
        }
        return Status.DONE;
    }

    private RunOutcome solve(Case read, Bim bim, Monitor monitor) throws IOException {
        CaseRun run = new CaseRun(read, plugins.jars(), folder(), monitor);
        if (folder == null) {
            run.requireOwnFolder();
        }
        Optional<Cluster> cluster = main.cluster();
        if (cluster.isPresent() && read.sweep().isPresent()) {
            Cluster.Target target =
                    new Cluster.Target(Objects.requireNonNullElse(master, ""), Objects.requireNonNullElse(threads, 0));
            return run.elsewhere(cluster.get().steps(target, read, plugins, monitor));
        }
        if (cluster.isPresent()) {
            spec.commandLine().getErr().println("bim: the case has no sweep, so it is solved on this machine alone.");
        }
        return run.here(bim::solve);
    }

    private Path folder() {
        return folder != null
                ? folder
                : Path.of(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + "-results");
    }

    private static String plan(Case read, Bim bim) {
        Problem problem = read.problem();
        Plan plan;
        try {
            plan = bim.plan(problem);
        } catch (InputException mistake) {
            throw read.locate(mistake);
        }
        return String.format(
                        Locale.ROOT,
                        """
                        kernel    %s, %s
                        mesh      %d elements of order %d
                        unknowns  %d
                        memory    %s
                        method    %s (%s), %s operator
                        """,
                        problem.kernel().name(),
                        problem.domain().name().toLowerCase(Locale.ROOT),
                        problem.mesh().elementCount(),
                        problem.mesh().order(),
                        plan.unknowns(),
                        Units.bytes(plan.bytes() + RUNTIME_BYTES),
                        plan.method(),
                        plan.solver(),
                        plan.operator().name().toLowerCase(Locale.ROOT))
                + read.sweep()
                        .map(sweep -> "sweep     " + sweep.values().size() + " values of " + sweep.parameter()
                                + "; the figures are for the first\n")
                        .orElse("")
                + (problem.settings().accuracy().isPresent()
                        ? "accuracy  " + problem.settings().accuracy().getAsDouble()
                                + "; the figures are for the first step\n"
                        : "")
                + Stream.concat(read.warnings().stream(), plan.warnings().stream())
                        .map(warning -> "Warning: " + warning + "\n")
                        .collect(Collectors.joining());
    }
}
