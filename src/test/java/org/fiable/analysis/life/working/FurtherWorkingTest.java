package org.fiable.analysis.life.working;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fiable.Fixtures;
import org.fiable.analysis.Option;
import org.fiable.analysis.working.Blackboard;
import org.fiable.analysis.writing.LawNames;
import org.fiable.report.Value;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.Quantity;
import org.fiable.text.Language;
import org.junit.jupiter.api.Test;

/** The rest of a course's working, on Proschan's six failures. Figures not derived here are those of classroom.R. */
class FurtherWorkingTest {
    private static final String COMPLETE = "time|194|15|41|29|33|181";
    private static final String TYPE1 = "time,status|15,F|29,F|33,F|41,F|100,S|100,S";
    private static final String TYPE2 = "time,status|15,F|29,F|33,F|41,F|41,S|41,S";
    private static final Language FRENCH = Language.of("fr");

    private static Blackboard work(String table, String options) {
        return new Blackboard(Fixtures.life(table, options.split(" ", -1)));
    }

    private static Value value(Blackboard board, String key) {
        return board.report().values().get(key);
    }

    @Test
    void theModifiedRootIsTheNormalQuantileAtEachLimit() {
        Blackboard board = work(TYPE1, "plan type1 model weibull at 50 only fit");
        assertThat(board.results("weibull.shape", "\\beta_L").get(0)).isCloseTo(0.3161528, within(1e-5));
        assertThat(board.results("weibull.shape", "w").get(0)).isCloseTo(2.3142883, within(1e-4));
        assertThat(board.lines("weibull.shape")).contains("r* = w + ln(q/w)/w = 2.314 + ln(1.019/2.314)/2.314 = 1.960");
        for (String key : List.of("shape", "scale", "mttf", "b@10", "reliability@50")) {
            List<Double> roots = board.results("weibull." + key, "r^{*}");
            assertThat(roots.get(0)).as(key).isCloseTo(1.959964, within(1e-3));
            assertThat(roots.get(1)).as(key).isCloseTo(-1.959964, within(1e-3));
        }
    }

    @Test
    void thePlainRatioIsWorkedForEveryQuantity() {
        Blackboard board = work(TYPE1, "plan type1 model weibull at 50 only fit intervals likelihood");
        for (String key : List.of("scale", "mttf", "b@10", "reliability@50")) {
            assertThat(board.results("weibull." + key, ""))
                    .as(key)
                    .hasSize(2)
                    .allMatch(fall -> Math.abs(fall - 3.841459) < 1e-5);
        }
    }

    @Test
    void theSymmetricIntervalUsesTheObservedInformationUnderCensoring() {
        Blackboard board = work(TYPE1, "plan type1 model weibull only fit");
        assertThat(board.results("weibull.shape_asymptotic", "\\beta_U").get(0))
                .isCloseTo(1.1204374 + 1.959964 * 0.47121, within(1e-4));
        Blackboard complete = work(COMPLETE, "model weibull only fit");
        Value shape = value(complete, "weibull.shape_asymptotic");
        assertThat(complete.results("weibull.shape_asymptotic", "\\beta_L").get(0))
                .isCloseTo(shape.value() * (1 - 1.959964 / Math.PI), within(1e-6));
    }

    /** The mean is 493/6, and the variance 5,620.8. */
    @Test
    void momentsAreWorkedForEveryLawThatHasThem() {
        Blackboard board = work(COMPLETE, "method moments model all only fit");
        assertThat(board.lines("gamma.shape"))
                .containsExactly(
                        "m_1 = (Σ x_i)/n = (15 + 29 + 33 + 41 + 181 + 194)/6 = 82.17",
                        "s² = Σ (x_i - m_1)²/n = 33,720/6 = 5,621",
                        "â = m_1^2/s² = 82.17^2/5,621 = 1.201");
        assertThat(board.results("weibull.shape", "\\hat\\beta").get(0)).isCloseTo(1.097252, within(1e-5));
        assertThat(board.results("weibull.scale", "\\hat\\eta").get(0)).isCloseTo(85.08414, within(1e-4));
        for (LifeModel model : LifeModel.values()) {
            for (Quantity.Parameter parameter : model.parameters()) {
                String key = Option.id(model) + "." + LawNames.key(parameter);
                if (board.report().values().containsKey(key)) {
                    assertThat(board.lines(key)).isNotEmpty();
                }
            }
        }
    }

