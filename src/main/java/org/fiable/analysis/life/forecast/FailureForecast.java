package org.fiable.analysis.life.forecast;

import java.util.Optional;
import org.fiable.analysis.Job;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.result.Estimate;
import org.fiable.stats.decision.SparesForecast;
import org.fiable.stats.decision.SurvivorForecast;
import org.fiable.stats.fit.uncertainty.Uncertainty;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.sample.Tally;

/** The failures that one fitted law expects among the units in service, period by period up to a horizon. */
public final class FailureForecast {
    private static final int RUNS = 3_999;
    private static final int RUNS_FOR_MANY = 999;
    private static final int MANY_SAMPLES = 20;

    private final FittedLaw fit;
    private final SurvivorForecast forecast;
    private final double horizon;
    private final double[] lengths;
    private final Optional<double[][]> counts;
    private final Spares spares;

    /** Forecasts one of so many samples, which share the budget for simulation. */
    FailureForecast(Job job, FittedLaw fit, Tally survivors, double horizon, int samples) {
        this.fit = fit;
        this.horizon = horizon;
        forecast = new SurvivorForecast(survivors);
        spares = new Spares(
                job,
                fit,
                new SparesForecast(forecast, job.get(LifeOptions.NEW_UNITS).orElse(0.0), horizon),
                samples);
        lengths = Grid.linear(0, horizon, job.get(LifeOptions.PERIODS).intValue() + 1);
        Optional<Uncertainty> uncertainty = fit.uncertainty().filter(found -> !survivors.isEmpty());
        counts = uncertainty.flatMap(found -> job.simulation(samples > MANY_SAMPLES ? RUNS_FOR_MANY : RUNS)
                .map(simulation -> forecast.simulate(found.draws().get(), lengths, simulation)));
    }

    public FittedLaw fit() {
        return fit;
    }

    public double horizon() {
        return horizon;
    }

    public double survivors() {
        return forecast.survivors().total();
    }

    /** The ends of the periods, from 0 to the horizon. */
    public double[] lengths() {
        return lengths.clone();
    }

    public Estimate total() {
        return within(horizon);
    }

    /** The failures expected up to the end of a period, with prediction limits if they were simulated for this fit. */
    public Estimate within(double ahead) {
        Optional<double[]> sorted = counts.map(all -> all[Tally.floor(lengths, ahead)]);
        return Estimate.ofRisk(
                forecast.expected(fit.law(), ahead),
                confidence -> sorted.map(runs -> SurvivorForecast.limits(runs, confidence)));
    }

    public Spares spares() {
        return spares;
    }
}
