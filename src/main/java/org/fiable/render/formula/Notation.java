package org.fiable.render.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fiable.report.Formula;
import org.fiable.report.Formula.Operator;
import org.fiable.report.Working;
import org.fiable.text.Language;

/** Writes equations in LaTeX or in plain text, with a language's numbers. */
public record Notation(Language language, boolean latex) {
    private static final int ATOM = 4;
    private static final String COMPOUND = "\\\\(sum|int).*|[^{]*( [-+] |/).*";
    private static final Map<String, String> SIGNS = Arrays.stream(
                    ("alpha α,beta β,eta η,lambda λ,Lambda Λ,sigma σ,tau τ,chi χ,Gamma Γ,Phi Φ,sum Σ,prod Π,int ∫,leq ≤,geq ≥,mid |,ell ℓ,"
                                    + "mu μ,nu ν,psi ψ,gamma γ,pi π,partial ∂,Rightarrow ⇒,pm ±,infty ∞")
                            .split(",", -1))
            .collect(Collectors.toMap(
                    pair -> pair.substring(0, pair.indexOf(' ')), pair -> pair.substring(pair.indexOf(' ') + 1)));

    /** The equation in symbols, then the same in numbers with its result. A solved equation has its result on both. The second line is empty where there are no numbers to put in. */
    public List<String> lines(Working.Step step) {
        String result = number(step.result());
        String symbols = write(step.formula(), false, 0);
        String numbers = write(step.formula(), true, 0);
        if (step.kind() == Working.Kind.GENERAL) {
            return List.of(
                    symbol(step.left()) + " = " + symbols,
                    numbers.replace(times(true), times(false)).equals(symbols) ? "" : "= " + numbers);
        }
        if (symbols.equals(result) && !step.left().isEmpty()) {
            return List.of(symbol(step.left()) + " = " + result, "");
        }
        boolean bare = step.formula() instanceof Formula.Symbol || step.formula() instanceof Formula.Lookup;
        String where = bare
                ? ""
                : lookups(step.formula())
                        .distinct()
                        .map(lookup -> (latex ? "\\qquad " : "   ") + "[" + call(lookup, true) + " = "
                                + number(lookup.name(), lookup.value()) + "]")
                        .collect(Collectors.joining());
        if (step.left().isEmpty()) {
            return List.of(symbols + " = " + result, numbers + " = " + result + where);
        }
        String middle = step.formula() instanceof Formula.Lookup lookup
                        && !lookup.name().contains("Pr")
                ? "= " + call(lookup, true) + " "
                : bare ? "" : "= " + numbers + " ";
        return List.of(symbol(step.left()) + " = " + symbols, middle + "= " + result + where);
    }

    /** The numbers that were looked up, which are listed after the equation. */
    private static Stream<Formula.Lookup> lookups(Formula formula) {
        if (formula instanceof Formula.Binary binary) {
            return Stream.concat(lookups(binary.left()), lookups(binary.right()));
        }
        return formula instanceof Formula.Unary unary
                ? lookups(unary.argument())
                : formula instanceof Formula.Lookup lookup ? Stream.of(lookup) : Stream.empty();
    }

    private String call(Formula.Lookup lookup, boolean numeric) {
        return symbol(lookup.name())
                + lookup.arguments().stream()
                        .map(argument -> write(argument, numeric, 0))
                        .collect(Collectors.joining(latex ? ";\\, " : "; ", "(", ")"));
    }

    private String write(Formula formula, boolean numeric, int least) {
        if (formula instanceof Formula.Symbol symbol) {
            boolean shownAsNumber = numeric || symbol.name().isEmpty();
            boolean compound = shownAsNumber
                    ? symbol.value() < 0 || number(symbol.value()).matches(".*(times|e|×).*")
                    : symbol.name().matches(COMPOUND);
            return enclosed(
                    shownAsNumber ? number(symbol.name(), symbol.value()) : symbol(symbol.name()),
                    compound && least > (shownAsNumber && symbol.value() < 0 ? 0 : 2));
        }
        if (formula instanceof Formula.Variable variable) {
            return enclosed(
                    symbol(variable.name()), least > 2 && variable.name().matches(COMPOUND));
        }
        if (formula instanceof Formula.Lookup lookup) {
            return numeric ? write(Formula.term(lookup.name(), lookup.value()), true, least) : call(lookup, false);
        }
        if (formula instanceof Formula.Terms terms) {
            int level = terms.operator() == Operator.PLUS ? 1 : 2;
            String sign = level == 1 ? " + " : times(true);
            String all = terms.first().isEmpty()
                    ? number(terms.value())
                    : terms.first().stream()
                                    .map(term -> write(term, true, level))
                                    .collect(Collectors.joining(sign))
                                    .replace(" + -", " - ")
                            + (terms.more() ? sign + (latex ? "\\cdots" : "…") : "");
            return enclosed(numeric ? all : symbol(terms.name()), least > level);
        }
        return formula instanceof Formula.Unary unary
                ? unary(unary, numeric, least)
                : binary((Formula.Binary) formula, numeric, least);
    }

