package org.nsbim.io.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Background;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;

/** The sections of a case that speak the kernel's language: all of a problem but its mesh and its settings. */
final class Physics {
    private final Entry root;
    private final Kernel kernel;
    private final Domain domain;
    private final Optional<Sweep> sweep;
    private final List<Parameters> steps;
    private final Medium medium;
    private final Optional<String> analysis;
    private final List<Region> regions;
    private final List<Mirror> mirrors;
    private final Map<String, Condition> boundary = new LinkedHashMap<>();
    private final List<Map.Entry<String, Parameters>> backgrounds = new ArrayList<>();

    Physics(Entry root, Kernel kernel) {
        this.root = root;
        this.kernel = kernel;
        domain = root.require(Keys.DOMAIN);
        Parameters fixed = root.get(Keys.PARAMETERS)
                .map(section -> Arguments.of(section, kernel.name(), kernel.parameters()))
                .orElse(Parameters.NONE);
        sweep = root.get(Keys.SWEEP).map(section -> SweepSteps.read(section, kernel));
        steps = sweep.map(swept -> swept.values().stream()
                        .map(value -> fixed.with(swept.parameter(), value))
                        .toList())
                .orElse(List.of(fixed));
        medium = steps.stream().map(this::medium).toList().get(0);
        analysis = root.get(Keys.ANALYSIS).map(this::analysis);
        regions = root.get(Keys.REGIONS).stream()
                .flatMap(section -> section.entries("a map of " + Keys.REGIONS.meaning()).stream())
                .map(entry -> Region.read(entry, kernel))
                .toList();
        mirrors = root.get(Keys.MIRRORS).stream()
                .flatMap(section -> section.oneOrMore().stream())
                .map(Physics::mirror)
                .toList();
        // Interfaces take no conditions, and a mesh may have nothing else.
        if (analysis.isEmpty() && (regions.isEmpty() || root.has(Keys.BOUNDARY))) {
            readBoundary(root.require(Keys.BOUNDARY));
        }
        root.get(Keys.BACKGROUND).ifPresent(this::readBackgrounds);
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
        Analysis found = entry.placing(
                () -> InputException.find(kernel.name() + " analysis", name, medium.analyses(), Analysis::name));
        for (Key<Entry> other : List.of(Keys.BOUNDARY, Keys.BACKGROUND)) {
            if (root.has(other)) {
                throw root.at(other)
                        .mistake("the analysis " + name + " sets its own conditions. Remove either " + other.name()
                                + " or analysis.");
            }
        }
        return found.name();
    }

    private static Mirror mirror(Entry entry) {
        Keys.MIRROR.check(entry);
        int axis = entry.require(Keys.PLANE);
        double at = entry.get(Keys.AT).orElse(0.0);
        String parity = entry.require(Keys.PARITY);
        Mirror mirror = parity.equals("both") ? Mirror.ofShape(axis, at) : new Mirror(axis, at, parity.equals("even"));
        return entry.get(Keys.SIDE).map(mirror::withSide).orElse(mirror);
    }

    private void readBoundary(Entry section) {
        Conditions conditions = new Conditions(kernel, medium);
        for (Entry surface : section.entries("a map with " + Keys.BOUNDARY.meaning())) {
            boundary.put(surface.name(), conditions.read(surface));
        }
    }

    /** A list of maps allows several of one kind, such as two sources. */
    private void readBackgrounds(Entry section) {
        List<Keyword<Background>> offered = medium.backgrounds();
        List<String> names = offered.stream().map(Keyword::name).toList();
        for (Entry map : section.oneOrMore()) {
            for (Entry entry : map.entries(kernel.name() + " background", names)) {
                backgrounds.add(Map.entry(entry.name(), Arguments.of(entry, offered.get(names.indexOf(entry.name())))));
            }
        }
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
    List<Problem> problems(Mesh mesh, Settings settings, List<Vector3> probes) {
        Problem.Builder builder = Problem.builder(kernel, domain, mesh)
                .settings(settings)
                .probes(probes)
                .farField(farField());
        boundary.forEach(builder::boundary);
        backgrounds.forEach(background -> builder.background(background.getKey(), background.getValue()));
        analysis.ifPresent(builder::analysis);
        regions.forEach(region -> region.addTo(builder));
        mirrors.forEach(builder::mirror);
        root.get(Keys.CENTERS)
                .ifPresent(section -> section.entries("a map of " + Keys.CENTERS.meaning())
                        .forEach(body -> builder.center(body.name(), Forms.VECTOR.apply(body))));
        return steps.stream().map(step -> builder.parameters(step).build()).toList();
    }
}
