package org.nsbim.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.HalfSpace;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.kernel.Vocabulary;
import org.nsbim.solvers.Bim;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints a case to start from, made from the kernel's own declarations. */
@Command(name = "init", description = "Print a commented case file that runs as it is.")
@SuppressWarnings("NullAway.Init")
final class InitCommand implements Callable<Integer> {
    private static final int COMMENT_COLUMN = 40;

    @Spec
    private CommandSpec spec;

    @Mixin
    private Plugins plugins;

    @picocli.CommandLine.Parameters(paramLabel = "KERNEL", description = "A name that \"bim kernels\" lists.")
    private String name;

    @Override
    public Integer call() {
        Kernel kernel = Bim.create(plugins.loader()).kernel(name);
        Medium medium = KernelText.exampleMedium(kernel);
        boolean exterior = holdsOutside(medium);
        line("# Save this as case.yaml, then run: bim solve case.yaml", "");
        line("kernel: " + kernel.name(), kernel.description());
        parameters(kernel);
        line(
                "domain: " + (exterior ? "exterior" : "interior"),
                "exterior or interior: the side of the mesh on which the equation holds");
        line("", "");
        line("mesh:", "or a file's path, or a list of several");
        line("  shape: sphere", "or file: part.step; \"bim check part.step\" lists its surfaces");
        line("  radius: 1", "");
        line("  divisions: 2", "start coarse: the accuracy refines it");
        line("  order: 2", "1 for flat triangles, up to 8 for curved ones");
        line("", "");
        boundary(kernel, medium);
        line("", "");
        medium.backgrounds()
                .forEach(each -> line("# background: {" + KernelText.usage(each) + "}", each.description()));
        String amount = KernelText.blank(kernel.flux().components());
        line("# sources: [{position: [..], strength: " + amount + "}]", KernelText.sources(kernel));
        Vocabulary.loads(kernel, medium).forEach(load -> line("# " + KernelText.usage(load), load.description()));
        line("# load_cases: {one: {boundary: ..}}", "several sets of loads, solved on one matrix");
        line("# analysis: " + Problem.TRANSFER, KernelText.transfer(kernel));
        medium.analyses().forEach(this::analysis);
        line(
                "probes: [" + KernelText.yaml(Value.of(probe(medium, exterior))) + "]",
                "points at which the fields are wanted, or a CSV file of x, y, z");
        line("# slices: [{plane: y, at: 0}]", "a plane of probes, for pictures");
        if (exterior && medium.farField(Vector3.axis(2)).isPresent()) {
            line("# far_field: [[0, 0, 1]]", "directions in which the far field is wanted");
        }
        line(
                "# integrals: {name: {over: sphere, of: ..}}",
                "results of your own, from a formula in the columns of surface.csv");
        line("accuracy: 1e-3", "the relative error to reach in every answer; remove it to solve the mesh as it is");
        line("# solver: {tolerance: 1e-6}", "the relative error of quadrature and iteration");
        return Status.DONE;
    }

    /** Returns a point off the unit sphere, on the domain's side of any plane that bounds it. */
    private static Vector3 probe(Medium medium, boolean exterior) {
        Optional<Mirror> plane = medium.halfSpace().map(HalfSpace::plane);
        boolean below = plane.flatMap(Mirror::side).equals(Optional.of(Mirror.Side.BELOW));
        double[] point = new double[3];
        point[plane.map(Mirror::axis).orElse(2)] = (below ? -1 : 1) * (exterior ? 2 : 0.5);
        return new Vector3(point[0], point[1], point[2]);
    }

    private void analysis(Analysis analysis) {
        line("# analysis: " + analysis.name(), "in place of boundary: " + analysis.description());
        if (!analysis.bodyParameters().isEmpty()) {
            line(
                    analysis.bodyParameters().stream()
                            .map(KernelText::usage)
                            .collect(Collectors.joining(", ", "# bodies: {sphere: {", "}}")),
                    "for that analysis");
        }
    }

    private void parameters(Kernel kernel) {
        Parameters examples = Parameter.examples(kernel.parameters());
        if (!kernel.parameters().isEmpty()) {
            line("parameters:", "");
        }
        for (Parameter parameter : kernel.parameters()) {
            String key = parameter.name();
            String setting = examples.has(key)
                    ? key + ": " + (examples.isValue(key) ? KernelText.yaml(examples.value(key)) : examples.word(key))
                    : "# " + KernelText.usage(parameter);
            line("  " + setting, KernelText.describe(parameter));
        }
    }

    private void boundary(Kernel kernel, Medium medium) {
        int components = kernel.value().components();
        line(
                "boundary:",
                "any number may be a formula in x y z nx ny nz, curvature and the parameters; n points out of the domain");
        line("  sphere:", "a surface's name, or default for the rest; each takes one condition");
        line("    " + kernel.value().name() + ": " + (components == 1 ? "1" : "[0, 0, 1]"), "");
        line("    # " + kernel.flux().name() + ": " + KernelText.blank(components), "");
        line(
                "    # robin: {a: .., b: .., c: " + KernelText.blank(components) + "}",
                "a * " + kernel.value().name() + " + b * " + kernel.flux().name() + " = c");
        Vocabulary.conditions(kernel, medium)
                .forEach(each -> line("    # " + KernelText.usage(each), each.description()));
    }

    private static boolean holdsOutside(Medium medium) {
        try {
            medium.checkDomain(Domain.EXTERIOR);
            return true;
        } catch (InputException boundedOnly) {
            return false;
        }
    }

    private void line(String setting, String comment) {
        String gap = " ".repeat(Math.max(2, COMMENT_COLUMN - setting.length()));
        spec.commandLine()
                .getOut()
                .println(comment.isEmpty() ? setting : setting + gap + "# " + comment.replaceAll("\\s+", " "));
    }
}
