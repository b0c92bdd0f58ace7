package org.fiable.analysis.options;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fiable.data.notation.Numeral;
import org.fiable.data.notation.Words;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** A number of an option, with the text that it was typed as, which goes into keys. */
public record EnteredNumber(String text, double value) {
    private static final double LARGEST = 1e100;
    private static final Pattern WITH_UNIT = Pattern.compile("(.*[0-9])\\h*(?![eE]$)[\\p{L}°]+");

    public Text shown() {
        return Text.exact(value);
    }

    public static double number(String text) {
        Numeral numeral = Numeral.of(Words.trim(text));
        if (numeral.mark() == Numeral.Mark.COMMA_OR_THOUSANDS) {
            throw InputException.of("cell.doubtful_comma", text);
        }
        if (!numeral.isNumber()) {
            Matcher amount = WITH_UNIT.matcher(text.strip());
            throw amount.matches() && Numeral.of(amount.group(1)).isNumber()
                    ? InputException.of("bad.with_unit", Words.excerpt(text))
                    : InputException.of("cell.not_a_number", Words.excerpt(text));
        }
        double size = Math.abs(numeral.value());
        if (size > LARGEST || (size > 0 && size < 1 / LARGEST)) {
            throw InputException.of("bad.size", text);
        }
        return numeral.value();
    }

    public static double positive(String text) {
        return checked(text, value -> value > 0, "bad.positive");
    }

    public static double notNegative(String text) {
        return checked(text, value -> value >= 0, "bad.negative");
    }

    public static Function<String, Double> whole(long least, long most) {
        return text -> checked(
                text, value -> value == Math.rint(value) && value >= least && value <= most, "bad.whole", least, most);
    }

    /** A fraction strictly between 0 and 1, also as a percentage: 0.95, 95 or 95%. */
    public static double fraction(String text) {
        double value = number(text.replaceFirst("\\s*%$", ""));
        double share = text.endsWith("%") || value > 1
                ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue()
                : value;
        if (!(share > 0 && share < 1)) {
            throw InputException.of("bad.fraction", text);
        }
        return share;
    }

    public static double checked(String text, DoublePredicate allowed, String key, Object... more) {
        double value = number(text);
        if (!allowed.test(value)) {
            throw InputException.of(
                    key, Stream.concat(Stream.of(text), Stream.of(more)).toArray());
        }
        return value;
    }

    /** Numbers between commas or, so that they may have decimal commas, between semicolons. */
    public static List<EnteredNumber> list(String text, ToDoubleFunction<String> parser) {
        List<String> words = Arrays.stream(text.split(text.contains(";") ? ";" : ",", -1))
                .map(Words::trim)
                .filter(word -> !word.isEmpty())
                .toList();
        if (words.stream().skip(1).anyMatch(word -> word.matches("0[0-9]+"))) {
            throw InputException.of("bad.list", text);
        }
        return words.stream()
                .map(word -> new EnteredNumber(word, parser.applyAsDouble(word)))
                .toList();
    }

    /** The same, where one number is due: the comma of 0,01 is then decimal. */
    public static List<EnteredNumber> list(String text, int due, ToDoubleFunction<String> parser) {
        return list(due == 1 && text.strip().matches("0,[0-9]+") ? text + ";" : text, parser);
    }

    /** Exactly so many numbers. */
    public static double[] numbers(String text, int count, ToDoubleFunction<String> parser) {
        double[] values =
                list(text, parser).stream().mapToDouble(EnteredNumber::value).toArray();
        if (values.length != count) {
            throw InputException.of("bad.how_many", text, count);
        }
        return values;
    }
}
