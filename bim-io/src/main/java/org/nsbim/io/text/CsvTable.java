package org.nsbim.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.nsbim.api.InputException;

/** A table of numbers under a header, as a spreadsheet or a script saved it. Titles may stand above the header. */
public final class CsvTable {

    static final int MOST_ROWS = 2_000_000;

    private static final long MOST_BYTES = 250_000_000;
    private static final int SAMPLE_CHARS = 1 << 16;

    private static final Set<String> SUMMARIES =
            Set.of("total", "totals", "total:", "grand total", "subtotal", "sum", "average");
    /** What a column may hold. */
    public enum Cells {
        /** A number in every row. */
        NUMBERS,
        /** Numbers and empty cells, which become NaN. */
        NUMBERS_OR_GAPS,
        /** Any texts, which are numbered from 0 as they first appear. */
        LABELS
    }

    private record Doubt(int row, String name, String cell, long line) {}

    private final Path file;
    private final String text;
    private final CsvLayout layout;

    private CsvTable(Path file, String text, CsvLayout layout) {
        this.file = file;
        this.text = text;
        this.layout = layout;
    }

    /**
     * Finds the header: the first row whose names pass the first test, or else the second, and so on. A table of just
     * three numbers a row has the columns x, y and z without one.
     *
     * @param wanted completes "no row names", for the message
     */
    public static CsvTable open(Path file, List<Predicate<Set<String>>> tests, String wanted) {
        String text = TextFile.read(file, MOST_BYTES);
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARS));
        return tests.stream()
                .flatMap(test -> CsvLayout.find(file, sample, test).stream())
                .findFirst()
                .map(layout -> new CsvTable(file, text, layout))
                .orElseThrow(() -> new InputException(file + " line 1: no row among the first "
                        + CsvLayout.MOST_TITLE_ROWS + " names " + wanted + ", and save the table as CSV."));
    }

    /** Returns the {@link Headings#name} of each column that has one. */
    private List<String> names() {
        return layout.headings().stream()
                .map(Headings::name)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Runs code on the {@link #names()}, and places its mistakes in the header. */
    public <T> T inHeader(Function<List<String>, T> code) {
        try {
            return code.apply(names());
        } catch (InputException mistake) {
            throw new InputException(file + " line " + layout.headerLine() + ": " + mistake.getMessage(), mistake);
        }
    }

    /** Refuses coordinates that state a unit, which a plain one can only be the metre, in a case that has another. */
    public void requireAxesIn(Optional<String> otherUnit) {
        String stated = Headings.AXES.stream()
                .map(axis -> Headings.unit(layout.headings().get(indexOf(axis))))
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
        inHeader(names -> {
            if (otherUnit.isPresent() && !stated.isEmpty()) {
                throw new InputException("the coordinates are in " + InputFile.quote(stated)
                        + ", but the case's unit is " + otherUnit.get()
                        + ", and NSBIM converts no table. Give them in that unit, under the headings x, y and z.");
            }
            return names;
        });
    }

    /** Refuses a unit of one of these columns that might call for a conversion, and a column of units. */
    public void requirePlainUnits(Collection<String> columns) {
        requireOneUnit();
        List<String> headings = columns.stream()
                .map(this::indexOf)
                .sorted()
                .map(layout.headings()::get)
                .toList();
        inHeader(names -> {
            headings.forEach(heading -> HeadingUnits.requirePlain(Headings.name(heading), Headings.unit(heading)));
            if (names.contains("unit") || names.contains("units")) {
                throw new InputException("the table has a column of units, and NSBIM converts none. Give its numbers in"
                        + " the units of the case, and remove that column.");
            }
            return names;
        });
    }

    private InputException mistake(String cause) {
        return mistake(layout.headerLine(), cause);
    }

    /**
     * Returns some columns by their names, and the line of each row.
     *
     * @param row what a row is, for messages
     * @throws InputException if a row is malformed or ambiguous, or there are no rows or too many
     */
    public Columns columns(Map<String, Cells> wanted, String row) {
        List<Column> columns = new ArrayList<>();
        wanted.forEach((name, cells) ->
                columns.add(new Column(name, indexOf(name), cells, DoubleStream.builder(), new HashMap<>())));
        columns.sort(Comparator.comparingInt(Column::index));
        DecimalMarks marks = new DecimalMarks(layout.separator() == ';' ? ',' : '.');
        DoubleStream.Builder lines = DoubleStream.builder();
        List<Doubt> doubts = new ArrayList<>();
        int count = 0;
        long line = 1;
        try (CSVParser parser = CsvLayout.parse(text, layout.separator(), false)) {
            for (CSVRecord record : parser) {
                List<String> cells = CsvLayout.cells(record, layout.separator());
                if (record.getRecordNumber() > layout.headerRow()
                        && CsvLayout.width(cells) > 0
                        && !isComment(record, cells, columns)) {
                    checkRow(cells, row, count, line);
                    for (Column column : columns) {
                        String cell = cell(cells, column.index());
                        if (column.cells() != Cells.LABELS && DecimalMarks.isAmbiguous(cell)) {
                            doubts.add(new Doubt(count, column.name(), cell, line));
                            column.numbers().add(0);
                        } else {
                            column.numbers().add(read(column, cell, line, marks));
                        }
                    }
                    lines.add((double) line);
                    count++;
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file + " line " + line + ": a quoted cell is never closed.", e);
        }
        if (count == 0) {
            throw mistake(line, "there are no " + row + "s below the header.");
        }
        Map<String, double[]> read =
                new TreeMap<>(Map.of(Columns.LINE, lines.build().toArray()));
        columns.forEach(
                column -> read.put(column.name(), column.numbers().build().toArray()));
        for (Doubt doubt : doubts) {
            try {
                Objects.requireNonNull(read.get(doubt.name()))[doubt.row()] = marks.settle(doubt.cell());
            } catch (InputException e) {
                throw inColumn(doubt.line(), doubt.name(), e);
            }
        }
        return new Columns(read);
    }

    private record Column(
            String name, int index, Cells cells, DoubleStream.Builder numbers, Map<String, Integer> labels) {}

    private double read(Column column, String cell, long line, DecimalMarks marks) {
        if (column.cells() == Cells.LABELS) {
            column.labels().putIfAbsent(cell, column.labels().size());
            return column.labels().getOrDefault(cell, 0);
        }
        try {
            return cell.isEmpty() && column.cells() == Cells.NUMBERS_OR_GAPS ? Double.NaN : marks.read(cell, line);
        } catch (InputException e) {
            throw inColumn(line, column.name(), e);
        }
    }

    private int indexOf(String name) {
        List<String> all = layout.headings().stream().map(Headings::name).toList();
        if (!all.contains(name)) {
            throw mistake(String.valueOf(
                    InputException.unknown("column", name, names()).getMessage()));
        }
        if (all.indexOf(name) != all.lastIndexOf(name)) {
            throw mistake(
                    Headings.AXES.contains(name)
                            ? "two columns have the name of one axis. Keep one x, one y and one z."
                            : "two columns have the name " + InputFile.quote(name)
                                    + ", apart from capitals and units. Rename one.");
        }
        return all.indexOf(name);
    }

    private void requireOneUnit() {
        long units = layout.headings().stream()
                .filter(heading -> Headings.AXES.contains(Headings.name(heading)))
                .map(Headings::unit)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .count();
        if (units > 1) {
            throw mistake("the columns x, y and z have different units. Give all three in the mesh's.");
        }
    }

    /** A label such as "# 1" beside a row's numbers is no comment. */
    private boolean isComment(CSVRecord record, List<String> cells, List<Column> columns) {
        if (!CsvLayout.startsComment(record) || isOverflow(cells)) {
            return false;
        }
        return layout.separator() == ' '
                || columns.stream()
                        .anyMatch(column ->
                                column.cells() == Cells.NUMBERS && !DecimalMarks.isNumber(cell(cells, column.index())));
    }

    /** A spreadsheet fills a cell that is too narrow for its number with that mark. */
    private static boolean isOverflow(List<String> cells) {
        return cell(cells, 0).matches("#{2,}") && cells.stream().anyMatch(DecimalMarks::isNumber);
    }

    private static String cell(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    private void checkRow(List<String> cells, String row, int rowsBefore, long line) {
        if (rowsBefore == MOST_ROWS) {
            throw mistake(line, String.format(Locale.ROOT, "the limit is %,d %ss.", MOST_ROWS, row));
        }
        for (String cell : cells) {
            if (!cell.isEmpty()
                    && Character.isLetter(cell.charAt(0))
                    && SUMMARIES.contains(cell.toLowerCase(Locale.ROOT))) {
                throw mistake(
                        line,
                        "this row sums up the others, so it is no " + row + ". Remove it, or give it another label.");
            }
        }
        // A separator inside a cell that has no quotes shifts the columns.
        int width = layout.headings().size();
        if (layout.separator() == ' ' ? cells.size() != width : CsvLayout.width(cells) > width) {
            throw mistake(
                    line,
                    "the row has " + CsvLayout.width(cells) + " cells, but the table has " + width
                            + " columns. Give each column a heading; with decimal commas, separate the cells by semicolons.");
        }
    }

    private InputException inColumn(long line, String name, InputException cause) {
        return new InputException(file + " line " + line + ", column " + name + ": " + cause.getMessage(), cause);
    }

    private InputException mistake(long line, String cause) {
        return new InputException(file + " line " + line + ": " + cause);
    }
}
