package org.fiable.analysis.repairable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.fiable.Fixtures;
import org.fiable.report.Report;
import org.fiable.report.Value;
import org.fiable.text.InputException;
import org.junit.jupiter.api.Test;

/** Repaired systems that enter late, in each way of writing them. */
class LateEntryTest {
    private static final String HEADER = "unit,entry,time,status|";

    /** A is seen from new, B and D enter late, and C has a hole from 90 to 120 and ends at a failure. */
    private static final String FLEET = "A,0,40,F|A,40,95,F|A,95,150,F|A,150,200,S|B,50,70,F|B,70,130,F|B,130,180,S"
            + "|C,20,60,F|C,60,90,S|C,120,160,F|C,160,185,F|C,185,220,F|D,80,140,S";

    private static Report run(String table, String... options) {
        return Fixtures.analyse("repairable", Fixtures.table(table), options);
    }

    private static Value get(Report report, String key) {
        return report.values().getOrDefault(key, Value.NONE);
    }

    private static void assertValue(Report report, String key, double expected) {
        assertThat(get(report, key).value()).as(key).isCloseTo(expected, withinPercentage(1e-4));
    }

    /** Values from R: optimize and uniroot on the likelihood over the rows, and survfit. */
    @Test
    void poissonModelsAndTheMeanCountAgreeWithR() {
        Report report = run(HEADER + FLEET, "model", "all", "at", "100,190");
        assertValue(report, "sample.total_time", 560);
        assertValue(report, "hpp.rate", 9.0 / 560);
        assertValue(report, "crow.shape", 1.36149605686);
        assertValue(report, "crow.scale", 0.00222692914059);
        assertValue(report, "crow.loglik", -45.9488126743);
        assertThat(get(report, "crow.shape").lower()).isCloseTo(0.490155052388, within(1e-6));
        assertThat(get(report, "crow.shape").upper()).isCloseTo(2.732696151234, within(1e-6));
        assertValue(report, "log_linear.slope", 0.00429211742308);
        assertValue(report, "delayed_s.rate", 0.00606787216832);
        assertValue(report, "delayed_s.total", 8.62448492669);
        assertValue(report, "mcf@100", 1.0 / 2 + 1.0 / 3 + 1.0 / 3 + 1.0 / 3);
        assertValue(report, "mcf@190", 2.91666666667);
        assertThat(get(report, "crow.shape_unbiased").isDefined()).isFalse();
        assertThat(Fixtures.codes(report)).contains("systems_entered_late", "holes_in_observation");
    }

    /** R's survreg on the gaps 40, 55, 55, 60, 25 and 35, with 50, 50 and 30 still open. */
    @Test
    void renewalUsesOnlyGapsWhoseStartWasSeen() {
        Report report = run(HEADER + FLEET, "model", "hpp,weibull-renewal,moranda", "horizon", "50");
        assertValue(report, "weibull_renewal.shape", 4.70317478244);
        assertValue(report, "weibull_renewal.scale", 53.3701279417);
        assertThat(report.values())
                .containsKey("hpp.predicted_failures")
                .doesNotContainKeys("moranda.ratio", "weibull_renewal.aicc", "weibull_renewal.predicted_failures");
        assertThat(Fixtures.codes(report)).contains("no_estimate", "unseen_gaps");
    }

    /** R's survfit with id and robust = TRUE. */
    @Test
    void theRobustVarianceCountsEachSystemFromItsEntry() {
        var rows = new StringBuilder(HEADER);
        for (int i = 1; i <= 8; i++) {
            for (int k = 1; k <= i % 3 + 1; k++) {
                rows.append(i + "," + 10 * i + "," + (10 * i + k * (7 + i)) + ",F|");
            }
            rows.append(i + "," + 10 * i + "," + (10 * i + 60) + ",S|");
        }
        Report report = run(rows.toString(), "at", "5,100");
        assertValue(report, "mcf@100", 4.516666666667);
        assertThat(get(report, "mcf@100").get(Value.Field.SE)).isCloseTo(0.527768128567, within(1e-9));
        assertThat(report.values()).doesNotContainKey("mcf@5");
        assertThat(Fixtures.codes(report)).contains("ages_not_observed", "before_entry");
    }

