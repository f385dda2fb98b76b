package org.nsbim.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Vocabulary;
import org.nsbim.solvers.Bim;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lists what each kernel offers to a case file. */
@Command(name = "kernels", description = "List the kernels, with their parameters, quantities and conditions.")
@SuppressWarnings("NullAway.Init")
final class KernelsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Plugins plugins;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        Bim bim = Bim.create(plugins.loader());
        bim.kernels().forEach(kernel -> print(kernel, out));
        out.println("Solvers, for solver.method: auto, direct, iterative, "
                + String.join(
                        ", ",
                        bim.solvers().stream().map(solver -> solver.name()).toList()));
        return Status.DONE;
    }

    private static void print(Kernel kernel, PrintWriter out) {
        Medium medium = KernelText.exampleMedium(kernel);
        out.println(kernel.name() + ": " + kernel.description());
        section(
                out,
                "parameters",
                kernel.parameters().stream().map(each -> row(each.name(), KernelText.describe(each))));
        section(
                out,
                "quantities",
                Stream.concat(
                        Stream.of(quantity(kernel.value(), "the value"), quantity(kernel.flux(), "the flux")),
                        medium.derivedFields(kernel.value()).stream()
                                .map(field -> quantity(field.quantity(), "derived"))));
        section(
                out,
                "conditions",
                Stream.concat(
                        Stream.of(
                                row(kernel.value().name(), "prescribes the value"),
                                row(kernel.flux().name(), "prescribes the flux"),
                                row(
                                        "robin",
                                        "{a, b, c}: a * " + kernel.value().name() + " + b * "
                                                + kernel.flux().name() + " = c")),
                        Vocabulary.conditions(kernel, medium).stream().flatMap(KernelsCommand::keyword)));
        section(out, "backgrounds", medium.backgrounds().stream().flatMap(KernelsCommand::keyword));
        section(
                out,
                "loads",
                Stream.concat(
                        Stream.of(row("sources", KernelText.sources(kernel))),
                        Vocabulary.loads(kernel, medium).stream().flatMap(KernelsCommand::keyword)));
        section(
                out,
                "analyses",
                Stream.concat(
                        medium.analyses().stream().flatMap(KernelsCommand::analysis),
                        Stream.of(row(Problem.TRANSFER, KernelText.transfer(kernel)))));
        out.println();
    }

    private static String quantity(Quantity quantity, String role) {
        return row(quantity.name(), role + " (" + KernelText.describe(quantity) + ")");
    }

    private static Stream<String> keyword(Keyword<?> keyword) {
        if (keyword.isInline()) {
            return Stream.of(row(
                    keyword.name(),
                    KernelText.describe(keyword.parameters().get(0)).replaceFirst("; required| \\(required\\)", "")));
        }
        return Stream.concat(
                Stream.of(row(keyword.name(), keyword.description())),
                keyword.parameters().stream().map(each -> row("  " + each.name(), KernelText.describe(each))));
    }

    private static Stream<String> analysis(Analysis analysis) {
        return Stream.concat(
                Stream.of(row(analysis.name(), analysis.description())),
                analysis.bodyParameters().stream()
                        .map(each -> row("  " + each.name(), "under bodies: " + KernelText.describe(each))));
    }

    private static String row(String name, String meaning) {
        return String.format(Locale.ROOT, "    %-21s %s", name, meaning);
    }

    private static void section(PrintWriter out, String title, Stream<String> rows) {
        List<String> all = rows.toList();
        if (!all.isEmpty()) {
            out.println("  " + title);
            all.forEach(out::println);
        }
    }
}