    private String unary(Formula.Unary unary, boolean numeric, int least) {
        String inner = write(unary.argument(), numeric, unary.function() == Formula.Function.NEGATIVE ? 2 : 0);
        return switch (unary.function()) {
            case NEGATIVE -> enclosed("-" + inner, least > 1);
            case ROOT -> latex ? "\\sqrt{" + inner + "}" : "√(" + inner + ")";
            case EXP -> (latex ? "\\exp" : "exp") + enclosed(inner, true);
            case LN -> (latex ? "\\ln" : "ln") + enclosed(inner, true);
        };
    }

    private String binary(Formula.Binary binary, boolean numeric, int least) {
        IntFunction<String> left = level -> write(binary.left(), numeric, level);
        IntFunction<String> right = level -> write(binary.right(), numeric, level);
        return switch (binary.operator()) {
            case PLUS -> enclosed(left.apply(0) + " + " + right.apply(1), least > 1);
            case MINUS -> enclosed(left.apply(0) + " - " + right.apply(2), least > 1);
            case TIMES -> enclosed(left.apply(2) + times(numeric) + right.apply(2), least > 2);
            case OVER ->
                latex
                        ? enclosed("\\frac{" + left.apply(0) + "}{" + right.apply(0) + "}", least == ATOM)
                        : enclosed(left.apply(2) + "/" + right.apply(3), least > 2);
            case POWER ->
                enclosed(
                        latex
                                ? "{" + left.apply(ATOM) + "}^{" + right.apply(0) + "}"
                                : left.apply(ATOM) + "^" + right.apply(ATOM),
                        least == ATOM);
        };
    }

    private String times(boolean numeric) {
        return numeric ? latex ? " \\times " : " × " : latex ? "\\, " : " ";
    }

    private String enclosed(String text, boolean needed) {
        return !needed ? text : latex ? "\\left(" + text + "\\right)" : "(" + text + ")";
    }

    /** Limits are marked L and U, or as the language has it. */
    private String symbol(String written) {
        String name = written.replaceAll("_L\\b", Matcher.quoteReplacement(mark("notation.lower")))
                .replaceAll("_U\\b", Matcher.quoteReplacement(mark("notation.upper")));
        if (latex) {
            return name;
        }
        String lettered = Pattern.compile("\\\\([A-Za-z]+)")
                .matcher(name.replace("\\, ", " ").replace("\\,", " ").replace("\\mathrm", ""))
                .replaceAll(macro -> SIGNS.getOrDefault(
                        macro.group(1),
                        macro.group(1).matches("hat|tilde|bar") ? "@" + macro.group(1) : macro.group(1)));
        return lettered.replaceAll("@hat\\{?(.)}?", "$1\u0302")
                .replaceAll("@tilde\\{?(.)}?", "$1\u0303")
                .replaceAll("@bar\\{?(.)}?", "$1\u0304")
                .replace("^2", "²")
                .replace("^{*}", "*")
                .replace("^{-1}", "⁻¹")
                .replaceAll("\\{([^{}]*[ +-][^{}]*)}", "($1)")
                .replaceAll("[{}]", "");
    }

    private String mark(String key) {
        String letters = language.say(key);
        return letters.length() == 1 ? "_" + letters : "_{\\mathrm{" + letters + "}}";
    }

    /** A power of ten, however the language writes it, in LaTeX. */
    private static String withPower(String number) {
        return Pattern.compile("(?:e|\\p{Zs}*×\\p{Zs}*10)([-⁻]?[0-9⁰¹²³⁴-⁹]+)$")
                .matcher(number)
                .replaceAll(power -> "\\\\times10^{"
                        + Normalizer.normalize(power.group(1), Normalizer.Form.NFKC)
                                .replace('−', '-') + "}");
    }

    /** Log-likelihoods are only ever subtracted, so they keep three decimals however large they are. */
    private String number(String name, double value) {
        boolean subtracted = name.matches("(\\\\hat)?\\\\ell.*") && Math.abs(value) < 1e4;
        return number(subtracted ? Math.rint(1000 * value) / 1000 : value);
    }

    /** Numbers of few digits are the user's own or counts, and are shown in full. */
    private String number(double value) {
        boolean exact = !Double.isFinite(value)
                || BigDecimal.valueOf(value)
                                .round(new MathContext(12))
                                .stripTrailingZeros()
                                .precision()
                        <= 7;
        String text =
                exact ? language.numbers().exact(value) : language.numbers().figure(value);
        return !latex
                ? text
                : withPower(text)
                        .replace(",", "{,}")
                        .replaceAll("\\p{Zs}", "\\\\,")
                        .replace("\\times10", " \\times 10")
                        .replace("∞", "\\infty");
    }
}
