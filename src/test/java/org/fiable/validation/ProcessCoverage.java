package org.fiable.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.history.History;
import org.fiable.stats.history.MeanCumulative;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.repairable.ProcessLimits;
import org.fiable.stats.repairable.ProcessModel;
import org.fiable.stats.trend.PoissonChecks;
import org.fiable.text.Language;
import org.fiable.text.Numbers;
import org.fiable.text.Text;

/** How often the limits of growth models hold the truth, at about 15 failures, and each bound of a fleet. */
public final class ProcessCoverage {
    private static final int FAILURES = 15;
    private static final double SHAPE = 0.6;
    private static final double RATIO = 0.9;
    private static final double MISSION = 5;

    private ProcessCoverage() {}

    private static Fleet history(UniformRandomProvider random, double stop, IntFunction<DoubleBinaryOperator> next) {
        List<Double> times = new ArrayList<>();
        double clock = next.apply(0).applyAsDouble(0, -Math.log(1 - random.nextDouble()));
        while (Double.isNaN(stop) ? times.size() < FAILURES : clock <= stop) {
            times.add(clock);
            clock = next.apply(times.size()).applyAsDouble(clock, -Math.log(1 - random.nextDouble()));
        }
        double[] all = times.stream().mapToDouble(Double::doubleValue).toArray();
        return Fleet.of(List.of(Double.isNaN(stop) ? History.toLastFailure("", all) : History.toTime("", stop, all)));
    }

    /** Λ(t) = t^0.6. */
    static Fleet powerLaw(UniformRandomProvider random, boolean timeStopped) {
        return history(
                random,
                timeStopped ? Math.pow(FAILURES, 1 / SHAPE) : Double.NaN,
                count -> (clock, hazard) -> Math.pow(Math.pow(clock, SHAPE) + hazard, 1 / SHAPE));
    }

    /** Both parameters, the present intensity (so the MTBF), and the next mission's reliability. */
    public static List<Double> of(ProcessModel model, boolean timeStopped, int runs) {
        return Shares.of(runs, random -> {
            boolean crow = model == ProcessModel.CROW;
            Fleet fleet = crow
                    ? powerLaw(random, timeStopped)
                    : history(
                            random,
                            timeStopped ? 35 : Double.NaN,
                            count -> (clock, hazard) -> clock + hazard / Math.pow(RATIO, count));
            double intensity = crow ? SHAPE * Math.pow(fleet.end(), SHAPE - 1) : Math.pow(RATIO, fleet.count());
            double ahead =
                    crow ? Math.pow(fleet.end() + MISSION, SHAPE) - Math.pow(fleet.end(), SHAPE) : intensity * MISSION;
            return model.fit(fleet)
                    .ifFound()
                    .map(fit -> new ProcessLimits(
                            model, fit, fleet, Confidence.USUAL, Optional.of(Simulation.of(random.nextLong(), 999))))
                    .map(limits -> List.of(
                            limits.parameter(0).orElseThrow().contains(crow ? SHAPE : RATIO),
                            limits.parameter(1).orElseThrow().contains(1),
                            limits.intensity().orElseThrow().contains(intensity),
                            limits.proportional(process -> process.hazardAhead(fleet.lead(), MISSION))
                                    .orElseThrow()
                                    .contains(ahead)))
                    .orElse(null);
        });
    }

