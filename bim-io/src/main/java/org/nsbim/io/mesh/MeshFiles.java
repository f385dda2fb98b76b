package org.nsbim.io.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.LengthUnit;
import org.nsbim.api.Mesh;
import org.nsbim.io.cad.CadFile;
import org.nsbim.io.cad.CadPart;
import org.nsbim.io.cad.CadRequest;
import org.nsbim.io.cad.Gmsh;
import org.nsbim.io.cad.PartNames;
import org.nsbim.io.text.InputFile;
import org.nsbim.io.text.Names;
import org.nsbim.io.text.Recognisable;
import org.nsbim.mesh.Meshes;

/**
 * Reads a mesh file with the {@link MeshReader} for its extension. Where built-in formats share an extension, or no reader has it, the start of the file shows whether it is of WAMIT, NEMOH or FreeSurfer.
 *
 * <pre>{@code
 * Mesh hull = MeshFiles.load().read(Path.of("hull.stl"));
 * }</pre>
 */
public final class MeshFiles {
    private static final String BUILT_IN = MeshFiles.class.getPackageName() + ".formats.";

    private final Map<String, MeshReader> readers = new TreeMap<>();
    private final List<MeshReader> recognisable = new ArrayList<>();

    private final boolean allowsScripts;
    private final Gmsh gmsh;
    private final Optional<LengthUnit> unit;

    private MeshFiles(MeshFiles others, boolean allowsScripts, Gmsh gmsh, Optional<LengthUnit> unit) {
        readers.putAll(others.readers);
        recognisable.addAll(others.recognisable);
        this.allowsScripts = allowsScripts;
        this.gmsh = gmsh;
        this.unit = unit;
    }

    MeshFiles(Iterable<MeshReader> found) {
        allowsScripts = false;
        gmsh = Gmsh.installed();
        unit = Optional.empty();
        for (MeshReader reader : found) {
            if (reader instanceof Recognisable) {
                recognisable.add(reader);
                continue;
            }
            for (String extension : reader.extensions()) {
                MeshReader other = readers.put(extension.toLowerCase(Locale.ROOT), reader);
                // A plugin's loader may meet one class twice: as a module and on its class path.
                if (other != null && other.getClass() != reader.getClass()) {
                    throw new InputException("two mesh readers take ." + extension + " files: "
                            + other.getClass().getName() + " and "
                            + reader.getClass().getName()
                            + ". Remove the jar of one.");
                }
            }
        }
    }

