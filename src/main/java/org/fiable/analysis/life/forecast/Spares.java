package org.fiable.analysis.life.forecast;

import java.util.Optional;
import org.fiable.analysis.Job;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.result.Estimate;
import org.fiable.stats.decision.SparesForecast;
import org.fiable.stats.decision.SurvivorForecast;
import org.fiable.text.Text;

/** The spares that one fitted law calls for, with the failures of replacements and of units yet to be installed. */
public final class Spares {
    private static final int MOST_RUNS = 3_999;
    private static final int FEWEST_RUNS = 399;
    private static final double DRAWS = 300_000;

    private final double serviceLevel;
    private final double expected;
    private final Optional<double[]> counts;
    private final boolean byLikelihood;

    /** Forecasts one of so many samples, which share the budget for simulation. */
    Spares(Job job, FittedLaw fit, SparesForecast forecast, int samples) {
        serviceLevel = job.get(LifeOptions.SERVICE_LEVEL);
        expected = forecast.expected(fit.law());
        byLikelihood = fit.isByLikelihood();
        double work = samples * Math.min(expected + forecast.arrivals(), DRAWS / FEWEST_RUNS);
        // Ten simulated futures at least must lie beyond the stock.
        int runs = (int) Math.max(
                10 / (1 - serviceLevel),
                Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, DRAWS / Math.max(work, 15.0 * samples))));
        counts = fit.byLikelihood()
                .flatMap(FittedLaw::uncertainty)
                .filter(found -> Double.isFinite(expected)
                        && forecast.inService().survivors().total() + forecast.arrivals() > 0)
                .flatMap(found -> job.simulation(runs)
                        .map(simulation ->
                                forecast.simulate(found.law(), found.draws().get(), simulation)));
    }

    /** How many will be used, with prediction limits if the fit is by likelihood. */
    public Estimate used() {
        return Estimate.ofRisk(
                expected,
                confidence -> counts.filter(all -> byLikelihood).map(all -> SurvivorForecast.limits(all, confidence)));
    }

    /** The stock that is enough with the chance of the service level; NaN if no futures were simulated. */
    public double stock() {
        return counts.map(all -> SparesForecast.stock(all, serviceLevel)).orElse(Double.NaN);
    }

    /** The service level in percent. */
    Text level() {
        return Text.exact(100 * serviceLevel);
    }
}
