package org.fiable.text;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Something to show to a user, not yet put in a language. Results hold {@code Text} rather than strings, so one
 * result serves every language and numbers keep their full precision until they are drawn.
 */
public sealed interface Text {

    /** A message from the bundles, with its arguments. */
    record Message(String key, List<Text> arguments) implements Text {}

    /** The user's own words, which are never translated or interpreted. */
    record Literal(String value) implements Text {}

    /** A header or label of a table that the program supplies, in English. {@link Glossary} translates it. */
    record Term(String value) implements Text {}

    /** A computed number, shown to four significant digits. NaN stands for "undefined" and shows as a dash. */
    record Figure(double value) implements Text {}

    /** A computed number whose differences matter, such as a log-likelihood, shown to two decimal places. */
    record Score(double value) implements Text {}

    /** A computed number that has been rounded already, shown with just these digits. */
    record Rounded(BigDecimal value) implements Text {}

    /** A count or a number that the user gave, shown in full. */
    record Exact(double value) implements Text {}

    /** A row of the data, counted from 0. It reads "row 1" unless the output knows the line of a file instead. */
    record Row(int index) implements Text {}

    /** Parts with a separator between them. */
    record Joined(String separator, List<Text> parts) implements Text {}

    /** A message. Integer arguments become exact numbers, doubles become figures and strings stay literal. */
    static Text of(String key, Object... arguments) {
        return new Message(key, Arrays.stream(arguments).map(Text::from).toList());
    }

    /** The message {@code prefix.constant_name} of an enum constant. */
    static Text named(String prefix, Enum<?> constant, Object... arguments) {
        return of(prefix + "." + constant.name().toLowerCase(Locale.ROOT), arguments);
    }

    static Text empty() {
        return new Literal("");
    }

    static Text literal(String value) {
        return new Literal(value);
    }

    static Text term(String value) {
        return new Term(value);
    }

    static Text figure(double value) {
        return new Figure(value);
    }

    static Text exact(double value) {
        return new Exact(value);
    }

    static Text join(String separator, List<Text> parts) {
        return new Joined(separator, List.copyOf(parts));
    }

    /** The first parts with commas between, and a sign of any more. */
    static Text some(List<Text> parts, int most) {
        return join(
                ", ",
                parts.size() > most
                        ? Stream.concat(parts.stream().limit(most), Stream.of(literal("…")))
                                .toList()
                        : parts);
    }

    /** Converts a message argument or a table cell. */
    static Text from(Object value) {
        if (value instanceof Text text) {
            return text;
        }
        if (value instanceof Double number) {
            return figure(number);
        }
        if (value instanceof Number number) {
            return exact(number.doubleValue());
        }
        return literal(value.toString());
    }

    /** This text, with every row of the data that it mentions named another way. */
    default Text withRowsAs(IntFunction<Text> place) {
        if (this instanceof Message message) {
            return new Message(
                    message.key,
                    message.arguments.stream()
                            .map(argument -> argument.withRowsAs(place))
                            .toList());
        }
        if (this instanceof Joined joined) {
            return new Joined(
                    joined.separator,
                    joined.parts.stream().map(part -> part.withRowsAs(place)).toList());
        }
        return this instanceof Row row ? place.apply(row.index) : this;
    }

    /** The value of a bare number; NaN for anything else. */
    default double number() {
        if (this instanceof Score score) {
            return score.value;
        }
        return this instanceof Figure figure ? figure.value : this instanceof Exact exact ? exact.value : Double.NaN;
    }

    /** Whether this is a bare number, which tables align to the right and files write at full precision. */
    default boolean isNumber() {
        return this instanceof Figure || this instanceof Score || this instanceof Exact;
    }
}
