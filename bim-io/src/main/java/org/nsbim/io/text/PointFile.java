package org.nsbim.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.nsbim.api.InputException;
import org.nsbim.api.Vector3;

/** Reads points from a table with the columns x, y and z, as a spreadsheet or a script saved it. */
public final class PointFile {
    static final int MOST_POINTS = 2_000_000;
    private static final long MOST_BYTES = 250_000_000;
    private static final int MOST_TITLE_ROWS = 100;
    private static final int SAMPLE_CHARS = 1 << 16;
    private static final String AXES = "xyz";
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', ' ');
    private static final Set<String> SUMMARIES =
            Set.of("total", "totals", "total:", "grand total", "subtotal", "sum", "average");
    /** Such as #N/A and #DIV/0!, in any language. */
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#[¡¿]?[\\p{Lu}/0]+[!?]|#N[/.]?[AVDB]|#\\p{Lu}/\\p{Lu}");
    /** An axis, perhaps after the mark of a comment or before a unit in brackets. */
    private static final Pattern HEADING = Pattern.compile("(?i)(?:#\\s*)?([xyz])\\s*(?:[(\\[](.*)[)\\]])?");

    /**
     * Where the points are.
     *
     * @param headerRow the number of the header's record, from 1; 0 where there is none
     * @param width the number of columns up to the last that has a heading
     */
    private record Layout(char separator, long headerRow, List<Integer> columns, int width) {}

    private record Doubt(int point, int axis, String cell, long line) {}

    private final Path file;
    private final String text;

    private PointFile(Path file) {
        this.file = file;
        this.text = TextFile.read(file, MOST_BYTES);
    }

    /**
     * Returns a file's points in its order. The header may follow titles, and name other columns too; a table of just
     * three numbers a row needs none.
     *
     * @throws InputException if a row is malformed or ambiguous, or there are no points or too many
     */
    public static List<Vector3> read(Path file) {
        PointFile table = new PointFile(file);
        return table.points(table.layout());
    }