    /**
     * Systems whose own rates are drawn from a gamma law of mean 1.
     *
     * @param spread the coefficient of variation of those rates
     * @param failures expected of a system that runs to age 1,000
     * @param staggered whether the systems stop at ages from 500 to 1,000, or all at the last
     */
    public record Layout(int systems, double spread, double failures, boolean staggered) {
        /** Under Λ(t) = failures × (t/1000)^shape, on average. */
        Fleet draw(double shape, UniformRandomProvider random) {
            List<History> all = new ArrayList<>();
            for (int k = 0; k < systems; k++) {
                double end = staggered ? 1000 - 500.0 * k / (systems - 1) : 1000;
                double own = failures
                        * (spread == 0
                                ? 1
                                : GammaDistribution.of(1 / (spread * spread), spread * spread)
                                        .createSampler(random)
                                        .sample());
                DoubleStream.Builder times = DoubleStream.builder();
                for (double sum = -Math.log(1 - random.nextDouble());
                        sum < own * Math.pow(end / 1000, shape);
                        sum -= Math.log(1 - random.nextDouble())) {
                    times.add(1000 * Math.pow(sum / own, 1 / shape));
                }
                all.add(History.toTime("s" + k, end, times.build().toArray()));
            }
            return Fleet.of(all);
        }

        String name() {
            return systems + (spread == 0 ? " like" : " unlike") + " systems, " + Numbers.plain(failures)
                    + " failures each" + (staggered ? ", unequal ages" : "");
        }
    }

    public static final List<Layout> FLEETS = List.of(
            new Layout(3, 0, 8, false),
            new Layout(3, 0.7, 8, false),
            new Layout(7, 0, 8, false),
            new Layout(7, 0.7, 8, false),
            new Layout(8, 0.7, 8, false),
            new Layout(20, 0, 8, false),
            new Layout(20, 0.7, 8, false),
            new Layout(10, 0.7, 8, true),
            new Layout(40, 0, 0.1, false),
            new Layout(40, 0.7, 1, true));

    /** Each 95% bound, lower then upper: of the mean count at 800, the constant rate, and Crow's shape and intensity now. */
    public static List<Double> fleetBounds(Layout layout, int runs) {
        var bound = new Confidence(0.95, Confidence.Sides.LOWER);
        double shape = 1.5;
        return Shares.of(runs, random -> {
            Fleet level = layout.draw(1, random);
            Fleet ageing = layout.draw(shape, random);
            boolean differ = PoissonChecks.differ(new PoissonChecks(ageing).sharedRate());
            Optional<ProcessLimits> constant = ProcessModel.HPP
                    .fit(level)
                    .ifFound()
                    .map(fit -> new ProcessLimits(ProcessModel.HPP, fit, level, bound, Optional.empty()));
            Optional<ProcessLimits> crow = ProcessModel.CROW
                    .fit(ageing)
                    .ifFound()
                    .map(fit -> new ProcessLimits(ProcessModel.CROW, fit, ageing, bound, Optional.empty(), differ));
            return Stream.of(
                            LateEntryLevels.sides(
                                    new MeanCumulative(ageing).limits(800, bound),
                                    layout.failures * Math.pow(0.8, shape)),
                            LateEntryLevels.sides(
                                    constant.flatMap(limits -> limits.parameter(0)), layout.failures / 1000),
                            LateEntryLevels.sides(crow.flatMap(limits -> limits.parameter(0)), shape),
                            LateEntryLevels.sides(
                                    crow.flatMap(ProcessLimits::intensity), layout.failures * shape / 1000))
                    .flatMap(Function.identity())
                    .toList();
        });
    }

    static void print(int runs) {
        Shares.header(
                "Fleets: 95% bounds",
                "Mean count, lower",
                "Upper",
                "Constant rate, lower",
                "Upper",
                "Crow β, lower",
                "Upper",
                "Crow intensity, lower",
                "Upper");
        FLEETS.forEach(layout -> Shares.row(layout.name(), fleetBounds(layout, runs)));
        Shares.header("Growth models", "Shape or ratio", "Scale or first rate", "MTBF now", "Next mission");
        for (ProcessModel model : List.of(ProcessModel.CROW, ProcessModel.MORANDA)) {
            String name = Language.ENGLISH.say(Text.named("process", model));
            Shares.row(name + ", stopped at the 15th failure", of(model, false, runs));
            Shares.row(name + ", stopped by time, about 15 failures", of(model, true, runs));
        }
    }
}
