package org.nsbim.io.cases;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.nsbim.api.InputException;
import org.nsbim.api.Problem;
import org.nsbim.api.Vector3;

/** A case file that has been read: the problem, or one for each step of a sweep, and where results are wanted. */
public final class Case {
    /** Where results are wanted besides the boundary. */
    record Requests(List<Vector3> probes, List<Slice> slices, FarField farField) {}

    /** The case as the user wrote it. */
    record Source(
            Contents contents,
            String spelt,
            List<Path> inputs,
            Map<String, String> given,
            List<String> warnings,
            String unit,
            UnaryOperator<InputException> locator) {}

    private final Source source;
    private final List<Problem> steps;
    private final Optional<Sweep> sweep;
    private final Requests requests;

    Case(Source source, List<Problem> steps, Optional<Sweep> sweep, Requests requests) {
        this.source = source;
        this.steps = List.copyOf(steps);
        this.sweep = sweep;
        this.requests = requests;
    }

    /** Returns the case of a problem that a program has built. */
    public static Case of(Problem problem) {
        Contents contents = Contents.inMemory(Contents.Origin.CODE, "", Map.of());
        return single(
                new Source(contents, "", List.of(), Map.of(), List.of(), "", mistake -> mistake), problem, List.of());
    }

    /** Returns this case with no sweep, and with another problem, whose probes and directions count. */
    public Case withOnly(Problem problem) {
        return single(source, problem, slices());
    }

    private static Case single(Source source, Problem problem, List<Slice> slices) {
        return new Case(
                source,
                List.of(problem),
                Optional.empty(),
                new Requests(problem.probes(), slices, FarField.of(problem.farField())));
    }

    /** Returns the case file; {@code case} if a program gave it. */
    public Path file() {
        return source.contents().file();
    }

    /** Returns the files of meshes, probes, sources and data that were read for it. */
    public List<Path> inputs() {
        return source.inputs();
    }

    /** Returns the one problem, or one for each step of the sweep. */
    public List<Problem> problems() {
        return steps;
    }

    /** Returns the problem; for a sweep, that of its first step. */
    public Problem problem() {
        return problem(0);
    }

    /** Returns the problem of a step of the sweep, counted from 0. All steps share one mesh instance. */
    public Problem problem(int step) {
        return steps.get(step);
    }

    /** Returns the sweep, if there is one. */
    public Optional<Sweep> sweep() {
        return sweep;
    }

    /** Returns the points at which the fields are wanted. */
    public List<Vector3> probes() {
        return requests.probes();
    }

    /** Returns the planes on which the fields are wanted. */
    public List<Slice> slices() {
        return requests.slices();
    }

    /** Returns the directions in which the far field is wanted. */
    public FarField farField() {
        return requests.farField();
    }

    /**
     * Returns what the user prescribed, as one line of YAML each, in the file's order: the condition under each key of
     * {@code boundary}, the parameters under each key of {@code regions} and {@code bodies}, then the background, the sources, the mirrors, the centers and the load in the volume.
     */
    public Map<String, String> given() {
        return source.given();
    }

    /** Returns the repairs that were made to mesh files while reading, which a solution's warnings do not have. */
    public List<String> warnings() {
        return source.warnings();
    }

    /** Returns the unit of the matrix, where the input fixes one, and otherwise an empty text. */
    public String unit() {
        return source.unit();
    }

    /**
     * Returns a word for each step, which is the same in any case whose step has the same results. A case that holds a
     * program's code gives other words each time.
     */
    public List<String> fingerprints() {
        return Fingerprints.of(source.contents(), source.spelt(), problem(), sweep);
    }

    /**
     * Returns the case with what it takes from its files, for {@link CaseReader#unpack} on a machine that has
     * none of the files. It is for sending to the same version of NSBIM, not for storing.
     *
     * @throws InputException if it was given as a map, or a surface has a projection
     */
    public byte[] pack() {
        return source.contents().pack();
    }

    /**
     * Returns a mistake that was found after reading, with the case file and the line of its {@link
     * InputException#subject()} in front of its message. One that already names the case file is returned as it is.
     */
    public InputException locate(InputException mistake) {
        return source.locator().apply(mistake);
    }
}
