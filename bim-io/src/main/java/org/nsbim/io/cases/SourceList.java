package org.nsbim.io.cases;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nsbim.api.InputException;
import org.nsbim.api.Quantity;
import org.nsbim.api.Source;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.io.text.Columns;
import org.nsbim.io.text.CsvTable;
import org.nsbim.io.text.Headings;
import org.nsbim.io.text.QuantityColumns;
import org.nsbim.io.text.Suffixes;

/** Reads the {@code sources} section: a list, or the path of a table. */
final class SourceList {
    private static final Pattern LABEL = Pattern.compile(
            "(?:.*_)?(?:name|label|id|index|no|nr|number|tag|note|comment|remark|description)s?_?|source|dipole|vertex|node|[in]|unnamed.*");

    private final Entry section;
    private final Quantity flux;
    private final InputFiles files;

    SourceList(Entry section, Kernel kernel, InputFiles files) {
        this.section = section;
        this.files = files;
        flux = kernel.flux();
    }

    List<Source> read(Scope scope) {
        return section.is(Entry.Kind.TEXT)
                ? rows(table())
                : section.oneOrMore().stream().map(item -> item(item, scope)).toList();
    }

    private int components(Key<?> amount) {
        return flux.components() * (amount.equals(Keys.MOMENT) ? 3 : 1);
    }

    private static Source source(Vector3 position, Key<?> amount, Value value) {
        return amount.equals(Keys.MOMENT) ? Source.dipole(position, value) : Source.point(position, value);
    }

    private Source item(Entry item, Scope scope) {
        Keys.SOURCE.check(item);
        if (item.has(Keys.STRENGTH) == item.has(Keys.MOMENT)) {
            throw item.mistake("a source has either a strength or, if it is a dipole, a moment.");
        }
        Key<Entry> amount = item.has(Keys.MOMENT) ? Keys.MOMENT : Keys.STRENGTH;
        return item.placing(() -> source(
                Data.of(item.require(Keys.POSITION), 3, false, scope).constant().vector(),
                amount,
                Data.of(item.require(amount), components(amount), flux.isComplex(), scope)
                        .constant()));
    }

    /** Returns the columns of the strength and of the moment, of those that the names include. */
    private Map<Key<?>, QuantityColumns> amounts(Collection<String> names) {
        Map<Key<?>, QuantityColumns> amounts = new LinkedHashMap<>();
        for (Key<?> amount : List.of(Keys.STRENGTH, Keys.MOMENT)) {
            if (QuantityColumns.isAmong(names, amount.name())) {
                amounts.put(amount, QuantityColumns.find(names, amount.name(), components(amount), flux.isComplex()));
            }
        }
        if (amounts.isEmpty()) {
            throw new InputException("sources need the column" + (flux.components() == 1 ? " " : "s ")
                    + headings(Keys.STRENGTH) + ", or dipoles the columns " + headings(Keys.MOMENT) + ".");
        }
        return amounts;
    }

    private String headings(Key<?> amount) {
        return Suffixes.of(components(amount), false).stream()
                .map(suffix -> amount.name() + suffix)
                .collect(Collectors.joining(", "));
    }

    private Columns table() {
        return files.columns(section, Keys.SOURCES.name(), file -> {
            CsvTable table = CsvTable.open(
                    file,
                    List.of(names -> names.containsAll(Headings.AXES)),
                    "the columns x, y and z. Add a header with them, and with " + headings(Keys.STRENGTH) + " or "
                            + headings(Keys.MOMENT));
            Map<String, CsvTable.Cells> wanted = new HashMap<>();
            Headings.AXES.forEach(axis -> wanted.put(axis, CsvTable.Cells.NUMBERS));
            Collection<QuantityColumns> amounts =
                    table.inHeader(names -> amounts(names).values());
            amounts.forEach(amount -> amount.names()
                    .forEach(name -> wanted.put(
                            name, amounts.size() == 1 ? CsvTable.Cells.NUMBERS : CsvTable.Cells.NUMBERS_OR_GAPS)));
            table.requirePlainUnits(wanted.keySet());
            table.requireAxesIn(files.otherUnit());
            table.inHeader(names -> requireUnderstood(names, wanted.keySet()));
            return table.columns(wanted, "source");
        });
    }

    /** All that a table says of a source may bear on its field, as a phase, a delay or a direction does. */
    private List<String> requireUnderstood(List<String> names, Set<String> read) {
        for (String name : names) {
            if (!read.contains(name) && !LABEL.matcher(name).matches()) {
                throw new InputException(
                        "the column " + name + " is not understood, and would be ignored. A source has x, y, z and "
                                + headings(Keys.STRENGTH) + " or " + headings(Keys.MOMENT)
                                + (flux.isComplex() ? ", with _re and _im for a phase" : "")
                                + ". Remove the column, or end its heading in _label if it only describes the source.");
            }
        }
        return names;
    }

    /** Where a table has both a strength and a moment, each row leaves one of them empty or zero. */
    private List<Source> rows(Columns table) {
        Map<Key<?>, QuantityColumns> amounts = amounts(table.byName().keySet());
        List<Vector3> positions = table.vectors(Headings.AXES);
        List<Source> sources = new ArrayList<>();
        for (int i = 0; i < positions.size(); i++) {
            int row = i;
            try {
                List<Source> given = new ArrayList<>();
                amounts.forEach((amount, columns) -> {
                    List<String> gaps = columns.names().stream()
                            .filter(name -> Double.isNaN(table.get(name)[row]))
                            .toList();
                    if (gaps.isEmpty()) {
                        given.add(source(
                                positions.get(row), amount, columns.in(table).apply(row)));
                    } else if (gaps.size() < columns.names().size()) {
                        throw new InputException("the cell under " + gaps.get(0) + " is empty.");
                    }
                });
                given.sort(Comparator.comparing(source -> source.amount().norm() == 0));
                if (given.isEmpty()
                        || (given.size() == 2 && given.get(1).amount().norm() != 0)) {
                    throw new InputException("a row has either a strength or a moment. Leave the other empty.");
                }
                sources.add(given.get(0));
            } catch (InputException mistake) {
                throw section.locate(inRow(row, mistake));
            }
        }
        return sources;
    }

    /** Returns a mistake with its line in the table, if it is about a source that came from one. */
    InputException locate(InputException mistake) {
        List<String> subject = mistake.subject();
        boolean isOurs = section.is(Entry.Kind.TEXT)
                && subject.size() > 1
                && subject.get(0).equals(Keys.SOURCES.name())
                && subject.get(1).matches("\\d{1,9}");
        return isOurs ? inRow(Integer.parseInt(subject.get(1)), mistake).about(Keys.SOURCES.name()) : mistake;
    }

    private InputException inRow(int row, InputException mistake) {
        return new InputException(section.scalar() + " " + table().name(row) + ": " + mistake.getMessage(), mistake);
    }
}
