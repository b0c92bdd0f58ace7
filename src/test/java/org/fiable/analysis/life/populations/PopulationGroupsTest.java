package org.fiable.analysis.life.populations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.fiable.Fixtures;
import org.fiable.report.Report;
import org.fiable.stats.decision.Outlasting;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.Law;
import org.fiable.text.Language;
import org.junit.jupiter.api.Test;

class PopulationGroupsTest {
    private static final Law FAST = LifeModel.EXPONENTIAL.law(3);

    private static double outlasts(Law one, Law other) {
        return Outlasting.chance(Outlasting.odds(one, other));
    }

    /** Of two exponential units, one outlasts the other with the other's share of their rates. */
    @Test
    void aMixtureOutlastsPartByPart() {
        Law mixture = LifeModel.MIXTURE.law(0.4, 1, 1.0 / 3, 1, 1);
        assertThat(outlasts(mixture, FAST)).isCloseTo(0.4 * 0.5 + 0.6 * 0.75, within(1e-7));
        assertThat(outlasts(LifeModel.DEFECTIVE.law(0.2, 1, 1), FAST)).isCloseTo(0.2 * 0.75 + 0.8, within(1e-7));
    }

    /** With like defectives, the chance is a half plus half the difference of the fractions. */
    @Test
    void theLotWithFewerDefectivesLastsLongerWhateverItsName() {
        var table = new StringBuilder("time,status,count,lot\n");
        Map.of("A", 10, "B", 40).forEach((lot, failures) -> {
            for (int i = 0; i < 10; i++) {
                table.append(LifeModel.WEIBULL.law(2, 100).quantile((i + 0.5) / 10) + ",F," + failures / 10 + "," + lot
                        + "\n");
            }
            table.append("1000,S," + (100 - failures) + "," + lot + "\n");
        });
        Report report = Fixtures.life(
                table.toString(), "model", "defective", "only", "fit", "by", "lot", "reference", "B", "b-life", "20");
        assertThat(report.values().get("A/defective.outlasts").value()).isCloseTo(0.65, within(1e-5));
        assertThat(report.values()).doesNotContainKey("A/defective.ratio.b@20");
        assertThat(Language.ENGLISH.say(report.findings().get(0).verdict())).startsWith("A outlasts B");
    }
}