    /** S = 200 − 6 × 15, and the threshold's lower limit is 15 − (110/6)(40^(1/3) − 1). */
    @Test
    void theShiftedExponentialHasItsMaximumAtTheFirstFailure() {
        Blackboard board = work(TYPE2, "plan type2 model exponential2 only fit");
        assertThat(board.lines("exponential2.loglik"))
                .contains("ℓ(λ, μ) = r ln(λ) - λ (T - n μ) = 4 × ln(λ) - λ × (200 - 6 × μ)");
        assertThat(board.lines("exponential2.rate"))
                .startsWith("S = T - n x_(1) = 200 - 6 × 15 = 110", "λ̂ = r/S = 4/110 = 0.03636");
        assertThat(board.results("exponential2.threshold", "\\mu_L").get(0))
                .isCloseTo(15 - 110 / 6.0 * (Math.cbrt(40) - 1), within(1e-9));
        assertThat(board.results("exponential2.rate_unbiased", "\\tilde\\lambda"))
                .containsExactly(2 / 110.0);
        assertThat(board.results("exponential2.threshold_unbiased", "\\tilde\\mu"))
                .containsExactly(15 - 110 / 18.0);
    }

    /** At the rate 4/200, the last two failures would have taken 50/2 + 50 more. */
    @Test
    void aTypeTwoTestSaysWhatItSaved() {
        Blackboard board = work(TYPE2, "plan type2 model exponential only fit");
        assertThat(board.lines("exponential.expected_duration"))
                .containsExactly(
                        "H_r = Σ_(i ≤ r) 1/(n - i + 1) = 1/6 + 1/5 + 1/4 + 1/3 = 0.95",
                        "E[X_(r)] = H_r/λ̂ = 0.95/0.02 = 47.5");
        assertThat(board.lines("exponential.time_saved")).endsWith("G = 1 - H_r/H_n = 1 - 0.95/2.45 = 0.6122");
        assertThat(board.lines("exponential.wait_saved").get(1)).endsWith("1.5/0.02 = 75");
        assertThat(value(board, "exponential.wait_saved").lower()).isCloseTo(7.92522, within(1e-4));
        assertThat(value(board, "exponential.wait_saved").upper()).isCloseTo(388.0373, within(1e-3));
        assertThat(value(board, "exponential.share_saved").value()).isCloseTo(75.0 / 116, within(1e-12));
        assertThat(work(COMPLETE, "model exponential only fit").rows("working-stops", Language.ENGLISH))
                .contains("4|41|153|0.7887|0.6122");
    }

    @Test
    void eachEstimateOfTheRateHasItsMeanLife() {
        Blackboard complete = work(COMPLETE, "model exponential prior mean:0.01");
        assertThat(value(complete, "exponential.mttf_from_unbiased_rate").value())
                .isCloseTo(493 / 5.0, within(1e-9));
        assertThat(value(complete, "exponential.mttf_from_bayes").value()).isCloseTo(593 / 7.0, within(1e-9));
        assertThat(value(complete, "exponential.mttf_from_plot").value()).isCloseTo(119.007092, within(1e-5));
        assertThat(value(complete, "exponential.spacings_correlation").value()).isCloseTo(-0.9634471, within(1e-7));
        assertThat(value(work(TYPE1, "plan type1 model exponential only fit"), "exponential.mttf_from_count")
                        .value())
                .isCloseTo(100 / Math.log(3), within(1e-9));
    }

    @Test
    void frenchTablesHaveWholeRanksAndTheLimitsTheirParameters() {
        Blackboard board = work(COMPLETE, "model exponential at 20 pointwise exact only fit,empirical");
        assertThat(board.rows("working-ranks", FRENCH).get(1)).startsWith("29|2|");
        assertThat(board.rows("working-exponential", FRENCH)).hasSize(5).contains("3|33|0,5000|-0,6931");
        assertThat(board.lines("km.reliability@20", FRENCH))
                .contains("R_inf = Beta(α/2; S; D + 1) = Beta(0,025; 5; 1 + 1) = 0,3588");
    }
}
