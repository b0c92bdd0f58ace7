package org.fiable.stats.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.Tally;

/** Reduces a test in which a failed unit is replaced at once: lifetimes are the gaps at each position. */
final class WithReplacement {
    private final TestPlan plan;
    private final List<Observation> rows;
    private final PlanKind kind;
    private final double failures;

    WithReplacement(TestPlan plan, List<Observation> rows) {
        this.plan = plan;
        this.rows = rows;
        kind = plan.kind();
        failures = rows.stream()
                .filter(row -> !row.isSuspension())
                .mapToDouble(Observation::count)
                .sum();
    }

    LifeTest reduce() {
        for (Observation row : rows) {
            if (row.isSpan() || row.entry() > 0) {
                throw new PlanConflict(PlanConflict.Kind.NOT_CLOCK_TIMES, row, 0);
            }
        }
        boolean oneStop = kind == PlanKind.TYPE1_REPLACED || kind == PlanKind.TYPE2_REPLACED;
        double stop = oneStop ? plan.commonStop(rows) : Double.NaN;
        boolean labelled = rows.stream().anyMatch(row -> !row.position().isEmpty());
        double ends = rows.stream()
                .filter(Observation::isSuspension)
                .mapToDouble(Observation::count)
                .sum();
        return labelled || plan.units().orElse(ends) == 1 ? byPosition(stop) : pooled(stop, ends);
    }

    private LifeTest byPosition(double commonStop) {
        List<Position> positions = Position.of(rows);
        double units = plan.unitsGiven(positions.size());
        var sample = new LifeSample.Builder();
        var ends = new Tally.Builder();
        List<Observation> all = new ArrayList<>();
        for (Position position : positions) {
            double end = Double.isNaN(commonStop) ? endOf(position) : commonStop;
            double clock = 0;
            for (Observation failure : position.failures()) {
                sample.failure(failure.lower() - clock, 1).failure(0, failure.count() - 1);
                clock = failure.lower();
            }
            sample.suspension(end - clock, end > clock ? 1 : 0);
            ends.add(end, 1);
            all.addAll(position.failures());
            all.add(Observation.suspension(position.end().map(Observation::row).orElse(-1), end, position.label()));
        }
        double idle = units - positions.size();
        if (idle > 0) {
            double end = Double.isNaN(commonStop) ? endOfUnlisted(positions.size(), units) : commonStop;
            sample.suspension(end, idle);
            ends.add(end, idle);
            all.add(new Observation(-1, end, Double.POSITIVE_INFINITY, idle, 0, ""));
        }
        return test(ends.build(), commonStop, Optional.of(sample.build()), all);
    }

    private double endOf(Position position) {
        if (kind == PlanKind.MULTI_REPLACED) {
            return position.clockEnd(plan.stop())
                    .orElseThrow(() -> new PlanConflict(
                            PlanConflict.Kind.POSITION_WITHOUT_END,
                            position.failures().get(position.failures().size() - 1),
                            0));
        }
        double last = position.lastFailure();
        position.end()
                .filter(row -> row.lower() != last || position.failures().isEmpty())
                .ifPresent(row -> {
                    throw new PlanConflict(
                            position.failures().isEmpty()
                                    ? PlanConflict.Kind.POSITION_WITHOUT_FAILURE
                                    : PlanConflict.Kind.SUSPENSION_OFF_LAST_FAILURE,
                            row,
                            last);
                });
        if (plan.stop().isPresent()) {
            throw new PlanConflict(
                    PlanConflict.Kind.STOP_OFF_LAST_FAILURE, last, plan.stop().getAsDouble());
        }
        return last;
    }

    private double endOfUnlisted(double listed, double units) {
        if (kind == PlanKind.MULTI_TYPE2_REPLACED) {
            throw new PlanConflict(PlanConflict.Kind.POSITION_WITHOUT_FAILURE, listed, units);
        }
        return plan.stop().orElseThrow(() -> new PlanConflict(PlanConflict.Kind.NEEDS_STOP_FOR_REST, listed, units));
    }

    /** Without labels the suspensions say when each position stopped, but not which failures were its own. */
    private LifeTest pooled(double commonStop, double listed) {
        if (kind == PlanKind.MULTI_TYPE2_REPLACED) {
            throw new PlanConflict(PlanConflict.Kind.NEEDS_POSITIONS, 0, 0);
        }
        double units = plan.unitsGiven(listed);
        if (units == 0) {
            throw new PlanConflict(
                    kind == PlanKind.MULTI_REPLACED ? PlanConflict.Kind.NEEDS_ENDS : PlanConflict.Kind.NEEDS_UNITS,
                    0,
                    0);
        }
        var builder = new Tally.Builder();
        rows.stream().filter(Observation::isSuspension).forEach(row -> builder.add(row.lower(), row.count()));
        if (units > listed) {
            builder.add(Double.isNaN(commonStop) ? endOfUnlisted(listed, units) : commonStop, units - listed);
        }
        Tally ends = builder.build();
        for (Observation row : rows) {
            if (row.lower() > ends.last()) {
                throw new PlanConflict(PlanConflict.Kind.FAILURE_AFTER_STOP, row, ends.last());
            }
        }
        List<Observation> all =
                new ArrayList<>(rows.stream().filter(row -> !row.isSuspension()).toList());
        all.add(Observation.suspension(-1, ends.last(), ""));
        return test(
                ends,
                commonStop,
                failures == 0 ? Optional.of(LifeSample.of(Tally.EMPTY, ends)) : Optional.empty(),
                all);
    }

    private LifeTest test(Tally ends, double stop, Optional<LifeSample> sample, List<Observation> all) {
        Design design = switch (kind) {
            case MULTI_TYPE2_REPLACED -> Design.Ordered.toFailure(failures, failures);
            case TYPE2_REPLACED -> new Design.RenewalToFailure(ends.total(), failures);
            default -> new Design.RenewalToTime(ends, failures);
        };
        return new LifeTest(
                kind, ends.total(), failures, ends.sum(time -> time), stop, sample, design, List.copyOf(all));
    }
}
