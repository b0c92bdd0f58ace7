package org.fiable.stats.fit.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.simple.RandomSource;
import org.fiable.stats.fit.likelihood.Maximum;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.fit.modified.Factor;
import org.fiable.stats.fit.modified.ModifiedRoot;
import org.fiable.stats.fit.uncertainty.UnitRows;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalChoice;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.plan.PlanKind;
import org.fiable.stats.plan.TestPlan;
import org.fiable.validation.Experiment;
import org.fiable.validation.IntervalCoverage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModifiedLimitsTest {
    private static final Law TRUTH = IntervalCoverage.WEIBULL;
    private static final Quantity B10 = new Quantity.Quantile(0.1);

    private static LawLimits limits(LifeModel model, LifeTest test, Confidence confidence) {
        return model.fit(test.lifetimes().orElseThrow())
                .ifFound()
                .map(fit ->
                        new LimitChooser(IntervalChoice.AUTO, confidence, Optional.empty()).limits(model, fit, test))
                .orElse(LawLimits.NONE);
    }

    private static LifeTest draw(Experiment experiment, int seed) {
        return experiment.draw(TRUTH, RandomSource.XO_RO_SHI_RO_128_PP.create((long) seed), 2);
    }

    @ParameterizedTest
    @EnumSource(names = {"WEIBULL", "GAMMA", "LOGNORMAL", "LOGLOGISTIC", "NORMAL", "GUMBEL"})
    void limitsHoldTheEstimateAndWidenWithTheLevel(LifeModel model) {
        List<Experiment> experiments = List.of(
                Experiment.multi(TRUTH, 12, 0.9, ""),
                Experiment.inspected(15, 300, 600, 900),
                Experiment.lateEntry(TRUTH, 25));
        int checked = 0;
        for (int seed = 0; seed < 12; seed++) {
            LifeTest test = draw(experiments.get(seed % 3), seed);
            for (Law law : model.fitted(test.lifetimes().orElseThrow()).stream().toList()) {
                Interval narrow = limits(model, test, new Confidence(0.6, Confidence.Sides.TWO))
                        .of(B10)
                        .orElseThrow();
                Interval wide = limits(model, test, Confidence.USUAL).of(B10).orElseThrow();
                assertThat(List.of(wide.lower(), narrow.lower(), B10.of(law), narrow.upper(), wide.upper()))
                        .isSorted();
                assertThat(narrow.lower()).isLessThan(narrow.upper());
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(9);
    }

    /** "B10 is t" and "R(t) is 0.9" are one hypothesis, and the band passes through both limits. */
    @ParameterizedTest
    @EnumSource(names = {"WEIBULL", "GAMMA", "LOGNORMAL"})
    void livesReliabilitiesAndBandsAgree(LifeModel model) {
        LawLimits limits = limits(model, draw(Experiment.multi(TRUTH, 20, 0.8, ""), 1), Confidence.USUAL);
        Quantity hazard = Quantity.Hazard.by(limits.of(B10).orElseThrow().lower());
        assertThat(limits.of(hazard).orElseThrow().upper()).isCloseTo(-Math.log(0.9), within(1e-5));
        assertThat(limits.toDraw(hazard).orElseThrow().upper()).isCloseTo(-Math.log(0.9), withinPercentage(0.5));
    }

    @Test
    void aLongTablesSummaryGivesTheCorrectionOfTheWhole() {
        for (Experiment experiment :
                List.of(Experiment.multi(TRUTH, 1500, 0.03, ""), Experiment.lateEntry(TRUTH, 600))) {
            LifeTest test = draw(experiment, 2);
            Law law = LifeModel.WEIBULL.fitted(test.lifetimes().orElseThrow()).orElseThrow();
            Factor<Law> whole = Factor.ofRows(
                    Maximum.of(LifeModel.WEIBULL.definition().likelihood(UnitRows.of(test.rows()), List.of(law)))
                            .orElseThrow());
            ModifiedRoot.Limit exact = new ModifiedRoot<>(List.of(whole))
                    .limits(laws -> Math.log(B10.of(laws.get(0))), Confidence.USUAL)
                    .lower();
            assertThat(Math.log(limits(LifeModel.WEIBULL, test, Confidence.USUAL)
                            .of(B10)
                            .orElseThrow()
                            .lower()))
                    .isCloseTo(exact.modified(), within(0.1 * Math.abs(exact.modified() - exact.plain())));
        }
    }

    /** The scores of two rows sum to 0, so they cannot span two parameters. */
    @Test
    void twoDistinctRowsKeepThePlainRatioAndSaySo() {
        LifeTest test = TestPlan.of(PlanKind.MULTI)
                .apply(List.of(
                        Observation.failure(0, 400, ""),
                        new Observation(1, 1000, Double.POSITIVE_INFINITY, 50, 0, "")));
        assertThat(limits(LifeModel.WEIBULL, test, Confidence.USUAL)
                        .of(B10)
                        .orElseThrow()
                        .method())
                .isEqualTo(IntervalMethod.LIKELIHOOD);
    }
}
