package org.fiable.stats.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleFunction;
import org.fiable.Fixtures;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.sample.LifeSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestPlanTest {
    private static final String POSITIONS = "unit,time|A,10|A,25|B,30";

    private static LifeTest apply(PlanKind kind, double units, double stop, String table) {
        DoubleFunction<OptionalDouble> given = value -> value > 0 ? OptionalDouble.of(value) : OptionalDouble.empty();
        return new TestPlan(kind, given.apply(units), given.apply(stop)).apply(Fixtures.rows(Fixtures.table(table)));
    }

    /** Total times by hand. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "COMPLETE;0;0;time|10|25|30;65",
                "TYPE1;5;40;time|10|25|30;145",
                "TYPE2;5;0;time|10|25|30;125",
                "MULTI;0;0;time,status|10,F|25,S|30,F;65",
                "TYPE1_REPLACED;3;40;" + POSITIONS + ";120",
                "TYPE2_REPLACED;3;0;" + POSITIONS + ";90",
                "MULTI_REPLACED;0;0;unit,time,status|A,10,F|A,25,F|A,28,S|B,30,F|B,50,S;78",
                "MULTI_TYPE2_REPLACED;0;0;" + POSITIONS + ";55"
            })
    void eachPlanHasItsTotalTime(PlanKind kind, double units, double stop, String table, double total) {
        LifeTest test = apply(kind, units, stop, table);
        assertThat(test.totalTime()).isEqualTo(total);
        assertThat(test.lifetimes().orElseThrow().totalTime()).isEqualTo(total);
    }

    @Test
    void withReplacementLifetimesAreGapsAndAUnitOfAgeZeroIsDropped() {
        LifeSample sample =
                apply(PlanKind.TYPE2_REPLACED, 3, 0, POSITIONS).lifetimes().orElseThrow();
        assertThat(sample.failures().expanded()).containsExactly(10, 15, 30);
        assertThat(sample.suspensions().expanded()).containsExactly(5, 30);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "COMPLETE;0;0;time,status|5,F|9,S;SUSPENSION_IN_COMPLETE;1",
                "TYPE1;0;20;time|5|29;FAILURE_AFTER_STOP;1",
                "TYPE1;0;0;time,status|5,F|7,S|9,S|9,S;SUSPENSION_OFF_STOP;1",
                "TYPE2;0;0;time,status|5,F|9,S;SUSPENSION_OFF_LAST_FAILURE;1",
                "TYPE1;0;0;time|5;NEEDS_STOP;-1",
                "MULTI_REPLACED;0;0;unit,time,status|A,9,S|A,12,F;FAILURE_AFTER_END;1",
                "MULTI_REPLACED;0;0;unit,time,status|A,9,S|B,12,F;POSITION_WITHOUT_END;1"
            })
    void aConflictNamesItsRow(
            PlanKind kind, double units, double stop, String table, PlanConflict.Kind conflict, int row) {
        assertThatThrownBy(() -> apply(kind, units, stop, table))
                .isInstanceOfSatisfying(
                        PlanConflict.class,
                        found -> assertThat(List.of(found.kind(), found.row())).containsExactly(conflict, row));
    }

    /** Under a constant rate, failures minus rate times total time has mean 0 in every plan. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "COMPLETE;0;0;time|10|25|30",
                "TYPE1;5;40;time|10|25|30",
                "TYPE2;5;0;time|10|25|30",
                "MULTI;0;0;time,status|10,F|25,S|30,F|44,S",
                "TYPE1_REPLACED;3;40;" + POSITIONS,
                "TYPE2_REPLACED;3;0;" + POSITIONS,
                "MULTI_TYPE2_REPLACED;0;0;" + POSITIONS
            })
    void eachPlanSimulatesItself(PlanKind kind, double units, double stop, String table) {
        var draw = apply(kind, units, stop, table).design().under(LocationScaleLaw.exponential(0.03));
        List<Double> excess = Simulation.of(1, 10_000)
                .repeat(random -> Optional.of(draw.apply(random))
                        .map(sample -> sample.failureCount() - 0.03 * sample.totalTime()));
        assertThat(excess.stream().mapToDouble(Double::doubleValue).average().orElseThrow())
                .isCloseTo(0, within(0.07));
    }

    @Test
    void simulationGivesTheSameAnswerOnAnyNumberOfCores() throws Exception {
        Callable<List<Double>> work = () -> Simulation.of(5, 2000).repeat(random -> Optional.of(random.nextDouble()));
        assertThat(new ForkJoinPool(1).submit(work).get())
                .isEqualTo(new ForkJoinPool(7).submit(work).get())
                .doesNotHaveDuplicates();
    }
}
