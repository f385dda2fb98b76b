package org.nsbim.io.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.io.mesh.formats.vtk.VtkResults;
import org.nsbim.io.text.Columns;
import org.nsbim.io.text.CsvTable;
import org.nsbim.io.text.HeadingUnits;
import org.nsbim.io.text.Headings;
import org.nsbim.io.text.InputFile;
import org.nsbim.io.text.QuantityColumns;

/**
 * Takes one quantity from a file, with all that says where its values hold.
 *
 * @param quantity its name as {@link CsvTable#name} spells it
 * @param complex whether it may have imaginary parts
 * @param parameters the names of the kernel's parameters that a table may run over, likewise spelt
 */
public record DataColumns(String quantity, int components, boolean complex, List<String> parameters) {
    static final List<String> NORMAL = List.of("nx", "ny", "nz");
    static final String SURFACE = "surface";
    /** Marks values that belong to cells. No quantity's name starts with a space. */
    static final String ON_CELLS = " on cells";

    /** Reads a VTK XML file, by its extension, or else a CSV table. */
    public Columns read(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.(vtk|pvtu|pvd|vtm|msh|xlsx?|ods)")) {
            throw new InputException(file + ": data are read from .csv, .vtu and .vtp files. Save it as one of those.");
        }
        try {
            return name.endsWith(".vtu") || name.endsWith(".vtp") ? grid(file) : table(file);
        } catch (IOException failure) {
            throw InputFile.unreadable(file, failure);
        }
    }

    QuantityColumns among(Collection<String> names) {
        return QuantityColumns.find(names, quantity, components, complex);
    }

    private List<String> ownAmong(Collection<String> names) {
        QuantityColumns own = among(names);
        if (complex) {
            own.requireWhole(names, quantity);
        }
        return own.names();
    }

    private Columns table(Path file) {
        Predicate<Set<String>> hasPlaces =
                names -> names.containsAll(Headings.AXES) || parameters.stream().anyMatch(names::contains);
        Predicate<Set<String>> hasValues = names -> QuantityColumns.isAmong(names, quantity);
        String places = "x, y and z" + (parameters.isEmpty() ? "" : ", or one of " + String.join(", ", parameters));
        CsvTable table = CsvTable.open(
                file,
                List.of(hasPlaces.and(hasValues), hasPlaces.or(hasValues).and(names -> names.size() > 1)),
                "the column " + quantity + " beside " + places + ". Add such a header");
        Map<String, CsvTable.Cells> wanted = table.inHeader(names -> {
            Map<String, CsvTable.Cells> found = new HashMap<>();
            List<String> others = new ArrayList<>(names);
            List<String> own = ownAmong(names);
            own.forEach(name -> found.put(name, CsvTable.Cells.NUMBERS));
            if (!names.containsAll(Headings.AXES)) {
                others.removeAll(own);
                if (others.stream().anyMatch(Headings.AXES::contains)
                        || parameters.stream().noneMatch(others::contains)) {
                    throw new InputException("the table must say where its values hold, by the columns " + places
                            + ". It has: " + String.join(", ", names) + ".");
                }
            } else {
                Headings.AXES.forEach(name -> found.put(name, CsvTable.Cells.NUMBERS));
                NORMAL.stream()
                        .filter(any -> names.containsAll(NORMAL))
                        .forEach(name -> found.put(name, CsvTable.Cells.NUMBERS));
                if (names.contains(SURFACE)) {
                    found.putIfAbsent(SURFACE, CsvTable.Cells.LABELS);
                }
            }
            parameters.stream().filter(others::contains).forEach(name -> found.put(name, CsvTable.Cells.NUMBERS));
            return found;
        });
        // Places in the wrong unit miss the mesh, and are refused for that.
        table.requirePlainUnits(wanted.keySet().stream()
                .filter(name -> !Headings.AXES.contains(name))
                .toList());
        return table.columns(wanted, "value");
    }

    private Columns grid(Path file) throws IOException {
        VtkResults results = new VtkResults(file);
        List<String> own;
        try {
            own = ownAmong(results.names());
            own.forEach(name -> HeadingUnits.requirePlain(name, results.unit(name)));
        } catch (InputException mistake) {
            throw new InputException(file + ": " + mistake.getMessage(), mistake);
        }
        boolean onCells = results.isOnCells(own.get(0));
        if (own.stream().anyMatch(name -> results.isOnCells(name) != onCells)) {
            throw new InputException(file + ": some of " + String.join(", ", own)
                    + " are on its points, and some on its cells. Export them alike.");
        }
        if (results.nodeCount() == 0 || (onCells && results.cellCount() == 0)) {
            throw new InputException(file + ": it has no " + (onCells ? "faces or solid cells." : "points."));
        }
        Map<String, double[]> columns = new TreeMap<>();
        boolean hasNormals =
                results.names().containsAll(NORMAL) && NORMAL.stream().noneMatch(results::isOnCells);
        for (String name : Stream.concat(own.stream(), NORMAL.stream().filter(any -> hasNormals))
                .toList()) {
            columns.put(name, results.column(name));
        }
        if (onCells) {
            columns.put(ON_CELLS, new double[0]);
        }
        if (results.cellCount() > 0) {
            Cells.store(results, columns);
        } else {
            for (String axis : Headings.AXES) {
                columns.put(
                        axis,
                        IntStream.range(0, results.nodeCount())
                                .mapToDouble(node -> results.node(node).get(Headings.AXES.indexOf(axis)))
                                .toArray());
            }
        }
        return new Columns(columns);
    }
}
