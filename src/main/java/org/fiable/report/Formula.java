package org.fiable.report;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * An expression that knows its value. It is written out twice, in symbols and in numbers, from one tree, so the two
 * cannot disagree with each other or with the value. Symbols are in LaTeX.
 */
public sealed interface Formula {
    double value();

    /** A named number. One with no name is a constant. */
    record Symbol(String name, double value) implements Formula {}

    /** A quantity that stays a letter when the numbers are put in, such as the parameter of a likelihood. */
    record Variable(String name, double value) implements Formula {}

    /** A number looked up rather than worked out, such as a quantile; it is shown with where it comes from. */
    record Lookup(String name, List<Formula> arguments, double value) implements Formula {}

    /** A sum or product over the data, of which the first terms are shown. */
    record Terms(String name, Operator operator, List<Formula> first, boolean more, double value) implements Formula {}

    /** An operator on two expressions. */
    record Binary(Operator operator, Formula left, Formula right) implements Formula {
        @Override
        public double value() {
            return switch (operator) {
                case PLUS -> left.value() + right.value();
                case MINUS -> left.value() - right.value();
                case TIMES -> left.value() * right.value();
                case OVER -> left.value() / right.value();
                case POWER -> Math.pow(left.value(), right.value());
            };
        }
    }

    /** A function of one expression. */
    record Unary(Function function, Formula argument) implements Formula {
        @Override
        public double value() {
            return switch (function) {
                case NEGATIVE -> -argument.value();
                case ROOT -> Math.sqrt(argument.value());
                case EXP -> Math.exp(argument.value());
                case LN -> Math.log(argument.value());
            };
        }
    }

    /** The operators. */
    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        OVER,
        POWER
    }

    /** The functions. */
    enum Function {
        NEGATIVE,
        ROOT,
        EXP,
        LN
    }

    static Formula term(String name, double value) {
        return new Symbol(name, value);
    }

    static Formula term(double constant) {
        return new Symbol("", constant);
    }

    /** A letter, with its value at the estimate. */
    static Formula variable(String name, double value) {
        return new Variable(name, value);
    }

    /** An expression that is only written, and has no value. */
    static Formula written(String latex) {
        return new Variable(latex, Double.NaN);
    }

    static Formula lookup(String name, double value, Formula... arguments) {
        return new Lookup(name, List.of(arguments), value);
    }

    static Formula sum(String name, int count, IntFunction<Formula> term) {
        return terms(
                name,
                Operator.PLUS,
                count,
                term,
                IntStream.range(0, count)
                        .mapToDouble(i -> term.apply(i).value())
                        .sum());
    }

    static Formula product(String name, int count, IntFunction<Formula> term) {
        return terms(
                name,
                Operator.TIMES,
                count,
                term,
                IntStream.range(0, count)
                        .mapToDouble(i -> term.apply(i).value())
                        .reduce(1, (a, b) -> a * b));
    }

    private static Formula terms(String name, Operator operator, int count, IntFunction<Formula> term, double value) {
        int shown = count <= 6 ? count : 4;
        return new Terms(
                name, operator, IntStream.range(0, shown).mapToObj(term).toList(), shown < count, value);
    }

    /** The same expression as a single named number. */
    default Formula as(String name) {
        return term(name, value());
    }

    default Formula plus(Formula other) {
        return new Binary(Operator.PLUS, this, other);
    }

    default Formula plus(double constant) {
        return plus(term(constant));
    }

    default Formula minus(Formula other) {
        return new Binary(Operator.MINUS, this, other);
    }

    default Formula minus(double constant) {
        return minus(term(constant));
    }

    default Formula times(Formula other) {
        return new Binary(Operator.TIMES, this, other);
    }

    default Formula over(Formula other) {
        return new Binary(Operator.OVER, this, other);
    }

    default Formula power(Formula other) {
        return new Binary(Operator.POWER, this, other);
    }

    default Formula squared() {
        return power(term(2));
    }

    default Formula twice() {
        return term(2).times(this);
    }

    default Formula inverse() {
        return term(1).over(this);
    }

    /** 1 − this. */
    default Formula complement() {
        return term(1).minus(this);
    }

    default Formula negative() {
        return new Unary(Function.NEGATIVE, this);
    }

    default Formula root() {
        return new Unary(Function.ROOT, this);
    }

    default Formula exp() {
        return new Unary(Function.EXP, this);
    }

    default Formula ln() {
        return new Unary(Function.LN, this);
    }
}
