package org.fiable.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.stats.sample.LifeSample;
import org.fiable.text.Numbers;

/** The benchmarks' simulated data: Weibull lifetimes, about 40% of them suspended at random times. */
public record Lifetimes(double[] times, boolean[] failed) {
    public static Lifetimes of(int rows, long seed) {
        var random = new SplittableRandom(seed);
        var data = new Lifetimes(new double[rows], new boolean[rows]);
        for (int i = 0; i < rows; i++) {
            double life = 900 * Math.pow(-Math.log(1 - random.nextDouble()), 1 / 1.7);
            double stop = 2000 * random.nextDouble();
            data.times[i] = Math.ceil(1e6 * Math.min(life, stop)) / 1e6;
            data.failed[i] = life <= stop;
        }
        return data;
    }

    public LifeSample sample() {
        return sample(0, times.length);
    }

    LifeSample sample(int from, int to) {
        var sample = new LifeSample.Builder();
        for (int i = from; i < to; i++) {
            sample.span(times[i], failed[i] ? times[i] : Double.POSITIVE_INFINITY, 1);
        }
        return sample.build();
    }

    Path writeTo(Path file) throws IOException {
        Stream<String> rows =
                IntStream.range(0, times.length).mapToObj(i -> Numbers.plain(times[i]) + (failed[i] ? ",F" : ",S"));
        return Files.write(file, (Iterable<String>) Stream.concat(Stream.of("time,status"), rows)::iterator);
    }
}
