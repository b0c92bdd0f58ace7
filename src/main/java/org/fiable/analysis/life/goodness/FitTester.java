package org.fiable.analysis.life.goodness;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fiable.analysis.Effort;
import org.fiable.analysis.Job;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.goodness.LawTests.Statistic;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.result.TestResult;
import org.fiable.analysis.writing.Findings;
import org.fiable.analysis.writing.LawNames;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.exponential.ExponentialFit;
import org.fiable.stats.fit.exponential.KnownShape;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.goodness.Distances;
import org.fiable.stats.goodness.FitTest;
import org.fiable.stats.goodness.PearsonTest;
import org.fiable.stats.goodness.Spacings;
import org.fiable.stats.goodness.Tails;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.law.Law;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.Tally;
import org.fiable.stats.trend.TrendTests;
import org.fiable.text.Text;

/**
 * Runs the fit tests. Their p-values come from running the user's plan again.
 *
 * @param samples how many like this one share the budget for simulation
 */
public record FitTester(Job job, LifeData data, int samples) {
    private static final int FEWEST_FAILURES = 3;
    private static final double MOST_FOR_MSF = 5e6;
    private static final double MOST_TIED = 0.25;
    private static final double MOST_FOR_SPACINGS = 30_000;

    public FitTests test(List<FittedLaw> laws) {
        if (!data.hasLifetimes()) {
            return FitTests.NONE;
        }
        Optional<LawTests> stated = job.get(CommonOptions.AGAINST).map(law -> stated(law.law()));
        Map<LifeModel, LawTests> fitted = new LinkedHashMap<>();
        for (FittedLaw fit : laws) {
            if (hasEnoughFailures(data) && !fit.model().hasThreshold()) {
                fit.likeliest().ifPresent(likeliest -> fitted.put(fit.model(), family(fit, likeliest.model())));
            }
        }
        return new FitTests(stated, fitted);
    }

    /** The Kolmogorov–Smirnov test alone of a law fitted to exact times; empty under three failures. */
    public Optional<TestResult> kolmogorov(FittedLaw fit) {
        return fit.likeliest()
                .filter(found -> data.hasExactTimes() && hasEnoughFailures(data))
                .map(found -> distances(
                                FitTest.ofFamily(data.test(), fit.model(), found.model()),
                                fit.model().definition().fitCost(),
                                false,
                                same -> same)
                        .get(Statistic.KS));
    }

    /** Notes what weakens the tests, and why any are missing. */
    public static void explain(Findings findings, LifeData data, List<FittedLaw> laws, FitTests tests) {
        if (data.hasLifetimes() && hasEnoughFailures(data) && !laws.isEmpty()) {
            Tally failures = data.sample().failures();
            if (failures.total() - failures.size() > MOST_TIED * failures.total()) {
                findings.tell("ties", Text.exact(failures.total()), failures.size());
            }
            laws.stream()
                    .filter(fit -> fit.model().hasThreshold())
                    .forEach(fit -> findings.tell("no_fit_test", LawNames.inSentence(fit.model())));
        }
        if (!data.hasExactTimes() && tests.all().anyMatch(law -> law.results().isEmpty())) {
            findings.tell("no_pearson");
        }
        if (tests.all().flatMap(LawTests::all).anyMatch(TestResult::isTooLargeToSimulate)) {
            findings.tell("too_large_to_simulate");
        }
    }

    private static boolean hasEnoughFailures(LifeData data) {
        return data.test().failures() >= FEWEST_FAILURES;
    }

    private LawTests family(FittedLaw fit, Law law) {
        Function<LifeSample, Optional<Law>> refit =
                fit.knownShape() ? this::withKnownShape : again -> fit.model().refitted(again, law);
        double weight = fit.model().definition().fitCost();
        if (!data.hasExactTimes()) {
            return new LawTests(pearson(law, refit, fit.criteria().parameters(), weight), Optional.empty());
        }

        LifeSample sample = data.sample();
        boolean exponential = fit.model().has(LawTrait.CONSTANT_HAZARD);
        // The Mann–Scheuer–Fertig statistic has a term for every failure, tied or not.
        FitTest test = fit.knownShape() || data.test().failures() > MOST_FOR_MSF
                ? FitTest.of(data.test(), law, refit)
                : FitTest.ofFamily(data.test(), fit.model(), law);
        Map<Statistic, TestResult> results = distances(
                test,
                weight,
                exponential && sample.isComplete(),
                found -> found.modifiedForExponential(sample.units()));
        boolean spaced = exponential
                && sample.isSinglyCensored()
                && !data.test().kind().hasReplacement()
                && data.test().failures() <= MOST_FOR_SPACINGS;
        return new LawTests(results, spaced ? spacings() : Optional.empty());
    }

