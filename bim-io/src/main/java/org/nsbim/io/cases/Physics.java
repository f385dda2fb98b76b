package org.nsbim.io.cases;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.io.data.Site;

/** The sections of a case that speak the kernel's language: all of a problem but its mesh and its settings. */
final class Physics {
    private static final int MOST_LOAD_CASES = 1000;

    private final Entry root;
    private final Kernel kernel;
    private final Domain domain;
    private final Optional<Sweep> sweep;
    private final List<Parameters> steps;
    private final Medium medium;
    private final DataFiles dataFiles;
    private final Optional<String> analysis;
    private final List<Mirror> mirrors;
    private final StepParts parts;
    private final LoadSections loads;
    private final Map<String, LoadSections> loadCases = new HashMap<>();

    /** It is read last, and data in space need it only when they are solved for. */
    private final CompletableFuture<Mesh> mesh = new CompletableFuture<>();

    Physics(Entry root, Kernel named, InputFiles files) {
        this.root = root;
        root.entries(Keys.CASE.what(), with(Keys.CASE, LoadSections.volumeKeys(named)));
        domain = root.require(Keys.DOMAIN);
        sweep = root.get(Keys.SWEEP).map(section -> SweepSteps.read(section, named));
        dataFiles = new DataFiles(files, named, sweep);
        List<Parameters> swept = sweep.map(each -> each.values().stream()
                        .map(value -> Parameters.NONE.with(each.parameter(), value))
                        .toList())
                .orElse(List.of(Parameters.NONE));
        steps = swept.stream().map(own -> parameters(named, own)).toList();
        medium = steps.stream()
                .map(step -> medium(named.suiting(steps), step))
                .toList()
                .get(0);
        parts = new StepParts(named, steps, dataFiles, new Site(mesh::join, domain));
        List<Parameters> all = new ArrayList<>(steps);
        root.entries(Keys.REGIONS).forEach(region -> all.addAll(readRegion(named, region)));

        // If any step or region is complex then all are, so that the results have one shape.
        kernel = named.suiting(all);
        Medium typed = kernel.equals(named) ? medium : medium(kernel, steps.get(0));
        analysis = root.get(Keys.ANALYSIS).map(this::analysis);
        mirrors = root.get(Keys.MIRRORS).stream()
                .flatMap(section -> section.oneOrMore().stream())
                .map(Physics::mirror)
                .toList();

        // Interfaces take no conditions, and a mesh may have nothing else.
        if (analysis.stream().allMatch(Problem.TRANSFER::equals)
                && root.entries(Keys.REGIONS).isEmpty()
                && root.entries(Keys.LOAD_CASES).isEmpty()) {
            root.require(Keys.BOUNDARY);
        }
        Collection<Entry> cases = root.entries(Keys.LOAD_CASES);
        if (cases.size() > MOST_LOAD_CASES) {
            throw root.at(Keys.LOAD_CASES)
                    .mistake("a case has at most " + MOST_LOAD_CASES + " load cases, not " + cases.size() + ".");
        }
        cases.stream()
                .flatMap(own -> own.entries(Keys.REGIONS).stream())
                .filter(region -> root.at(Keys.REGIONS).find(region.name()).isEmpty() || !root.has(Keys.REGIONS))
                .forEach(region -> parts.add((builder, step) -> builder.region(region.name(), Parameters.NONE)));
        loads = new LoadSections(root, kernel, typed, files, parts);
        cases.forEach(own -> readLoadCase(own, typed, files));
        root.entries(Keys.INTEGRALS)
                .forEach(entry -> parts.add(
                        scope -> IntegralList.read(entry, kernel, typed, scope),
                        (builder, integral) -> builder.integral(entry.name(), integral)));
        root.entries(Keys.BODIES).forEach(this::readBody);
    }

    private static List<String> with(Section section, List<String> more) {
        return Stream.concat(section.keys().stream().map(Key::name), more.stream())
                .toList();
    }

    /** Reads the parameters that differ in a region, and returns those of each step. */
    private List<Parameters> readRegion(Kernel named, Entry region) {
        List<String> ofLoads = LoadSections.regionKeys(named);
        List<Entry> own = region
                .entries(
                        "region key",
                        Stream.concat(named.parameters().stream().map(Parameter::name), ofLoads.stream())
                                .toList())
                .stream()
                .filter(each -> !ofLoads.contains(each.name()))
                .toList();
        return parts.add(
                scope -> Arguments.of(own, named.parameters(), scope),
                (builder, differing) -> builder.region(region.name(), differing));
    }