    private static CSVParser parse(String text, char separator, boolean lenient) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != ' ')
                .setTrailingData(true)
                .setLenientEof(lenient)
                .get();
        return CSVParser.parse(text, format);
    }

    private static List<String> cells(CSVRecord record, char separator) {
        List<String> cells = new ArrayList<>(record.size());
        for (String cell : record.values()) {
            String clean = cell.replace('\u00A0', ' ')
                    .replace('\u2212', '-')
                    .replace("\uFEFF", "")
                    .replace("\u200B", "")
                    .strip();
            if (separator != ' ' || !(clean.isEmpty() || clean.equals("#"))) {
                cells.add(clean);
            }
        }
        return cells;
    }

    private static int width(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    private Layout layout() {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARS));
        Layout bare = null;
        for (char separator : SEPARATORS) {
            try (CSVParser parser = parse(sample, separator, true)) {
                boolean first = true;
                for (CSVRecord record :
                        parser.stream().limit(MOST_TITLE_ROWS + 1L).toList()) {
                    List<String> cells = cells(record, separator);
                    List<Integer> columns = columns(cells, record);
                    if (columns.size() == 3) {
                        return new Layout(separator, record.getRecordNumber(), columns, width(cells));
                    }
                    if (first
                            && !startsComment(record)
                            && bare == null
                            && width(cells) == 3
                            && cells.stream().limit(3).allMatch(DecimalMarks::isNumber)) {
                        bare = new Layout(separator, 0, List.of(0, 1, 2), 3);
                    }
                    first &= width(cells) == 0 || startsComment(record);
                }
            } catch (IOException e) {
                throw InputFile.unreadable(file, e);
            }
        }
        if (bare == null) {
            throw mistake(
                    1,
                    "no row among the first " + MOST_TITLE_ROWS + " names the columns x, y and z. Add the"
                            + " header x,y,z, and save the table as CSV.");
        }
        return bare;
    }

    /** Returns the columns of the axes that a row names. */
    private List<Integer> columns(List<String> cells, CSVRecord record) {
        Map<Integer, Integer> columns = new TreeMap<>();
        Set<String> units = new HashSet<>();
        boolean repeated = false;
        for (int column = 0; column < cells.size(); column++) {
            Matcher heading = HEADING.matcher(cells.get(column));
            if (heading.matches()) {
                repeated |= columns.put(AXES.indexOf(heading.group(1).toLowerCase(Locale.ROOT)), column) != null;
                Optional.ofNullable(heading.group(2)).map(String::strip).ifPresent(units::add);
            }
        }
        if (columns.size() == 3 && (repeated || units.size() > 1)) {
            long line = 1
                    + text.chars()
                            .limit(record.getCharacterPosition())
                            .filter(c -> c == '\n')
                            .count();
            throw mistake(
                    line,
                    repeated
                            ? "two columns have the name of one axis. Keep one x, one y and one z."
                            : "the columns x, y and z have different units. Give all three in the mesh's.");
        }
        return List.copyOf(columns.values());
    }

    private List<Vector3> points(Layout layout) {
        DecimalMarks marks = new DecimalMarks(layout.separator() == ';' ? ',' : '.');
        List<double[]> points = new ArrayList<>();
        List<Doubt> doubts = new ArrayList<>();
        long line = 1;
        try (CSVParser parser = parse(text, layout.separator(), false)) {
            for (CSVRecord record : parser) {
                List<String> cells = cells(record, layout.separator());
                if (record.getRecordNumber() > layout.headerRow()
                        && width(cells) > 0
                        && !isComment(record, cells, layout)) {
                    checkRow(cells, layout, points.size(), line);
                    double[] point = new double[3];
                    for (int axis = 0; axis < 3; axis++) {
                        String cell = cell(cells, layout.columns().get(axis));
                        try {
                            if (DecimalMarks.isAmbiguous(cell)) {
                                doubts.add(new Doubt(points.size(), axis, cell, line));
                            } else {
                                point[axis] = marks.read(cell, line);
                            }
                        } catch (InputException e) {
                            throw inColumn(line, axis, e);
                        }
                    }
                    points.add(point);
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file + " line " + line + ": a quoted cell is never closed.", e);
        }
        for (Doubt doubt : doubts) {
            try {
                points.get(doubt.point())[doubt.axis()] = marks.settle(doubt.cell());
            } catch (InputException e) {
                throw inColumn(doubt.line(), doubt.axis(), e);
            }
        }
        if (points.isEmpty()) {
            throw mistake(line, "there are no points below the header.");
        }
        return points.stream().map(p -> new Vector3(p[0], p[1], p[2])).toList();
    }

    /** A label such as "# 1" beside three numbers is no comment. */
    private static boolean isComment(CSVRecord record, List<String> cells, Layout layout) {
        boolean labelled = layout.separator() != ' '
                && layout.columns().stream().allMatch(column -> DecimalMarks.isNumber(cell(cells, column)));
        return startsComment(record) && !labelled && !isOverflow(cells);
    }

    /** A spreadsheet fills a cell that is too narrow for its number with that mark. */
    private static boolean isOverflow(List<String> cells) {
        return cell(cells, 0).matches("#{2,}") && cells.stream().anyMatch(DecimalMarks::isNumber);
    }

    private static boolean startsComment(CSVRecord record) {
        String first = record.get(0).strip();
        return first.startsWith("#") && !SPREADSHEET_ERROR.matcher(first).matches();
    }

    private static String cell(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    private void checkRow(List<String> cells, Layout layout, int pointsBefore, long line) {
        if (pointsBefore == MOST_POINTS) {
            throw mistake(line, String.format(Locale.ROOT, "the limit is %,d points.", MOST_POINTS));
        }
        if (cells.stream().anyMatch(cell -> SUMMARIES.contains(cell.toLowerCase(Locale.ROOT)))) {
            throw mistake(line, "this row sums up the others, so it is no point. Remove it, or give it another label.");
        }
        // A separator inside a cell that has no quotes shifts the columns.
        boolean shifted = layout.separator() == ' ' ? cells.size() != layout.width() : width(cells) > layout.width();
        if (shifted) {
            throw mistake(
                    line,
                    "the row has " + width(cells) + " cells, but the table has " + layout.width()
                            + " columns. Give each column a heading; with decimal commas, separate the cells by semicolons.");
        }
    }

    private InputException inColumn(long line, int axis, InputException cause) {
        return new InputException(
                file + " line " + line + ", column " + AXES.charAt(axis) + ": " + cause.getMessage(), cause);
    }

    private InputException mistake(long line, String cause) {
        return new InputException(file + " line " + line + ": " + cause);
    }
}
