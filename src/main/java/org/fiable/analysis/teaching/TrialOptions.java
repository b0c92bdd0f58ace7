package org.fiable.analysis.teaching;

import java.util.List;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.options.StatedLaw;
import org.fiable.stats.law.Law;
import org.fiable.stats.plan.LifeTestSimulator;
import org.fiable.stats.plan.PlanKind;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** The options that describe a simulated life test, for the simulator and for repeated experiments. */
final class TrialOptions {
    static final Option<StatedLaw> TRUTH = Option.field("truth", "LAW", "weibull(2, 1000)", StatedLaw::parse)
            .described("option.true_law")
            .common();
    static final Option<PlanKind> PLAN = Option.oneOf("plan", "plan", List.of(PlanKind.values()))
            .described("option.simulated_plan")
            .common();
    static final Option<Double> UNITS = Option.field("units", "N", "12", EnteredNumber.whole(1, 10_000))
            .described("option.planned_units")
            .common();
    static final Option<Double> FAILURES = Option.field("failures", "R", "6", EnteredNumber.whole(1, 10_000))
            .described("option.stop_at_failure")
            .common();
    static final Option<Double> STOP = Option.field("stop", "T", "1000", EnteredNumber::positive)
            .described("option.simulated_stop")
            .common();

    private static final double MOST_ROWS = 20_000;

    private TrialOptions() {}

    /** Whether the plan needs the option, if it is one of the two that say when to stop. */
    static boolean suits(Option<?> option, Settings settings) {
        PlanKind kind = settings.orDefault(PLAN);
        return option.equals(FAILURES)
                ? kind.isFailureStopped() && kind != PlanKind.COMPLETE
                : !option.equals(STOP) || !kind.isFailureStopped();
    }

    static LifeTestSimulator simulator(Settings settings) {
        var test = new LifeTestSimulator(
                settings.get(PLAN),
                settings.get(UNITS).intValue(),
                settings.get(FAILURES).intValue(),
                settings.get(STOP));
        Law law = settings.get(TRUTH).law();
        if (test.kind() == PlanKind.TYPE2 && test.failures() > test.units()) {
            throw InputException.of("planning.failures", test.failures(), test.units())
                    .forOption(FAILURES.name());
        }
        if (!(law.reliability(0) > 0.5 && law.quantile(0.5) > 1e-50 && law.quantile(0.999999) < 1e50)) {
            throw InputException.of("teaching.odd_law").forOption(TRUTH.name());
        }
        requireSmall(test.size(law));
        return test;
    }

    static void requireSmall(double rows) {
        if (!(rows <= MOST_ROWS)) {
            throw InputException.of("teaching.too_large", Text.exact(MOST_ROWS));
        }
    }
}
