package org.fiable.stats.fit.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fiable.Fixtures;
import org.fiable.report.Value;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.interval.IntervalChoice;
import org.fiable.validation.Experiment;
import org.fiable.validation.IntervalCoverage;
import org.junit.jupiter.api.Test;

class LimitChooserTest {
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
