package org.fiable.stats.goodness;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.fiable.stats.fit.LifeModel;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.plan.Design;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.plan.PlanKind;
import org.fiable.stats.sample.LifeSample;

/**
 * Fit statistics, and their p-values from running the plan again under the law and treating each simulated test as
 * the real one was treated.
 */
public final class FitTest {
    /** Four statistics, or four p-values; {@code msf} is NaN where the Mann–Scheuer–Fertig test does not apply. */
    public record Outcome(Distances distances, double msf) {}

    private final LifeTest test;
    private final Law law;
    private final Function<LifeSample, Optional<Law>> refit;
    private final boolean withMsf;

    private FitTest(LifeTest test, Law law, Function<LifeSample, Optional<Law>> refit, boolean withMsf) {
        this.test = test;
        this.law = law;
        this.refit = refit;
        this.withMsf = withMsf;
    }

    /** Of a family, given its maximum-likelihood law. The test must have exact failure times. */
    public static FitTest ofFamily(LifeTest test, LifeModel model, Law fitted) {
        return new FitTest(
                test, fitted, model::fitted, model == LifeModel.WEIBULL && test.design() instanceof Design.Ordered);
    }

    /** Of the laws that any other way of fitting can give. */
    public static FitTest of(LifeTest test, Law fitted, Function<LifeSample, Optional<Law>> refit) {
        return new FitTest(test, fitted, refit, false);
    }

    public Outcome statistics() {
        return measure(test.lifetimes().orElseThrow(), law);
    }

    /** Runs without a failure, or without an estimate, could not have been tested and are left out. */
    public Outcome pValues(Simulation simulation) {
        Outcome observed = compared(test.lifetimes().orElseThrow(), law);
        var draw = test.design().under(law);
        boolean cutAtFailure = test.kind() != PlanKind.TYPE1;
        List<Outcome> runs = simulation.repeat(random -> {
            LifeSample sample = draw.apply(random);
            return cutAtFailure && sample.failures().isEmpty()
                    ? Optional.empty()
                    : refit.apply(sample).map(again -> compared(sample, again));
        });
        ToDoubleFunction<ToDoubleFunction<Outcome>> tail = statistic -> Simulation.upperTail(
                runs.stream().mapToDouble(statistic).filter(value -> !Double.isNaN(value)),
                statistic.applyAsDouble(observed));
        double msf = Double.isNaN(observed.msf)
                ? Double.NaN
                : Math.min(1, 2 * Math.min(tail.applyAsDouble(Outcome::msf), tail.applyAsDouble(run -> -run.msf)));
        return new Outcome(
                new Distances(
                        tail.applyAsDouble(run -> run.distances.ks()),
                        tail.applyAsDouble(run -> run.distances.cvm()),
                        tail.applyAsDouble(run -> run.distances.ad())),
                msf);
    }

    /** A type I test is compared per share of the law seen, without which W² rejects under 4% at a nominal 5%. */
    private Outcome compared(LifeSample sample, Law against) {
        Outcome plain = measure(sample, against);
        double share = against.failed(test.cutFor(sample));
        return test.kind() != PlanKind.TYPE1 || !(share > 0)
                ? plain
                : new Outcome(plain.distances.perShare(share), plain.msf);
    }

    private Outcome measure(LifeSample sample, Law against) {
        return new Outcome(
                Distances.of(sample, against, test.cutFor(sample)), withMsf ? mannScheuerFertig(sample) : Double.NaN);
    }

    /** The mean of the later normalised log spacings over that of the earlier ones. */
    private static double mannScheuerFertig(LifeSample sample) {
        double[] x = sample.failures().expanded();
        if (x.length < 3) {
            return Double.NaN;
        }
        double n = sample.units();
        IntToDoubleFunction expected = i -> Math.log(Math.log((4 * n + 1) / (4 * (n - i) + 3)));
        int half = x.length / 2;
        double early = 0;
        double late = 0;
        double previous = expected.applyAsDouble(1);
        for (int i = 1; i < x.length; i++) {
            double next = expected.applyAsDouble(i + 1);
            double spacing = Math.log(x[i] / x[i - 1]) / (next - previous);
            early += i <= half ? spacing : 0;
            late += i <= half ? 0 : spacing;
            previous = next;
        }
        return late / (x.length - 1 - half) / (early / half);
    }
}
