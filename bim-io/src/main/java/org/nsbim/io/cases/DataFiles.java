package org.nsbim.io.cases;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.nsbim.api.InputException;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.io.data.DataColumns;
import org.nsbim.io.data.FileData;
import org.nsbim.io.data.Site;
import org.nsbim.io.text.Columns;
import org.nsbim.io.text.Headings;

/** Reads {@code {file: ..., column: ...}}. Each quantity of a file is arranged once, for all the steps of a sweep. */
final class DataFiles {
    private final InputFiles files;
    private final Optional<String> swept;
    /** The parameters that a table may run over, by the names of their columns. */
    private final Map<String, String> parameters = new LinkedHashMap<>();

    private final Map<List<Object>, FileData> known = new HashMap<>();

    DataFiles(InputFiles files, Kernel kernel, Optional<Sweep> sweep) {
        this.files = files;
        swept = sweep.map(each -> Headings.name(each.parameter()));
        kernel.parameters().stream()
                .filter(each -> each.components() == 1)
                .forEach(each -> parameters.put(Headings.name(each.name()), each.name()));
    }

    /** Returns whether an entry names a file, in place of a number. */
    static boolean isNamedBy(Entry entry) {
        return entry.has(Keys.DATA_FILE) || entry.has(Keys.COLUMN);
    }

    /** Returns whether what {@link #read} keeps under a key runs over the swept parameter, rather than gives it. */
    static boolean runsOver(String swept, String key, Columns table) {
        return table.has(swept) && !key.startsWith(swept + " ") && !key.startsWith(Keys.SOURCES.name() + "\n");
    }

    Data read(Entry entry, int components, boolean complex, Scope scope) {
        Keys.DATA.check(entry);
        Entry path = entry.require(Keys.DATA_FILE);
        DataColumns request = new DataColumns(
                Headings.name(entry.require(Keys.COLUMN)), components, complex, List.copyOf(parameters.keySet()));
        double scale = entry.get(Keys.DATA_SCALE).orElse(1.0);
        Columns columns = files.columns(path, request.quantity() + " " + components + " " + complex, request::read);
        FileData data = known.computeIfAbsent(
                List.of(path.scalar(), request, scale),
                key -> naming(path, () -> new FileData(request, columns, scale, swept)));
        if (!data.isInSpace() && entry.has(Keys.DATA_SCALE)) {
            throw entry.at(Keys.DATA_SCALE)
                    .mistake("scale multiplies a file's coordinates, but " + path.scalar() + " has none.");
        }
        Supplier<InputException> varies = () -> entry.mistake(entry.name()
                + " does not vary over a surface, so it cannot come from the points of " + path.scalar() + ".");
        Optional<Site> site = scope.site();
        if (data.isInSpace() && site.isEmpty()) {
            throw varies.get();
        }
        SurfaceFunction function = naming(
                path,
                () -> data.at(
                        data.parameter()
                                .map(parameters::get)
                                .map(name -> valueOf(name, scope))
                                .orElse(0.0),
                        site));
        return data.isInSpace()
                ? Data.varying(SurfaceFunction.of(point -> naming(path, () -> function.at(point))), varies)
                : Data.of(function.at(Vector3.ZERO, Vector3.ZERO));
    }

    private static double valueOf(String parameter, Scope scope) {
        if (!scope.names().contains(parameter)) {
            throw new InputException("the table runs over " + parameter
                    + ", so the case must give that as a real number, under parameters or sweep.");
        }
        return scope.variable(parameter);
    }

    /** Runs code that does not know which file its data came from. */
    private static <T> T naming(Entry path, Supplier<T> code) {
        try {
            return code.get();
        } catch (InputException mistake) {
            throw path.locate(new InputException(path.scalar() + ": " + mistake.getMessage(), mistake));
        }
    }
}
