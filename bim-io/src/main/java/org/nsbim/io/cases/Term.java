package org.nsbim.io.cases;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;

/**
 * A formula as the steps that compute it. Beside its value it gives levels: smooth functions that are zero wherever it jumps,
 * has a kink, or rises from nothing. A spot may be far smaller than an element, but its level is plain to see from afar.
 */
final class Term {
    /** Beyond this argument an exponential is nothing beside 1, or 1 is nothing beside it. */
    private static final double FAR = 20;

    /** A result with more branches stands for itself, kinks and all. */
    private static final int MOST_BRANCHES = 16;

    private final List<Step> steps = new ArrayList<>();
    private int height;

    /**
     * What a part of a formula comes to at a point.
     *
     * @param branches smooth functions of the point, one of which equals it, as x or −x equals |x|; none if it is smooth itself
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Result(double value, double[] branches) {
        private static final double[] SMOOTH = {};

        Result(double value) {
            this(value, SMOOTH);
        }

        /** Returns the smooth functions that it is made of. */
        double[] smooth() {
            return branches.length == 0 ? new double[] {value} : branches;
        }

        /** Returns the result of an operation on this and another. */
        Result with(Result other, DoubleBinaryOperator operation) {
            double result = operation.applyAsDouble(value, other.value);
            int count = Math.max(1, branches.length) * Math.max(1, other.branches.length);
            if (count == 1 || count > MOST_BRANCHES) {
                return new Result(result);
            }
            double[] left = smooth();
            double[] right = other.smooth();
            double[] all = new double[count];
            Arrays.setAll(all, i -> operation.applyAsDouble(left[i % left.length], right[i / left.length]));
            return new Result(result, all);
        }
    }

    /** One step, which replaces that many operands by its result. */
    private record Step(int operands, Operation operation) {}

    private interface Operation {
        Result apply(Result first, Result second, double[] variables, DoubleConsumer levels);
    }

    /**
     * Takes tokens in reverse Polish order.
     *
     * @param variables the names of the values that {@link #at} is given
     * @throws IllegalArgumentException if the operands do not match the operators
     */
    Term(Token[] tokens, List<String> variables, Map<String, Double> constants) {
        // For each operand, whether it varies. A constant has no levels.
        Deque<Boolean> varying = new ArrayDeque<>();
        for (Token token : tokens) {
            Step step = step(token, variables, constants, Boolean.TRUE.equals(varying.peek()));
            if (step.operands > varying.size()) {
                throw new IllegalArgumentException("an operand is missing");
            }
            boolean varies =
                    Stream.generate(varying::pop).limit(step.operands).toList().contains(true)
                            || (token instanceof VariableToken variable && !constants.containsKey(variable.getName()));
            steps.add(
                    varies
                            ? step
                            : new Step(
                                    step.operands,
                                    (first, second, all, levels) ->
                                            new Result(step.operation.apply(first, second, all, level -> {}).value)));
            varying.push(varies);
            height = Math.max(height, varying.size());
        }
        if (varying.size() != 1) {
            throw new IllegalArgumentException("an operator is missing");
        }
    }

    private static Step step(Token token, List<String> variables, Map<String, Double> constants, boolean lastVaries) {
        if (token instanceof OperatorToken sign) {
            Operator operator = sign.getOperator();
            if (!operator.getSymbol().equals("/")) {
                return new Step(
                        operator.getNumOperands(), (first, second, all, levels) -> first.with(second, operator::apply));
            }
            return new Step(2, (first, second, all, levels) -> {
                if (lastVaries) {
                    Arrays.stream(second.smooth()).forEach(levels);
                }
                return first.with(second, (a, b) -> b == 0 ? Double.NaN : a / b);
            });
        }
        if (token instanceof FunctionToken call) {
            Function function = call.getFunction();
            return new Step(
                    function.getNumArguments(), (first, second, all, levels) -> call(function, first, second, levels));
        }
        if (token instanceof VariableToken variable && !constants.containsKey(variable.getName())) {
            int index = variables.indexOf(variable.getName());
            return new Step(0, (first, second, all, levels) -> new Result(all[index]));
        }
        Result constant = new Result(
                token instanceof VariableToken variable
                        ? Objects.requireNonNull(constants.get(variable.getName()))
                        : ((NumberToken) token).getValue());
        return new Step(0, (first, second, all, levels) -> constant);
    }

    private static Result call(Function function, Result first, Result second, DoubleConsumer levels) {
        String name = function.getName();
        for (double argument :
                (name.equals("min") || name.equals("max") ? first.with(second, (a, b) -> a - b) : first).smooth()) {
            state(name, argument, levels);
        }
        Result result = first.with(second, function::apply);
        double[] branches = switch (name) {
            case "step" -> new double[] {0, 1};
            case "sign" -> new double[] {-1, 1};
            case "abs" -> first.with(new Result(1, new double[] {-1, 1}), (a, b) -> a * b).branches;
            case "min", "max" ->
                DoubleStream.concat(Arrays.stream(first.smooth()), Arrays.stream(second.smooth()))
                        .toArray();
            default -> result.branches;
        };
        return branches.length > MOST_BRANCHES ? new Result(result.value) : new Result(result.value, branches);
    }

    private static void state(String function, double argument, DoubleConsumer levels) {
        switch (function) {
            case "step", "sign", "abs", "min", "max", "atan2" -> levels.accept(argument);
            case "floor", "ceil" -> levels.accept(Math.sin(Math.PI * argument));
            case "exp", "cosh", "sinh" -> {
                levels.accept(argument + FAR);
                levels.accept(argument - FAR);
            }
            case "tanh" -> {
                levels.accept(argument);
                levels.accept(2 * argument + FAR);
                levels.accept(2 * argument - FAR);
            }
            default -> {}
        }
    }

    /** Returns the result, and gives the levels in turn. */
    Result at(double[] variables, DoubleConsumer levels) {
        Result none = new Result(0);
        Result[] stack = new Result[height];
        int size = 0;
        for (Step step : steps) {
            size -= step.operands;
            stack[size] = step.operation.apply(
                    step.operands > 0 ? stack[size] : none,
                    step.operands > 1 ? stack[size + 1] : none,
                    variables,
                    levels);
            size++;
        }
        return stack[0];
    }
}
