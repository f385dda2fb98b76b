package org.nsbim.io.cases;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Settings;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Background;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.kernel.VolumeLoad;
import org.nsbim.io.data.Site;

/** The sections of a case that speak the kernel's language: all of a problem but its mesh and its settings. */
final class Physics {
    private final Entry root;
    private final Kernel kernel;
    private final Domain domain;
    private final Optional<Sweep> sweep;
    private final List<Parameters> steps;
    private final Medium medium;
    private final DataFiles dataFiles;
    private final Optional<String> load;
    private final Optional<String> analysis;
    private final Optional<SourceList> sources;
    private final List<Mirror> mirrors;
    /** What each section gives to the problem of each step. */
    private final List<ObjIntConsumer<Problem.Builder>> sections = new ArrayList<>();
    /** It is read last, and data in space need it only when they are solved for. */
    private final CompletableFuture<Mesh> mesh = new CompletableFuture<>();

    private final Optional<Site> onSurfaces;

    Physics(Entry root, Kernel kernel, InputFiles files) {
        this.root = root;
        this.kernel = kernel;
        load = loadKey(root, kernel);
        domain = root.require(Keys.DOMAIN);
        onSurfaces = Optional.of(new Site(mesh::join, domain));
        sweep = root.get(Keys.SWEEP).map(section -> SweepSteps.read(section, kernel));
        dataFiles = new DataFiles(files, kernel, sweep);
        List<Parameters> swept = sweep.map(each -> each.values().stream()
                        .map(value -> Parameters.NONE.with(each.parameter(), value))
                        .toList())
                .orElse(List.of(Parameters.NONE));
        steps = swept.stream().map(this::parameters).toList();
        medium = steps.stream().map(this::medium).toList().get(0);
        analysis = root.get(Keys.ANALYSIS).map(this::analysis);
        Collection<Entry> regions = entries(Keys.REGIONS);
        regions.forEach(entry -> add(
                onSurfaces,
                scope -> Region.read(entry, kernel, load, scope),
                (builder, region) -> region.addTo(builder)));
        mirrors = root.get(Keys.MIRRORS).stream()
                .flatMap(section -> section.oneOrMore().stream())
                .map(Physics::mirror)
                .toList();
        // Interfaces take no conditions, and a mesh may have nothing else.
        if (analysis.stream().allMatch(Problem.TRANSFER::equals) && (regions.isEmpty() || root.has(Keys.BOUNDARY))) {
            readBoundary(root.require(Keys.BOUNDARY));
        }
        root.get(Keys.BACKGROUND).ifPresent(this::readBackgrounds);
        sources = root.get(Keys.SOURCES).map(section -> new SourceList(section, kernel, files));
        sources.ifPresent(list -> add(scope -> List.copyOf(list.read(scope)), Problem.Builder::sources));
        load.flatMap(root::find).ifPresent(this::readLoad);
        entries(Keys.BODIES).forEach(this::readBody);
    }

    /**
     * Returns the kernel's key for its load in the volume, having checked that the case has no other unknown key. That
     * comes before the parameters, whose own key may be the misspelt one.
     */
    private static Optional<String> loadKey(Entry root, Kernel kernel) {
        Optional<String> key;
        try {
            key = kernel.medium(Parameter.examples(kernel.parameters()))
                    .volumeLoad()
                    .map(VolumeLoad::name);
        } catch (InputException withoutExamples) {
            key = Optional.empty();
        }
        root.entries(
                Keys.CASE.what(),
                Stream.concat(Keys.CASE.keys().stream().map(Key::name), key.stream())
                        .toList());
        return key;
    }

    private Collection<Entry> entries(Key<Entry> key) {
        return root.get(key)
                .map(section -> section.entries("a map of " + key.meaning()))
                .orElse(List.of());
    }

    /** Reads a section for each step; or once, if it does not use the parameters. */
    private <T> void add(Function<Scope, T> reader, BiConsumer<Problem.Builder, T> use) {
        add(Optional.empty(), reader, use);
    }

