package org.fiable.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.stats.accelerated.StressLevel;
import org.fiable.stats.sample.LifeRow;
import org.fiable.text.Numbers;

/**
 * The simulated data of the field models' benchmarks, about 40% of them suspended at random times.
 *
 * @param columns each row's five covariates
 * @param regression Weibull lives whose scale depends on those
 * @param mixture lives of which 30% come from a weak Weibull population
 */
@SuppressWarnings("ArrayRecordComponent")
record FieldRows(double[][] columns, Lifetimes regression, Lifetimes mixture) {
    private static final double[] SLOPES = {-1.2, 0.8, -0.5, 0.3, 0.6};

    static FieldRows of(int rows, long seed) {
        var random = new SplittableRandom(seed);
        var data = new FieldRows(
                new double[rows][],
                new Lifetimes(new double[rows], new boolean[rows]),
                new Lifetimes(new double[rows], new boolean[rows]));
        for (int i = 0; i < rows; i++) {
            double[] x = random.doubles(SLOPES.length).toArray();
            data.columns[i] = x;
            double effect = IntStream.range(0, x.length)
                    .mapToDouble(j -> SLOPES[j] * x[j])
                    .sum();
            draw(data.regression, i, 1.7, 900 * Math.exp(effect), random);
            boolean weak = random.nextDouble() < 0.3;
            draw(data.mixture, i, weak ? 1.2 : 4, weak ? 150 : 1200, random);
        }
        return data;
    }

    private static void draw(Lifetimes into, int row, double shape, double scale, SplittableRandom random) {
        double life = scale * Math.pow(-Math.log(1 - random.nextDouble()), 1 / shape);
        double stop = 2000 * random.nextDouble();
        into.times()[row] = Math.ceil(1e6 * Math.min(life, stop)) / 1e6;
        into.failed()[row] = life <= stop;
    }

    List<StressLevel> levels() {
        return IntStream.range(0, columns.length)
                .mapToObj(i -> {
                    double time = regression.times()[i];
                    return StressLevel.of(
                            columns[i],
                            List.of(new LifeRow(0, time, regression.failed()[i] ? time : Double.POSITIVE_INFINITY, 1)));
                })
                .toList();
    }

    /** Writes the regression's table. */
    Path writeTo(Path file) throws IOException {
        Stream<String> rows = IntStream.range(0, columns.length)
                .mapToObj(i -> Arrays.stream(columns[i])
                        .mapToObj(Numbers::plain)
                        .collect(Collectors.joining(
                                ",",
                                Numbers.plain(regression.times()[i])
                                        + (regression.failed()[i] ? ",F," : ",S,"),
                                "")));
        return Files.write(file, (Iterable<String>)
                Stream.concat(Stream.of("time,status,stress1,stress2,stress3,stress4,stress5"), rows)::iterator);
    }
}
