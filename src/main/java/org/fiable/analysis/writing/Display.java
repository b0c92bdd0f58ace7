package org.fiable.analysis.writing;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.fiable.analysis.Job;
import org.fiable.analysis.Option;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.result.Decision;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.result.TestResult;
import org.fiable.report.Value;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.text.Text;

/**
 * Shows results as the user asked: at one confidence, on the chosen side, in the data's unit of time.
 *
 * @param chosenAlpha the level at which tests are to be decided by their critical values, if one was given
 */
public record Display(Confidence confidence, Units unit, Optional<Double> chosenAlpha) {
    public static Display of(Job job) {
        return new Display(
                CommonOptions.confidence(job.settings()),
                new Units(job.data().about().timeUnit()),
                job.get(CommonOptions.ALPHA));
    }

    /** The same level on both sides, which is what verdicts go by. */
    public Display twoSided() {
        return new Display(confidence.twoSided(), unit, chosenAlpha);
    }

    /** The level of the tests: the one chosen, or else that which goes with the confidence. */
    public double alpha() {
        return chosenAlpha.orElse(1 - confidence.level());
    }

    /** The confidence level in percent. */
    public Text level() {
        return Text.exact(100 * confidence.level());
    }

    /** The sides shown of a quantity whose cautious side is this one. */
    public Confidence.Sides sides(Confidence.Sides safeSide) {
        return confidence.sides() == Confidence.Sides.SAFE ? safeSide : confidence.sides();
    }

    /** The confidence of an estimate's limits. One that has no safe side keeps both. */
    public Confidence confidenceFor(Estimate estimate) {
        return sides(estimate.safeSide()) == Confidence.Sides.TWO ? confidence.twoSided() : confidence;
    }

    /** The confidence, in percent, with which one of an estimate's limits holds. */
    public Text boundLevel(Estimate estimate) {
        return Text.exact(100 * (1 - confidenceFor(estimate).tail()));
    }

    /** Both limits at the level shown, even if only one is. */
    public Optional<Interval> limits(Estimate estimate) {
        return estimate.limits(confidenceFor(estimate));
    }

    /** An estimate with the limit or limits asked for, and the name of their method. */
    public Value value(Estimate estimate) {
        Confidence.Sides sides = sides(estimate.safeSide());
        Value point = Value.of(estimate.value());
        return limits(estimate).map(limits -> value(point, limits, sides)).orElse(point);
    }

    /** A value with these limits, on sides of their own. */
    public Value value(Value point, Interval limits, Confidence.Sides sides) {
        Value value = point.with(Value.Field.LOWER, sides == Confidence.Sides.UPPER ? Double.NaN : limits.lower())
                .with(Value.Field.UPPER, sides == Confidence.Sides.LOWER ? Double.NaN : limits.upper());
        Text name = Text.named("limits", sides, level(), Text.named("interval", limits.method()));
        return Double.isNaN(value.lower()) && Double.isNaN(value.upper())
                ? value
                : value.by(new Value.Method(Option.id(limits.method()), name));
    }

    public Value value(TestResult test) {
        Value value =
                Value.of(test.statistic()).with(Value.Field.P, test.p()).with(Value.Field.MODIFIED, test.modified());
        if (chosenAlpha.isPresent() && test.hasRegion()) {
            var decision = new Decision(test, alpha());
            value = value.with(Value.Field.CRITICAL_LOWER, decision.region().below())
                    .with(Value.Field.CRITICAL_UPPER, decision.region().above())
                    .ruled(new Value.Ruling(
                            decision.percent(), decision.condition(), decision.rejects(), decision::plot));
        }
        return !test.hasP() || test.reference() == TestResult.Reference.STANDARD
                ? value
                : value.by(new Value.Method(
                        Option.id(test.reference()), Text.named("p", test.reference(), Text.exact(test.size()))));
    }

    /** An estimate and its limits in a sentence: "3,900 h (95%: 2,090 to 22,100)". */
    public Text phrase(Estimate estimate, DoubleFunction<Text> amount, DoubleFunction<Text> limit) {
        Value value = value(estimate);
        Text point = amount.apply(value.value());
        boolean lower = !Double.isNaN(value.lower());
        boolean upper = !Double.isNaN(value.upper());
        if (lower && upper) {
            return Text.of("phrase.between", point, level(), limit.apply(value.lower()), limit.apply(value.upper()));
        }
        return lower || upper
                ? Text.of(
                        lower ? "phrase.at_least" : "phrase.at_most",
                        point,
                        level(),
                        limit.apply(lower ? value.lower() : value.upper()))
                : point;
    }

    public Text timePhrase(Estimate estimate) {
        return phrase(estimate, unit::amount, Text::figure);
    }

    public Text phrase(Estimate estimate) {
        return phrase(estimate, Text::figure, Text::figure);
    }

    /** A time that the user or the data gave, in full and with its unit. */
    public Text exactTime(double time) {
        return unit.amount(Text.exact(time));
    }
}
