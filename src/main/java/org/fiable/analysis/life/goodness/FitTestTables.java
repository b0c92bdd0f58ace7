package org.fiable.analysis.life.goodness;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fiable.analysis.Effort;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.LifeSections;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.StatedLaw;
import org.fiable.analysis.writing.LawNames;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.Value;
import org.fiable.report.ValueTable;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.exponential.ExponentialFit;
import org.fiable.stats.fit.exponential.KnownShape;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.goodness.Distances;
import org.fiable.stats.goodness.FitTest;
import org.fiable.stats.goodness.PearsonTest;
import org.fiable.stats.goodness.Spacings;
import org.fiable.stats.law.Law;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.repairable.Fleet;
import org.fiable.stats.repairable.TrendTests;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.Tally;
import org.fiable.text.Text;

/**
 * Does each law fit? The p-values come from running the user's plan again.
 *
 * @param samples how many like this one share the budget for simulation
 */
public record FitTestTables(ReportWriter writer, LifeData data, int samples) {
    private static final int FEWEST_FAILURES = 3;
    private static final double MOST_TIED = 0.25;
    private static final double MOST_FOR_SPACINGS = 30_000;

    public void write(List<FittedLaw> fitted) {
        if (!data.hasLifetimes()) {
            return;
        }
        writer.get(CommonOptions.AGAINST).ifPresent(this::stated);
        if (data.test().failures() < FEWEST_FAILURES) {
            return;
        }
        Tally failures = data.sample().failures();
        if (!fitted.isEmpty() && failures.total() - failures.size() > MOST_TIED * failures.total()) {
            writer.tell("ties", Text.exact(failures.total()), failures.size());
        }
        for (FittedLaw fit : fitted) {
            if (fit.model().hasThreshold()) {
                writer.tell("no_fit_test", LawNames.inSentence(fit.model()));
            } else {
                fit.likeliest().ifPresent(likeliest -> family(fit, likeliest.model()));
            }
        }
    }

    private void family(FittedLaw fit, Law law) {
        String key = fit.key() + ".test.";
        var table = ValueTable.tests(fit.key() + "-tests", Text.of("table.fit_tests", fit.name()));
        Function<LifeSample, Optional<Law>> refit = fit.knownShape()
                ? sample -> new KnownShape(sample, writer.get(LifeOptions.SHAPE).orElseThrow())
                        .fit()
                        .ifFound()
                        .map(Fit.Found::model)
                : fit.model()::fitted;
        double weight = fit.model().definition().fitCost();
        boolean exponential = fit.model().has(LawTrait.CONSTANT_HAZARD);
        if (!data.hasExactTimes()) {
            pearson(table, key, law, refit, fit.criteria().parameters(), weight);
        } else if (data.test().failures() <= 1e8) {
            FitTest test = fit.knownShape()
                    ? FitTest.of(data.test(), law, refit)
                    : FitTest.ofFamily(data.test(), fit.model(), law);
            distances(
                    table,
                    key,
                    "row.",
                    test,
                    weight,
                    found -> exponential && data.sample().isComplete()
                            ? Optional.of(
                                    found.modifiedForExponential(data.sample().units()))
                            : Optional.empty());
            if (exponential
                    && data.sample().isSinglyCensored()
                    && !data.test().kind().hasReplacement()
                    && data.test().failures() <= MOST_FOR_SPACINGS) {
                spacings(table, key);
            }
        }
        writer.report().add(LifeSections.FIT, table.footnote(Text.of("footnote.fit_tests")));
    }

    private void stated(StatedLaw stated) {
        var table = ValueTable.tests("stated-tests", Text.of("table.stated_tests", stated.text()));
        if (data.hasExactTimes()) {
            distances(
                    table,
                    "stated.test.",
                    "row.",
                    FitTest.of(data.test(), stated.law(), sample -> Optional.of(stated.law())),
                    1,
                    found -> data.sample().isComplete()
                            ? Optional.of(
                                    found.modifiedForStatedLaw(data.sample().units()))
                            : Optional.empty());
        } else {
            pearson(table, "stated.test.", stated.law(), sample -> Optional.of(stated.law()), 0, 1);
        }
        writer.report().add(LifeSections.ASKED, table.footnote(Text.of("footnote.fit_tests")));
    }

