package org.fiable.analysis.warranty;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fiable.analysis.Job;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.result.Estimate;
import org.fiable.stats.decision.SurvivorForecast;
import org.fiable.stats.decision.WarrantyForecast;

/**
 * The returns that one fitted law expects.
 *
 * @param each those of each coming period
 * @param soFar those of all the periods up to each
 */
record ReturnForecast(FittedLaw fit, List<Estimate> each, List<Estimate> soFar) {
    private static final int MOST_RUNS = 3_999;
    private static final int FEWEST_RUNS = 999;
    private static final double MOST_DRAWS = 4e6;

    /** Forecasts one of so many samples, which share the budget for simulation. */
    static ReturnForecast of(Job job, WarrantyForecast forecast, FittedLaw fit, int samples) {
        double cohorts =
                Math.min(150, forecast.out().size()) + forecast.future().size();
        int runs =
                (int) Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, MOST_DRAWS / (cohorts * forecast.periods() * samples)));
        Optional<WarrantyForecast.Futures> futures = fit.uncertainty()
                .flatMap(known -> job.simulation(runs)
                        .map(simulation -> forecast.simulate(known.draws().get(), simulation)));
        double[] each = forecast.expected(fit.law());
        double[] soFar = each.clone();
        Arrays.parallelPrefix(soFar, Double::sum);
        return new ReturnForecast(
                fit,
                estimates(each, futures.map(WarrantyForecast.Futures::each)),
                estimates(soFar, futures.map(WarrantyForecast.Futures::soFar)));
    }

    private static List<Estimate> estimates(double[] means, Optional<List<double[]>> counts) {
        return IntStream.range(0, means.length)
                .mapToObj(k -> Estimate.ofRisk(
                        means[k], confidence -> counts.map(all -> SurvivorForecast.limits(all.get(k), confidence))))
                .toList();
    }

    Estimate total() {
        return soFar.get(soFar.size() - 1);
    }
}
