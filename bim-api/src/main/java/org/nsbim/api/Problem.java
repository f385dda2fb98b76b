package org.nsbim.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;

/** An equation, the domain in which it holds, and what is known on its boundary. */
public final class Problem {
    /** The key of the condition for every surface that has none of its own. */
    public static final String DEFAULT = "default";

    /**
     * The name of the analysis that every kernel has. It gives the value at each probe for each source alone, in {@link Solution#tables()}.
     * Unlike a kernel's own analyses, it needs boundary conditions.
     */
    public static final String TRANSFER = "transfer";

    /** The key of a uniform load that was given without the kernel's name for it. */
    private static final String UNIFORM = "";

    private final Builder parts;
    private final Kernel kernel;
    private final Parameters parameters;
    private final Medium medium;
    private final Map<String, Medium> regions = new LinkedHashMap<>();

    private volatile @Nullable Map<String, Problem> loadCases;

    private Problem(Builder builder) {
        parts = builder.copy();
        kernel = parts.kernel.suiting(Stream.concat(Stream.of(parts.parameters), parts.regions.values().stream())
                .toList());
        try {
            parameters = Parameter.complete(kernel.parameters(), parts.parameters);
            medium = kernel.medium(parameters);
        } catch (InputException mistake) {
            throw mistake.about("parameters");
        }
        parts.regions.forEach((name, differing) -> {
            try {
                Medium own = RegionMedia.of(kernel, parameters, differing);
                regions.put(
                        name,
                        kernelAnalysis().map(analysis -> analysis.inRegion(own)).orElse(own));
            } catch (InputException mistake) {
                throw mistake.about("regions", name);
            }
        });
    }

    /** Starts a problem. */
    public static Builder builder(Kernel kernel, Domain domain, Mesh mesh) {
        return new Builder(kernel, domain, mesh);
    }

    /** Returns a builder that starts from this problem, with the parameters as they were given. */
    public Builder toBuilder() {
        return parts.copy();
    }

    /** Returns the equation. With a complex parameter, that is the {@linkplain Kernel#complexForm() complex form} of a real kernel. */
    public Kernel kernel() {
        return kernel;
    }

    /** Returns the kernel's parameters, with the defaults filled in. */
    public Parameters parameters() {
        return parameters;
    }

    /** Returns the equation with those parameters. */
    public Medium medium() {
        return medium;
    }

    /** Returns the side of the mesh on which the equation holds. */
    public Domain domain() {
        return parts.domain;
    }

    /** Returns the mesh as it was given. */
    public Mesh mesh() {
        return parts.mesh;
    }

    /** Returns the conditions, by the name of a surface or a body, or {@link #DEFAULT}. */
    public Map<String, Condition> boundary() {
        return Collections.unmodifiableMap(parts.boundary);
    }

    /** Returns the backgrounds, which add up: the kernel's name for each, with its arguments. */
    public List<Map.Entry<String, Parameters>> backgrounds() {
        return Collections.unmodifiableList(parts.backgrounds);
    }

    /** Returns the point sources and dipoles, in the order in which they were given. */
    public List<Source> sources() {
        return parts.sources;
    }

    /** Returns the arguments of each {@linkplain Builder#load load} of the whole domain, by the kernel's name for it. */
    public Map<String, Parameters> loads() {
        return named(parts.loads);
    }

    /** Returns those that one of {@link #regions()} has in place of the whole domain's. */
    public Map<String, Parameters> loads(String region) {
        return named(parts.regionLoads.getOrDefault(region, Map.of()));
    }

    private Map<String, Parameters> named(Map<String, Parameters> given) {
        Map<String, Parameters> all = new LinkedHashMap<>();
        given.forEach((name, arguments) -> {
            if (name.equals(UNIFORM)) {
                String own = medium.volumeLoad()
                        .orElseThrow(() -> new InputException(
                                "the kernel " + kernel.name() + " takes no load in the volume with these parameters"))
                        .name();
                all.put(own, Parameters.NONE.with(own, arguments.value(UNIFORM)));
            } else {
                all.put(name, arguments);
            }
        });
        return Collections.unmodifiableMap(all);
    }

