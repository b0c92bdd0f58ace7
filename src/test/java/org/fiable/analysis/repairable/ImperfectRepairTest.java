package org.fiable.analysis.repairable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.fiable.Fixtures;
import org.fiable.data.Dataset;
import org.fiable.data.intake.TablePreview;
import org.fiable.data.source.ImportChoices;
import org.fiable.report.Report;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.history.History;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.repairable.ProcessModel;
import org.fiable.stats.repairable.VirtualAgeProcess;
import org.fiable.text.Language;
import org.fiable.validation.FieldBounds;
import org.junit.jupiter.api.Test;

class ImperfectRepairTest {
    private static final List<ProcessModel> BOTH = List.of(ProcessModel.KIJIMA1, ProcessModel.KIJIMA2);

    private static Fleet fleet(ProcessModel model, double q, int systems, long seed) {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
        return Fleet.of(Stream.generate(() -> History.toTime("", 4, FieldBounds.repairs(model, 3, q, 4, random)))
                .limit(systems)
                .toList());
    }

    @Property(seed = "41", tries = 6)
    void aLargeFleetGivesBackItsParameters(@ForAll long seed) {
        var random = new Random(seed);
        ProcessModel model = BOTH.get(random.nextInt(2));
        double q = 0.1 + 0.5 * random.nextDouble();
        List<Double> found = model.fit(fleet(model, q, 300, seed))
                .ifFound()
                .orElseThrow()
                .model()
                .parameters();
        assertThat(found.get(0)).isCloseTo(3, withinPercentage(10));
        assertThat(found.get(1)).isCloseTo(1, withinPercentage(8));
        assertThat(found.get(2)).isCloseTo(q, within(0.08));
    }

    @Property(seed = "42", tries = 10)
    void itIsAtLeastAsLikelyAsTheTwoModelsAtItsEnds(@ForAll long seed) {
        Fleet fleet = fleet(ProcessModel.KIJIMA1, new Random(seed).nextInt(2), 3, seed);
        ToDoubleFunction<ProcessModel> height =
                model -> model.fit(fleet).ifFound().orElseThrow().logLikelihood();
        double ends =
                Math.max(height.applyAsDouble(ProcessModel.CROW), height.applyAsDouble(ProcessModel.WEIBULL_RENEWAL));
        BOTH.forEach(model -> assertThat(height.applyAsDouble(model)).isGreaterThan(ends - 1e-6));
    }

    /** At q = 1 the mean count is that of the power law, (t/η)^β. */
    @Test
    void theSimulatedMeanCountIsCrowsForMinimalRepair() {
        var process = new VirtualAgeProcess(VirtualAgeProcess.Repair.WHOLE_AGE, 1, LocationScaleLaw.weibull(2, 10));
        assertThat(process.curve(new double[] {20, 40})).containsExactly(new double[] {4, 16}, within(0.3));
    }

    @Test
    void qIsPutInWordsAndTheFleetGetsAForecast() {
        Report report = Fixtures.analyse(
                "repairable",
                TablePreview.of(Fixtures.data("simulated/compressors_simulated.csv"), ImportChoices.NONE)
                        .read("")
                        .dataset(),
                "model",
                "kijima2",
                "horizon",
                "2000");
        assertThat(Fixtures.findings(report))
                .contains("repair_partial", "failures_ahead")
                .doesNotContain("next_failure");
    }

    @Test
    void allLeavesItOutAndTooFewFailuresStopNoOtherModel() {
        Dataset few = Fixtures.table("interarrival|30|12|21");
        assertThat(Fixtures.analyse("repairable", few, "model", "all").notes())
                .noneMatch(note -> Language.ENGLISH.say(note.text()).contains("Kijima"));
        Report report = Fixtures.analyse("repairable", few, "model", "crow,kijima1");
        assertThat(report.values()).containsKey("crow.shape").doesNotContainKey("kijima1.q");
        assertThat(Fixtures.codes(report)).contains("no_estimate");
    }
}
