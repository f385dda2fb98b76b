package org.nsbim.io.cases;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.InputException;
import org.nsbim.api.SurfacePoint;
import org.nsbim.api.Vector3;

/** A real number, or arithmetic in the parameters and what is known of a point. Any number of threads may evaluate it. */
final class Formula {
    static final List<String> VARIABLES = List.of("x", "y", "z", "nx", "ny", "nz");
    static final List<String> FUNCTIONS = List.of(
            "abs", "sqrt", "cbrt", "exp", "log", "ln", "log10", "log2", "sin", "cos", "tan", "asin", "acos", "atan",
            "atan2", "sinh", "cosh", "tanh", "floor", "ceil", "sign", "step", "min", "max", "pow", "hypot");
    static final int LONGEST = 10_000;

    private static final String CURVATURE = "curvature";
    private static final List<String> OF_POINT =
            Stream.concat(VARIABLES.stream(), Stream.of(CURVATURE)).toList();
    private static final List<String> CONSTANTS = List.of("pi", "e");
    private static final Map<String, Function> ADDED = Stream.of(
                    function("ln", 1, (a, same) -> Math.log(a)),
                    function("sign", 1, (a, same) -> Math.signum(a)),
                    function("step", 1, (a, same) -> (1 + Math.signum(a)) / 2),
                    function("atan2", 2, Math::atan2),
                    function("hypot", 2, Math::hypot),
                    function("min", 2, Math::min),
                    function("max", 2, Math::max))
            .collect(Collectors.toUnmodifiableMap(Function::getName, function -> function));
    private static final String UNSIGNED = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";
    private static final Pattern NUMBER = Pattern.compile("[-+]?" + UNSIGNED);
    private static final Pattern TOKEN = Pattern.compile(
            "(?<number>" + UNSIGNED + ")|(?<name>[\\p{L}_]\\w*+)(?<call> *+\\()?|[-+*/^(),]|(?<other>\\S)");

    private final String text;
    private final Place place;
    private final @Nullable Term varying;
    private final boolean usesNormal;
    private final boolean usesCurvature;
    private final double constant;

    /** The solution's fields that it uses, which follow {@link #OF_POINT} among its variables. */
    private final List<ToDoubleFunction<SurfacePoint>> fields;

    private Formula(
            String text,
            Place place,
            @Nullable Term varying,
            Set<String> names,
            List<ToDoubleFunction<SurfacePoint>> fields,
            double constant) {
        this.fields = fields;
        usesNormal = !Collections.disjoint(names, VARIABLES.subList(3, 6));
        usesCurvature = names.contains(CURVATURE);
        this.text = text;
        this.place = place;
        this.varying = varying;
        this.constant = constant;
    }

    static Formula of(Entry entry, Scope scope) {
        return parse(entry.text("a number or a formula"), entry.place(), scope);
    }

    static Formula parse(String written, Place place) {
        return parse(written, place, Scope.NONE);
    }

    private static Formula parse(String written, Place place, Scope scope) {
        if (written.length() > LONGEST) {
            throw place.mistake("a formula has at most " + LONGEST + " characters.");
        }
        String text = written.replace('\u2212', '-')
                .replace("**", "^")
                .replace("\u03c0", "pi")
                .replaceAll("[\\s\\h]+", " ")
                .strip();
        if (NUMBER.matcher(text).matches()) {
            return constant(text, place, Double.parseDouble(text));
        }
        Set<String> names = checkTokens(text, place, scope);
        Map<String, Double> parameters = names.stream()
                .filter(name -> !OF_POINT.contains(name) && !scope.fields().containsKey(name))
                .collect(Collectors.toMap(name -> name, scope::variable));
        List<String> fields = names.stream().filter(scope.fields()::containsKey).toList();
        Term term = compile(
                text,
                place,
                parameters,
                Stream.concat(OF_POINT.stream(), fields.stream()).toList());
        if (names.size() > parameters.size()) {
            return new Formula(
                    text,
                    place,
                    term,
                    names,
                    fields.stream()
                            .map(name -> Objects.requireNonNull(scope.fields().get(name)))
                            .toList(),
                    0);
        }
        double value = term.at(new double[0], level -> {}).value();
        if (!Double.isFinite(value) && !parameters.isEmpty()) {
            throw place.mistake("\"" + text + "\" has no finite value for "
                    + new TreeMap<>(parameters)
                            .toString()
                            .replaceAll("[{}]", "")
                            .replace("=", " = ") + ".");
        }
        return constant(text, place, value);
    }

    private static Formula constant(String text, Place place, double value) {
        if (!Double.isFinite(value)) {
            throw place.mistake("\"" + text + "\" has no finite value.");
        }
        return new Formula(text, place, null, Set.of(), List.of(), value);
    }

