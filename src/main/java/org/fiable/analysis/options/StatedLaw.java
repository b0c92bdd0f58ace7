package org.fiable.analysis.options;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fiable.analysis.Option;
import org.fiable.analysis.writing.LawNames;
import org.fiable.data.notation.Words;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.law.UniformLaw;
import org.fiable.text.InputException;
import org.fiable.text.Language;
import org.fiable.text.Text;

/** A law written with its parameters, in any language: {@code weibull(2, 500)} or {@code exponentielle(0,001)}.
 *
 * @param family empty for the uniform law, which is never fitted
 */
public record StatedLaw(String text, Optional<LifeModel> family, Law law) {
    private static final String UNIFORM = "uniform";
    private static final Pattern FORM = Pattern.compile("\\h*([\\p{L}\\p{M}\\p{N}_\\h'’-]+)\\((.*)\\)\\h*");

    public static StatedLaw parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw InputException.of("bad.law", Words.excerpt(text));
        }
        String name = Words.trim(form.group(1));
        if (List.of(UNIFORM, "uniforme").contains(bare(name))) {
            return uniform(text, name, form.group(2));
        }
        LifeModel model = named(name)
                .orElseThrow(() -> InputException.of(
                        "bad.choice",
                        name,
                        Text.join(
                                ", ",
                                Stream.concat(Arrays.stream(LifeModel.values()).map(Option::id), Stream.of(UNIFORM))
                                        .map(Text::term)
                                        .toList())));
        List<EnteredNumber> values = parameters(
                form.group(2), model.parameters().size(), !Words.fold(name).equals(Words.fold(Option.id(model))));
        if (values.size() != model.parameters().size()) {
            throw InputException.of(
                    "bad.parameters",
                    text,
                    name,
                    model.parameters().stream()
                            .map(parameter -> Text.term(LawNames.key(parameter)))
                            .reduce((before, next) -> Text.of("list.parameters", before, next))
                            .orElseThrow());
        }
        for (int i = 0; i < values.size(); i++) {
            Quantity.Parameter parameter = model.parameters().get(i);
            if (!parameter.admits(values.get(i).value())) {
                throw InputException.of(
                        parameter.range() == Quantity.Parameter.Range.FRACTION
                                ? "bad.parameter_fraction"
                                : "bad.parameter",
                        text,
                        Text.term(LawNames.key(parameter)));
            }
        }
        return new StatedLaw(
                text.strip(),
                Optional.of(model),
                model.law(values.stream().mapToDouble(EnteredNumber::value).toArray()));
    }

    private static StatedLaw uniform(String text, String name, String ends) {
        List<EnteredNumber> values = parameters(ends, 2, false);
        if (values.size() != 2) {
            throw InputException.of("bad.parameters", text, name, Text.of("list.parameters", "a", "b"));
        }
        double from = EnteredNumber.notNegative(values.get(0).text());
        if (from >= values.get(1).value()) {
            throw InputException.of("bad.order", text);
        }
        return new StatedLaw(
                text.strip(),
                Optional.empty(),
                new UniformLaw(from, values.get(1).value()));
    }

    /** The family, for the analyses that fit it to data simulated under this law. */
    public LifeModel model() {
        return family.orElseThrow(
                () -> InputException.of("bad.not_fitted", text).forOption("truth"));
    }

    /** The law of this name: its flag, or its label in any language, whatever the case and accents, with or without "loi de". */
    public static Optional<LifeModel> named(String name) {
        String wanted = bare(name);
        Function<Function<LifeModel, String>, Optional<LifeModel>> by = naming -> Arrays.stream(LifeModel.values())
                .filter(model -> bare(naming.apply(model)).equals(wanted))
                .findFirst();
        return by.apply(Option::id)
                .or(() -> Language.CODES.stream()
                        .map(Language::of)
                        .flatMap(language -> by.apply(model -> language.say(LawNames.of(model))).stream())
                        .findFirst());
    }

    private static String bare(String name) {
        return Words.fold(name).replaceFirst("^loi (de |d )?", "").replace(" ", "");
    }

    /**
     * Commas part the numbers, unless semicolons do. Where that gives too many, a comma between two digits is decimal:
     * in "1,5, 1000", and in a lone number that starts with 0, has an exponent or follows a French name.
     */
    private static List<EnteredNumber> parameters(String text, int due, boolean translated) {
        String list = text.replaceAll("\\h+", " ").strip();
        if (!list.contains(";") && list.split(",", -1).length > due && list.split(", ", -1).length == due) {
            boolean decimal = due > 1 || translated || list.matches("0,.*|.*[eE×x*].*");
            list = decimal ? list.replace(", ", ";") + ";" : list;
        }
        return EnteredNumber.list(list, EnteredNumber::number);
    }
}
