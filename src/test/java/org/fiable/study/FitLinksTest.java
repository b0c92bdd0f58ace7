package org.fiable.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.fiable.Fixtures;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Effort;
import org.fiable.analysis.Settings;
import org.fiable.data.Dataset;
import org.junit.jupiter.api.Test;

class FitLinksTest {
    private static final Study.Place SYSTEM = new Study.Place(0, 0);
    private static final Study.Place LIFE = new Study.Place(1, 0);

    private static Study study(String components) {
        Dataset data = Fixtures.table("time|10|30");
        var life = new Study.Task("Life", Analyses.named("life").orElseThrow(), Settings.NONE, "");
        return Study.of(
                        Dataset.NONE,
                        new Study.Task(
                                "System",
                                Analyses.named("system").orElseThrow(),
                                Settings.of("structure", "a", "component", components),
                                ""))
                .plus(new Study.Sheet(data.with(data.about().named("Seals")), List.of(life, life.named("Other"))));
    }

    private static String components(Study study) {
        return study.task(SYSTEM).settings().text("component");
    }

    @Test
    void aLinkFollowsItsAnalysisAndItsTableThroughRenaming() {
        Study study = study("a = fit(Seals: Life, weibull)\nb=fit(Seals: Other)\nc=oops");
        Study renamed = study.with(LIFE, study.task(LIFE).named("Field"));
        Dataset data = study.sheet(LIFE).data();
        renamed = renamed.with(1, data.with(data.about().named("Joints")));
        assertThat(components(renamed)).isEqualTo("a = fit(Joints: Field, weibull)\nb=fit(Joints: Other)\nc=oops");
        assertThat(renamed.task(LIFE).id()).isEqualTo(study.task(LIFE).id());
    }

    @Test
    void aLinkToAnAnalysisThatIsRemovedFailsRatherThanFindsAnother() {
        Study study = study("a=fit(Seals)").without(LIFE);
        assertThatThrownBy(() -> study.run(SYSTEM, Effort.full()))
                .hasMessageContaining("no life analysis called “Seals: Life”");
    }

    @Test
    void aCopyGetsAnIdOfItsOwn() {
        Study study = study("a=0.9");
        Study longer = study.plus(1, study.task(LIFE)).plus(study.sheet(LIFE));
        assertThat(Stream.concat(
                        longer.sheets().stream().map(Study.Sheet::id),
                        longer.places().stream().map(place -> longer.task(place).id())))
                .doesNotHaveDuplicates()
                .doesNotContain(Study.NO_ID);
        assertThat(longer.placeOf(study.task(LIFE).id())).contains(LIFE);
    }
}