    private <T> void add(Optional<Site> site, Function<Scope, T> reader, BiConsumer<Problem.Builder, T> use) {
        Scope first = scope(steps.get(0), site);
        List<T> read = new ArrayList<>(List.of(reader.apply(first)));
        if (first.isUsed()) {
            steps.stream().skip(1).forEach(step -> read.add(reader.apply(scope(step, site))));
        }
        sections.add((builder, step) -> use.accept(builder, read.get(Math.min(step, read.size() - 1))));
    }

    private Scope scope(Parameters given, Optional<Site> site) {
        return new Scope(
                kernel.parameters(), Parameter.complete(kernel.parameters(), given), Optional.of(dataFiles), site);
    }

    /** Returns the parameters of a step. Each may use the swept one, and those above it. */
    private Parameters parameters(Parameters swept) {
        List<Parameter> declared = kernel.parameters();
        Parameters all = swept;
        for (Entry entry : root.get(Keys.PARAMETERS)
                .map(section -> section.entries(
                        kernel.name() + " parameter",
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

    private Medium medium(Parameters parameters) {
        Medium made;
        try {
            made = kernel.medium(Parameter.complete(kernel.parameters(), parameters));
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
        load.ifPresent(refused::add);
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

    private void readBoundary(Entry section) {

        for (Entry surface : section.entries("a map with " + Keys.BOUNDARY.meaning())) {
            add(
                    onSurfaces,
                    scope -> new Conditions(kernel, medium, scope).read(surface),
                    (builder, condition) -> builder.boundary(surface.name(), condition));
        }
    }

    /** A list of maps allows several of one kind, such as two sources. */
    private void readBackgrounds(Entry section) {
        List<Keyword<Background>> offered = medium.backgrounds();
        List<String> names = offered.stream().map(Keyword::name).toList();
        for (Entry map : section.oneOrMore()) {
            for (Entry entry : map.entries(kernel.name() + " background", names)) {
                add(
                        scope -> Arguments.of(entry, offered.get(names.indexOf(entry.name())), scope),
                        (builder, arguments) -> builder.background(entry.name(), arguments));
            }
        }
    }

    private void readLoad(Entry entry) {
        if (medium.volumeLoad().isEmpty()) {
            throw entry.mistake(kernel.name() + " takes no " + entry.name() + " with these parameters.");
        }
        Quantity flux = kernel.flux();
        add(
                scope -> Data.of(entry, flux.components(), flux.isComplex(), scope)
                        .constant(),
                (builder, value) -> builder.volumeLoad(value));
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
        body.get(Keys.PARTS).ifPresent(names -> sections.add((builder, step) -> builder.parts(body.name(), names)));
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
        add(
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

    /** Places a mistake that was found after reading. */
    InputException locate(InputException mistake) {
        return root.locate(sources.map(list -> list.locate(mistake)).orElse(mistake));
    }

    /** Returns the load in the volume, if the case has one for the whole domain. */
    Optional<Entry> load() {
        return load.flatMap(root::find);
    }

    Domain domain() {
        return domain;
    }

    Optional<Sweep> sweep() {
        return sweep;
    }

    /** Returns the directions of the far field, having made sure before the solve that there will be one. */
    List<Vector3> farField() {
        List<Vector3> directions = root.get(Keys.FAR_FIELD).orElse(List.of());
        if (!directions.isEmpty() && domain != Domain.EXTERIOR) {
            throw root.at(Keys.FAR_FIELD).mistake("far_field needs an exterior domain.");
        }
        if (!directions.isEmpty() && medium.farField(directions.get(0).unit()).isEmpty()) {
            throw root.at(Keys.FAR_FIELD).mistake(kernel.name() + " has no far field. Use probes instead.");
        }
        return directions;
    }

    /** Returns the problem of each step. */
    List<Problem> problems(Mesh whole, Settings settings, List<Vector3> probes) {
        mesh.complete(whole);
        List<Vector3> directions = List.copyOf(farField());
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
            entries(Keys.CENTERS).forEach(body -> builder.center(body.name(), Forms.VECTOR.apply(body)));
            sections.forEach(section -> section.accept(builder, problems.size()));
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
