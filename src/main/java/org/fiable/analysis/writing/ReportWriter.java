package org.fiable.analysis.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Job;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.data.Dataset;
import org.fiable.report.Chart;
import org.fiable.report.Note;
import org.fiable.report.Plot;
import org.fiable.report.Report;
import org.fiable.report.ReportBuilder;
import org.fiable.report.Section;
import org.fiable.report.Value;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.numeric.ChiSquared;
import org.fiable.stats.numeric.Simulation;
import org.fiable.text.Text;

/** A report being written, with what every part of it needs: the confidence, the unit of time, and leave to simulate. */
public final class ReportWriter {
    private final Job job;
    private final ReportBuilder report;
    private final Confidence confidence;
    private final Units unit;
    private final Text level;

    public ReportWriter(String analysis, List<Section.Heading> order, Job job) {
        this.job = job;
        report = new ReportBuilder(analysis, order);
        confidence = CommonOptions.confidence(job.settings());
        unit = new Units(job.data().about().timeUnit());
        level = Text.exact(100 * confidence.level());
    }

    public ReportBuilder report() {
        return report;
    }

    public Confidence confidence() {
        return confidence;
    }

    public Units unit() {
        return unit;
    }

    /** The confidence level in percent. */
    public Text level() {
        return level;
    }

    public <T> T get(Option<T> option) {
        return job.get(option);
    }

    public Optional<Simulation> simulation(int runs) {
        return job.effort().simulation(get(CommonOptions.SEED), runs);
    }

    public void checkpoint() {
        job.effort().checkpoint();
    }

    public boolean isSignificant(double p) {
        return p < 1 - confidence.level();
    }

    public void warn(String code, Object... arguments) {
        report.note(Note.warning(code, Text.of("note." + code, arguments)));
    }

    public void tell(String code, Object... arguments) {
        report.note(Note.info(code, Text.of("note." + code, arguments)));
    }

    public void noEstimate(Text model, Obstacle obstacle, Text detail) {
        report.note(Note.warning(
                "no_estimate", Text.of("note.no_estimate", model, Text.named("obstacle", obstacle, detail))));
    }

    public void conclude(String key, Object... arguments) {
        report.conclude(Text.of(key, arguments));
    }

    public void method(String key, Object... arguments) {
        report.method(Text.of("method." + key, arguments));
    }

    public void chart(Section.Heading heading, String id, Text title, Supplier<Plot> plot) {
        report.add(heading, new Chart(id, title, plot));
    }

    /** A chart whose curves follow the range that the user chooses. */
    public void chart(Section.Heading heading, String id, Text title, Function<Chart.Reach, Plot> plot) {
        report.add(heading, new Chart(id, title, plot));
    }

    /** A chart whose title is the message {@code chart.id}. */
    public void chart(Section.Heading heading, String id, Supplier<Plot> plot) {
        chart(heading, id, Text.of("chart." + id), plot);
    }

    public Value value(double estimate, Optional<Interval> limits) {
        return limits.map(found -> value(estimate, found)).orElseGet(() -> Value.of(estimate));
    }

    /** An estimate with the limit or limits asked for. Their method is named beside it and described in the report. */
    public Value value(double estimate, Interval limits) {
        Value value = Value.of(estimate)
                .with(Value.Field.LOWER, confidence.sides() == Confidence.Sides.UPPER ? Double.NaN : limits.lower())
                .with(Value.Field.UPPER, confidence.sides() == Confidence.Sides.LOWER ? Double.NaN : limits.upper());
        return Double.isNaN(value.lower()) && Double.isNaN(value.upper())
                ? value
                : by(value, limits.method(), confidence.sides());
    }

    /** Names a method whose sides are its own, whatever was asked for. */
    public Value by(Value value, IntervalMethod method, Confidence.Sides sides) {
        report.method(Text.named("method", method));
        return value.by(new Value.Method(
                Option.id(method), Text.named("limits", sides, level, Text.named("interval", method))));
    }

    /** A statistic with its p-value, which is NaN until it has been simulated. */
    public Value test(double statistic, double p, String method, Object... arguments) {
        Value value = Value.of(statistic).with(Value.Field.P, p);
        return Double.isNaN(p) ? value : value.by(new Value.Method(method, Text.of("p." + method, arguments)));
    }

    public Value test(ChiSquared test) {
        return test(test.statistic(), test.p(), "chi_squared", Text.exact(test.degrees()));
    }

    /** An estimate and its limits in a sentence: "3,900 h (95%: 2,090 to 22,100)". */
    public Text phrase(Value value, DoubleFunction<Text> amount, DoubleFunction<Text> limit) {
        Text estimate = amount.apply(value.value());
        boolean lower = !Double.isNaN(value.lower());
        boolean upper = !Double.isNaN(value.upper());
        if (lower && upper) {
            return Text.of("phrase.between", estimate, level, limit.apply(value.lower()), limit.apply(value.upper()));
        }
        return lower || upper
                ? Text.of(
                        lower ? "phrase.at_least" : "phrase.at_most",
                        estimate,
                        level,
                        limit.apply(lower ? value.lower() : value.upper()))
                : estimate;
    }

    public Text timePhrase(Value value) {
        return phrase(value, unit::amount, Text::figure);
    }

    public Text phrase(Value value) {
        return phrase(value, Text::figure, Text::figure);
    }

    /** For an analysis that reads no table: checks its options, lists those in use as its data, and names those given in vain. */
    public void listOptions(Analysis analysis) {
        Settings settings = job.settings();
        List<Text> unused = new ArrayList<>();
        for (Option<?> option : analysis.options()) {
            String text = settings.has(option) ? settings.text(option.name()) : option.fallback();
            if (!analysis.applies(option, settings)) {
                if (settings.has(option)) {
                    unused.add(option.label());
                }
            } else if (!text.isEmpty()
                    && (settings.has(option)
                            || option.place() == Option.Place.COMMON
                            || option.place() == Option.Place.SUBJECT)) {
                get(option);
                report.fact(option.label(), option.shown(text));
            }
        }
        if (!unused.isEmpty()) {
            tell("options_unused", Text.join(", ", unused));
        }
    }

    /** Finishes the report, with what is known of the table and of how it was read. */
    public Report finish(Text title, Text counts) {
        Dataset.About about = job.data().about();
        if (!about.credit().isEmpty()) {
            report.fact(Text.of("fact.source"), about.credit());
        }
        if (!job.data().excluded().isEmpty()) {
            warn("excluded", job.data().excluded().cardinality());
        }
        about.remarks().forEach(remark -> report.note(Note.info(Note.READING, remark)));
        return report.build(about.name().isEmpty() ? title : Text.of("title.of", title, about.name()), counts);
    }
}
