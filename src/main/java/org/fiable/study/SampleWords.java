package org.fiable.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.text.Language;

/** Puts a sample's table and options in a language, as its user would have typed them. The numbers stay the same. */
record SampleWords(Language language) {
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");
    private static final Pattern POINT = Pattern.compile("(?<=[0-9])\\.(?=[0-9])");

    /** For a file that has commas between its cells. */
    String table(String csv) {
        return csv.lines()
                .map(line ->
                        Arrays.stream(line.split(",", -1)).map(language::term).collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** Choices keep their names, which the window labels itself. */
    Settings settings(Analysis analysis, Settings settings) {
        Map<String, String> changed = new HashMap<>();
        for (Option<?> option : analysis.options()) {
            String text = settings.text(option.name());
            if (option.form() instanceof Option.Header) {
                changed.put(option.name(), language.term(text));
            } else if (option.form() instanceof Option.Field || option.form() instanceof Option.Lines) {
                changed.put(
                        option.name(),
                        text.lines().map(line -> typed(option, line)).collect(Collectors.joining("\n")));
            }
        }
        return settings.with(changed);
    }

    private String typed(Option<?> option, String line) {
        String worded = WORD.matcher(line).replaceAll(word -> Matcher.quoteReplacement(language.term(word.group())));
        if (!language.numbers().hasDecimalComma() || option.isList()) {
            return worded;
        }
        String commas =
                POINT.matcher(worded.replace(", ", " ; ")).replaceAll(",").replaceFirst("%$", "\u00a0%");
        // Such as 1,250, which would be in doubt.
        return commas.matches(".*(?<![0-9])[1-9][0-9]{0,2},[0-9]{3}(?![0-9]).*") ? worded : commas;
    }
}
