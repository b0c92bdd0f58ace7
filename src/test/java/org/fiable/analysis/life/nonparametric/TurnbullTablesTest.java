package org.fiable.analysis.life.nonparametric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fiable.Fixtures;
import org.fiable.report.Report;
import org.junit.jupiter.api.Test;

class TurnbullTablesTest {
    /** All the mass goes to (1, 2], where one unit is at risk, and five enter later. */
    @Test
    void whatIsNotIdentifiedIsLeftOut() {
        Report report = Fixtures.analyse("life", Fixtures.misleading("left_censored_late_entry"), "at", "0.5,20");
        assertThat(report.values())
                .containsKey("turnbull.reliability@0.5")
                .doesNotContainKey("turnbull.reliability@20");
        assertThat(Fixtures.codes(report)).contains("not_identifiable").doesNotContain("inside_interval");
        report.charts()
                .forEach(chart ->
                        assertThat(chart.plot().series()).as(chart.id()).isNotEmpty());
    }

    /** One of two fails in (1, 2], and one of two in (4, 5], with a late entry between. */
    @Test
    void lateEntryAloneIsNoObstacle() {
        Report report = Fixtures.life("lower,upper,entry|1,2,0|4,5,0|6,,3", "at", "5.5", "only", "empirical");
        assertThat(report.values().get("turnbull.reliability@5.5").value()).isCloseTo(0.25, within(1e-6));
        assertThat(Fixtures.codes(report)).doesNotContain("not_identifiable");
    }
}
