package org.fiable.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.limits.Uncertainties;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.fit.uncertainty.JointLimits;
import org.fiable.stats.fit.uncertainty.Uncertainty;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.plan.PlanKind;
import org.fiable.stats.plan.TestPlan;
import org.fiable.stats.system.Component;
import org.fiable.stats.system.DecisionDiagram;
import org.fiable.stats.system.Structure;
import org.fiable.stats.system.SystemLife;
import org.fiable.stats.system.SystemLimits;

/** How often the bounds of a system of fitted components hold, and those of combined failure modes. */
public final class SystemBounds {
    private static final Simulation PAIRING = Simulation.of(1, 999);

    private SystemBounds() {}

    /** A component's true law, and how it is tested and fitted. */
    public record Part(LifeModel model, Law truth, Experiment experiment) {
        Uncertainty fit(UniformRandomProvider random) {
            while (true) {
                LifeTest test =
                        experiment.draw(truth, random, model.parameters().size() == 1 ? 0 : 2);
                Optional<Fit.Found<Law>> fit =
                        model.fit(test.lifetimes().orElseThrow()).ifFound();
                if (fit.isPresent()) {
                    return Uncertainties.of(model, fit.get(), test);
                }
            }
        }
    }

    /** For R at the system's true B20 life, B10 and the mean. */
    public static BoundRow row(String label, Structure.Kind kind, int needed, List<Part> parts) {
        Function<List<Law>, SystemLife> systems = systems(kind, needed, parts.size());
        SystemLife truth = systems.apply(parts.stream().map(Part::truth).toList());
        return new BoundRow(
                label,
                random -> trials(parts.stream().map(part -> part.fit(random)).toList(), systems, truth));
    }

    private static Function<List<Law>, SystemLife> systems(Structure.Kind kind, int needed, int size) {
        DecisionDiagram diagram = DecisionDiagram.of(Structure.Group.of(
                kind,
                needed,
                IntStream.range(0, size)
                        .<Structure>mapToObj(i -> new Structure.Part("c" + i))
                        .toList()));
        return laws -> new SystemLife(
                diagram, laws.stream().<Component>map(Component.Ageing::new).toList());
    }

    private static List<Trial> trials(
            List<Uncertainty> fits, Function<List<Law>, SystemLife> systems, SystemLife truth) {
        var limits = new SystemLimits(new JointLimits(fits, Trial.LEVEL, PAIRING), systems);
        return List.of(
                new Trial(limits.reliability(truth.quantile(0.2)), 0.8),
                new Trial(limits.quantile(0.1), truth.quantile(0.1)),
                new Trial(limits.mean(), truth.mean()));
    }

    /** Each unit fails by whichever of two modes comes first, and is a suspension for the other. */
    private static BoundRow modes() {
        List<Law> modes = List.of(LocationScaleLaw.weibull(0.8, 2500), LocationScaleLaw.weibull(3, 1100));
        Function<List<Law>, SystemLife> systems = systems(Structure.Kind.SERIES, 0, 2);
        return new BoundRow("Two failure modes, n = 20, about 15 fail", random -> {
            List<List<Observation>> rows = List.of(new ArrayList<>(), new ArrayList<>());
            for (int unit = 0; unit < 20; unit++) {
                double[] lives = modes.stream()
                        .mapToDouble(law -> law.quantile(random.nextDouble()))
                        .toArray();
                double end = Math.min(1100, Math.min(lives[0], lives[1]));
                for (int k = 0; k < 2; k++) {
                    rows.get(k)
                            .add(
                                    lives[k] == end
                                            ? Observation.failure(0, end, "")
                                            : Observation.suspension(0, end, ""));
                }
            }
            List<Uncertainty> fits = rows.stream()
                    .map(TestPlan.of(PlanKind.MULTI)::apply)
                    .filter(test -> test.failures() >= 2)
                    .flatMap(test -> LifeModel.WEIBULL.fit(test.lifetimes().orElseThrow()).ifFound().stream()
                            .map(fit -> Uncertainties.of(LifeModel.WEIBULL, fit, test)))
                    .toList();
            return fits.size() < 2 ? List.of() : trials(fits, systems, systems.apply(modes));
        });
    }

    static List<BoundTable> tables() {
        Law weibull = IntervalCoverage.WEIBULL;
        Law rate = LocationScaleLaw.exponential(0.001);
        var censored = new Part(LifeModel.WEIBULL, weibull, Experiment.typeOne(weibull, 20, 0.25));
        var complete = new Part(LifeModel.WEIBULL, weibull, Experiment.complete(5));
        var late = new Part(LifeModel.WEIBULL, weibull, Experiment.lateEntry(weibull, 40));
        var rare = new Part(LifeModel.EXPONENTIAL, rate, Experiment.typeOne(rate, 20, 0.1));
        var shifted = new Part(LifeModel.EXPONENTIAL2, LifeModel.EXPONENTIAL2.law(0.002, 100), Experiment.complete(10));
        var three = new Part(LifeModel.WEIBULL3, LifeModel.WEIBULL3.law(2, 600, 100), Experiment.complete(30));
        Structure.Kind series = Structure.Kind.SERIES;
        return List.of(new BoundTable(
                "Systems",
                List.of("R(t)", "B10", "MTTF"),
                250,
                List.of(
                        row("One Weibull fit, complete, n = 5", series, 0, List.of(complete)),
                        row("Five in series, complete, n = 5", series, 0, Collections.nCopies(5, complete)),
                        row("Ten in series, 5 of 20 fail", series, 0, Collections.nCopies(10, censored)),
                        row(
                                "Three in parallel, complete, n = 5",
                                Structure.Kind.PARALLEL,
                                0,
                                Collections.nCopies(3, complete)),
                        row("Two out of three, 5 of 20 fail", Structure.Kind.KOFN, 2, Collections.nCopies(3, censored)),
                        row("Three in series, late entry", series, 0, Collections.nCopies(3, late)),
                        row("Four constant rates in series, 2 of 20 fail", series, 0, Collections.nCopies(4, rare)),
                        row(
                                "Two shifted exponential laws and a Weibull law",
                                series,
                                0,
                                List.of(shifted, shifted, censored)),
                        row("Two three-parameter Weibull laws, n = 30", series, 0, List.of(three, three)),
                        modes())));
    }
}
