package org.nsbim.io.cases;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.io.mesh.MeshFiles;
import org.nsbim.io.mesh.formats.fastcap.FastCapReader;
import org.nsbim.io.text.Names;
import org.nsbim.io.text.TextFile;
import org.nsbim.mesh.Meshes;

/**
 * Reads case files. It knows no equation: the names of parameters, conditions, backgrounds and analyses come from the
 * kernel that the case names. It is immutable.
 */
public final class CaseReader {
    private static final int LARGEST_FILE = 4_000_000;
    private static final int MOST_ITEMS_GIVEN = 10;

    /** The accuracy of a case that leaves the mesh of a CAD part to NSBIM. */
    private static final double CAD_ACCURACY = 1e-2;

    /** The steps of an interpolated sweep are solved this many times more closely, since the fit adds to their errors. */
    private static final double STEPS_OVER_FIT = 3;

    private final List<Kernel> kernels;
    private final MeshFiles meshFiles;

    /** Creates a reader of cases that name these kernels, and mesh files of these kinds. */
    public CaseReader(Collection<? extends Kernel> kernels, MeshFiles meshFiles) {
        this.kernels = List.copyOf(kernels);
        this.meshFiles = meshFiles;
    }

    /**
     * Reads a case, with the files that it names, or a FastCap deck. Whether the mesh is closed and the boundary's names
     * match it is found by the solve: pass such mistakes through {@link Case#locate}.
     *
     * @throws InputException with the file, the line and what is valid there
     */
    public Case read(Path file) {
        return read(file, Settings.DEFAULT);
    }

    /** Does what {@link #read(Path)} does, with other settings for what the case's {@code solver} does not give. */
    public Case read(Path file, Settings defaults) {
        return read(file, defaults, OptionalDouble.empty());
    }

    /** Does the same, perhaps with an accuracy that takes the place of the case's own. */
    public Case read(Path file, Settings defaults, OptionalDouble accuracy) {
        if (FastCapReader.takes(file)) {
            return DeckCase.read(
                    file, kernels, accuracy.isPresent() ? defaults.withAccuracy(accuracy.getAsDouble()) : defaults);
        }
        return read(Contents.of(file, TextFile.read(file, LARGEST_FILE), accuracy), Optional.empty(), defaults);
    }

    /** Reads a case's text, in which the name of one of some meshes stands for a file. Other paths start in a folder. */
    public Case parse(String text, Map<String, Mesh> meshes, Path folder) {
        Map<String, Mesh> named = new HashMap<>();
        meshes.forEach((name, mesh) -> named.put(Names.normal(name), Names.normal(mesh)));
        return read(Contents.inMemory(Contents.Origin.TEXT, text, named), Optional.of(folder), Settings.DEFAULT);
    }

    /** Reads a case from a program's maps and lists. Its paths start in a folder. */
    public Case read(Map<String, ?> keys, Path folder) {
        MapTree tree = new MapTree();
        Entry root = tree.read(keys, "the case", new Place(Contents.UNNAMED, 0));
        Map<String, Mesh> meshes = new HashMap<>();
        // No path has this character.
        tree.meshes().forEach(mesh -> meshes.put("\0" + meshes.size(), mesh));
        Contents contents =
                Contents.inMemory(tree.hasFunction() ? Contents.Origin.CODE : Contents.Origin.MAP, "", meshes);
        return read(root, contents, Optional.of(folder), Settings.DEFAULT);
    }

    /** Builds the mesh of a map's {@code mesh} section alone. */
    public Mesh mesh(Object section, Domain domain, Path folder) {
        String key = Keys.MESH.name();
        Entry entry = new MapTree().read(section, key, new Place(Contents.UNNAMED, 0, key));
        InputFiles files = new InputFiles(
                Contents.inMemory(Contents.Origin.MAP, "", Map.of()), Optional.of(folder), meshFiles, Optional.empty());
        return new MeshParts(files, domain, false, false, new CaseNames(Entry.holding(key, entry), false)).read(entry);
    }

    /**
     * Restores a case from {@link Case#pack}, and opens no file.
     *
     * @param defaults the settings for what the case's {@code solver} does not give
     * @throws InputException if the bytes are not a packed case, or this reader lacks its kernel
     */
    public Case unpack(byte[] packed, Settings defaults) {
        return read(PackedCase.read(packed), Optional.empty(), defaults);
    }

    /**
     * Returns a JSON Schema (draft 7) of the cases for this reader's kernels, for editors. It knows keys and the shapes
     * of their contents, and spells words in lower case. It does not check formulas, a kernel's ranges, or the mesh.
     */
    public String jsonSchema() {
        return CaseSchema.of(kernels);
    }

    private Case read(Contents contents, Optional<Path> folder, Settings defaults) {
        return read(YamlTree.parse(contents.file(), contents.text()), contents, folder, defaults);
    }

