package org.nsbim.io.cases;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nsbim.api.SurfacePoint;

/** A test such as {@code 0 < x < 1 and nz > 0.9 or z <= 0}, in which {@code and} binds more tightly. */
final class Inequality implements Predicate<SurfacePoint> {
    private static final Pattern COMPARISON = Pattern.compile("[<>]=?");

    /** The alternatives, each of which is a list of chains that must all hold. */
    private final List<List<Chain>> alternatives;

    private final double facing;

    /** Terms with a sign of comparison between each two. */
    private record Chain(List<Formula> terms, List<String> signs) {}

    /** Reads a test of points whose normals are to be multiplied by a sign. */
    Inequality(Entry entry, double facing) {
        this.facing = facing;
        String text = entry.text("a comparison such as z > 0");
        if (text.length() > Formula.LONGEST) {
            throw entry.mustBe("at most " + Formula.LONGEST + " characters long");
        }
        alternatives = Stream.of(text.split("\\bor\\b|\\|\\|?", -1))
                .map(alternative -> Stream.of(alternative.split("\\band\\b|&&?", -1))
                        .map(chain -> chain(chain, entry))
                        .toList())
                .toList();
    }

    private static Chain chain(String text, Entry entry) {
        List<String> signs =
                COMPARISON.matcher(text).results().map(MatchResult::group).toList();
        if (signs.isEmpty()) {
            throw entry.mistake("\"" + text.strip()
                    + "\" needs one of < <= > >=. For a plane, allow for rounding, as in abs(z - 1) < 1e-6.");
        }
        return new Chain(
                Stream.of(COMPARISON.split(text, -1))
                        .map(term -> Formula.parse(term, entry.place()).withoutCurvature())
                        .toList(),
                signs);
    }

    /** Every comparison states its levels, but only those that decide the outcome need a finite value. */
    @Override
    public boolean test(SurfacePoint point) {
        Deque<Term.Result> results = new ArrayDeque<>();
        for (List<Chain> chains : alternatives) {
            chains.forEach(chain -> state(chain, point, results));
        }
        for (List<Chain> chains : alternatives) {
            boolean all = true;
            for (Chain chain : chains) {
                Term.Result left = results.remove();
                for (int i = 0; i < chain.signs.size(); i++) {
                    Term.Result right = results.remove();
                    all = all
                            && holds(
                                    chain.terms.get(i).finite(left, point),
                                    chain.signs.get(i),
                                    chain.terms.get(i + 1).finite(right, point));
                    left = right;
                }
            }
            if (all) {
                return true;
            }
        }
        return false;
    }

    /** Adds the results of a chain's terms, and states the difference of each two as a level. */
    private void state(Chain chain, SurfacePoint point, Deque<Term.Result> results) {
        results.add(chain.terms.get(0).result(point, facing));
        for (Formula term : chain.terms.subList(1, chain.terms.size())) {
            Term.Result right = term.result(point, facing);
            for (double level : results.getLast().with(right, (a, b) -> a - b).smooth()) {
                point.breaksAt(level);
            }
            results.add(right);
        }
    }

    private static boolean holds(double left, String sign, double right) {
        return left == right ? sign.endsWith("=") : (left < right) == sign.startsWith("<");
    }
}
