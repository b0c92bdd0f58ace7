package org.fiable.analysis.life.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fiable.analysis.Job;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.life.parametric.LawFits;
import org.fiable.analysis.life.parametric.PoorFit;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.Part;
import org.fiable.stats.sample.Tally;

/**
 * What the fitted laws say of the future, where the user asked.
 *
 * @param failures one for each law, the leading one first
 * @param leadFit the p-value of the leading law's fit test, if that was run for these forecasts alone
 */
public record Forecasts(
        List<FailureForecast> failures, List<ReplacementPolicy> replacements, Optional<Double> leadFit) {
    /** Forecasts one of so many samples, which share the budget for simulation. */
    public static Forecasts of(Job job, LifeData data, LawFits laws, int samples) {
        List<FailureForecast> failures = new ArrayList<>();
        List<ReplacementPolicy> replacements = new ArrayList<>();
        Optional<Double> horizon = job.get(CommonOptions.HORIZON);
        if (horizon.isPresent() && data.hasLifetimes()) {
            Tally survivors = data.inService();
            laws.leadFirst()
                    .forEach(fit -> failures.add(new FailureForecast(job, fit, survivors, horizon.get(), samples)));
        }
        Optional<List<Double>> costs = job.get(LifeOptions.COSTS);
        if (costs.isPresent() && data.test().failures() > 0) {
            laws.fitted()
                    .forEach(fit -> replacements.add(ReplacementPolicy.of(
                            job, fit, costs.get().get(0), costs.get().get(1))));
        }
        boolean untested =
                !job.get(LifeOptions.ONLY).contains(Part.TESTS) && !(failures.isEmpty() && replacements.isEmpty());
        return new Forecasts(
                List.copyOf(failures),
                List.copyOf(replacements),
                laws.lead().filter(fit -> untested).flatMap(fit -> PoorFit.test(job, data, fit, samples)));
    }

    public Optional<FailureForecast> failuresUnder(FittedLaw fit) {
        return failures.stream().filter(one -> one.fit().equals(fit)).findFirst();
    }

    public Optional<ReplacementPolicy> replacementUnder(FittedLaw fit) {
        return replacements.stream().filter(one -> one.fit().equals(fit)).findFirst();
    }
}
