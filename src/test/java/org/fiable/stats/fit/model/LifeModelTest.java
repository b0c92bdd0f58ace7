package org.fiable.stats.fit.model;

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
import org.fiable.stats.fit.Fit;
import org.fiable.stats.law.GammaLaw;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.sample.LifeSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifeModelTest {
    private static final LifeSample FANS = Fixtures.sample(Fixtures.published("generator_fans"));

    /** The laws that have an estimate on any Weibull sample; a third parameter may run to infinity. */
    private static final List<LifeModel> REGULAR = Arrays.stream(LifeModel.values())
            .filter(model -> !model.hasThreshold() && model.parameters().size() <= 2)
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
}