    private Optional<Law> withKnownShape(LifeSample sample) {
        return new KnownShape(sample, job.get(LifeOptions.SHAPE).orElseThrow())
                .fit()
                .ifFound()
                .map(Fit.Found::model);
    }

    private LawTests stated(Law law) {
        Function<LifeSample, Optional<Law>> same = sample -> Optional.of(law);
        LifeSample sample = data.sample();
        return new LawTests(
                data.hasExactTimes()
                        ? distances(
                                FitTest.of(data.test(), law, same),
                                1,
                                sample.isComplete(),
                                found -> found.modifiedForStatedLaw(sample.units()))
                        : pearson(law, same, 0, 1),
                Optional.empty());
    }

    private Map<Statistic, TestResult> distances(
            FitTest test, double weight, boolean hasModified, UnaryOperator<Distances> modify) {
        int runs = runs(data.test().design().cost() * weight);
        var none = new Distances(Double.NaN, Double.NaN, Double.NaN);
        FitTest.Outcome observed = test.statistics();
        Optional<FitTest.Laws> laws = job.simulation(runs).map(test::laws);
        Distances seen = observed.distances();
        Distances modified = hasModified ? modify.apply(seen) : none;
        Map<Statistic, TestResult> results = new EnumMap<>(Statistic.class);
        results.put(
                Statistic.KS,
                TestResult.simulated(seen.ks(), laws.map(FitTest.Laws::ks), runs)
                        .withModified(modified.ks()));
        results.put(
                Statistic.CVM,
                TestResult.simulated(seen.cvm(), laws.map(FitTest.Laws::cvm), runs)
                        .withModified(modified.cvm()));
        results.put(
                Statistic.AD,
                TestResult.simulated(seen.ad(), laws.map(FitTest.Laws::ad), runs)
                        .withModified(modified.ad()));
        if (Double.isFinite(observed.msf())) {
            results.put(
                    Statistic.MSF,
                    TestResult.simulated(
                                    observed.msf(),
                                    laws.map(all -> all.msfP(observed.msf())).orElse(Double.NaN),
                                    runs)
                            .rejecting(laws.map(all -> Tails.both(all.msf())).orElse(Tails.UNKNOWN)));
        }
        return results;
    }

    private Optional<LawTests.SpacingTests> spacings() {
        var spacings = new Spacings(data.sample());
        LifeTest test = spacings.asTest();
        return ExponentialFit.of(test.failures(), test.totalTime()).ifFound().map(fit -> {
            Fleet history = spacings.asHistory();
            Map<Statistic, TestResult> results = distances(
                    FitTest.ofFamily(test, LifeModel.EXPONENTIAL, fit.model()),
                    1,
                    true,
                    found -> found.modifiedForExponential(test.units()));
            return new LawTests.SpacingTests(
                    test.lifetimes().orElseThrow(),
                    fit.model(),
                    results,
                    history,
                    TrendTests.laplace(history),
                    TrendTests.militaryHandbook(history));
        });
    }

    private Map<Statistic, TestResult> pearson(
            Law law, Function<LifeSample, Optional<Law>> refit, int parameters, double weight) {
        Optional<PearsonTest> possible = PearsonTest.of(data.sample()).filter(test -> test.freeCells() > parameters);
        if (possible.isEmpty()) {
            return Map.of();
        }
        PearsonTest test = possible.get();
        int runs = runs(test.freeCells() * Math.max(4, weight) * 5);
        return Map.of(
                Statistic.PEARSON,
                TestResult.simulated(
                        test.statistic(law),
                        job.simulation(runs).map(simulation -> test.simulated(law, refit, simulation)),
                        runs));
    }

    private int runs(double cost) {
        return Effort.runsFor((cost + 10) * samples);
    }
}
