package org.fiable.analysis.writing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fiable.analysis.Job;
import org.fiable.analysis.Option;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.result.Estimate;
import org.fiable.report.Finding;
import org.fiable.report.Note;
import org.fiable.report.Value;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.interval.Interval;
import org.fiable.text.Text;

/** What an analysis makes of its results before a report is written: findings, the sentences of the conclusion, and notes. */
public final class Findings {
    /** The level of every check on a model. A user who wants narrower limits does not want more warnings. */
    public static final double CHECK_LEVEL = 0.05;

    private static final double SMALLEST_P = 0.001;
    private static final int MOST_ROWS_NAMED = 5;

    private final Job job;
    private final Display display;
    private final List<Finding> verdicts = new ArrayList<>();
    private final List<Text> conclusion = new ArrayList<>();
    private final Set<Note> notes = new LinkedHashSet<>();

    public Findings(Job job) {
        this.job = job;
        display = Display.of(job);
    }

    public <T> T get(Option<T> option) {
        return job.get(option);
    }

    public Display display() {
        return display;
    }

    /** Whether a test of fit, or of an assumption, speaks against a model. */
    public static boolean rejects(double p) {
        return p < CHECK_LEVEL;
    }

    /** For what the user asks to be shown, which goes by the user's level. */
    public boolean isSignificant(double p) {
        return p < display.alpha();
    }

    /** The limits that a verdict goes by, which are two-sided whichever side is shown. */
    public Optional<Interval> limits(Estimate estimate) {
        return estimate.limits(display.confidence().twoSided());
    }

    /** Adds a finding whose verdict is the message {@code finding.code}. */
    public void find(String code, Finding.Measure... numbers) {
        find(code, Text.empty(), numbers);
    }

    /** The same, for a verdict that names its subject. Numbers that are undefined are left out. */
    public void find(String code, Text subject, Finding.Measure... numbers) {
        add(new Finding(
                code,
                Text.of("finding." + code, subject),
                Stream.of(numbers).filter(number -> number.value().isDefined()).toList(),
                Optional.empty()));
    }

    /**
     * Adds a finding whose verdict holds its number, unless that is undefined.
     *
     * @param gloss goes beside the verdict, such as the name of the law
     */
    public void state(String code, Text subject, Finding.Measure number, Text gloss) {
        if (number.value().isDefined()) {
            add(new Finding(
                    code, Text.of("finding." + code, subject, number.amount()), List.of(number), Optional.of(gloss)));
        }
    }

    /** A mean with no end, as where some part never fails, is no finding. */
    public void meanLife(String code, Estimate mean, Text gloss) {
        if (Double.isFinite(mean.value())) {
            state(code, Text.empty(), time(Text.of("row.mttf"), mean), gloss);
        }
    }

    public void add(Finding finding) {
        verdicts.add(finding);
    }

    public Finding.Measure number(Text label, Estimate estimate) {
        return measure(label, estimate, Rounding::number, amount -> amount);
    }

    public Finding.Measure time(Text label, Estimate estimate) {
        return measure(label, estimate, Rounding::number, display.unit()::amount);
    }

    /** A probability or a share, in percent. */
    public Finding.Measure chance(Text label, Estimate estimate) {
        return measure(label, estimate, Rounding::percent, amount -> amount);
    }

    /** A predicted count, whose limits are whole numbers. */
    public Finding.Measure count(Text label, Estimate estimate) {
        return measure(
                label,
                estimate,
                (rounding, count) ->
                        count == Math.rint(count) && count < 100 ? Text.exact(count) : rounding.number(count),
                amount -> amount);
    }

    /** The p-value of a named test. */
    public Finding.Measure pValue(Text test, double p) {
        Text shown = p < SMALLEST_P
                ? Text.of("finding.below", Text.exact(SMALLEST_P))
                : Text.of("finding.equal", new Rounding(p, Math.abs(p - CHECK_LEVEL)).number(p));
        return Finding.Measure.plain(Text.of("finding.p", test), p, shown);
    }

    private Finding.Measure measure(
            Text label, Estimate estimate, BiFunction<Rounding, Double, Text> write, UnaryOperator<Text> withUnit) {
        Display both = display.twoSided();
        Value value = both.value(estimate);
        Rounding rounding = Rounding.of(value);
        Text lower = write.apply(rounding, value.lower());
        if (Double.isInfinite(value.value()) && value.lower() > 0 && Double.isFinite(value.lower())) {
            return new Finding.Measure(
                    label,
                    value,
                    Text.of("finding.at_least", withUnit.apply(lower)),
                    Text.of("finding.sure", both.boundLevel(estimate)));
        }
        Text limits = Double.isNaN(value.lower()) || Double.isNaN(value.upper())
                ? Text.empty()
                : Double.isInfinite(value.upper())
                        ? Text.of("finding.or_more", both.level(), lower)
                        : Text.of("finding.limits", both.level(), lower, write.apply(rounding, value.upper()));
        return new Finding.Measure(label, value, withUnit.apply(write.apply(rounding, value.value())), limits);
    }

    public void conclude(String key, Object... arguments) {
        conclusion.add(Text.of(key, arguments));
    }

    /** Finds, and concludes with, the chance of surviving a time. */
    public void reliability(EnteredNumber time, Estimate chance) {
        Text age = display.exactTime(time.value());
        state("reliability", age, chance(Text.of("row.reliability", time.shown()), chance), Text.empty());
        conclude("conclusion.reliability", age, display.phrase(chance));
    }

    public void note(Note note) {
        notes.add(note);
    }

    public void warn(String code, Object... arguments) {
        note(Note.warning(code, Text.of("note." + code, arguments)));
    }

    public void tell(String code, Object... arguments) {
        note(Note.info(code, Text.of("note." + code, arguments)));
    }

    /** Says why a model has no estimate. */
    public void noEstimate(Text model, Obstacle obstacle, Text detail) {
        note(Note.warning("no_estimate", whyNoEstimate(model, obstacle, detail)));
    }

    public static Text whyNoEstimate(Text model, Obstacle obstacle, Text detail) {
        return Text.of("note.no_estimate", model, Text.named("obstacle", obstacle, detail));
    }

    /** Notes the rows that the user has excluded, and what was remarked when the table was read. */
    public void describeTable() {
        if (!job.data().excluded().isEmpty()) {
            warn(
                    "excluded",
                    job.data().excluded().cardinality(),
                    Text.some(
                            job.data().excluded().stream()
                                    .limit(MOST_ROWS_NAMED + 1L)
                                    .<Text>mapToObj(Text.Row::new)
                                    .toList(),
                            MOST_ROWS_NAMED));
        }
        job.data().about().remarks().forEach(remark -> note(Note.info(Note.READING, remark)));
    }

    public List<Finding> verdicts() {
        return List.copyOf(verdicts);
    }

    public List<Text> conclusion() {
        return List.copyOf(conclusion);
    }

    public List<Note> notes() {
        return List.copyOf(notes);
    }
}
