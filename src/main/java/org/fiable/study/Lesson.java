package org.fiable.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.data.Dataset;
import org.fiable.text.Language;
import org.fiable.text.Text;

/** Short guided lessons: a sample with the right options, and a few lines on what to look at, which become its notes. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Lesson {
    CENSORING("laws", "view", "plans"),
    LIKELIHOOD(Sample.BOEING_TYPE1, "plan", "", "model", "exponential", "at", "", "only", "fit"),
    EXPONENTIAL(Sample.BOEING_7907, "model", "exponential", "alpha", "5%", "only", "fit,tests"),
    WEAR_OUT(Sample.PUMP_SPARES, "horizon", "", "costs", "", "model", "exponential,weibull", "only", "fit"),
    NO_FAILURES(Sample.NO_FAILURES, "prior", "mean:0.0001", "sided", "safe", "only", "fit"),
    KAPLAN_MEIER(Sample.GENERATOR_FANS, "only", "empirical", "at", "2000"),
    GROWTH(Sample.NIST_GROWTH, "alpha", "5%", "model", "hpp,crow", "only", "fit,tests"),
    REDUNDANCY(Sample.PUMP_STATION);

    private final Function<Language, Study.Sheet> start;
    private final Map<String, String> options = new HashMap<>();

    Lesson(Sample sample, String... pairs) {
        this(sample::sheet, pairs);
    }

    /** A lesson on an analysis that reads no table. */
    Lesson(String command, String... pairs) {
        this(
                language -> new Study.Sheet(
                        Dataset.NONE.with(Dataset.NONE.about().measuredIn("h")),
                        List.of(new Study.Task("", Analyses.named(command).orElseThrow(), Settings.NONE, ""))),
                pairs);
    }

    Lesson(Function<Language, Study.Sheet> start, String... pairs) {
        this.start = start;
        for (int i = 0; i < pairs.length; i += 2) {
            options.put(pairs[i], pairs[i + 1]);
        }
    }

    public String id() {
        return "lesson-" + Option.id(this).replace('_', '-');
    }

    public Text title() {
        return Text.named("lesson", this);
    }

    public Study.Sheet sheet(Language language) {
        Study.Sheet sheet = start.apply(language);
        Study.Task task = sheet.tasks().get(0);
        return new Study.Sheet(
                sheet.data(),
                List.of(new Study.Task(
                        language.say(title()),
                        task.analysis(),
                        task.settings().with(options),
                        language.say(Text.named("guide", this)))));
    }
}
