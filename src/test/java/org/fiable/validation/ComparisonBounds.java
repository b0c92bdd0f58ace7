package org.fiable.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.analysis.writing.LawNames;
import org.fiable.stats.decision.Outlasting;
import org.fiable.stats.decision.SparesForecast;
import org.fiable.stats.decision.SurvivorForecast;
import org.fiable.stats.decision.TwoFits;
import org.fiable.stats.fit.limits.Uncertainties;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.fit.uncertainty.JointLimits;
import org.fiable.stats.fit.uncertainty.Uncertainty;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.sample.LifeSample;
import org.fiable.text.Language;

/** How often the bounds on two groups' contrasts, and on spares, hold. */
public final class ComparisonBounds {
    private ComparisonBounds() {}

    /** For the ratio of the B10 lives, and the chance of outlasting. */
    private static BoundRow contrast(LifeModel model, Law one, Law other, Function<Law, Experiment> test) {
        double outlasts = Outlasting.chance(Outlasting.odds(one, other));
        return new BoundRow(
                Language.ENGLISH.say(LawNames.of(model)) + ": "
                        + test.apply(one).name(),
                random -> {
                    List<Uncertainty> fits = Stream.of(one, other)
                            .map(law -> test.apply(law).draw(law, random, 2))
                            .flatMap(drawn -> model
                                    .fit(drawn.lifetimes().orElseThrow())
                                    .ifFound()
                                    .map(fit -> Uncertainties.of(model, fit, drawn))
                                    .stream())
                            .toList();
                    if (fits.size() < 2) {
                        return List.of();
                    }
                    var both = new TwoFits(new JointLimits(fits, Trial.LEVEL, Simulation.of(1, 999)));
                    return List.of(
                            new Trial(both.ratio(0.1), one.quantile(0.1) / other.quantile(0.1)),
                            new Trial(both.outlasts(), outlasts));
                });
    }

    /** The truth is how many spares the survivors' positions and the new ones then use. */
    private static BoundRow spares(Law truth, Experiment experiment, int arrivals, double horizon) {
        return new BoundRow(experiment.name() + ", " + arrivals + " new, " + Math.round(horizon) + " ahead", random -> {
            LifeTest test = experiment.draw(truth, random, 2);
            LifeSample sample = test.lifetimes().orElseThrow();
            DoubleStream firsts = DoubleStream.concat(
                    Arrays.stream(sample.suspensions().expanded())
                            .map(age -> truth.quantile(1 - truth.reliability(age) * random.nextDouble()) - age),
                    IntStream.range(0, arrivals)
                            .mapToDouble(i -> horizon * (i + 0.5) / arrivals + truth.quantile(random.nextDouble())));
            double used = firsts.map(first -> DoubleStream.iterate(
                                    first, time -> time <= horizon, time -> time + truth.quantile(random.nextDouble()))
                            .count())
                    .sum();
            var forecast = new SparesForecast(new SurvivorForecast(sample.suspensions()), arrivals, horizon);
            return LifeModel.WEIBULL.fit(sample).ifFound().stream()
                    .map(fit -> forecast.simulate(
                            fit.model(),
                            Uncertainties.of(LifeModel.WEIBULL, fit, test)
                                    .draws()
                                    .get(),
                            Simulation.of(random.nextLong(), 199)))
                    .map(counts -> Trial.of(SurvivorForecast.limits(counts, Trial.LEVEL), used))
                    .toList();
        });
    }

    static List<BoundTable> tables() {
        Law wearing = LocationScaleLaw.weibull(2, 1000);
        Law better = LocationScaleLaw.weibull(1.3, 2500);
        return List.of(
                new BoundTable(
                        "Two groups",
                        List.of("B10 ratio", "Outlasts"),
                        2_000,
                        List.of(
                                contrast(LifeModel.WEIBULL, better, wearing, law -> Experiment.complete(6)),
                                contrast(LifeModel.WEIBULL, better, wearing, law -> Experiment.typeOne(law, 20, 0.3)),
                                contrast(
                                        LifeModel.WEIBULL,
                                        wearing,
                                        wearing,
                                        law -> Experiment.multi(law, 20, 0.9, "about 7 fail")),
                                contrast(
                                        LifeModel.LOGNORMAL,
                                        LifeModel.LOGNORMAL.law(7, 0.5),
                                        LifeModel.LOGNORMAL.law(6.5, 0.8),
                                        law -> Experiment.typeOne(law, 15, 0.5)))),
                new BoundTable(
                        "Spares, Weibull",
                        List.of("Spares used"),
                        1_000,
                        List.of(
                                spares(wearing, Experiment.multi(wearing, 30, 0.9, "about 10 fail"), 0, 500),
                                spares(wearing, Experiment.multi(wearing, 30, 0.9, "about 10 fail"), 10, 2000),
                                spares(wearing, Experiment.typeOne(wearing, 400, 0.1), 50, 2000))));
    }
}
