package org.nsbim.io.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.io.data.Site;

/** What some sections of a case give to the problem of each step of its sweep. */
final class StepParts {
    private final Kernel kernel;
    private final List<Parameters> steps;
    private final DataFiles dataFiles;
    private final Site surfaces;
    private final List<ObjIntConsumer<Problem.Builder>> parts = new ArrayList<>();

    /** Takes the parameters of each step, and the mesh that data may vary over. */
    StepParts(Kernel kernel, List<Parameters> steps, DataFiles dataFiles, Site surfaces) {
        this.kernel = kernel;
        this.steps = steps;
        this.dataFiles = dataFiles;
        this.surfaces = surfaces;
    }

    /** Returns an empty one for the same steps. */
    StepParts another() {
        return new StepParts(kernel, steps, dataFiles, surfaces);
    }

    /** Adds what may differ from step to step. */
    void add(ObjIntConsumer<Problem.Builder> part) {
        parts.add(part);
    }

    /** Reads a section for each step; or once, if it does not use the parameters. It returns what it has read. */
    <T> List<T> add(Function<Scope, T> reader, BiConsumer<Problem.Builder, T> use) {
        return add(Optional.empty(), reader, use);
    }

    /** Does the same for a section whose numbers may vary over the surfaces. */
    <T> void addOnSurfaces(Function<Scope, T> reader, BiConsumer<Problem.Builder, T> use) {
        add(Optional.of(surfaces), reader, use);
    }

    private <T> List<T> add(Optional<Site> site, Function<Scope, T> reader, BiConsumer<Problem.Builder, T> use) {
        Scope first = scope(steps.get(0), site);
        List<T> read = new ArrayList<>(List.of(reader.apply(first)));
        if (first.isUsed()) {
            steps.stream().skip(1).forEach(step -> read.add(reader.apply(scope(step, site))));
        }
        parts.add((builder, step) -> use.accept(builder, read.get(Math.min(step, read.size() - 1))));
        return read;
    }

    private Scope scope(Parameters given, Optional<Site> site) {
        return new Scope(
                kernel.parameters(), Parameter.complete(kernel.parameters(), given), Optional.of(dataFiles), site);
    }

    /** Gives them all to the problem of a step. */
    void applyTo(Problem.Builder builder, int step) {
        parts.forEach(part -> part.accept(builder, step));
    }
}
