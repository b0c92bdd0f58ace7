package org.fiable.analysis.options;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fiable.analysis.Option;
import org.fiable.analysis.writing.LawNames;
import org.fiable.data.notation.Words;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.Law;
import org.fiable.text.InputException;

/** A law written with its parameters, such as {@code weibull(2, 500)}. */
public record StatedLaw(String text, LifeModel model, Law law) {
    private static final Pattern FORM = Pattern.compile("\\s*([\\w-]+)\\s*\\((.*)\\)\\s*");

    public static StatedLaw parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw InputException.of("bad.law", Words.excerpt(text));
        }
        LifeModel model = Option.constant(List.of(LifeModel.values()), form.group(1), '_');
        List<EnteredNumber> values =
                EnteredNumber.list(form.group(2), model.parameters().size(), EnteredNumber::number);
        if (values.size() != model.parameters().size()) {
            throw InputException.of(
                    "bad.parameters",
                    text,
                    Option.id(model),
                    model.parameters().stream().map(LawNames::key).collect(Collectors.joining(", ")));
        }
        for (int i = 0; i < values.size(); i++) {
            if (model.parameters().get(i).isPositive() && values.get(i).value() <= 0) {
                throw InputException.of(
                        "bad.parameter", text, LawNames.key(model.parameters().get(i)));
            }
        }
        return new StatedLaw(
                text.strip(),
                model,
                model.law(values.stream().mapToDouble(EnteredNumber::value).toArray()));
    }
}
