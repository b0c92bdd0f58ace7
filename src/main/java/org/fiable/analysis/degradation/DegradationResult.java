package org.fiable.analysis.degradation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fiable.analysis.Job;
import org.fiable.analysis.result.Estimate;
import org.fiable.stats.degradation.Crossing;
import org.fiable.stats.degradation.PathChoice;
import org.fiable.stats.degradation.PathModel;
import org.fiable.stats.degradation.UnitPath;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/**
 * Every unit's path and, once there is a threshold, its crossing.
 *
 * @param rising whether units fail by rising to the threshold
 * @param choice how near each shape of path comes to the readings
 * @param leftOut how many readings are at time 0, where the model cannot hold them
 */
record DegradationResult(
        PathModel model, Optional<Double> threshold, boolean rising, List<Unit> units, PathChoice choice, int leftOut) {

    /** A unit with its fitted path. */
    record Unit(MeasuredUnit measured, UnitPath path, Optional<Crossing> crossing) {
        String name() {
            return measured.name();
        }

        boolean is(Crossing.Kind kind) {
            return crossing.filter(found -> found.kind() == kind).isPresent();
        }

        double time() {
            return crossing.orElseThrow().time();
        }

        /** A unit that had failed by time 0 had no life. */
        boolean hasLife() {
            return crossing.isPresent() && !(is(Crossing.Kind.ALREADY) && time() == 0);
        }
    }

    /**
     * Fits every unit.
     *
     * @throws InputException if the model cannot hold a reading or the threshold
     */
    static DegradationResult of(Job job, List<MeasuredUnit> all) {
        PathModel model = job.get(DegradationAnalysis.PATH);
        Optional<Double> threshold = job.get(DegradationAnalysis.THRESHOLD);
        Text name = Text.named("path", model);
        if (threshold.filter(value -> !model.holdsReading(value)).isPresent()) {
            throw InputException.of("degradation.outside", Text.exact(threshold.get()), name)
                    .forOption(DegradationAnalysis.THRESHOLD.name());
        }
        List<MeasuredUnit> held = heldBy(all, model);
        if (held.isEmpty()) {
            throw InputException.of("degradation.only_zero").forOption(DegradationAnalysis.PATH.name());
        }
        for (MeasuredUnit unit : held) {
            unit.firstOutside(model).ifPresent(i -> {
                throw InputException.of(
                                "rows.in_column",
                                job.data().headers().get(unit.column()),
                                Text.of("degradation.outside", Text.exact(unit.readings()[i]), name))
                        .atRow(unit.rows()[i]);
            });
        }
        List<UnitPath> paths = held.stream().map(unit -> unit.path(model)).toList();
        boolean rising =
                threshold.filter(value -> Crossing.areRising(paths, value)).isPresent();
        return new DegradationResult(
                model,
                threshold,
                rising,
                IntStream.range(0, held.size())
                        .mapToObj(i -> new Unit(
                                held.get(i),
                                paths.get(i),
                                threshold.map(value -> Crossing.of(paths.get(i), value, rising))))
                        .toList(),
                choice(all),
                readings(all) - readings(held));
    }

    private static List<MeasuredUnit> heldBy(List<MeasuredUnit> units, PathModel model) {
        return units.stream()
                .map(unit -> unit.heldBy(model))
                .filter(unit -> unit.size() > 0)
                .toList();
    }

    private static int readings(List<MeasuredUnit> units) {
        return units.stream().mapToInt(MeasuredUnit::size).sum();
    }

    /** The shapes that can be fitted, compared on the readings after time 0, which all of them hold. */
    private static PathChoice choice(List<MeasuredUnit> all) {
        List<MeasuredUnit> later = heldBy(all, PathModel.POWER);
        Map<PathModel, List<UnitPath>> paths = new EnumMap<>(PathModel.class);
        for (PathModel model : PathModel.values()) {
            if (heldBy(all, model).stream()
                    .allMatch(unit -> unit.firstOutside(model).isEmpty())) {
                paths.put(model, later.stream().map(unit -> unit.path(model)).toList());
            }
        }
        return new PathChoice(paths);
    }

    List<Unit> units(Predicate<Unit> test) {
        return units.stream().filter(test).toList();
    }

    /** Undefined unless the unit's path crosses. */
    Estimate crossing(Unit unit) {
        return unit.is(Crossing.Kind.CROSSES)
                ? Estimate.ofLife(unit.time(), confidence -> unit.path.limits(threshold.orElseThrow(), confidence))
                : Estimate.NONE;
    }
}
