package org.fiable.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fiable.analysis.Option;
import org.fiable.text.Language;
import org.fiable.text.Text;

/** Short guided lessons: a sample with the right options, and a few lines on what to look at, which become its notes. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Lesson {
    CENSORING(Sample.BOEING_TYPE1, "plan", "", "model", "exponential", "at", ""),
    EXPONENTIAL(Sample.BOEING_7907, "model", "exponential"),
    WEAR_OUT(Sample.PUMP_SPARES, "horizon", "", "costs", "", "model", "exponential,weibull"),
    NO_FAILURES(Sample.NO_FAILURES, "prior", "mean:0.0001"),
    KAPLAN_MEIER(Sample.GENERATOR_FANS, "only", "empirical", "at", "2000"),
    GROWTH(Sample.NIST_GROWTH),
    REDUNDANCY(Sample.PUMP_STATION);

    private final Sample sample;
    private final Map<String, String> options = new HashMap<>();

    Lesson(Sample sample, String... pairs) {
        this.sample = sample;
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
        Study.Sheet sheet = sample.sheet(language);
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
