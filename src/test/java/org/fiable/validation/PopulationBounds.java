package org.fiable.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fiable.analysis.writing.LawNames;
import org.fiable.stats.fit.limits.LawLimits;
import org.fiable.stats.fit.limits.LimitChooser;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalChoice;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.plan.PlanKind;
import org.fiable.text.Language;

/** How often the bounds of the laws for field data hold, and how often a second part is seen where there is none. */
public final class PopulationBounds {
    public static final Law DEFECTIVE = LifeModel.DEFECTIVE.law(0.2, 1.5, 100);
    public static final Law MIXTURE = LifeModel.MIXTURE.law(0.3, 1.5, 100, 4, 800);
    public static final Law COMPETING = LifeModel.COMPETING.law(0.7, 2000, 5, 800);
    public static final Law GENGAMMA = LifeModel.GENGAMMA.law(6, 0.6, 0.5);

    private static final int RUNS = 400;

    private PopulationBounds() {}

    static List<BoundTable> tables() {
        Law early = LifeModel.WEIBULL.law(1.5, 100);
        Law late = LifeModel.WEIBULL.law(1, 800);
        return List.of(
                table(
                        LifeModel.DEFECTIVE,
                        DEFECTIVE,
                        named("60 units, about 12 fail", Experiment.stopped(60, 300)),
                        Experiment.multi(early, 300, 0.9999, "about 48 fail"),
                        named("300 units, stopped before the plateau", Experiment.stopped(300, 130)),
                        Experiment.inspected(300, 40, 80, 120, 180, 250, 400)),
                table(
                        LifeModel.MIXTURE,
                        MIXTURE,
                        Experiment.complete(40),
                        Experiment.multi(late, 150, 0.9, "about 100 fail"),
                        Experiment.inspected(200, 40, 80, 150, 300, 500, 650, 800, 950),
                        halfLate(400)),
                table(
                        LifeModel.COMPETING,
                        COMPETING,
                        Experiment.complete(40),
                        Experiment.multi(late, 150, 0.9, "about 100 fail")),
                table(
                        LifeModel.GENGAMMA,
                        GENGAMMA,
                        Experiment.complete(30),
                        Experiment.multi(GENGAMMA, 100, 0.99, "about 70 fail")));
    }

    /** Every other unit has already lived to an age of up to 500, and each is watched for 500 more. */
    private static Experiment halfLate(int units) {
        return new Experiment("Half enter late, n = " + units, PlanKind.MULTI, life -> random -> {
            List<Observation> rows = new ArrayList<>();
            while (rows.size() < units) {
                double entry = rows.size() % 2 * 500 * random.nextDouble();
                double time = life.getAsDouble();
                if (time > entry) {
                    rows.add(new Observation(
                            0,
                            Math.min(time, entry + 500),
                            time > entry + 500 ? Double.POSITIVE_INFINITY : time,
                            1,
                            entry,
                            ""));
                }
            }
            return rows;
        });
    }

    private static Experiment named(String name, Experiment experiment) {
        return new Experiment(name, experiment.kind(), experiment.rows());
    }

    private static BoundTable table(LifeModel model, Law truth, Experiment... experiments) {
        List<String> columns = Stream.concat(
                        model.parameters().stream().map(Quantity.Parameter::name), Stream.of("B10", "Λ(t)", "MTTF"))
                .limit(quantities(model, truth).size())
                .toList();
        return new BoundTable(
                Language.ENGLISH.say(LawNames.of(model)),
                columns,
                RUNS,
                Stream.of(experiments)
                        .map(experiment -> row(model, truth, experiment))
                        .toList());
    }

    private static List<Quantity> quantities(LifeModel model, Law truth) {
        return Stream.<Quantity>concat(
                        model.parameters().stream(),
                        Stream.of(new Quantity.Quantile(0.1), Quantity.Hazard.by(truth.quantile(0.15)), Quantity.MEAN))
                .filter(quantity -> Double.isFinite(quantity.of(truth)))
                .toList();
    }

    /** A B-life past the fitted fraction is not printed, so it has no bound to miss. */
    public static BoundRow row(LifeModel model, Law truth, Experiment experiment) {
        var chooser = new LimitChooser(IntervalChoice.AUTO, Trial.LEVEL, Optional.empty());
        var unbounded = new Interval(0, Double.POSITIVE_INFINITY, IntervalMethod.LIKELIHOOD);
        return new BoundRow(experiment.name(), random -> {
            LifeTest test = experiment.draw(truth, random, 2);
            return model.fit(test.lifetimes().orElseThrow())
                    .ifFound()
                    .map(fit -> {
                        LawLimits limits = chooser.limits(model, fit, test);
                        return quantities(model, truth).stream()
                                .map(quantity -> Double.isInfinite(quantity.of(fit.model()))
                                        ? Trial.of(unbounded, quantity.of(truth))
                                        : new Trial(limits.of(quantity), quantity.of(truth)))
                                .toList();
                    })
                    .orElse(List.of());
        });
    }
}