    /** In the window (100, 200] the failures are 10, 30, 40 and 80 after entry; the whole gaps are 20, 10 and 40. */
    @Test
    void trendTestsUseTheSystemsOwnWindowHoweverItIsWritten() {
        for (String rows : List.of(
                "A,100,110,F|A,100,130,F|A,100,140,F|A,100,180,F|A,100,200,S",
                "A,,110,F|A,,130,F|A,,140,F|A,,180,F|A,100,200,S",
                "A,100,110,F|A,110,120,S|A,120,130,F|A,130,140,F|A,140,180,F|A,180,190,S|A,190,200,S")) {
            Report report = run(HEADER + rows, "windows", "2");
            double laplace = (160 - 4 * 50) / (100 * Math.sqrt(4.0 / 12));
            assertValue(report, "trend.laplace", laplace);
            assertValue(report, "trend.mil189", -2 * Math.log(0.1 * 0.3 * 0.4 * 0.8));
            assertValue(report, "trend.lewis_robinson", laplace / (Math.sqrt(700.0 / 3) / (70.0 / 3)));
            assertValue(report, "trend.homogeneity", 1);
        }
    }

    @Test
    void theOrderOfRowsChangesNothing() {
        Report first = run(HEADER + FLEET);
        var random = new Random(13);
        List<String> rows = new ArrayList<>(List.of(FLEET.split("\\|")));
        for (int i = 0; i < 5; i++) {
            Collections.shuffle(rows, random);
            Report shuffled = run(HEADER + String.join("|", rows));
            for (String key : List.of("crow.shape", "crow.mtbf", "crow.test.cvm", "trend.laplace", "mcf@220")) {
                assertValue(shuffled, key, get(first, key).value());
            }
        }
    }

    @Test
    void overlappingRowsAreRefused() {
        assertThatThrownBy(() -> run(HEADER + "A,10,40,F|A,30,90,S")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> run(HEADER + "A,10,40,S|A,10,90,F")).isInstanceOf(InputException.class);
    }

    /** The counts in (100, 200] and (200, 400] stand as 1 to 2^β. */
    @Test
    void countsPerPeriodStartAtTheEntry() {
        Report report = run("entry,lower,upper,count|100,100,200,2|100,200,400,8");
        assertValue(report, "hpp.rate", 10.0 / 300);
        assertValue(report, "crow.shape", 2);
    }

    /** The shape is from R. */
    @Test
    void anEndRowWithACountOfZeroEndsObservation() {
        Report report = run(
                "unit,time,count,status|A,200,1,F|A,650,2,F|B,480,1,F|B,600,0,F|A,700,0,S|B,1000,0,S|C,900,0,S|D,1200,0,S",
                "at",
                "700");
        assertValue(report, "sample.units", 4);
        assertValue(report, "sample.failures", 4);
        assertValue(report, "sample.total_time", 3800);
        assertValue(report, "crow.shape", 1.285114451);
        assertValue(report, "mcf@700", 1);
        assertThat(Fixtures.codes(report)).doesNotContain("no_end_of_observation");
    }

    @Test
    void aCountingProcessRowWithNoEventIsTimeObserved() {
        Report report = run("unit,entry,time,count|A,0,40,1|A,40,95,2|A,95,120,0|B,0,110,0");
        assertValue(report, "sample.units", 2);
        assertValue(report, "hpp.rate", 3.0 / 230);
    }

    @Test
    void aFleetOfAgesWithNoEndSaysSo() {
        String fleet = "unit,time|A,10|A,30|B,20|B,50";
        assertThat(Fixtures.codes(run(fleet))).contains("no_end_of_observation");
        assertThat(Fixtures.codes(run(fleet, "stop", "60"))).doesNotContain("no_end_of_observation");
        assertThat(Fixtures.codes(run("time|10|30|50"))).doesNotContain("no_end_of_observation");
    }
}