    /**
     * Returns the problem of each {@linkplain Builder#loadCase load case}, by its name.
     *
     * @throws InputException if one changes more than loads
     */
    public Map<String, Problem> loadCases() {
        Map<String, Problem> known = loadCases;
        if (known == null) {
            Map<String, Problem> all = new LinkedHashMap<>();
            parts.loadCases.forEach((name, change) -> {
                Builder start = toBuilder();
                start.loadCases.clear();
                all.put(name, LoadCases.of(this, start, name, change));
            });
            known = Collections.unmodifiableMap(all);
            loadCases = known;
        }
        return known;
    }

    /** Returns the keys of its conditions, and of those of its load cases. */
    public Set<String> wallNames() {
        return Stream.concat(Stream.of(this), loadCases().values().stream())
                .flatMap(each -> each.parts.boundary.keySet().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns the user's own integrals, by their names among the results. */
    public Map<String, Integral> integrals() {
        return Collections.unmodifiableMap(parts.integrals);
    }

    /** Returns the {@linkplain Builder#body parameters for the analysis} of each body that has any, by its name. */
    public Map<String, Parameters> bodyParameters() {
        return Collections.unmodifiableMap(parts.bodies);
    }

    /** Returns the {@linkplain Builder#parts parts} of each body that was given any, by its name. */
    public Map<String, List<String>> bodyParts() {
        return Collections.unmodifiableMap(parts.bodyParts);
    }

    /** Returns the name of its analysis, if any: {@link #TRANSFER}, or one of the kernel's. */
    public Optional<String> analysis() {
        return Optional.ofNullable(parts.analysis);
    }

    /** Returns that analysis, if it is one of the kernel's. */
    public Optional<Analysis> kernelAnalysis() {
        return medium.analyses().stream()
                .filter(each -> each.name().equals(parts.analysis))
                .findFirst();
    }

    /** Returns the medium just inside each closed surface that has parameters of its own, by that surface's name. */
    public Map<String, Medium> regions() {
        return Collections.unmodifiableMap(regions);
    }

    /** Returns the parameters in which each of {@link #regions()} differs, as they were given. */
    public Map<String, Parameters> regionParameters() {
        return Collections.unmodifiableMap(parts.regions);
    }

    /** Returns the jump in flux across each interface that has one, by its name in {@link #regions()}. */
    public Map<String, SurfaceFunction> fluxJumps() {
        return Collections.unmodifiableMap(parts.fluxJumps);
    }

    /** Returns the mirror planes. */
    public List<Mirror> mirrors() {
        return Collections.unmodifiableList(parts.mirrors);
    }

    /** Returns the points about which bodies turn, by their names. Any other body turns about its centroid. */
    public Map<String, Vector3> centers() {
        return Collections.unmodifiableMap(parts.centers);
    }

    /** Returns the {@linkplain Builder#probes points} that an accuracy and the warnings cover. */
    public List<Vector3> probes() {
        return parts.probes;
    }

    /** Returns the directions of the far field that an accuracy and the warnings cover. */
    public List<Vector3> farField() {
        return parts.farField;
    }

    /** Returns how the problem is solved. */
    public Settings settings() {
        return parts.settings;
    }

    /** Collects the parts of a problem. */
    public static final class Builder {
        private final Kernel kernel;
        private final Domain domain;
        private Mesh mesh;
        private final Map<String, Condition> boundary = new LinkedHashMap<>();
        private final List<Map.Entry<String, Parameters>> backgrounds = new ArrayList<>();
        private final Map<String, Parameters> regions = new LinkedHashMap<>();
        private final Map<String, SurfaceFunction> fluxJumps = new LinkedHashMap<>();
        private final List<Mirror> mirrors = new ArrayList<>();
        private final Map<String, Vector3> centers = new LinkedHashMap<>();
        private final Map<String, Parameters> loads = new LinkedHashMap<>();
        private final Map<String, Map<String, Parameters>> regionLoads = new LinkedHashMap<>();
        private final Map<String, Consumer<Builder>> loadCases = new LinkedHashMap<>();
        private final Map<String, Integral> integrals = new LinkedHashMap<>();
        private final Map<String, Parameters> bodies = new LinkedHashMap<>();
        private final Map<String, List<String>> bodyParts = new LinkedHashMap<>();

        private List<Source> sources = List.of();
        private List<Vector3> probes = List.of();
        private List<Vector3> farField = List.of();
        private Parameters parameters = Parameters.NONE;
        private @Nullable String analysis;
        private Settings settings = Settings.DEFAULT;

        private Builder(Kernel kernel, Domain domain, Mesh mesh) {
            this.kernel = kernel;
            this.domain = domain;
            this.mesh = mesh;
        }

        private Builder copy() {
            Builder copy =
                    new Builder(kernel, domain, mesh).parameters(parameters).settings(settings);
            copy.boundary.putAll(boundary);
            copy.backgrounds.addAll(backgrounds);
            copy.regions.putAll(regions);
            copy.fluxJumps.putAll(fluxJumps);
            copy.mirrors.addAll(mirrors);
            copy.analysis = analysis;
            copy.centers.putAll(centers);
            copy.loads.putAll(loads);
            regionLoads.forEach((region, own) -> copy.regionLoads.put(region, new LinkedHashMap<>(own)));
            copy.loadCases.putAll(loadCases);
            copy.integrals.putAll(integrals);
            copy.bodies.putAll(bodies);
            copy.bodyParts.putAll(bodyParts);

            copy.sources = sources;
            copy.probes = probes;
            copy.farField = farField;
            return copy;
        }

        /** Replaces the mesh. */
        public Builder mesh(Mesh replacement) {
            mesh = replacement;
            return this;
        }

        /** Sets one real parameter of the kernel. */
        public Builder parameter(String name, double value) {
            return parameters(Parameters.of(name, value));
        }

        /** Sets parameters of the kernel, and keeps the others. */
        public Builder parameters(Parameters values) {
            parameters = parameters.with(values);
            return this;
        }

        /** Sets the condition on a surface, on all the other surfaces of a body, or on the rest ({@link #DEFAULT}). */
        public Builder boundary(String name, Condition condition) {
            boundary.put(name, condition);
            return this;
        }

        /** Adds one of the kernel's backgrounds. Conditions and results are totals: background plus disturbance. */
        public Builder background(String name, Parameters arguments) {
            backgrounds.add(Map.entry(name, arguments));
            return this;
        }

        /** Removes the backgrounds. */
        public Builder withoutBackgrounds() {
            backgrounds.clear();
            return this;
        }

        /** Sets the sources, in place of any before. Conditions and results are those of the total field, which includes theirs. */
        public Builder sources(List<Source> all) {
            sources = List.copyOf(all);
            return this;
        }

        /** Sets the size of the kernel's {@linkplain Medium#volumeLoad() uniform load}, such as a body force, in every region that has none of its own. */
        public Builder volumeLoad(Value load) {
            return load(UNIFORM, Parameters.NONE.with(UNIFORM, load));
        }

        /** Sets that load in one region. If the name is no region's yet, it becomes one with the problem's parameters. */
        public Builder volumeLoad(String region, Value load) {
            return load(region, UNIFORM, Parameters.NONE.with(UNIFORM, load));
        }

        /**
         * Sets one of the kernel's loads throughout the domain, such as {@code spin} or {@code thermal_strain}. It holds in every
         * region that has none of that name.
         */
        public Builder load(String name, Parameters arguments) {
            loads.remove(name);
            loads.put(name, arguments);
            return this;
        }

        /** Sets such a load in one region. If the name is no region's yet, it becomes one with the problem's parameters. */
        public Builder load(String region, String name, Parameters arguments) {
            regions.putIfAbsent(region, Parameters.NONE);
            Map<String, Parameters> own = regionLoads.computeIfAbsent(region, any -> new LinkedHashMap<>());
            own.remove(name);
            own.put(name, arguments);
            return this;
        }

        /**
         * Adds a load case. All are solved on one matrix, and the problem is not solved without them.
         *
         * @param change gets a builder of the problem, and changes its loads: the data of conditions, backgrounds, sources, flux
         *     jumps and loads in the volume. It is called again for each problem that is built from this one
         */
        public Builder loadCase(String name, Consumer<Builder> change) {
            loadCases.put(requireName(name, AnswerPath.LOAD_CASES), change);
            return this;
        }

        /** Adds an integral, which is the answer {@code results.NAME}. */
        public Builder integral(String name, Integral integral) {
            integrals.put(requireName(name, "integrals"), integral);
            return this;
        }

        private static String requireName(String name, String section) {
            if (name.isBlank()) {
                throw new InputException("a name under " + section + " is empty").about(section);
            }
            return name;
        }

        /** Gives a body values for the analysis's {@linkplain org.nsbim.api.kernel.Analysis#bodyParameters() parameters}, such as a mass. */
        public Builder body(String name, Parameters values) {
            bodies.put(name, values);
            return this;
        }

        /**
         * Makes one body of some surfaces or solids, whether they touch or not. Two such bodies may touch, and the
         * contact is no part of the boundary.
         *
         * @throws InputException if there are no parts, or one is in another body already
         */
        public Builder parts(String body, List<String> names) {
            if (names.isEmpty()) {
                throw new InputException("the body \"" + body + "\" needs at least one part").about("bodies", body);
            }
            bodyParts.forEach((other, own) -> names.stream()
                    .filter(name -> !other.equals(body) && own.contains(name))
                    .findFirst()
                    .ifPresent(name -> {
                        throw new InputException("\"" + name + "\" is a part of both \"" + other + "\" and \"" + body
                                        + "\". List it under one of them.")
                                .about("bodies", body, "parts");
                    }));
            bodyParts.put(body, List.copyOf(names));
            return this;
        }

        /** Asks for {@link #TRANSFER}, or for one of the kernel's analyses in place of boundary conditions. */
        public Builder analysis(String name) {
            analysis = name;
            return this;
        }

        /**
         * Gives a named volume, or that just inside a closed surface or a body, parameters that differ from the problem's. Where the
         * domain also lies outside it, the surface becomes an interface and takes no condition: the value and the
         * physical flux are continuous across it.
         */
        public Builder region(String name, Parameters differing) {
            regions.put(name, differing);
            fluxJumps.remove(name);
            return this;
        }

        /**
         * Like {@link #region(String, Parameters)}, with a source on the interface, such as a charge or a force for
         * each unit of area. It is the sum of the physical fluxes out of the two sides. Its normal points inwards.
         */
        public Builder region(String name, Parameters differing, SurfaceFunction fluxJump) {
            regions.put(name, differing);
            fluxJumps.put(name, fluxJump);
            return this;
        }

        /** Sets that source alone. If the name is no region's yet, it becomes one with the problem's parameters. */
        public Builder fluxJump(String region, SurfaceFunction jump) {
            return region(region, regions.getOrDefault(region, Parameters.NONE), jump);
        }

        /**
         * Adds a mirror plane. The mesh lies on one side of it, and may be cut open by it.
         *
         * @throws InputException if there is already a plane across that axis
         */
        public Builder mirror(Mirror plane) {
            if (mirrors.stream().anyMatch(other -> other.axis() == plane.axis())) {
                throw new InputException("there are two mirror planes across the same axis, the second at " + plane
                                + ". Parallel planes would make endless images; give at most one for each axis.")
                        .about("mirrors");
            }
            mirrors.add(plane);
            return this;
        }

        /** Removes the mirror planes. */
        public Builder withoutMirrors() {
            mirrors.clear();
            return this;
        }

        /**
         * Sets the point about which a body turns, in an analysis or as a rigid body. By default that is its centroid.
         *
         * @throws InputException if the point is not finite
         */
        public Builder center(String body, Vector3 point) {
            if (!Double.isFinite(point.norm())) {
                throw new InputException("the center of \"" + body + "\" must be finite, not " + point)
                        .about("centers", body);
            }
            centers.put(body, point);
            return this;
        }

        /**
         * Names points whose fields are among the answers: an accuracy holds for them, and a warning names those that are
         * unreliable. {@link Solution#probe} takes these or any others.
         */
        public Builder probes(List<Vector3> points) {
            probes = List.copyOf(points);
            return this;
        }

        /** Names directions whose far field is among the answers, as {@link #probes} does for points. */
        public Builder farField(List<Vector3> directions) {
            farField = List.copyOf(directions);
            return this;
        }

        /** Sets how the problem is solved. */
        public Builder settings(Settings values) {
            settings = values;
            return this;
        }

        /**
         * Returns the problem.
         *
         * @throws InputException if the kernel does not accept the parameters
         */
        public Problem build() {
            return new Problem(this);
        }
    }
}
