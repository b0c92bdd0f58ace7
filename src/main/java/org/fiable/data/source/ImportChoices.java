package org.fiable.data.source;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fiable.data.cell.DateOrder;
import org.fiable.data.cell.Decimal;
import org.fiable.data.cell.Words;
import org.fiable.data.reading.Role;
import org.fiable.text.InputException;

/**
 * The user's answers about a file. Whatever is left empty is found from the file itself.
 *
 * @param headerLine the line of the headers; 0 if there are none
 * @param until the date up to which the units without an end date were seen working
 * @param failed the status value that means failure
 */
public record ImportChoices(
        Optional<String> sheet,
        Optional<Charset> encoding,
        Optional<Separator> separator,
        OptionalInt headerLine,
        Optional<Decimal> decimal,
        Optional<DateOrder> dates,
        Optional<String> until,
        Optional<String> failed,
        List<Assignment> columns) {
    public static final ImportChoices NONE = of(Map.of(), List.of());

    /** The single answers, by their names on the command line. */
    public static final List<String> NAMES =
            List.of("sheet", "encoding", "separator", "header-line", "decimal", "dates", "until", "failed");

    /** Gives a role to the column with this header or 1-based position. */
    public record Assignment(Role role, String column) {
        /** Reads ROLE=HEADER. */
        public static Assignment parse(String text) {
            int sign = text.indexOf('=');
            Optional<Role> role = sign < 0 ? Optional.empty() : Role.byId(text.substring(0, sign));
            return new Assignment(
                    role.orElseThrow(() -> InputException.of(
                            "choice.column",
                            text,
                            Arrays.stream(Role.values()).map(Role::id).collect(Collectors.joining(", ")))),
                    text.substring(sign + 1).strip());
        }
    }

    /** Reads answers as they are typed. */
    public static ImportChoices of(Map<String, String> typed, List<Assignment> columns) {
        Function<String, Optional<String>> answer = name -> Optional.ofNullable(typed.get(name));
        return new ImportChoices(
                answer.apply("sheet"),
                answer.apply("encoding").map(ImportChoices::charset),
                answer.apply("separator")
                        .map(text -> Separator.bySign(text)
                                .orElseGet(() -> constant("separator", Separator.values(), text))),
                answer.apply("header-line").map(ImportChoices::line).orElse(OptionalInt.empty()),
                answer.apply("decimal").map(text -> constant("decimal", Decimal.values(), text)),
                answer.apply("dates").map(text -> constant("dates", DateOrder.values(), text)),
                answer.apply("until").map(Words::trim).filter(text -> !text.isEmpty()),
                answer.apply("failed").map(Words::trim),
                List.copyOf(columns));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw InputException.of("choice.encoding", name);
        }
    }

    private static OptionalInt line(String text) {
        if (!text.matches("[0-9]{1,3}")) {
            throw InputException.of("choice.header_line", text);
        }
        return OptionalInt.of(Integer.parseInt(text));
    }

    private static <E extends Enum<E>> E constant(String option, E[] all, String text) {
        return Arrays.stream(all)
                .filter(one -> one.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> InputException.of(
                        "choice.one_of",
                        option,
                        text,
                        Arrays.toString(all).toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "")));
    }
}
