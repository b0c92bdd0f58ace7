package org.fiable.analysis.system;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fiable.analysis.Option;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.options.StatedLaw;
import org.fiable.analysis.writing.LawNames;
import org.fiable.data.notation.Words;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.system.Component;
import org.fiable.text.InputException;
import org.fiable.text.Language;
import org.fiable.text.Text;

/** What the user says of a component: a probability, a law, or {@code fit(ANALYSIS)} with perhaps the law to take, and a group or mode in brackets. */
sealed interface ComponentText {
    /** Known outright. */
    record Given(Component component) implements ComponentText {}

    /** Taken from a life analysis, or from one of its groups or failure modes. */
    record Fitted(String analysis, Optional<LifeModel> model, Optional<String> part) implements ComponentText {
        String source() {
            return part.map(name -> analysis + " [" + name + "]").orElse(analysis);
        }
    }

    /** Lines of NAME=…, as they are written. */
    static Map<String, String> lines(String text) {
        Map<String, String> all = new LinkedHashMap<>();
        text.lines().filter(line -> !line.isBlank()).forEach(line -> {
            String name = line.substring(0, Math.max(0, line.indexOf('='))).strip();
            if (!StructureText.isName(name)) {
                throw InputException.of("system.bad_component", Words.excerpt(line));
            }
            if (all.put(name, line.substring(line.indexOf('=') + 1).strip()) != null) {
                throw InputException.of("system.twice", name);
            }
        });
        return all;
    }

    static Map<String, ComponentText> parseAll(String text) {
        Map<String, ComponentText> all = new LinkedHashMap<>();
        lines(text).forEach((name, definition) -> {
            try {
                all.put(name, parse(definition));
            } catch (InputException e) {
                throw e.within(reason -> Text.of("system.in_component", name, reason));
            }
        });
        return all;
    }

    /** The same lines, with some fits under new names. Lines that are at fault stay as they are. */
    static String relinked(String text, Map<String, String> renamed) {
        return text.lines()
                .map(line -> {
                    Matcher fit = fit(line).region(line.indexOf('=') + 1, line.length());
                    String name = fit.matches() ? renamed.get(fit.group(1).strip()) : null;
                    return name == null ? line : line.substring(0, fit.start(1)) + name + line.substring(fit.end(1));
                })
                .collect(Collectors.joining("\n"));
    }

    /** The names of the fits in whichever lines have one. */
    static List<String> fits(String text) {
        return text.lines()
                .map(line -> fit(line).region(line.indexOf('=') + 1, line.length()))
                .filter(Matcher::matches)
                .map(fit -> fit.group(1).strip())
                .distinct()
                .toList();
    }

    private static Matcher fit(String text) {
        return Pattern.compile("(?iu)\\s*fit\\s*\\((.*?)(?:\\h*[,;]\\s*("
                        + Arrays.stream(LifeModel.values())
                                .flatMap(model -> Stream.of(
                                        Option.id(model),
                                        Language.of("fr").say(LawNames.of(model)),
                                        Language.of("fr").term(Option.id(model))))
                                .map(Pattern::quote)
                                .collect(Collectors.joining("|"))
                        + ")\\s*)?\\)\\s*(?:\\[(.*)]\\s*)?")
                .matcher(text);
    }

    /** What follows the name and its equals sign. */
    static ComponentText parse(String text) {
        Matcher fit = fit(text);
        if (fit.matches()) {
            return new Fitted(
                    fit.group(1).strip(),
                    Optional.ofNullable(fit.group(2)).flatMap(StatedLaw::named),
                    Optional.ofNullable(fit.group(3)).map(String::strip));
        }
        if (text.contains("(")) {
            return new Given(new Component.Ageing(StatedLaw.parse(text).law()));
        }
        double scale = text.endsWith("%") ? 100 : 1;
        return new Given(new Component.Fixed(EnteredNumber.checked(
                        text.replaceFirst("%$", ""), value -> value >= 0 && value <= scale, "system.bad_probability")
                / scale));
    }
}
