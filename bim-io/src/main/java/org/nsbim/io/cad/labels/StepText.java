package org.nsbim.io.cad.labels;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the clear text of ISO 10303-21. */
final class StepText {
    /** The lists of a surface's poles nest three deep. */
    private static final int DEEPEST = 32;

    private static final String PUNCTUATION = "(),;='/";

    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\(?:(?<slash>\\\\)|[NF]\\\\|P(?<page>[A-I])\\\\"
                    + "|S\\\\(?<upper>[ -~])|X\\\\(?<byte>\\p{XDigit}{2})|X(?<width>[24])\\\\(?<hex>(?:\\p{XDigit}{2})*+)\\\\X0\\\\)");

    private final String text;
    private final Map<String, StepValue> entities = new LinkedHashMap<>();
    private int at;

    private StepText(String text) {
        this.text = text;
    }

    /** Returns the entities, in the file's order. */
    static List<StepValue> entities(String text) {
        // A line may break anywhere, even within a word or a string.
        StepText parser = new StepText(text.replace("\n", "").replace("\r", ""));
        while (parser.next() != 0) {
            parser.step();
        }
        return List.copyOf(parser.entities.values());
    }

    /** Reads an entity, or passes over one value of anything else, such as the header. */
    private void step() {
        String name = value(0).text();
        if (name.startsWith("#") && next() == '=') {
            at++;
            entities.put(name, next() == '(' ? new StepValue(StepValue.COMPLEX, list(0), Map.of()) : value(0));
        }
    }

    /** Passes over blanks and comments, and returns the character after them, or 0 at the end. */
    private char next() {
        while (at < text.length() && (text.charAt(at) <= ' ' || text.startsWith("/*", at))) {
            int end = text.charAt(at) == '/' ? text.indexOf("*/", at + 2) : at - 1;
            at = end < 0 && text.charAt(at) == '/' ? text.length() : end + 2;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private String word() {
        int start = at;
        while (at < text.length() && text.charAt(at) > ' ' && PUNCTUATION.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at).toUpperCase(Locale.ROOT);
    }

    private StepValue value(int depth) {
        if (next() == '\'') {
            return new StepValue(string(), List.of(), Map.of());
        }
        String word = word();
        if (next() == '(' && depth < DEEPEST) {
            return new StepValue(word, list(depth), Map.of());
        }
        at += word.isEmpty() ? 1 : 0;
        return word.isEmpty() || word.equals("$") || word.equals("*")
                ? StepValue.NONE
                : new StepValue(word, List.of(), word.startsWith("#") ? entities : Map.of());
    }

    private List<StepValue> list(int depth) {
        List<StepValue> values = new ArrayList<>();
        at++;
        while (next() != ')' && next() != ';' && next() != 0) {
            values.add(value(depth + 1));
            at += next() == ',' ? 1 : 0;
        }
        at += next() == ')' ? 1 : 0;
        return List.copyOf(values);
    }

    private String string() {
        StringBuilder content = new StringBuilder();
        for (at++; at < text.length(); at++) {
            if (text.charAt(at) == '\'' && !text.startsWith("'", ++at)) {
                break;
            }
            content.append(text.charAt(at));
        }
        return content.indexOf("\\") < 0 ? content.toString() : unescaped(content);
    }

    private static String unescaped(CharSequence written) {
        StringBuilder plain = new StringBuilder();
        Charset page = StandardCharsets.ISO_8859_1;
        Matcher escape = ESCAPE.matcher(written);
        while (escape.find()) {
            escape.appendReplacement(plain, "");
            if (escape.group("page") != null) {
                page = Charset.forName("ISO-8859-" + (escape.group("page").charAt(0) - 'A' + 1));
            } else if (escape.group("upper") != null) {
                plain.append(new String(
                        new byte[] {(byte) (escape.group("upper").charAt(0) + 128)}, page));
            } else if (escape.group("byte") != null) {
                plain.append((char) HexFormat.fromHexDigits(escape.group("byte")));
            } else if (escape.group("hex") != null) {
                Charset wide = Charset.forName(escape.group("width").equals("2") ? "UTF-16BE" : "UTF-32BE");
                plain.append(new String(HexFormat.of().parseHex(escape.group("hex")), wide));
            } else if (escape.group("slash") != null) {
                plain.append('\\');
            }
        }
        return escape.appendTail(plain).toString();
    }
}
