package org.fiable.stats.goodness;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * Does one cohort fail more than the rest did at the same ages? Each failure at an age belongs to the cohort with the
 * chance of its share of the units then at risk. The count is referred to the binomial law of the same mean, whose tail
 * is no lighter than its own (Hoeffding 1956, Annals of Mathematical Statistics 27). No life law is assumed.
 *
 * @param observed the cohort's failures, at the ages that others reached too
 * @param expected its share of all the failures at those ages
 * @param all the failures of every cohort at those ages
 */
public record CohortTest(double observed, double expected, double all) {
    /**
     * The test of each cohort.
     *
     * @param sizes how many units each started with
     * @param failures for each, its count at the first, second and later ages, as far as it was watched
     */
    public static List<CohortTest> of(double[] sizes, List<double[]> failures) {
        int ages = failures.stream().mapToInt(own -> own.length).max().orElse(0);
        double[] atRisk = new double[ages];
        double[] failed = new double[ages];
        for (int i = 0; i < sizes.length; i++) {
            double left = sizes[i];
            for (int k = 0; k < failures.get(i).length; k++) {
                atRisk[k] += left;
                failed[k] += failures.get(i)[k];
                left -= failures.get(i)[k];
            }
        }
        return IntStream.range(0, sizes.length)
                .mapToObj(i -> of(sizes[i], failures.get(i), atRisk, failed))
                .toList();
    }

    private static CohortTest of(double size, double[] own, double[] atRisk, double[] failed) {
        var sum = new CohortTest(0, 0, 0);
        double left = size;
        for (int k = 0; k < own.length; k++) {
            if (left > 0 && left < atRisk[k]) {
                sum = new CohortTest(
                        sum.observed + own[k], sum.expected + failed[k] * left / atRisk[k], sum.all + failed[k]);
            }
            left -= own[k];
        }
        return sum;
    }

    /** Its failure rate over that of the rest; NaN if nothing can be compared. */
    public double ratio() {
        return observed / expected / ((all - observed) / (all - expected));
    }

    /** The chance of at least so many failures. */
    public double p() {
        return observed > 0 ? RegularizedBeta.value(expected / all, observed, all - observed + 1) : 1;
    }
}
