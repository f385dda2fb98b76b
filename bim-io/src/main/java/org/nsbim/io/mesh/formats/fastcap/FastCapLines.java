package org.nsbim.io.mesh.formats.fastcap;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Vector3;
import org.nsbim.io.mesh.input.Numerals;
import org.nsbim.io.text.InputFile;
import org.nsbim.io.text.TextFile;

/** The statements of one file of a deck, or of one that is written inline after its end. */
record FastCapLines(Path file, List<Line> lines, Map<String, FastCapLines> inline) {
    private static final int LARGEST_FILE = 400_000_000;
    private static final Pattern BLANKS = Pattern.compile("[\\s\\u00a0]+");
    private static final Pattern LOSSY = Pattern.compile("(.+)([-+])[jJ](.+)");

    /** The sign and the j of a complex number, which blanks may surround. */
    private static final Pattern IMAGINARY = Pattern.compile("(?<=[\\d.]) ?([-+]) ?[jJ] ?(?=[\\d.])");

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
            double value = real(word(index, what));
            if (!Double.isFinite(value)) {
                throw mistake(what + " must be a real number, not " + InputFile.quote(words.get(index)) + ".");
            }
            return value;
        }

        /** FasterCap writes a lossy one as 3.0-j0.02. */
        Complex permittivity(int index) {
            String word = word(index, "the relative permittivity");
            Matcher lossy = LOSSY.matcher(word);
            Complex value = lossy.matches()
                    ? new Complex(real(lossy.group(1)), real(lossy.group(2) + lossy.group(3)) + 0.0)
                    : Complex.of(real(word));
            if (!Double.isFinite(value.abs())) {
                throw mistake("the relative permittivity must be a number such as 3.9 or 3.9-j0.02, not "
                        + InputFile.quote(word) + ".");
            }
            if (value.im() == 0 && value.re() <= 0) {
                throw mistake("the relative permittivity must be positive, not " + word + ".");
            }
            return value;
        }

        Vector3 point(int index, String what) {
            return new Vector3(number(index, what), number(index + 1, what), number(index + 2, what));
        }

        boolean hasNumber(int index) {
            return index < words.size()
                    && Double.isFinite(real(LOSSY.matcher(words.get(index)).replaceFirst("$1")));
        }

        private static double real(String word) {
            return Numerals.fortran(word.replace(',', '.'));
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
            Line line = new Line(file, i + 1, words(texts.get(i)));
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

    /** Returns the words of a line. A complex number is one, and follows a letter and a name. */
    private static List<String> words(String text) {
        List<String> words =
                BLANKS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
        if (words.size() < 4 || "CDBcdb".indexOf(words.get(0).charAt(0)) < 0) {
            return words;
        }
        String numbers = IMAGINARY
                .matcher(String.join(" ", words.subList(2, words.size())))
                .replaceAll("$1j");
        return Stream.concat(words.stream().limit(2), BLANKS.splitAsStream(numbers))
                .toList();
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