    private void readLoadCase(Entry section, Medium typed, InputFiles files) {
        section.entries(Keys.LOAD_CASE.what(), with(Keys.LOAD_CASE, LoadSections.volumeKeys(kernel)));
        section.entries(Keys.REGIONS)
                .forEach(region -> region.entries("load of a region", LoadSections.regionKeys(kernel)));
        StepParts own = parts.another();
        loadCases.put(section.name(), new LoadSections(section, kernel, typed, files, own));
        parts.add((builder, step) -> builder.loadCase(section.name(), changed -> own.applyTo(changed, step)));
    }

    /** Returns the parameters of a step. Each may use the swept one, and those above it. */
    private Parameters parameters(Kernel named, Parameters swept) {
        List<Parameter> declared = named.parameters();
        Parameters all = swept;
        for (Entry entry : root.get(Keys.PARAMETERS)
                .map(section -> section.entries(
                        named.name() + " parameter",
                        declared.stream().map(Parameter::name).toList()))
                .orElse(List.of())) {
            all = all.with(Arguments.of(
                            List.of(entry),
                            declared,
                            new Scope(declared, all, Optional.of(dataFiles), Optional.empty())))
                    .with(swept);
        }
        return all;
    }

    private Medium medium(Kernel chosen, Parameters parameters) {
        Medium made;
        try {
            made = chosen.medium(Parameter.complete(chosen.parameters(), parameters));
        } catch (InputException mistake) {
            boolean swept = sweep.filter(each -> mistake.subject().contains(each.parameter()))
                    .isPresent();
            throw root.at(swept ? Keys.SWEEP : root.has(Keys.PARAMETERS) ? Keys.PARAMETERS : Keys.KERNEL)
                    .locate(mistake);
        }
        return root.at(Keys.DOMAIN).placing(() -> {
            made.checkDomain(domain);
            return made;
        });
    }

    private String analysis(Entry entry) {
        String name = Forms.NAME.apply(entry);
        List<String> offered = Stream.concat(
                        medium.analyses().stream().map(Analysis::name), Stream.of(Problem.TRANSFER))
                .toList();
        entry.placing(() -> InputException.find(kernel.name() + " analysis", name, offered, each -> each));
        boolean transfer = name.equals(Problem.TRANSFER);
        List<String> refused =
                new ArrayList<>(transfer ? List.of() : List.of(Keys.BOUNDARY.name(), Keys.SOURCES.name()));
        refused.add(Keys.BACKGROUND.name());
        refused.add(Keys.LOAD_CASES.name());
        refused.add(Keys.INTEGRALS.name());
        refused.addAll(LoadSections.volumeKeys(kernel));
        for (String other : refused) {
            root.find(other).ifPresent(given -> {
                throw given.mistake(
                        "the analysis " + name + (transfer ? " takes each source alone" : " sets its own conditions")
                                + ". Remove either " + other + " or analysis.");
            });
        }
        return name;
    }

    private static Mirror mirror(Entry entry) {
        Keys.MIRROR.check(entry);
        int axis = entry.require(Keys.PLANE);
        double at = entry.get(Keys.AT).orElse(0.0);
        String parity = entry.require(Keys.PARITY);
        Mirror mirror =
                parity.equals("both") ? Mirror.ofBothParities(axis, at) : new Mirror(axis, at, parity.equals("even"));
        Mirror sided = entry.get(Keys.SIDE).map(mirror::withSide).orElse(mirror);
        return entry.placing(() -> entry.get(Keys.COUNTS).map(sided::withCounts).orElse(sided));
    }

    /** A body with nothing but its parts is one that the analysis is told nothing of. */
    private void readBody(Entry body) {
        List<Analysis> taking = medium.analyses().stream()
                .filter(each -> !each.bodyParameters().isEmpty())
                .toList();
        List<String> keys = Stream.concat(
                        Stream.of(Keys.PARTS.name()),
                        taking.stream()
                                .flatMap(each -> each.bodyParameters().stream().map(Parameter::name)))
                .toList();
        List<Entry> values = body.entries("body key", keys).stream()
                .filter(each -> !each.name().equals(Keys.PARTS.name()))
                .toList();
        body.get(Keys.PARTS).ifPresent(names -> parts.add((builder, step) -> builder.parts(body.name(), names)));
        if (values.isEmpty()) {
            if (!body.has(Keys.PARTS)) {
                throw body.mistake(body.name() + " is empty. Give it some of: " + String.join(", ", keys) + ".");
            }
            return;
        }
        Analysis asked = taking.stream()
                .filter(each -> analysis.equals(Optional.of(each.name())))
                .findFirst()
                .orElseThrow(() -> values.get(0)
                        .mistake(values.get(0).name() + " needs the analysis "
                                + taking.stream().map(Analysis::name).collect(Collectors.joining(" or ")) + "."));
        parts.add(
                scope -> {
                    Parameters given = Arguments.of(values, asked.bodyParameters(), scope);
                    body.placing(() -> Parameter.complete(asked.bodyParameters(), given));
                    return given;
                },
                (builder, given) -> builder.body(body.name(), given));
    }

