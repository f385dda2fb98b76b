package org.nsbim.io.cases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.io.cases.Entry.Kind;
import org.nsbim.io.text.Names;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds entries from the YAML parser's events, within limits. Tags construct nothing, and nothing is included. */
final class YamlTree {
    static final int DEEPEST = 20;
    static final int LARGEST_EXPANSION = 20_000_000;

    /** What an entry counts for in an expansion, besides its text. */
    private static final int ENTRY_SIZE = 8;

    private static final String STANDARD_TAG = "tag:yaml.org,2002:";
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    /** An anchored entry, with what each alias of it adds to the size and the depth of the tree. */
    private record Anchored(Entry entry, long size, int height) {}

    private final Path file;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long size;

    private YamlTree(Path file, String text) {
        this.file = file;
        // The whole text is buffered at once: a smaller window is copied over and over along a long scalar.
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(text.length() + 2)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        events = new ParserImpl(settings, new StreamReader(settings, text));
    }

    /** Returns the one document in the text of a file. */
    static Entry parse(Path file, String text) {
        try {
            return new YamlTree(file, text).document();
        } catch (MarkedYamlEngineException failure) {
            throw syntaxMistake(file, failure);
        } catch (ReaderException failure) {
            long line = 1
                    + text.codePoints()
                            .limit(failure.getPosition())
                            .filter(c -> c == '\n')
                            .count();
            throw new Place(file, (int) line)
                    .mistake(String.format(
                            Locale.ROOT,
                            "YAML does not allow the character U+%04X. Remove it.",
                            failure.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException failure) {
            throw new Place(file, 0).mistake("this is not YAML: " + failure.getMessage());
        }
    }

    private static InputException syntaxMistake(Path file, MarkedYamlEngineException failure) {
        int line = lineOf(failure.getProblemMark());
        int start = lineOf(failure.getContextMark());
        String context = start == 0 || start == line ? "" : " (" + failure.getContext() + " from line " + start + ")";
        String advice = String.valueOf(failure.getProblem()).contains("TAB")
                ? "Indent with spaces."
                : "Check the indentation, the brackets and the quotes.";
        return new Place(file, line)
                .mistake("this is not valid YAML: " + failure.getProblem() + context + ". " + advice);
    }

    private static int lineOf(Optional<Mark> mark) {
        return mark.map(at -> at.getLine() + 1).orElse(0);
    }

    private Entry document() {
        Entry document = null;
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent start) {
                Entry entry = entry(start, "the case", 0);
                if (!entry.is(Kind.EMPTY)) {
                    if (document != null) {
                        throw entry.mistake("a second case starts here. Put each in a file of its own.");
                    }
                    document = entry;
                }
            }
        }
        if (document == null) {
            throw new Place(file, 0).mistake("the file is empty. \"bim init KERNEL\" prints a case to start from.");
        }
        return document.under(document.name(), new Place(file, 0));
    }

    private Entry entry(Event start, String name, int depth) {
        Place place = new Place(file, lineOf(start.getStartMark()));
        if (start instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw place.mistake("no anchor &" + alias.getAlias() + " ends before this alias.");
            }
            grow(place, anchored.size(), depth + anchored.height());
            return anchored.entry().under(name, place);
        }
        long before = size;
        grow(place, ENTRY_SIZE, depth);
        refuseTag(start, place);
        Entry entry;
        if (start instanceof ScalarEvent scalar) {
            grow(place, scalar.getValue().length(), depth);
            Kind kind = scalar.isPlain() && NULLS.contains(scalar.getValue()) ? Kind.EMPTY : Kind.TEXT;
            entry = new Entry(name, place, kind, Names.normal(scalar.getValue()), List.of(), Map.of());
        } else if (start instanceof MappingStartEvent) {
            entry = new Entry(name, place, Kind.MAP, "", List.of(), map(name, depth + 1));
        } else {
            entry = new Entry(name, place, Kind.LIST, "", list(name, depth + 1), Map.of());
        }
        ((NodeEvent) start)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(entry, size - before, height(entry))));
        return entry;
    }

    /** A tag would change what its value means, unless it only says what the value is anyway. */
    private static void refuseTag(Event start, Place place) {
        Optional<String> tag =
                start instanceof ScalarEvent scalar ? scalar.getTag() : ((CollectionStartEvent) start).getTag();
        String harmless = start instanceof ScalarEvent
                ? "str|int|float|bool|null|merge"
                : start instanceof MappingStartEvent ? "map" : "seq";
        if (tag.isPresent() && !tag.get().matches(STANDARD_TAG + "(" + harmless + ")")) {
            throw place.mistake("a case takes no tags such as " + tag.get().replace(STANDARD_TAG, "!!")
                    + ". Write the value itself.");
        }
    }

    private static int height(Entry entry) {
        return Stream.concat(entry.list().stream(), entry.map().values().stream())
                .mapToInt(child -> 1 + height(child))
                .max()
                .orElse(0);
    }

    private void grow(Place place, long amount, int depth) {
        size += amount;
        if (depth > DEEPEST) {
            throw place.mistake("lists and maps are nested more than " + DEEPEST + " deep.");
        }
        if (size > LARGEST_EXPANSION) {
            throw place.mistake("the case is too large once its aliases are written out: the limit is "
                    + LARGEST_EXPANSION / 1_000_000 + " MB.");
        }
    }

    private List<Entry> list(String name, int depth) {
        List<Entry> items = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            items.add(entry(event, name, depth));
        }
        return items;
    }

    private Map<String, Entry> map(String name, int depth) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            Entry key = entry(event, "a key of " + name, depth);
            if (key.is(Kind.LIST) || key.is(Kind.MAP)) {
                throw key.mustBe("one name");
            }
            Entry value = entry(events.next(), key.scalar(), depth).under(key.scalar(), key.place());
            Entry earlier = entries.put(key.scalar(), value);
            if (earlier != null) {
                throw key.mistake("\"" + key.scalar() + "\" is given twice, first on line "
                        + earlier.place().line() + ". Keep one.");
            }
        }
        Entry merged = entries.remove("<<");
        if (merged != null) {
            for (Entry source : merged.oneOrMore()) {
                source.entries("an alias of a map").forEach(entry -> entries.putIfAbsent(entry.name(), entry));
            }
        }
        return entries;
    }
}
