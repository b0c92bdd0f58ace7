package org.fiable.validation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fiable.Fixtures;
import org.fiable.analysis.Effort;
import org.fiable.analysis.Job;
import org.fiable.analysis.Settings;
import org.fiable.analysis.life.LifeAnalysis;
import org.fiable.report.Finding;
import org.fiable.report.Report;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.text.Numbers;
import org.fiable.text.Text;

/** How often a comparison names a winner among groups that share one law. */
final class WinnerLevels {
    private WinnerLevels() {}

    static void print(int runs) {
        Shares.header("Like Weibull groups", "A winner named", "By both contrasts");
        Shares.row("2 of 8, complete", named(2, 8, Double.POSITIVE_INFINITY, Math.max(2, runs / 10)));
        Shares.row("2 of 20, about 30% fail", named(2, 20, 600, Math.max(2, runs / 10)));
        Shares.row("6 of 10, complete", named(6, 10, Double.POSITIVE_INFINITY, Math.max(2, runs / 10)));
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
            List<Finding> shown = report.findings().stream()
                    .filter(finding -> finding.verdict() instanceof Text.Message message
                            && Set.of("finding.ratio", "finding.outlasts").contains(message.key()))
                    .toList();
            return List.of(!shown.isEmpty(), shown.size() == 2);
        });
    }
}
