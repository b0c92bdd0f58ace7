package org.fiable.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fiable.Fixtures;
import org.fiable.analysis.Effort;
import org.fiable.analysis.Job;
import org.fiable.analysis.Settings;
import org.fiable.analysis.life.LifeAnalysis;
import org.fiable.report.Report;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.text.Numbers;

/** How often a comparison names a winner among groups that share one law. */
final class WinnerLevels {
    private WinnerLevels() {}

    static void print(int runs) {
        Shares.header("Like Weibull groups", "A winner named", "With no warning");
        Shares.row("2 of 8, complete", named(2, 8, Double.POSITIVE_INFINITY, Math.max(2, runs / 10)));
        Shares.row("2 of 20, about 30% fail", named(2, 20, 600, Math.max(2, runs / 10)));
        Shares.row("4 of 10, complete", named(4, 10, Double.POSITIVE_INFINITY, Math.max(2, runs / 20)));
    }

    private static List<Double> named(int groups, int units, double stop, int runs) {
        Law law = LocationScaleLaw.weibull(2, 1000);
        return Shares.of(runs, random -> {
            String rows = IntStream.range(0, groups * units)
                    .mapToObj(i -> {
                        double life = law.quantile(random.nextDouble());
                        return "g" + i % groups + "," + Numbers.plain(Math.min(life, stop))
                                + (life < stop ? ",F" : ",S");
                    })
                    .collect(Collectors.joining("|", "group,time,status|", ""));
            Report report = new LifeAnalysis()
                    .run(new Job(
                            Fixtures.table(rows, "separator", "comma", "decimal", "point"),
                            Settings.of("by", "group", "model", "weibull", "only", "fit"),
                            Effort.quick(fraction -> {}),
                            name -> Optional.empty()));
            boolean named = Fixtures.findings(report).contains("longer_life");
            return List.of(named, named && !Fixtures.codes(report).contains("marginal_winner"));
        });
    }
}
