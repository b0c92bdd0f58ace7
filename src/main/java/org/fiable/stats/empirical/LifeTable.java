package org.fiable.stats.empirical;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fiable.stats.sample.LifeSample;

/**
 * The actuarial table of data grouped in periods. A unit withdrawn inside a period counts as half at risk in it.
 *
 * <p>Source: Cutler and Ederer 1958, Journal of Chronic Diseases 8.
 */
public final class LifeTable {
    private LifeTable() {}

    /** One period (from, to], with the reliability at its end and the hazard at its middle. */
    public record Period(
            double from,
            double to,
            double entering,
            double failed,
            double withdrawn,
            double reliability,
            double standardError,
            double hazard) {}

    /** Empty unless all failures are counted in periods that do not overlap, and every unit starts at age 0. */
    public static List<Period> of(LifeSample sample) {
        if (!isGrouped(sample)) {
            return List.of();
        }
        List<Period> periods = new ArrayList<>();
        double reliability = 1;
        double greenwood = 0;
        double failedSoFar = 0;
        for (LifeSample.Span span : sample.spans()) {
            double entering =
                    sample.units() - failedSoFar - sample.suspensions().sum(time -> time <= span.lower() ? 1 : 0);
            double withdrawn = sample.suspensions().sum(time -> time > span.lower() && time < span.upper() ? 1 : 0);
            double exposed = entering - withdrawn / 2;
            reliability *= 1 - span.count() / exposed;
            greenwood += span.count() / (exposed * (exposed - span.count()));
            failedSoFar += span.count();
            periods.add(new Period(
                    span.lower(),
                    span.upper(),
                    entering,
                    span.count(),
                    withdrawn,
                    reliability,
                    reliability * Math.sqrt(greenwood),
                    span.count() / ((exposed - span.count() / 2) * (span.upper() - span.lower()))));
        }
        return periods;
    }

    public static boolean isGrouped(LifeSample sample) {
        List<LifeSample.Span> spans = sample.spans();
        return sample.hasSpans()
                && sample.failures().isEmpty()
                && !sample.hasLateEntry()
                && IntStream.range(1, spans.size())
                        .allMatch(i -> spans.get(i).lower() >= spans.get(i - 1).upper());
    }
}