    private void distances(
            ValueTable table,
            String key,
            String labels,
            FitTest test,
            double weight,
            Function<Distances, Optional<Distances>> modify) {
        int runs = runs(data.test().design().cost() * weight);
        Optional<FitTest.Outcome> p = writer.simulation(runs).map(test::pValues);
        Optional<Distances> modified = modify.apply(test.statistics().distances());
        BiConsumer<String, ToDoubleFunction<Distances>> add = (name, statistic) -> {
            double observed = statistic.applyAsDouble(test.statistics().distances());
            if (Double.isFinite(observed)) {
                table.add(
                        key + name,
                        Text.of(labels + name),
                        writer.test(
                                        observed,
                                        p.map(found -> statistic.applyAsDouble(found.distances()))
                                                .orElse(Double.NaN),
                                        "simulated",
                                        runs)
                                .with(
                                        Value.Field.MODIFIED,
                                        modified.map(statistic::applyAsDouble).orElse(Double.NaN)));
            } else {
                table.footnote(Text.of("footnote.infinite_statistic", Text.of(labels + name)));
            }
        };
        add.accept("ks", Distances::ks);
        add.accept("cvm", Distances::cvm);
        add.accept("ad", Distances::ad);
        double msf = test.statistics().msf();
        if (Double.isFinite(msf)) {
            table.add(
                    key + "msf",
                    Text.of("row.msf"),
                    writer.test(msf, p.map(FitTest.Outcome::msf).orElse(Double.NaN), "simulated", runs));
        }
    }

    private void spacings(ValueTable table, String key) {
        var spacings = new Spacings(data.sample());
        LifeTest test = spacings.asTest();
        Law law = ExponentialFit.of(test.failures(), test.totalTime())
                .ifFound()
                .map(Fit.Found::model)
                .orElse(null);
        if (law == null) {
            return;
        }
        distances(
                table,
                key + "spacings_",
                "row.spacings_",
                FitTest.ofFamily(test, LifeModel.EXPONENTIAL, law),
                1,
                found -> Optional.of(found.modifiedForExponential(test.units())));
        if (test.lifetimes().orElseThrow().failures().first() == 0) {
            table.footnote(Text.of("footnote.tied_spacings"));
        }
        Fleet history = spacings.asHistory();
        BiConsumer<String, TrendTests.Trend> add = (name, trend) -> {
            table.add(key + name, Text.of("row." + name), writer.test(trend.statistic(), trend.p(), "durbin"));
            writer.report()
                    .detail(
                            key + name,
                            Map.of(
                                    Value.Field.P_IMPROVING,
                                    trend.pImproving(),
                                    Value.Field.P_WORSENING,
                                    trend.pWorsening()));
        };
        TrendTests.laplace(history).ifPresent(trend -> add.accept("durbin_laplace", trend));
        TrendTests.militaryHandbook(history).ifPresent(trend -> add.accept("durbin_mil189", trend));
        writer.chart(
                LifeSections.of(LifeModel.EXPONENTIAL),
                "spacings",
                () -> FitPlots.spacings(test.lifetimes().orElseThrow(), law, writer.unit()));
    }

    private void pearson(
            ValueTable table,
            String key,
            Law law,
            Function<LifeSample, Optional<Law>> refit,
            int parameters,
            double weight) {
        PearsonTest.of(data.sample())
                .filter(test -> test.freeCells() > parameters)
                .ifPresentOrElse(
                        test -> {
                            int runs = runs(test.freeCells() * Math.max(4, weight) * 5);
                            double p = writer.simulation(runs)
                                    .map(simulation -> test.pValue(law, refit, simulation))
                                    .orElse(Double.NaN);
                            table.add(
                                    key + "pearson",
                                    Text.of("row.pearson"),
                                    writer.test(test.statistic(law), p, "simulated", runs));
                        },
                        () -> writer.tell("no_pearson"));
    }

    private int runs(double cost) {
        int runs = Effort.runsFor((cost + 10) * samples);
        if (runs == 0) {
            writer.tell("too_large_to_simulate");
        } else {
            writer.method(
                    "fit_tests", Text.literal(writer.get(CommonOptions.SEED).toString()));
        }
        return runs;
    }
}