    /** Returns whether the analysis takes parameters for each body, so that it matters which solids are one. */
    boolean describesBodies() {
        return medium.analyses().stream()
                .anyMatch(each -> analysis.equals(Optional.of(each.name()))
                        && !each.bodyParameters().isEmpty());
    }

    /** Places a mistake that was found after reading. What a load case inherits stands at the top of the case. */
    InputException locate(InputException mistake) {
        List<String> subject = mistake.subject();
        LoadSections own = subject.size() > 2 && subject.get(0).equals(Keys.LOAD_CASES.name())
                ? loadCases.get(subject.get(1))
                : null;
        if (own == null) {
            return loads.locate(mistake);
        }
        List<String> rest = subject.subList(2, subject.size());
        return (!own.gives(rest) && (loads.gives(rest) || rest.get(0).equals(Keys.INTEGRALS.name())) ? loads : own)
                .locate(new InputException(String.valueOf(mistake.getMessage()), mistake)
                        .about(rest.toArray(String[]::new)));
    }

    /** Returns the kernel, in its complex form if the case needs that. */
    Kernel kernel() {
        return kernel;
    }

    Domain domain() {
        return domain;
    }

    Optional<Sweep> sweep() {
        return sweep;
    }

    /** Returns the directions of the far field, having made sure before the solve that there will be one. */
    FarField farField() {
        FarField wanted = root.get(Keys.FAR_FIELD).map(FarFieldList::read).orElse(FarField.of(List.of()));
        List<Vector3> directions = wanted.directions();
        if (!directions.isEmpty() && domain != Domain.EXTERIOR) {
            throw root.at(Keys.FAR_FIELD).mistake("far_field needs an exterior domain.");
        }
        if (!directions.isEmpty() && medium.farField(directions.get(0).unit()).isEmpty()) {
            throw root.at(Keys.FAR_FIELD).mistake(kernel.name() + " has no far field. Use probes instead.");
        }
        return wanted;
    }

    /** Returns the problem of each step. */
    List<Problem> problems(Mesh whole, Settings settings, List<Vector3> probes) {
        mesh.complete(whole);
        List<Vector3> directions = farField().directions();
        List<Vector3> points = List.copyOf(probes);
        List<Problem> problems = new ArrayList<>();
        for (Parameters parameters : steps) {
            Problem.Builder builder = Problem.builder(kernel, domain, whole)
                    .parameters(parameters)
                    .settings(settings)
                    .probes(points)
                    .farField(directions);
            analysis.ifPresent(builder::analysis);
            mirrors.forEach(builder::mirror);
            root.entries(Keys.CENTERS).forEach(body -> builder.center(body.name(), Forms.VECTOR.apply(body)));
            parts.applyTo(builder, problems.size());
            problems.add(builder.build());
        }
        sweep.map(Sweep::parameter)
                .map(name -> InputException.find("parameter", name, kernel.parameters(), Parameter::name))
                .filter(Parameter::followsFrequency)
                .ifPresent(swept -> checkRegionsFollow(swept.name(), problems));
        return problems;
    }

    /** A region that keeps one wavenumber through a sweep would stay at one frequency, unless that wavenumber is zero. */
    private static void checkRegionsFollow(String swept, List<Problem> problems) {
        long values = problems.stream()
                .map(step -> step.parameters().value(swept))
                .distinct()
                .count();
        problems.get(0).regionParameters().forEach((region, own) -> {
            if (values > 1
                    && own.isValue(swept)
                    && own.value(swept).norm() > 0
                    && problems.stream()
                            .map(step -> step.regionParameters().getOrDefault(region, own))
                            .allMatch(other -> other.value(swept).equals(own.value(swept)))) {
                throw new InputException("the sweep changes the frequency through " + swept + ", but the " + swept
                                + " of \"" + region + "\" stays at " + own.value(swept)
                                + ". Give it as a formula, such as 2*" + swept + ".")
                        .about("regions", region, swept);
            }
        });
    }
}
