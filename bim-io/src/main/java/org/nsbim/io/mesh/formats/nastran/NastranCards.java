package org.nsbim.io.mesh.formats.nastran;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nsbim.io.mesh.input.Deck;
import org.nsbim.io.mesh.input.Limits;
import org.nsbim.io.text.InputFile;

/** Joins the lines of a Nastran deck's bulk data into cards. A continuation with a label may be anywhere in the deck. */
final class NastranCards {
    private static final Pattern BEGIN_BULK = Pattern.compile("BEGIN\\s+BULK");
    private static final Pattern WORD = Pattern.compile("[A-Z].*");
    private static final Pattern DATA = Pattern.compile("[.-]*\\d.*");

    private final Deck deck;
    private final ToIntFunction<String> fieldsNeeded;
    private final Consumer<NastranCard> taker;
    /** The cards that lack fields, and whose continuation did not follow them. */
    private final List<NastranCard> waiting = new ArrayList<>();

    private final Set<String> awaited = new HashSet<>();
    /** The lines that did not follow their card, by the label of the first. */
    private final Map<String, List<String>> strays = new HashMap<>();

    private final Set<String> repeatedLabels = new HashSet<>();
    private @Nullable NastranCard card;
    private @Nullable List<String> stray;

    /**
     * Prepares to read a deck.
     *
     * @param fieldsNeeded how many data fields matter in the card that a line starts; 0 to pass over it
     */
    NastranCards(Deck deck, ToIntFunction<String> fieldsNeeded, Consumer<NastranCard> taker) {
        this.deck = deck;
        this.fieldsNeeded = fieldsNeeded;
        this.taker = taker;
    }

    void readAll() throws IOException {
        boolean inCaseControl = false;
        for (String raw = deck.next(); raw != null; raw = deck.next()) {
            String line = (raw.indexOf('$') < 0 ? raw : raw.substring(0, raw.indexOf('$'))).toUpperCase(Locale.ROOT);
            String word = line.strip();
            if (word.startsWith("INCLUDE")) {
                deck.include(
                        includedName(raw.strip().substring("INCLUDE".length()).strip()));
            } else if (word.startsWith("ENDDATA")) {
                break;
            } else if (word.equals("CEND") || BEGIN_BULK.matcher(word).matches()) {
                inCaseControl = word.equals("CEND");
            } else if (!isComment(word) && (!inCaseControl || word.startsWith("BEGIN "))) {
                add(line);
            }
        }
        endCard();
        waiting.forEach(this::complete);
    }

    /** OptiStruct has two more marks for a comment. */
    private static boolean isComment(String word) {
        return word.isEmpty() || word.startsWith("#") || word.startsWith("//");
    }

    private void add(String line) {
        String name = NastranCard.nameOf(line);
        NastranCard open = card;
        if (open != null
                && open.isNeeded()
                && name.isEmpty()
                && WORD.matcher(line.strip()).matches()) {
            // No card of a mesh goes on in a word.
            if (fieldsNeeded.applyAsInt(line.strip()) > 0) {
                throw deck.mistake("the card " + InputFile.quote(line.strip())
                        + " is indented like a continuation. Start it in the first column.");
            }
            endCard();
        } else if (name.isEmpty()) {
            continueWith(line);
        } else if (open != null && open.mayRunOn() && DATA.matcher(name).matches()) {
            open.runOn(line);
        } else if (open == null || open.isNeeded() || !name.startsWith("=")) {
            // A line that starts with "=" repeats the card before it, which is harmless if that one is.
            endCard();
            card = new NastranCard(line, deck.place(), fieldsNeeded.applyAsInt(line));
        }
    }

    private void continueWith(String line) {
        String label = NastranCard.labelOf(line);
        NastranCard open = card;
        if (open != null
                && (label.isEmpty() || open.asksFor(label) || (open.label().isEmpty() && !awaited.contains(label)))) {
            open.append(line);
            return;
        }
        if (!label.isEmpty()) {
            endCard();
            stray = new ArrayList<>();
            if (strays.put(label, stray) != null) {
                repeatedLabels.add(label);
            }
        }
        if (stray != null) {
            stray.add(line);
        }
    }

    private void endCard() {
        NastranCard ended = card;
        card = null;
        stray = null;
        if (ended != null && ended.awaitsMore()) {
            waiting.add(ended);
            if (!awaited.add(ended.label())) {
                repeatedLabels.add(ended.label());
            }
        } else if (ended != null && ended.isNeeded()) {
            taker.accept(ended);
        }
    }

    private void complete(NastranCard unfinished) {
        while (unfinished.awaitsMore()) {
            String label = unfinished.label();
            List<String> lines = strays.remove(label);
            if (lines == null && !unfinished.promisesMore()) {
                break;
            }
            if (lines == null || repeatedLabels.contains(label)) {
                unfinished.spoil("goes on in the continuation " + InputFile.quote("+" + label)
                        + (lines == null
                                ? ", which is not there. The deck is cut short or damaged: export or copy it again."
                                : ", but that label is used twice. Put each continuation right after its card."));
                break;
            }
            lines.forEach(unfinished::append);
        }
        taker.accept(unfinished);
    }

    /** A name in quotes may run over several lines. */
    private String includedName(String start) throws IOException {
        if (!start.startsWith("'") && !start.startsWith("\"")) {
            return start.replaceFirst("\\$.*", "");
        }
        String quote = start.substring(0, 1);
        StringBuilder name = new StringBuilder(start.substring(1));
        while (name.indexOf(quote) < 0) {
            String more = deck.next();
            if (more == null || name.length() > Limits.LINE_BYTES) {
                throw deck.mistake("the quote after INCLUDE is never closed.");
            }
            name.append(more.strip());
        }
        return name.substring(0, name.indexOf(quote));
    }
}
