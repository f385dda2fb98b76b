package org.nsbim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.InputException;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.solvers.Bim;
import org.nsbim.validation.Level;
import org.nsbim.validation.Report;
import org.nsbim.validation.ReportFormat;
import org.nsbim.validation.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the acceptance suite. */
@Command(
        name = "validate",
        description = "Certify kernels and solvers against exact solutions: all of them, unless some are named.")
@SuppressWarnings("NullAway.Init")
final class ValidateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Plugins plugins;

    @Option(names = "--kernel", paramLabel = "NAME", description = "A kernel to certify. May be repeated.")
    private List<String> kernelNames = new ArrayList<>();

    @Option(names = "--solver", paramLabel = "NAME", description = "A linear solver to certify. May be repeated.")
    private List<String> solverNames = new ArrayList<>();

    @Option(
            names = "--parameter",
            paramLabel = "NAME=VALUE",
            description =
                    "A parameter of the one kernel, in place of its examples: 2, 2+0.1i, 1,0,0 or a word. May be repeated.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(names = "--level", paramLabel = "quick|full", description = "How thorough to be. The default is quick.")
    private Level level = Level.QUICK;

    @Option(names = "--json", paramLabel = "FILE", description = "Write the results as JSON too.")
    private @Nullable Path json;

    @Option(names = "--junit", paramLabel = "FILE", description = "Write the results as JUnit XML too.")
    private @Nullable Path junit;

    @Option(names = "--quiet", description = "Show no progress.")
    private boolean quiet;

    @Override
    public Integer call() throws IOException {
        Bim bim = Bim.create(plugins.loader());
        List<Function<Validation, Report>> subjects = subjects(bim);
        Map<Path, ReportFormat> files = files();
        PrintWriter out = spec.commandLine().getOut();
        List<Report> reports = new ArrayList<>();
        for (Function<Validation, Report> subject : subjects) {
            try (Progress progress = Progress.start(spec.commandLine().getErr(), quiet)) {
                reports.add(subject.apply(Validation.at(level, bim).withMonitor(progress)));
            }
            out.println(reports.get(reports.size() - 1).table());
        }
        List<String> failed = reports.stream()
                .filter(report -> !report.passed())
                .map(Report::name)
                .toList();
        out.println(failed.isEmpty() ? "All passed." : "FAILED: " + String.join(", ", failed));
        for (Map.Entry<Path, ReportFormat> file : files.entrySet()) {
            write(file.getKey(), file.getValue().text(reports));
        }
        return failed.isEmpty() ? Status.DONE : Status.NOT_SOLVED;
    }

    /** Looks every name up before the first check runs. */
    private List<Function<Validation, Report>> subjects(Bim bim) {
        if (!parameters.isEmpty() && kernelNames.size() != 1) {
            throw new InputException("--parameter needs one --kernel to apply to.");
        }
        boolean all = kernelNames.isEmpty() && solverNames.isEmpty();
        List<Function<Validation, Report>> subjects = new ArrayList<>();
        for (Kernel kernel :
                all ? bim.kernels() : kernelNames.stream().map(bim::kernel).toList()) {
            subjects.add(validation -> parameters.isEmpty()
                    ? validation.kernel(kernel)
                    : validation.kernel(kernel, ParameterOptions.parse(parameters, kernel)));
        }
        Stream<LinearSolver> solvers = all
                ? bim.solvers().stream().filter(this::canRun)
                : solverNames.stream()
                        .map(name -> InputException.find("solver", name, bim.solvers(), LinearSolver::name));
        solvers.forEach(solver -> subjects.add(validation -> validation.solver(solver)));
        return subjects;
    }

    private boolean canRun(LinearSolver solver) {
        Optional<String> obstacle = solver.whyUnavailable();
        obstacle.ifPresent(why -> spec.commandLine()
                .getOut()
                .println("solver " + solver.name() + " is left out, since it cannot run here: " + why));
        return obstacle.isEmpty();
    }

    private Map<Path, ReportFormat> files() throws IOException {
        Map<Path, ReportFormat> files = new LinkedHashMap<>();
        if (json != null) {
            files.put(json.toAbsolutePath().normalize(), ReportFormat.JSON);
        }
        if (junit != null && files.put(junit.toAbsolutePath().normalize(), ReportFormat.JUNIT_XML) != null) {
            throw new InputException("--json and --junit name the same file, " + junit + ".");
        }
        for (Path file : files.keySet()) {
            if (Files.isDirectory(file)) {
                throw new InputException(file + " is a folder. Name a file for the results.");
            }
            Files.createDirectories(file.getParent());
        }
        return files;
    }

    /** A file appears whole or not at all. A link, a pipe or a device is written through, so that it is not replaced. */
    private static void write(Path file, String text) throws IOException {
        if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
            Files.writeString(file, text, StandardCharsets.UTF_8);
            return;
        }
        Path partial = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            Files.writeString(partial, text, StandardCharsets.UTF_8);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
