package org.fiable.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fiable.Fixtures;
import org.fiable.report.Value;
import org.fiable.stats.empirical.PlotPoints;
import org.fiable.stats.law.GammaLaw;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.sample.LifeSample;
import org.fiable.validation.Experiment;
import org.fiable.validation.IntervalCoverage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LifeModelTest {
    private static final LifeSample FANS = Fixtures.sample(Fixtures.published("generator_fans"));
    private static final List<LifeModel> REGULAR = Arrays.stream(LifeModel.values())
            .filter(model -> !model.hasThreshold())
            .toList();

    /** From survreg in R 4.2.2. */
    @ParameterizedTest
    @CsvSource({
        "WEIBULL,10.17720426,0.9447814454,-135.1527199",
        "LOGNORMAL,10.14323909,1.679592614,-134.5496482",
        "LOGLOGISTIC,9.9601579,0.8803405471,-135.0083734",
        "NORMAL,11935.90516,6253.782726,-139.9773703",
        "GUMBEL,12980.22239,3974.386552,-141.4417136"
    })
    void locationScaleFitsAgreeWithR(LifeModel model, double location, double spread, double logLikelihood) {
        Fit.Found<Law> fit = model.fit(FANS).ifFound().orElseThrow();
        assertThat(((LocationScaleLaw) fit.model()).location()).isCloseTo(location, withinPercentage(1e-5));
        assertThat(((LocationScaleLaw) fit.model()).spread()).isCloseTo(spread, withinPercentage(1e-5));
        assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(1e-6));
    }

    /** From optim on dgamma and pgamma in R. */
    @Test
    void gammaAgreesWithR() {
        var law = (GammaLaw) LifeModel.GAMMA.fitted(FANS).orElseThrow();
        assertThat(law.shape()).isCloseTo(1.094853438, withinPercentage(1e-3));
        assertThat(law.rate()).isCloseTo(4.273540899e-05, withinPercentage(1e-3));
    }

    /** Exact failures, suspensions, intervals and late entries together. */
    private static LifeSample mixed(long seed, double unit, int copies, boolean counted) {
        var random = new Random(seed);
        var sample = new LifeSample.Builder();
        for (int i = 0; i < 24; i++) {
            double life = unit * 100 * Math.sqrt(-Math.log(random.nextDouble()));
            double count = counted ? copies : 1;
            for (int copy = 0; copy < (counted ? 1 : copies); copy++) {
                sample.span(
                                i % 4 == 1 ? life * 0.7 : life,
                                i % 4 == 0 ? Double.POSITIVE_INFINITY : i % 4 == 1 ? life * 1.2 : life,
                                count)
                        .entry(i % 8 == 2 ? life / 3 : 0, count);
            }
        }
        return sample.build();
    }

    @Property(seed = "1", tries = 30)
    void noNearbyLawIsMoreLikely(@ForAll long seed) {
        LifeSample sample = mixed(seed, 1, 1, true);
        for (LifeModel model : REGULAR) {
            Fit.Found<Law> fit = model.fit(sample).ifFound().orElseThrow();
            assertThat(sample.logLikelihood(fit.model())).isCloseTo(fit.logLikelihood(), within(1e-7));
            for (int nudge = 0; nudge < 2 * model.parameters().size(); nudge++) {
                double[] values = model.parameters().stream()
                        .mapToDouble(parameter -> parameter.of(fit.model()))
                        .toArray();
                values[nudge / 2] *= nudge % 2 == 0 ? 1.001 : 0.999;
                assertThat(sample.logLikelihood(model.law(values))).isLessThan(fit.logLikelihood());
            }
        }
    }

    @Property(seed = "2", tries = 30)
    void theUnitOfTimeChangesOnlyTheScale(@ForAll long seed, @ForAll @IntRange(min = -12, max = 12) int power) {
        double unit = Math.pow(10, power);
        REGULAR.forEach(model -> assertThat(
                        model.fitted(mixed(seed, unit, 1, true)).orElseThrow().quantile(0.6) / unit)
                .isCloseTo(model.fitted(mixed(seed, 1, 1, true)).orElseThrow().quantile(0.6), withinPercentage(1e-3)));
    }

    @Property(seed = "3", tries = 20)
    void countsEqualRepeatedRows(@ForAll long seed) {
        REGULAR.forEach(model ->
                assertThat(model.fitted(mixed(seed, 1, 3, true))).isEqualTo(model.fitted(mixed(seed, 1, 3, false))));
    }

    /** With two points the line is exact: median ranks 0.7/2.4 and 1.7/2.4. */
    @ParameterizedTest
    @EnumSource(names = {"RRX", "RRY"})
    void rankRegressionPassesThroughTwoPoints(FitMethod method) {
        LifeSample sample = LifeSample.complete(10, 40);
        Law law = method.fit(LifeModel.WEIBULL, sample, () -> PlotPoints.of(sample, PlotPoints.Rule.MEDIAN_RANKS))
                .ifFound()
                .orElseThrow()
                .model();
        assertThat(law.failed(10)).isCloseTo(0.7 / 2.4, within(1e-12));
        assertThat(law.failed(40)).isCloseTo(1.7 / 2.4, within(1e-12));
    }

    /** From 400,000 simulated samples in R, each good to about 0.0004. The older tables' 0.859 and 0.955 are slightly high. */
    @ParameterizedTest
    @CsvSource({"10,0.8557", "30,0.9534"})
    void theUnbiasingFactorAgreesWithR(int units, double factor) {
        assertThat(new WeibullEstimators(LifeSample.complete(Grid.linear(1, 9, units))).unbiasingFactor())
                .isCloseTo(factor, within(0.001));
    }

    @Test
    void smallFailureStoppedTestsHoldTheirLevelWhereWaldDoesNot() {
        Experiment test = Experiment.typeTwo(20, 4);
        assertThat(IntervalCoverage.of(LifeModel.WEIBULL, IntervalCoverage.WEIBULL, test, IntervalChoice.AUTO, 600))
                .allSatisfy(share -> assertThat(share).isBetween(92.0, 98.0));
        assertThat(IntervalCoverage.of(LifeModel.WEIBULL, IntervalCoverage.WEIBULL, test, IntervalChoice.WALD, 600)
                        .get(1))
                .isLessThan(78);
    }

    /** For a complete normal sample the pivot is Student's: 3 ± t(0.975; 4)·s/√5, with t = 2.776 and s² = 2.5. */
    @Test
    void simulatedPivotsGiveStudentsInterval() {
        Value mean = Fixtures.life("time|1|2|3|4|5", "model", "normal", "only", "fit")
                .values()
                .get("normal.mean");
        assertThat(mean.upper()).isCloseTo(3 + 2.776 * Math.sqrt(0.5), within(0.08));
        assertThat(mean.lower()).isCloseTo(3 - 2.776 * Math.sqrt(0.5), within(0.08));
    }
}
