package org.fiable.stats.empirical;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.numeric.ChiSquared;
import org.fiable.stats.sample.RiskTable;

/**
 * The estimate Σd/Y of a cumulative hazard, or of the mean number of failures of repaired systems.
 *
 * <p>Sources: Nelson 1972, Technometrics 14; Aalen 1978, Annals of Statistics 6.
 */
public final class NelsonAalen {
    private final RiskTable risk;
    private final double[] hazard;
    private final double[] variance;

    public NelsonAalen(RiskTable risk) {
        this.risk = risk;
        hazard = new double[risk.size()];
        variance = new double[risk.size()];
        for (int i = 0; i < risk.size(); i++) {
            double jump = risk.events(i) / risk.atRisk(i);
            hazard[i] = after(i - 1) + jump;
            variance[i] = (i == 0 ? 0 : variance[i - 1]) + jump / risk.atRisk(i);
        }
    }

    public RiskTable risk() {
        return risk;
    }

    /** The estimate just after the event with this index; 0 at index −1. */
    public double after(int index) {
        return index < 0 ? 0 : hazard[index];
    }

    /** NaN past the last observation. */
    public double at(double time) {
        return time > risk.end() ? Double.NaN : after(risk.indexAt(time));
    }

    /** √(Σd/Y²). */
    public double standardError(double time) {
        int index = risk.indexAt(time);
        return time > risk.end() ? Double.NaN : index < 0 ? 0 : Math.sqrt(variance[index]);
    }

    /** Pointwise limits on the log scale; none before the first event. */
    public Optional<Interval> limits(double time, Confidence confidence) {
        return at(time) > 0
                ? Optional.of(Interval.logNormal(at(time), standardError(time), confidence, IntervalMethod.LOG))
                : Optional.empty();
    }

    /**
     * An upper bound that holds with at least this probability at any sample size: (−ln α − Σ ln(1 − a/Y))/a. It is
     * infinite once fewer than {@code least} = a, fixed in advance, are at risk.
     */
    public double finiteSampleBound(double time, double least, double level) {
        if (time > risk.end()) {
            return Double.NaN;
        }
        double[] checked = DoubleStream.concat(
                        Arrays.stream(risk.changes()).filter(at -> at > 0 && at < time), DoubleStream.of(time))
                .toArray();
        if (time > 0 && Arrays.stream(risk.atRiskAt(checked)).anyMatch(present -> present < least)) {
            return Double.POSITIVE_INFINITY;
        }
        double sum = -Math.log1p(-level);
        for (int i = 0; i <= risk.indexAt(time); i++) {
            sum -= risk.events(i) * Math.log1p(-least / risk.atRisk(i));
        }
        return sum / least;
    }

    /**
     * Tests Λ = Λ₀ jointly at increasing times: Σ(ΔΛ̂ − ΔΛ₀)²/v, with v = ∫dΛ₀/Y over each window. Stretches with
     * nothing at risk are left out of both, and a window with none at all costs its degree of freedom.
     */
    public ChiSquared jointTest(DoubleUnaryOperator stated, double[] times) {
        double[] cuts = DoubleStream.concat(Arrays.stream(risk.changes()), Arrays.stream(times))
                .sorted()
                .distinct()
                .toArray();
        double[] present = risk.atRiskAt(cuts);
        double statistic = 0;
        int degrees = 0;
        int cut = 0;
        double previous = 0;
        for (double time : times) {
            double difference = after(risk.indexAt(time)) - (previous == 0 ? 0 : after(risk.indexAt(previous)));
            double spread = 0;
            for (; cut < cuts.length && cuts[cut] <= time; cut++) {
                double expected = stated.applyAsDouble(cuts[cut]) - stated.applyAsDouble(cut == 0 ? 0 : cuts[cut - 1]);
                difference -= present[cut] > 0 ? expected : 0;
                spread += present[cut] > 0 ? expected / present[cut] : 0;
            }
            statistic += spread > 0 ? difference * difference / spread : 0;
            degrees += spread > 0 ? 1 : 0;
            previous = time;
        }
        return new ChiSquared(statistic, degrees);
    }
}
