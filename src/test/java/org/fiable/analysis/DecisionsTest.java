package org.fiable.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.Fixtures;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.system.SystemAnalysis;
import org.fiable.data.Dataset;
import org.fiable.data.Edits;
import org.fiable.report.Report;
import org.fiable.report.Value;
import org.fiable.stats.decision.AgeReplacement;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.study.Sample;
import org.fiable.study.Study;
import org.fiable.text.InputException;
import org.fiable.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecisionsTest {
    private static Report system(String structure, String components) {
        return Fixtures.analyse(
                "system",
                Dataset.NONE,
                "structure",
                structure,
                "component",
                components.replace('|', '\n'),
                "at",
                "100");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "series(a,;a=1;A name was expected at character 10",
                "series(a b;a=1;closing bracket",
                "ring(a);a=1;“ring”",
                "kofn(3,a,b);a=1|b=1;from 1 to the number of members, 2",
                "a;a=1.5;probability",
                "a;a=1|a=0.5;twice",
                "a;a=weibull(-1,2);shape must be above 0",
                "a;a=fit(Pumps);no life analysis called “Pumps”"
            })
    void aBadSystemIsRefusedWithItsCause(String structure, String components, String said) {
        assertThatThrownBy(() -> system(structure, components))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(said);
    }

    @Test
    void structuresPastTheLimitsAreRefused() {
        assertThatThrownBy(() -> system("series(".repeat(50_000) + "a", "a=1")).hasMessageContaining("200 deep");
        assertThatThrownBy(() -> system(
                        IntStream.range(0, 1001)
                                .mapToObj(i -> "c" + i)
                                .collect(Collectors.joining(",", "series(", ")")),
                        ""))
                .hasMessageContaining("1,000 components");
        var random = new Random(1);
        String tangle = Stream.generate(() ->
                        random.ints(3, 0, 150).mapToObj(i -> "c" + i).collect(Collectors.joining(",", "series(", ")")))
                .limit(300)
                .collect(Collectors.joining(",", "parallel(", ")"));
        assertThatThrownBy(() -> system(tangle, "")).hasMessageContaining("too intricate");
    }

    /** Two in series of rate 6/493 give exp(−2 × 100λ), with the exact limits of λ carried through: 0.004466 and 0.02367. */
    @Test
    void aComponentFollowsItsFitAndCarriesItsUncertainty() {
        var task = new Study.Task(
                "System",
                new SystemAnalysis(),
                Settings.of(
                        "structure",
                        "series(a, b)",
                        "component",
                        "a=fit(Boeing 7907, exponential)\nb=fit(Boeing 7907, exponential)",
                        "at",
                        "100"),
                "");
        Study study = Study.of(Dataset.NONE, task).plus(Sample.BOEING_7907.sheet(Language.ENGLISH));
        Value alive = study.run(new Study.Place(0, 0), Effort.full()).values().get("system.reliability@100");
        assertThat(alive.value()).isCloseTo(Math.exp(-1200.0 / 493), within(1e-12));
        assertThat(-Math.log(alive.upper()) / 200).isCloseTo(0.004466, withinPercentage(8));
        assertThat(-Math.log(alive.lower()) / 200).isCloseTo(0.02367, withinPercentage(8));
        Study edited = study.with(1, Edits.write(study.sheets().get(1).data(), 0, 0, List.of(List.of("201"))));
        assertThat(edited.run(new Study.Place(0, 0), Effort.full())
                        .values()
                        .get("system.reliability@100")
                        .value())
                .isCloseTo(Math.exp(-2.4), within(1e-12));
    }

    /** Rates of 2/100 and 1/100 add up; without the first mode the mean life trebles. */
    @Test
    void modesCombineInSeries() {
        Map<String, Value> values = Fixtures.life(
                        "time,status,mode|10,F,seal|20,F,seal|30,F,shaft|40,S,",
                        "modes",
                        "true",
                        "model",
                        "exponential",
                        "only",
                        "fit")
                .values();
        assertThat(values.get("combined.mttf").value()).isCloseTo(100.0 / 3, within(1e-7));
        assertThat(values.get("seal/removed.gain").value()).isCloseTo(3, within(1e-7));
    }

    /** Ten survivors at rate 2/1,030 for 100 more. */
    @Test
    void survivorsYieldTheirConditionalChances() {
        Report report = Fixtures.life(
                "time,status,count|10,F,1|20,F,1|100,S,10",
                "model",
                "exponential",
                "horizon",
                "100",
                "costs",
                "1,10",
                "only",
                "fit");
        Value failures = report.values().get("exponential.expected_failures");
        assertThat(failures.value()).isCloseTo(10 * -Math.expm1(-200.0 / 1030), within(1e-12));
        assertThat(failures.lower()).isZero();
        assertThat(failures.upper()).isBetween(5.0, 7.0);
        assertThat(report.values()).doesNotContainKey("exponential.replacement_age");
    }

    /** From optimize and integrate in R. */
    @Test
    void theBestReplacementAgeAgreesWithR() {
        var policy = new AgeReplacement(LocationScaleLaw.weibull(2.5, 1000), 1, 5);
        assertThat(policy.bestAge().orElseThrow()).isCloseTo(493.04696, within(0.01));
        assertThat(new AgeReplacement(LocationScaleLaw.weibull(0.8, 1000), 1, 5).bestAge())
                .isEmpty();
    }

    /** From survreg in R: the deviances of a scale and a shape for each stress, and of an offset that fixes the slope at each limit. */
    @Test
    void acceleratedTestsAndLimitsAgreeWithR() {
        Map<String, Value> values = Fixtures.analyse(
                        "accelerated", Fixtures.published("insulating_fluid"), "law", "power", "use", "20")
                .values();
        assertThat(values.get("accelerated.test.common_shape").value()).isCloseTo(4.1293079, within(1e-5));
        assertThat(values.get("accelerated.test.stress_law").value()).isCloseTo(2.6174916, within(1e-5));
        assertThat(values.get("accelerated.slope").lower()).isCloseTo(-21.914941, within(1e-5));
        assertThat(values.get("accelerated.slope").upper()).isCloseTo(-14.139857, within(1e-5));
        assertThat(values.get("use.b@10").lower()).isCloseTo(993.92279, withinPercentage(0.01));
    }

    /** With no failure allowed, a design at three times the target passes with chance 0.1^(1/3). */
    @Test
    void risksOfADemonstration() {
        Map<String, Value> values = Fixtures.analyse(
                        "plan", Dataset.NONE, "kind", "mtbf", "target", "100", "confidence", "90", "design", "300")
                .values();
        assertThat(values.get("plan.consumer_risk").value()).isCloseTo(0.1, within(1e-9));
        assertThat(values.get("plan.producer_risk").value()).isCloseTo(1 - Math.cbrt(0.1), within(1e-9));
    }

    /** A failure-stopped exponential test always has the ratio χ²(0.975; 12)/χ²(0.025; 12) = 23.337/4.4038. */
    @Test
    void simulatedPrecisionMatchesTheExactRatio() {
        assertThat(Fixtures.analyse(
                                "plan",
                                Dataset.NONE,
                                "kind",
                                "precision",
                                "truth",
                                "exponential(0.01)",
                                "units",
                                "10",
                                "failures",
                                "6")
                        .values()
                        .get("plan.precision.b@10")
                        .value())
                .isCloseTo(23.337 / 4.4038, within(1e-3));
    }

    /** An MTBF of 50 would otherwise be read as a reliability of 50%. */
    @Test
    void anotherQuestionKeepsOnlyWhatStillMeansTheSame() {
        Analysis planning = Analyses.named("plan").orElseThrow();
        Settings typed =
                Settings.of("target", "50", "design", "80", "failures", "2", "units", "7", "confidence", "80%");
        assertThat(planning.adaptedToSubject(typed.with(Map.of("kind", "reliability")))
                        .typed())
                .containsEntry("target", "90%")
                .containsEntry("confidence", "80%")
                .doesNotContainKey("design");
        assertThat(planning.adaptedToSubject(typed.with(Map.of("kind", "type2")))
                        .typed())
                .containsEntry("units", "7")
                .containsEntry("failures", "4");
    }

    @ParameterizedTest
    @CsvSource({"6 000 h, true", "2years, true", "130 °C, true", "1e, false", "soon, false"})
    void aNumberWithAUnitIsRefusedWithAdvice(String typed, boolean advised) {
        assertThatThrownBy(() -> EnteredNumber.number(typed))
                .isInstanceOf(InputException.class)
                .matches(fault -> fault.getMessage().contains("Leave out the unit") == advised);
    }
}
