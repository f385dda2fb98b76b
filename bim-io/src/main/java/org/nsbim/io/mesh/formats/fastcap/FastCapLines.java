package org.nsbim.io.mesh.formats.fastcap;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Vector3;
import org.nsbim.io.mesh.input.Numerals;
import org.nsbim.io.text.InputFile;
import org.nsbim.io.text.TextFile;

/** The statements of one file of a deck, or of one that is written inline after its end. */
record FastCapLines(Path file, List<Line> lines, Map<String, FastCapLines> inline) {
    private static final int LARGEST_FILE = 400_000_000;
    private static final Pattern BLANKS = Pattern.compile("[\\s\\u00a0]+");

    /** One statement. Its first letter says what it is. */
    record Line(Path file, int number, List<String> words) {
        char kind() {
            return Character.toUpperCase(words.get(0).charAt(0));
        }

        InputException mistake(String cause) {
            return new InputException(file + " line " + number + ": " + cause);
        }

        String word(int index, String what) {
            if (index >= words.size()) {
                throw mistake(what + " is missing after " + InputFile.quote(String.join(" ", words)) + ".");
            }
            return words.get(index);
        }

        double number(int index, String what) {
            double value = Numerals.fortran(word(index, what).replace(',', '.'));
            if (!Double.isFinite(value)) {
                throw mistake(what + " must be a real number, not " + InputFile.quote(words.get(index)) + ".");
            }
            return value;
        }

        double permittivity(int index) {
            double value = number(index, "the relative permittivity");
            if (value <= 0) {
                throw mistake("the relative permittivity must be positive, not " + words.get(index) + ".");
            }
            return value;
        }

        Vector3 point(int index, String what) {
            return new Vector3(number(index, what), number(index + 1, what), number(index + 2, what));
        }

        boolean hasNumber(int index) {
            return index < words.size()
                    && Double.isFinite(Numerals.fortran(words.get(index).replace(',', '.')));
        }

        /** Returns whether a sign stands alone, or with the other sign, from some word on. */
        boolean hasSign(int from, String sign) {
            return words.stream()
                    .skip(from)
                    .limit(2)
                    .anyMatch(word -> word.matches("[-+]{1,2}") && word.contains(sign));
        }
    }

    static FastCapLines read(Path file) {
        FastCapLines main = new FastCapLines(file, new ArrayList<>(), new HashMap<>());
        List<String> texts = TextFile.read(file, LARGEST_FILE).lines().toList();
        Optional<FastCapLines> open = Optional.of(main);
        boolean isFirst = true;
        for (int i = 0; i < texts.size(); i++) {
            if (texts.get(i).isBlank()) {
                continue;
            }
            Line line = new Line(
                    file,
                    i + 1,
                    BLANKS.splitAsStream(texts.get(i))
                            .filter(word -> !word.isEmpty())
                            .toList());
            boolean isTitle = isFirst && isTitle(line);
            isFirst = false;
            if (isTitle || "*%#".indexOf(line.kind()) >= 0) {
                continue;
            }
            if (line.kind() == 'F') {
                open = Optional.of(new FastCapLines(file, new ArrayList<>(), main.inline));
                main.inline.put(line.word(1, "the file's name"), open.get());
                isFirst = true;
            } else if (line.kind() == 'E') {
                open = Optional.empty();
            } else {
                open.ifPresent(part -> part.lines.add(line));
            }
        }
        return main;
    }

    /** FasterCap passes over any first line. FastCap's lists have no title, so one that is a statement counts. */
    private static boolean isTitle(Line line) {
        if (line.words.get(0).equals("25") && line.hasNumber(1)) {
            throw line.mistake(
                    "this is a PATRAN neutral file, which cannot be read. Give its panels as Q and T lines.");
        }
        if (line.words.stream().anyMatch(word -> word.equalsIgnoreCase("2D") || word.equalsIgnoreCase("*2D"))) {
            throw line.mistake("this deck is two-dimensional, and NSBIM solves in three dimensions.");
        }
        return line.words.get(0).length() > 1
                || ("CDBQT".indexOf(line.kind()) >= 0
                        ? !line.hasNumber(2)
                        : line.kind() != 'G' || line.words.size() != 2);
    }

    /** Returns the file that a statement names: an inline one, one from the root file as in FasterCap, or one beside this. */
    FastCapLines named(Line line, Path root) {
        String name = line.word(1, "the file's name");
        FastCapLines own = inline.get(name);
        if (own != null) {
            return own;
        }
        try {
            List<Path> places = Stream.of(root, file)
                    .map(base -> InputFile.asStored(base.resolveSibling(name.replace('\\', '/'))))
                    .toList();
            Path path = places.stream()
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseThrow(() -> line.mistake("there is no file "
                            + places.get(0).toAbsolutePath() + ". A path is relative to the deck's first file."));
            return read(path);
        } catch (InvalidPathException invalid) {
            throw line.mistake(InputFile.quote(name) + " is no file's path.");
        }
    }
}
