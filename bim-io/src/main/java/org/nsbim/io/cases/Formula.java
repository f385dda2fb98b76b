package org.nsbim.io.cases;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.function.Function;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.InputException;
import org.nsbim.api.Vector3;

/** A real number, or arithmetic in the point and the normal. Any number of threads may evaluate it. */
final class Formula {
    static final List<String> VARIABLES = List.of("x", "y", "z", "nx", "ny", "nz");
    static final List<String> FUNCTIONS = List.of(
            "abs", "sqrt", "cbrt", "exp", "log", "ln", "log10", "log2", "sin", "cos", "tan", "asin", "acos", "atan",
            "atan2", "sinh", "cosh", "tanh", "floor", "ceil", "sign", "step", "min", "max", "pow", "hypot");
    static final int LONGEST = 10_000;

    private static final List<String> CONSTANTS = List.of("pi", "e");
    private static final String UNSIGNED = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";
    private static final Pattern NUMBER = Pattern.compile("[-+]?" + UNSIGNED);
    private static final Pattern TOKEN = Pattern.compile(
            "(?<number>" + UNSIGNED + ")|(?<name>[\\p{L}_]\\w*+)(?<call> *+\\()?|[-+*/^(),]|(?<other>\\S)");

    private final String text;
    private final Place place;
    private final @Nullable Expression varying;
    private final double constant;

    private Formula(String text, Place place, @Nullable Expression varying, double constant) {
        this.text = text;
        this.place = place;
        this.varying = varying;
        this.constant = constant;
    }

    static Formula of(Entry entry) {
        return parse(entry.text("a number or a formula"), entry.place());
    }

    static Formula parse(String written, Place place) {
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
        boolean varies = checkTokens(text, place);
        Expression expression = compile(text, place);
        return varies ? new Formula(text, place, expression, 0) : constant(text, place, evaluate(expression));
    }

    private static Formula constant(String text, Place place, double value) {
        if (!Double.isFinite(value)) {
            throw place.mistake("\"" + text + "\" has no finite value.");
        }
        return new Formula(text, place, null, value);
    }

    /**
     * Returns whether the text has a variable. It also refuses what exp4j would give a surprising meaning: it reads
     * "sin x + 1" as sin(x + 1), and "2 3 +" as 5.
     */
    private static boolean checkTokens(String text, Place place) {
        boolean varies = false;
        boolean afterOperand = false;
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            String name = token.group("name");
            if (token.group("other") != null) {
                throw malformed(text, place, "\"" + token.group() + "\" has no meaning. The operators are + - * / ^.");
            }
            if (name != null) {
                checkName(text, place, name, token.group("call") != null);
                varies |= VARIABLES.contains(name);
            }
            boolean operand = name != null || token.group("number") != null;
            if (afterOperand && (operand || token.group().equals("("))) {
                throw malformed(text, place, "an operator such as * is missing before \"" + token.group() + "\".");
            }
            afterOperand =
                    (operand && token.group("call") == null) || token.group().equals(")");
        }
        return varies;
    }

    private static void checkName(String text, Place place, String name, boolean called) {
        List<String> values =
                Stream.concat(VARIABLES.stream(), CONSTANTS.stream()).toList();
        if (called ? values.contains(name) : FUNCTIONS.contains(name)) {
            throw malformed(
                    text,
                    place,
                    called
                            ? "an operator such as * is missing after " + name + "."
                            : name + " needs its argument in brackets.");
        }
        List<String> known = called ? FUNCTIONS : values;
        if (!known.contains(name)) {
            String hint = name.matches("[ij]") ? " A complex number is {re: ..., im: ...}." : "";
            throw malformed(
                    text,
                    place,
                    "there is "
                            + InputException.unknown(called ? "function" : "variable", name, known)
                                    .getMessage() + hint);
        }
    }

    private static Expression compile(String text, Place place) {
        try {
            Expression expression = new ExpressionBuilder(text)
                    .variables(Set.copyOf(VARIABLES))
                    .implicitMultiplication(false)
                    .functions(
                            function("ln", 1, (a, same) -> Math.log(a)),
                            function("sign", 1, (a, same) -> Math.signum(a)),
                            function("step", 1, (a, same) -> (1 + Math.signum(a)) / 2),
                            function("atan2", 2, Math::atan2),
                            function("hypot", 2, Math::hypot),
                            function("min", 2, Math::min),
                            function("max", 2, Math::max))
                    .build();
            if (!expression.validate(false).isValid()) {
                throw new IllegalArgumentException("the operands do not match the operators");
            }
            evaluate(bound(expression, Vector3.ZERO, Vector3.ZERO));
            return expression;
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
                    + String.join(", ", VARIABLES) + ".");
        }
        return constant;
    }

    double at(Vector3 point, Vector3 normal) {
        if (varying == null) {
            return constant;
        }
        double value = evaluate(bound(varying, point, normal));
        if (!Double.isFinite(value)) {
            throw place.mistake("the formula \"" + text + "\" has no finite value at the point " + point + ".");
        }
        return value;
    }

    /** An expression holds its variables, so each evaluation takes a copy. */
    private static Expression bound(Expression expression, Vector3 point, Vector3 normal) {
        Expression copy = new Expression(expression);
        for (int axis = 0; axis < 3; axis++) {
            copy.setVariable(VARIABLES.get(axis), point.get(axis))
                    .setVariable(VARIABLES.get(3 + axis), normal.get(axis));
        }
        return copy;
    }

    private static double evaluate(Expression expression) {
        try {
            return expression.evaluate();
        } catch (ArithmeticException divisionByZero) {
            return Double.NaN;
        }
    }
}
