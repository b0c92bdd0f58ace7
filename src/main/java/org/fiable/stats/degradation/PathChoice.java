package org.fiable.stats.degradation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compares the shapes of path by how near they pass to the same readings, in the readings' own unit. */
public final class PathChoice {
    private static final int FEWEST_DEGREES = 6;
    private static final double LEAST_RATIO = 1.5;
    private static final double LEAST_EVIDENCE = 10;

    private final Map<PathModel, Double> squares = new EnumMap<>(PathModel.class);
    private final int degrees;

    /** From the paths under each model, of the same units and readings. */
    public PathChoice(Map<PathModel, List<UnitPath>> paths) {
        paths.forEach((model, own) -> squares.put(
                model, own.stream().mapToDouble(UnitPath::squaredError).sum()));
        degrees = paths.values().stream()
                .limit(1)
                .flatMap(List::stream)
                .mapToInt(path -> path.size() - (path.isDetermined() ? 2 : 1))
                .sum();
    }

    /** The typical distance of a reading from its path; NaN if the paths have no freedom to miss. */
    public double error(PathModel model) {
        return degrees == 0 ? Double.NaN : Math.sqrt(squares.getOrDefault(model, Double.NaN) / degrees);
    }

    /** The nearest shape, if it is so much nearer than this one that chance seldom explains it. */
    public Optional<PathModel> betterThan(PathModel model) {
        return squares.entrySet().stream()
                .min(Map.Entry.comparingByValue())
                .filter(best -> {
                    double ratio = squares.getOrDefault(model, Double.NaN) / best.getValue();
                    return degrees >= FEWEST_DEGREES
                            && ratio > LEAST_RATIO
                            && degrees * Math.log(ratio) > LEAST_EVIDENCE;
                })
                .map(Map.Entry::getKey);
    }
}