    private Case read(Entry root, Contents contents, Optional<Path> folder, Settings defaults) {
        if (!root.has(Keys.KERNEL)) {
            Keys.CASE.check(root);
        }
        String name = root.require(Keys.KERNEL);
        Kernel kernel = root.at(Keys.KERNEL).placing(() -> InputException.find("kernel", name, kernels, Kernel::name));
        // The mesh may take long to read, so whatever can be checked without it comes first.
        InputFiles files =
                new InputFiles(contents, folder, meshFiles, root.get(Keys.MESH).flatMap(MeshParts::otherUnit));
        Physics physics = new Physics(root, kernel, files);
        Settings asked = settings(root, contents.accuracy(), defaults);
        boolean sharesAccuracy = asked.accuracy().isPresent()
                && physics.sweep()
                        .filter(own -> own.interpolation().isPresent())
                        .isPresent();
        Settings settings =
                sharesAccuracy ? asked.withAccuracy(asked.accuracy().getAsDouble() / STEPS_OVER_FIT) : asked;

        List<Vector3> probes =
                root.get(Keys.PROBES).map(entry -> probes(entry, files)).orElse(List.of());
        FarField farField = physics.farField();
        MeshParts parts = new MeshParts(
                files,
                physics.domain(),
                settings.accuracy().isPresent(),
                physics.kernel().value().width() == 1,
                new CaseNames(root, physics.describesBodies()));
        Mesh whole = parts.read(root.require(Keys.MESH));
        Mesh mesh = root.get(Keys.SHEETS)
                .map(names -> root.at(Keys.SHEETS).placing(() -> Meshes.withSheets(whole, names)))
                .orElse(whole);
        List<Slice> slices = root.get(Keys.SLICES)
                .map(new SlicePlanes(mesh, physics.domain())::read)
                .orElse(List.of());
        List<Problem> problems = root.placing(() -> physics.problems(mesh, settings, probes).stream()
                .map(DeckCase::withDielectrics)
                .toList());
        StatedGravity.check(root, files, problems.get(0));
        return new Case(
                new Case.Source(
                        contents,
                        Fingerprints.spell(root),
                        files.opened(),
                        given(root, physics),
                        parts.warnings(),
                        "",
                        physics::locate),
                problems,
                physics.sweep()
                        .map(own -> sharesAccuracy ? new Sweep(own.parameter(), own.values(), asked.accuracy()) : own),
                new Case.Requests(List.copyOf(probes), slices, farField));
    }

    /** The accuracy is that of the command line, which takes the place of the case's own. */
    private static Settings settings(Entry root, OptionalDouble accuracy, Settings defaults) {
        Settings asked = root.get(Keys.ANSWERS).map(defaults::withAnswers).orElse(defaults);
        Settings own = root.get(Keys.ACCURACY)
                .or(() -> Optional.of(CAD_ACCURACY).filter(any -> takesCadAccuracy(root, defaults)))
                .map(relative -> root.placing(() -> asked.withAccuracy(relative)))
                .orElse(asked);
        Settings aimed = accuracy.isPresent() ? own.withAccuracy(accuracy.getAsDouble()) : own;
        return root.get(Keys.SOLVER)
                .map(section -> root.placing(() -> solver(section, aimed)))
                .orElse(aimed);
    }

    /** A case that wants no estimate of the error asks for one plain solve. */
    private static boolean takesCadAccuracy(Entry root, Settings defaults) {
        return defaults.accuracy().isEmpty()
                && root.get(Keys.SOLVER)
                        .flatMap(section -> section.get(Keys.ERROR_ESTIMATE))
                        .orElse(defaults.estimatesError())
                && root.get(Keys.MESH).filter(MeshParts::leavesCadOpen).isPresent();
    }

    private static Settings solver(Entry section, Settings defaults) {
        Keys.SETTINGS.check(section);
        for (Key<?> budget : List.of(Keys.MAX_UNKNOWNS, Keys.MAX_SECONDS)) {
            if (defaults.accuracy().isEmpty() && section.get(budget).isPresent()) {
                throw new InputException(budget.name()
                                + " limits the refining that accuracy asks for. Give an accuracy, or remove it.")
                        .about("solver", budget.name());
            }
        }
        return section.get(Keys.TOLERANCE)
                .map(defaults::withTolerance)
                .orElse(defaults)
                .withMethod(section.get(Keys.METHOD).orElse(defaults.method()))
                .withOperator(section.get(Keys.OPERATOR).orElse(defaults.operator()))
                .withRows(section.get(Keys.ROWS).orElse(defaults.rows()))
                .withQuadrature(section.get(Keys.QUADRATURE).orElse(defaults.quadrature()))
                .withMaxIterations(section.get(Keys.MAX_ITERATIONS).orElse(defaults.maxIterations()))
                .withErrorEstimate(section.get(Keys.ERROR_ESTIMATE).orElse(defaults.estimatesError()))
                .withMaxUnknowns(section.get(Keys.MAX_UNKNOWNS).orElse(defaults.maxUnknowns()))
                .withMaxSeconds(section.get(Keys.MAX_SECONDS).orElse(defaults.maxSeconds()));
    }

    private static List<Vector3> probes(Entry entry, InputFiles files) {
        return entry.is(Entry.Kind.TEXT) ? files.points(entry) : Forms.POINTS.apply(entry);
    }

    private static Map<String, String> given(Entry root, Physics physics) {
        Map<String, String> given = new LinkedHashMap<>();
        Stream<Entry> bySurface = Stream.of(Keys.BOUNDARY, Keys.REGIONS, Keys.BODIES, Keys.LOAD_CASES, Keys.INTEGRALS)
                .flatMap(key -> root.get(key).stream())
                .flatMap(section -> section.map().values().stream());
        Stream<Entry> whole = Stream.of(Keys.BACKGROUND, Keys.SOURCES, Keys.MIRRORS, Keys.CENTERS)
                .flatMap(key -> root.get(key).stream());
        Stream.of(bySurface, whole, LoadSections.inVolume(root, physics.kernel()).stream())
                .flatMap(entries -> entries)
                .forEach(entry -> given.merge(
                        entry.name(),
                        entry.list().size() > MOST_ITEMS_GIVEN
                                ? "a list of " + entry.list().size()
                                : entry.toString().replaceFirst("^\\{(.*)}$", "$1"),
                        (first, second) -> first + "; " + second));
        return Collections.unmodifiableMap(given);
    }
}
