package org.fiable.analysis;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fiable.data.cell.Words;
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
        List<Typed> values = Typed.list(form.group(2), model.parameters().size(), Typed::number);
        if (values.size() != model.parameters().size()) {
            throw InputException.of(
                    "bad.parameters",
                    text,
                    Option.id(model),
                    model.parameters().stream().map(Names::key).collect(Collectors.joining(", ")));
        }
        for (int i = 0; i < values.size(); i++) {
            if (model.parameters().get(i).isPositive() && values.get(i).value() <= 0) {
                throw InputException.of(
                        "bad.parameter", text, Names.key(model.parameters().get(i)));
            }
        }
        return new StatedLaw(
                text.strip(),
                model,
                model.law(values.stream().mapToDouble(Typed::value).toArray()));
    }
}