    /**
     * Returns the variables in the text. It also refuses what exp4j would give a surprising meaning: it reads
     * "sin x + 1" as sin(x + 1), and "2 3 +" as 5.
     */
    private static Set<String> checkTokens(String text, Place place, Scope scope) {
        Set<String> names = new HashSet<>();
        boolean afterOperand = false;
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            String name = token.group("name");
            if (token.group("other") != null) {
                throw malformed(text, place, "\"" + token.group() + "\" has no meaning. The operators are + - * / ^.");
            }
            if (name != null) {
                checkName(text, place, name, token.group("call") != null, scope);
                if (token.group("call") == null && !CONSTANTS.contains(name)) {
                    names.add(name);
                }
            }
            boolean operand = name != null || token.group("number") != null;
            if (afterOperand && (operand || token.group().equals("("))) {
                throw malformed(text, place, "an operator such as * is missing before \"" + token.group() + "\".");
            }
            afterOperand =
                    (operand && token.group("call") == null) || token.group().equals(")");
        }
        return names;
    }

    private static void checkName(String text, Place place, String name, boolean called, Scope scope) {
        List<String> values = Stream.of(
                        VARIABLES,
                        List.of(CURVATURE),
                        CONSTANTS,
                        scope.names(),
                        scope.fields().keySet())
                .flatMap(Collection::stream)
                .toList();
        if (called ? values.contains(name) && !FUNCTIONS.contains(name) : FUNCTIONS.contains(name)) {
            throw malformed(
                    text,
                    place,
                    called
                            ? "an operator such as * is missing after " + name + "."
                            : name + " needs its argument in brackets.");
        }
        List<String> known = called ? FUNCTIONS : values;
        if (!known.contains(name)) {
            Optional<String> reason = scope.whyNot(name);
            if (reason.isPresent()) {
                throw malformed(text, place, reason.get());
            }
            String hint = name.matches("[ij]") ? " A complex number is {re: ..., im: ...}." : "";
            throw malformed(
                    text,
                    place,
                    "there is "
                            + InputException.unknown(called ? "function" : "variable", name, known)
                                    .getMessage() + hint);
        }
    }

    private static Term compile(String text, Place place, Map<String, Double> parameters, List<String> variables) {
        Map<String, Double> constants = new HashMap<>(parameters);
        constants.putAll(Map.of("pi", Math.PI, "e", Math.E));
        Set<String> names = new HashSet<>(constants.keySet());
        names.addAll(variables);
        try {
            return new Term(ShuntingYard.convertToRPN(text, ADDED, Map.of(), names, false), variables, constants);
        } catch (RuntimeException unparsed) {
            // exp4j has no exception of its own, and its messages speak of its stacks.
            String advice = text.matches("[-+]?[\\d.]+,[\\d,.eE+-]+")
                    ? "there is a comma. Write decimals with a point, and thousands with no separator."
                    : "the brackets, the operators or a function's arguments do not match up.";
            throw malformed(text, place, advice);
        }
    }

    private static Function function(String name, int arguments, DoubleBinaryOperator operator) {
        return new Function(name, arguments) {
            @Override
            public double apply(double... values) {
                return operator.applyAsDouble(values[0], values[values.length - 1]);
            }
        };
    }

    private static InputException malformed(String text, Place place, String reason) {
        return place.mistake("in the formula \"" + text + "\", " + reason);
    }

    boolean isConstant() {
        return varying == null;
    }

    /** Returns the value where no surface is meant. */
    double constant(String name) {
        if (!isConstant()) {
            throw place.mistake(name + " does not vary over a surface, so \"" + text + "\" cannot use "
                    + String.join(", ", VARIABLES) + " or " + CURVATURE + ".");
        }
        return constant;
    }

    /**
     * A formula asks only for what it uses: the curvature is not known everywhere, and a constant needs no integration. One that uses
     * the solution may have no finite value, which is for its integral to refuse.
     */
    double at(SurfacePoint point) {
        return fields.isEmpty()
                ? finite(result(point, 1), point)
                : result(point, 1).value();
    }

    /** Refuses it if it cannot be used on a mesh that is still being made. */
    Formula withoutCurvature() {
        if (usesCurvature) {
            throw malformed(text, place, "the curvature is not known. Only conditions and flux jumps can use it.");
        }
        return this;
    }

    /** Returns what it comes to at a point whose normal is multiplied by a sign, finite or not. It states its levels to the point. */
    Term.Result result(SurfacePoint point, double sign) {
        if (varying == null) {
            return new Term.Result(constant);
        }
        Vector3 position = point.position();
        Vector3 normal = usesNormal ? point.normal().times(sign) : Vector3.ZERO;
        double curvature = usesCurvature ? point.curvature() : 0;
        double[] variables = Arrays.copyOf(
                new double[] {position.x(), position.y(), position.z(), normal.x(), normal.y(), normal.z(), curvature},
                OF_POINT.size() + fields.size());
        for (int i = 0; i < fields.size(); i++) {
            variables[OF_POINT.size() + i] = fields.get(i).applyAsDouble(point);
        }
        return varying.at(variables, point::breaksAt);
    }

    /** Returns the value of its result at a point, unless that is not finite. */
    double finite(Term.Result result, SurfacePoint point) {
        if (!Double.isFinite(result.value())) {
            throw place.mistake(
                    "the formula \"" + text + "\" has no finite value at the point " + point.position() + ".");
        }
        return result.value();
    }
}
