package org.fiable.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.repairable.Fleet;
import org.fiable.stats.repairable.History;
import org.fiable.stats.repairable.ProcessLimits;
import org.fiable.stats.repairable.ProcessModel;
import org.fiable.text.Language;
import org.fiable.text.Text;

/** How often 95% limits of the Crow and Moranda models hold the truth, at about 15 failures. */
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

    static void print(int runs) {
        Shares.header("Growth models", "Shape or ratio", "Scale or first rate", "MTBF now", "Next mission");
        for (ProcessModel model : List.of(ProcessModel.CROW, ProcessModel.MORANDA)) {
            String name = Language.ENGLISH.say(Text.named("process", model));
            Shares.row(name + ", stopped at the 15th failure", of(model, false, runs));
            Shares.row(name + ", stopped by time, about 15 failures", of(model, true, runs));
        }
    }
}
