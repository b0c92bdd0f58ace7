package org.fiable.analysis.teaching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.analysis.Draft;
import org.fiable.analysis.Ladder;
import org.fiable.analysis.Names;
import org.fiable.analysis.Option;
import org.fiable.analysis.StatedLaw;
import org.fiable.report.Axis;
import org.fiable.report.Table;
import org.fiable.report.Value;
import org.fiable.stats.fit.IntervalChoice;
import org.fiable.stats.fit.LifeModel;
import org.fiable.stats.fit.LimitChooser;
import org.fiable.stats.fit.Quantity;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.plan.Rehearsal;
import org.fiable.text.Text;

/** How often each kind of interval holds the truth, with a ladder of the first ones. */
record IntervalStudy(Draft draft, StatedLaw truth, Rehearsal test) {
    private static final int LADDER = 50;
    private static final int PIVOT_RUNS = 4_999;

    void write(Simulation simulation) {
        LifeModel model = truth.model();
        Map<String, Quantity> quantities = new LinkedHashMap<>();
        model.parameters().forEach(parameter -> quantities.put(Names.key(parameter), parameter));
        quantities.put("b@10", new Quantity.Quantile(0.1));
        List<LimitChooser> choosers = Arrays.stream(IntervalChoice.values())
                .map(choice -> new LimitChooser(
                        choice, draft.confidence(), Optional.of(Simulation.of(simulation.seed() + 1, PIVOT_RUNS))))
                .toList();
        // Each run gives its rungs by method, then by quantity.
        List<List<List<Ladder.Rung>>> runs = simulation.repeat(random -> {
            LifeTest run = test.reduce(test.run(truth.law(), time -> time, random));
            return model.fit(run.lifetimes().orElseThrow())
                    .ifFound()
                    .map(fit -> choosers.stream()
                            .map(chooser -> chooser.limits(model, fit, run))
                            .map(limits -> quantities.values().stream()
                                    .flatMap(quantity -> limits
                                            .toDraw(quantity)
                                            .map(found -> new Ladder.Rung(quantity.of(fit.model()), found))
                                            .stream())
                                    .toList())
                            .toList())
                    .filter(rungs -> rungs.stream().allMatch(own -> own.size() == quantities.size()));
        });
        if (!RepeatAnalysis.enough(draft, runs.size(), simulation)) {
            return;
        }
        List<String> keys = List.copyOf(quantities.keySet());
        List<Quantity> all = List.copyOf(quantities.values());
        Function<Quantity, Text> name = quantity -> quantity instanceof Quantity.Parameter parameter
                ? Names.of(model, parameter, draft.unit())
                : Text.of("row.b_life", 10);
        List<List<Text>> rows = new ArrayList<>();
        for (int method = 0; method < choosers.size(); method++) {
            int own = method;
            IntervalChoice choice = IntervalChoice.values()[method];
            double[] shares = IntStream.range(0, all.size())
                    .mapToDouble(i -> runs.stream()
                                    .filter(run -> run.get(own)
                                            .get(i)
                                            .limits()
                                            .contains(all.get(i).of(truth.law())))
                                    .count()
                            / (double) runs.size())
                    .toArray();
            IntStream.range(0, all.size())
                    .forEach(i -> draft.report()
                            .value("coverage." + Option.id(choice) + "." + keys.get(i), Value.of(shares[i])));
            Text label = choice == IntervalChoice.AUTO
                    ? Text.of(
                            "row.plan_method",
                            Text.named(
                                    "interval",
                                    runs.get(0).get(0).get(0).limits().method()))
                    : Text.named("intervals", choice);
            rows.add(Stream.concat(Stream.of(label), Arrays.stream(shares).mapToObj(share -> Text.figure(100 * share)))
                    .toList());
            int last = all.size() - 1;
            if (choice != IntervalChoice.LIKELIHOOD) {
                draft.chart(
                        RepeatAnalysis.MAIN,
                        "ladder-" + Option.id(choice),
                        label,
                        () -> Ladder.of(
                                Axis.log(name.apply(all.get(last))),
                                all.get(last).of(truth.law()),
                                runs.stream()
                                        .limit(LADDER)
                                        .map(run -> run.get(own).get(last))
                                        .toList()));
            }
        }
        draft.report()
                .add(
                        RepeatAnalysis.MAIN,
                        new Table(
                                "coverage",
                                Text.of("table.coverage"),
                                Stream.concat(
                                                Stream.of(Text.empty()),
                                                all.stream().map(name))
                                        .toList(),
                                rows,
                                List.of(Text.of(
                                        "footnote.coverage",
                                        draft.level(),
                                        200
                                                * Math.sqrt(draft.confidence().level()
                                                        * (1
                                                                - draft.confidence()
                                                                        .level())
                                                        / runs.size())))));
        DoubleFunction<Text> percent = share -> Text.figure(100 * share);
        draft.conclude(
                "conclusion.coverage",
                runs.size(),
                draft.level(),
                percent.apply(draft.report().valueOf("coverage.auto.b@10").value()),
                percent.apply(draft.report().valueOf("coverage.likelihood.b@10").value()),
                percent.apply(draft.report().valueOf("coverage.wald.b@10").value()));
    }
}
