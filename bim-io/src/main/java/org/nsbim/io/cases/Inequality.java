package org.nsbim.io.cases;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Vector3;

/** Reads tests such as {@code 0 < x < 1 and nz > 0.9 or z <= 0}, in which {@code and} binds more tightly. */
final class Inequality {
    private static final Pattern COMPARISON = Pattern.compile("[<>]=?");

    private Inequality() {}

    /** Returns the test of a point and a normal. */
    static BiPredicate<Vector3, Vector3> of(Entry entry) {
        String text = entry.text("a comparison such as z > 0");
        if (text.length() > Formula.LONGEST) {
            throw entry.mustBe("at most " + Formula.LONGEST + " characters long");
        }
        BiPredicate<Vector3, Vector3> any = (point, normal) -> false;
        for (String alternative : text.split("\\bor\\b|\\|\\|?", -1)) {
            BiPredicate<Vector3, Vector3> all = (point, normal) -> true;
            for (String chain : alternative.split("\\band\\b|&&?", -1)) {
                all = all.and(chain(chain, entry));
            }
            any = any.or(all);
        }
        return any;
    }

    private static BiPredicate<Vector3, Vector3> chain(String text, Entry entry) {
        List<String> signs =
                COMPARISON.matcher(text).results().map(MatchResult::group).toList();
        if (signs.isEmpty()) {
            throw entry.mistake("\"" + text.strip()
                    + "\" needs one of < <= > >=. For a plane, allow for rounding, as in abs(z - 1) < 1e-6.");
        }
        List<Formula> terms = Stream.of(COMPARISON.split(text, -1))
                .map(term -> Formula.parse(term, entry.place()))
                .toList();
        return (point, normal) -> IntStream.range(0, signs.size())
                .allMatch(i -> holds(
                        terms.get(i).at(point, normal),
                        signs.get(i),
                        terms.get(i + 1).at(point, normal)));
    }

    private static boolean holds(double left, String sign, double right) {
        return left == right ? sign.endsWith("=") : (left < right) == sign.startsWith("<");
    }
}
