package org.fiable.analysis.system;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.fiable.analysis.Job;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.result.Memo;
import org.fiable.analysis.writing.Findings;
import org.fiable.report.Lazy;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.system.SystemLife;
import org.fiable.text.Text;

/** The estimates of a system, with limits if some of its components are fits, and the importance of each component. */
final class SystemResult {
    /** Limits of a mean need an integral for each draw, which only small systems can afford. */
    private static final int MOST_FOR_MEAN_LIMITS = 60;

    /** A component at the time at which importance is measured. */
    record Importance(String name, double reliability, double birnbaum, double criticality) {
        /** Rounded, so that like components tie. */
        float rank() {
            return (float) criticality;
        }
    }

    private final Job job;
    private final SystemLife system;
    private final List<SystemLife> draws;
    private final List<String> order;
    private final Estimate mean;
    private final Function<Double, Estimate> reliabilities =
            new Memo<>(time -> estimate(life -> life.reliability(time)));
    private final double importanceTime;
    private final List<Importance> ranked;

    /**
     * Computes them.
     *
     * @param draws systems that carry the uncertainty of fitted components; empty if there are none
     * @param order the components as the user wrote them
     */
    SystemResult(Job job, SystemLife system, List<SystemLife> draws, List<String> order) {
        this.job = job;
        this.system = system;
        this.draws = draws;
        this.order = order;
        mean = !system.ages()
                ? Estimate.NONE
                : system.diagram().size() <= MOST_FOR_MEAN_LIMITS
                        ? estimate(SystemLife::mean)
                        : Estimate.of(system.mean());
        importanceTime = job.get(CommonOptions.AT).stream()
                .mapToDouble(EnteredNumber::value)
                .findFirst()
                .orElseGet(() -> timeToLose(0.5));
        ranked = rank(importanceTime);
    }

    SystemLife system() {
        return system;
    }

    List<String> order() {
        return order;
    }

    Estimate mean() {
        return mean;
    }

    Estimate bLife(double percent) {
        return estimate(life -> life.quantile(percent / 100));
    }

    Estimate reliability(double time) {
        return reliabilities.apply(time);
    }

    double importanceTime() {
        return importanceTime;
    }

    /** The components, the most critical first; like ones keep the user's order. */
    List<Importance> ranked() {
        return ranked;
    }

    Optional<Importance> weakest() {
        return Optional.of(ranked.get(0)).filter(first -> ranked.size() > 1 && first.criticality > 0);
    }

    /** The time by which this share of the reliability that can be lost has been. */
    double timeToLose(double share) {
        double start = system.at(0).fails();
        double fraction = start + share * (system.at(Double.POSITIVE_INFINITY).fails() - start);
        double time = system.ages() && fraction > start ? system.quantile(fraction) : 1;
        return time > 0 && Double.isFinite(time) ? time : 1;
    }

    private Estimate estimate(ToDoubleFunction<SystemLife> quantity) {
        Supplier<double[]> sorted = new Lazy<>(() -> {
            job.effort().checkpoint();
            return draws.parallelStream()
                    .mapToDouble(quantity)
                    .filter(value -> !Double.isNaN(value))
                    .sorted()
                    .toArray();
        });
        return Estimate.ofLife(quantity.applyAsDouble(system), confidence -> limits(sorted.get(), confidence));
    }

    private static Optional<Interval> limits(double[] sorted, Confidence confidence) {
        return sorted.length == 0
                ? Optional.empty()
                : Optional.of(Interval.of(p -> Simulation.quantile(sorted, p), confidence, IntervalMethod.PROPAGATED));
    }

    private List<Importance> rank(double time) {
        List<String> names = system.diagram().names();
        double[] birnbaum = system.importance(time);
        double[] critical = system.criticality(time);
        return order.stream()
                .map(names::indexOf)
                .map(i -> new Importance(
                        names.get(i), system.components().get(i).at(time).works(), birnbaum[i], critical[i]))
                .sorted(Comparator.comparingDouble(part -> -part.rank()))
                .toList();
    }

    /** Draws the findings from these results. */
    void judge(Findings findings) {
        if (system.ages()) {
            findings.get(CommonOptions.AT).stream()
                    .findFirst()
                    .ifPresent(time -> findings.reliability(time, reliability(time.value())));
            findings.find("system_life", findings.time(Text.of("row.mttf"), mean));
            findings.conclude(
                    Double.isInfinite(mean.value()) ? "conclusion.system_endless" : "conclusion.system_mean",
                    findings.display().timePhrase(mean));
        } else {
            findings.find(
                    "system_works", findings.number(Text.of("column.reliability"), Estimate.of(system.reliability(0))));
            findings.conclude("conclusion.system_works", system.reliability(0));
        }
        weakest().ifPresent(first -> {
            long others = ranked.stream()
                    .skip(1)
                    .filter(part -> part.rank() == first.rank())
                    .count();
            findings.find(
                    "weakest_component",
                    Text.literal(first.name),
                    findings.number(Text.of("column.criticality"), Estimate.of(first.criticality)));
            findings.conclude(
                    others == 0 ? "conclusion.weakest" : "conclusion.weakest_tied",
                    first.name,
                    100 * first.criticality,
                    others);
        });
    }
}
