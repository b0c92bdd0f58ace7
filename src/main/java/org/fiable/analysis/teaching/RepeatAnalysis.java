package org.fiable.analysis.teaching;

import java.util.List;
import java.util.Optional;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Draft;
import org.fiable.analysis.Job;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.analysis.Shared;
import org.fiable.analysis.StatedLaw;
import org.fiable.analysis.Typed;
import org.fiable.report.Report;
import org.fiable.report.Section.Heading;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.plan.LifeTestSimulator;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** One test run thousands of times, to show what estimators, intervals and tests do in the long run. */
public final class RepeatAnalysis implements Analysis {
    private enum Topic {
        ESTIMATORS,
        INTERVALS,
        POWER
    }

    static final Option<Double> RUNS =
            Option.field("runs", "N", "2000", Typed.whole(100, 100_000)).common();
    static final Heading MAIN = Heading.open("main");

    private static final Option<Topic> TOPIC =
            Option.oneOf("topic", "topic", List.of(Topic.values())).at(Option.Place.SUBJECT);
    private static final double MOST_WORK = 5e6;

    @Override
    public String command() {
        return "repeat";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                TOPIC,
                TrialOptions.TRUTH,
                TrialOptions.PLAN,
                TrialOptions.UNITS,
                TrialOptions.FAILURES,
                TrialOptions.STOP,
                RUNS,
                Shared.CONFIDENCE,
                Shared.SEED.common());
    }

    @Override
    public Optional<Option<?>> subject() {
        return Optional.of(TOPIC);
    }

    @Override
    public boolean isForTeaching() {
        return true;
    }

    @Override
    public Settings opening() {
        return Settings.of(TrialOptions.PLAN.name(), "type2");
    }

    @Override
    public boolean applies(Option<?> option, Settings settings) {
        return TrialOptions.suits(option, settings);
    }

    @Override
    public Report run(Job job) {
        var draft = new Draft(command(), List.of(MAIN), job);
        draft.listOptions(this);
        StatedLaw truth = job.get(TrialOptions.TRUTH);
        if (truth.model().hasThreshold() || truth.model().reachesBelowZero()) {
            throw InputException.of("planning.positive_law").forOption(TrialOptions.TRUTH.name());
        }
        LifeTestSimulator test = TrialOptions.rehearsal(job.settings());
        if (test.size(truth.law()) * job.get(RUNS) > MOST_WORK) {
            throw InputException.of("teaching.too_much", Text.exact(MOST_WORK)).forOption(RUNS.name());
        }
        draft.simulation(job.get(RUNS).intValue())
                .ifPresentOrElse(
                        simulation -> {
                            switch (job.get(TOPIC)) {
                                case ESTIMATORS -> new EstimatorStudy(draft, truth, test).write(simulation);
                                case INTERVALS -> new IntervalStudy(draft, truth, test).write(simulation);
                                case POWER -> new PowerStudy(draft, truth, test).write(simulation);
                            }
                        },
                        () -> draft.conclude("conclusion.simulating"));
        return draft.finish(title(), Text.of("counts.runs", job.get(RUNS).intValue()));
    }

    /** Says how many runs were left out, and whether any are left. */
    static boolean enough(Draft draft, int kept, Simulation simulation) {
        if (kept < simulation.runs()) {
            draft.tell("runs_left_out", simulation.runs() - kept);
        }
        if (kept < 2) {
            draft.conclude("conclusion.no_runs");
        }
        return kept >= 2;
    }
}
