package org.nsbim.io.text;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nsbim.api.Vector3;

/** Reads points from a table with the columns x, y and z. */
public final class PointFile {
    private PointFile() {}

    /**
     * Returns a file's points in its order. The header may name other columns too.
     *
     * @param otherUnit the case's unit of length, if it states one that is not the metre
     * @throws InputException if a row is malformed or ambiguous, or there are no points or too many
     */
    public static List<Vector3> read(Path file, Optional<String> otherUnit) {
        Map<String, CsvTable.Cells> wanted = new HashMap<>();
        Headings.AXES.forEach(axis -> wanted.put(axis, CsvTable.Cells.NUMBERS));
        CsvTable table = CsvTable.open(
                file,
                List.of(names -> names.containsAll(Headings.AXES)),
                "the columns x, y and z. Add the header x,y,z");
        table.requirePlainUnits(Headings.AXES);
        table.requireAxesIn(otherUnit);
        return table.columns(wanted, "point").vectors(Headings.AXES);
    }
}