    /**
     * Returns the readers that the thread's context class loader sees, on the module path or the class path.
     *
     * @throws InputException if two readers take one extension
     */
    public static MeshFiles load() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return load(context != null ? context : MeshFiles.class.getClassLoader());
    }

    /**
     * Returns the built-in readers and those that a class loader sees, such as one over a folder of plugins.
     *
     * @throws InputException if a reader cannot be loaded, or two take one extension
     */
    public static MeshFiles load(ClassLoader loader) {
        List<MeshReader> found = new ArrayList<>();
        try {
            ServiceLoader.load(MeshReader.class, MeshFiles.class.getClassLoader())
                    .forEach(found::add);
            ServiceLoader.load(MeshReader.class, loader).forEach(found::add);
        } catch (ServiceConfigurationError e) {
            throw new InputException(
                    "a mesh reader cannot be loaded: " + e.getMessage() + ". Mend or remove its jar.", e);
        }
        return new MeshFiles(found);
    }

    /** Returns these readers with consent to run .geo files, which are programs that can run any command. */
    public MeshFiles allowingScripts() {
        return new MeshFiles(this, true, gmsh, unit);
    }

    /**
     * Returns these readers with the Gmsh at a path. Otherwise they run the one that the environment's variable
     * {@code NSBIM_GMSH} names, or else the one on the {@code PATH}.
     */
    public MeshFiles withGmsh(Path program) {
        return new MeshFiles(this, allowsScripts, Gmsh.at(program), unit);
    }

    /**
     * Returns these readers with a unit of length to which {@link #read} converts STEP and IGES, and so refuses files that
     * state no unit. Without one, it refuses files that state another than the millimetre. A case has its own key for this.
     */
    public MeshFiles withUnit(LengthUnit wanted) {
        return new MeshFiles(this, allowsScripts, gmsh, Optional.of(wanted));
    }

    /** Returns the extensions that can be read, in lower case, sorted and without the dot. */
    public List<String> extensions() {
        return Stream.concat(
                        readers.keySet().stream(),
                        Stream.concat(
                                CadFile.EXTENSIONS.stream(),
                                recognisable.stream().flatMap(reader -> reader.extensions().stream())))
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * Returns the surface in a file as it is stored: not welded, oriented or checked. Surfaces take the names of the
     * file's groups, or of its CAD faces and solids, else its stem. They are faceted if the elements are of order 1, and smooth if of a higher order. CAD is meshed at order 2.
     *
     * @throws InputException if the file is missing, of an unknown kind, malformed or too large
     */
    public Mesh read(Path file) {
        return read(file, 2);
    }

    /**
     * Does what {@link #read(Path)} does, but meshes CAD at an order from 1 to {@link Mesh#MAX_ORDER}. A mesh file keeps its own order.
     *
     * @throws InputException if the order is out of range, or the file cannot be read or meshed
     */
    public Mesh read(Path file, int order) {
        return read(file, order, Double.POSITIVE_INFINITY);
    }

    /**
     * Does what {@link #read(Path, int)} does, but gives CAD no cell with a side longer than a size, in the mesh's units.
     *
     * @throws InputException if the order or the size is out of range, or the file cannot be read or meshed
     */
    public Mesh read(Path file, int order, double size) {
        CadPart part = readCad(
                file, new CadRequest(order, size * unit.orElse(LengthUnit.MM).millimetres(), false));
        Mesh named = PartNames.of(part, file.toString(), PartNames.Usage.NONE);
        try {
            double factor = part.labels().factorTo(unit, file.toString());
            return factor == 1 ? named : Meshes.scale(named, factor);
        } catch (InputException unclear) {
            throw new InputException(
                    unclear.getMessage() + " In Java, the unit is that of MeshFiles.withUnit.", unclear);
        }
    }

    /** Reads a file with all that is known of it as CAD, which for a mesh file is nothing. It is for NSBIM's own use. */
    @SuppressWarnings("exports")
    public CadPart readCad(Path file, CadRequest request) {
        InputFile.requireRegular(file);
        String extension = CadFile.extension(String.valueOf(file.getFileName()));
        try {
            if (CadFile.EXTENSIONS.contains(extension) && !readers.containsKey(extension)) {
                return CadFile.read(file, request, allowsScripts, gmsh, this::read);
            }
            return CadPart.of(Names.normal(readerOf(file).read(file)));
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    /**
     * Returns the acceleration of gravity that a mesh file states, in its own units, as WAMIT's do.
     *
     * @throws InputException if the file is missing, of an unknown kind or malformed
     */
    public OptionalDouble gravity(Path file) {
        InputFile.requireRegular(file);
        try {
            return CadFile.EXTENSIONS.contains(CadFile.extension(String.valueOf(file.getFileName())))
                    ? OptionalDouble.empty()
                    : readerOf(file).gravity(file);
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    private MeshReader readerOf(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        MeshReader owner = readers.get(extension);
        if (owner != null && !owner.getClass().getName().startsWith(BUILT_IN)) {
            return owner; // A plugin takes all files with its extension.
        }
        List<MeshReader> sharing = recognisable.stream()
                .filter(reader -> reader.extensions().contains(extension))
                .toList();
        for (MeshReader reader : owner == null && sharing.isEmpty() ? recognisable : sharing) {
            if (((Recognisable) reader).recognises(file)) {
                return reader;
            }
        }
        if (owner == null && sharing.isEmpty()) {
            throw new InputException(file + ": no reader takes this extension. Export the mesh as one of: ."
                    + String.join(", .", extensions()) + ".");
        }
        return owner != null ? owner : sharing.get(0);
    }
}
