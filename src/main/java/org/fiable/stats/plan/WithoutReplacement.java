package org.fiable.stats.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fiable.stats.sample.LifeSample;

/** Reduces a test in which failed units are not replaced, so that the times are lifetimes already. */
final class WithoutReplacement {
    private final TestPlan plan;
    private final List<Observation> rows;

    WithoutReplacement(TestPlan plan, List<Observation> rows) {
        this.plan = plan;
        this.rows = new ArrayList<>(rows);
    }

    LifeTest reduce() {
        boolean alwaysMulti = rows.stream().anyMatch(row -> row.isSpan() || row.entry() > 0);
        PlanKind kind = alwaysMulti ? PlanKind.MULTI : plan.kind();
        double listed = rows.stream().mapToDouble(Observation::count).sum();
        double units = plan.unitsGiven(listed);
        double stop = switch (kind) {
            case COMPLETE -> checkComplete(listed, units);
            case MULTI -> checkMulti(listed, units);
            default -> plan.commonStop(rows);
        };
        if (units > listed) {
            rows.add(new Observation(-1, stop, Double.POSITIVE_INFINITY, units - listed, 0, ""));
        }
        var builder = new LifeSample.Builder();
        for (Observation row : rows) {
            boolean neverWatched = row.isSuspension() && row.entry() > 0 && row.entry() == row.lower();
            if (!neverWatched) {
                builder.span(Math.max(row.lower(), row.entry()), row.upper(), row.count())
                        .entry(row.entry(), row.count());
            }
        }
        LifeSample sample = builder.build();
        Design design = switch (kind) {
            case MULTI -> new RandomCensoring(sample);
            case TYPE1 -> new Design.Ordered(units, units, stop, sample.failureCount());
            default -> Design.Ordered.toFailure(units, sample.failureCount());
        };
        return new LifeTest(
                kind,
                units,
                sample.failureCount(),
                sample.totalTime(),
                kind == PlanKind.MULTI ? Double.NaN : stop,
                Optional.of(sample),
                design,
                Collections.unmodifiableList(rows));
    }

    private double checkComplete(double listed, double units) {
        for (Observation row : rows) {
            if (row.isSuspension()) {
                throw new PlanConflict(PlanConflict.Kind.SUSPENSION_IN_COMPLETE, row, 0);
            }
        }
        if (units > listed) {
            throw new PlanConflict(PlanConflict.Kind.UNITS_IN_COMPLETE, listed, units);
        }
        checkMulti(listed, units);
        return Double.NaN;
    }

    private double checkMulti(double listed, double units) {
        if (units > listed && plan.stop().isEmpty()) {
            throw new PlanConflict(PlanConflict.Kind.NEEDS_STOP_FOR_REST, listed, units);
        }
        double stop = plan.stop().orElse(Double.POSITIVE_INFINITY);
        for (Observation row : rows) {
            if (row.lower() > stop) {
                throw new PlanConflict(
                        row.isSuspension()
                                ? PlanConflict.Kind.SUSPENSION_OFF_STOP
                                : PlanConflict.Kind.FAILURE_AFTER_STOP,
                        row,
                        stop);
            }
        }
        return stop;
    }
}
