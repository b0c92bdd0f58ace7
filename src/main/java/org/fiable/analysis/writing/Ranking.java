package org.fiable.analysis.writing;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fiable.report.Section;
import org.fiable.report.Table;
import org.fiable.report.Value;
import org.fiable.stats.fit.Criteria;
import org.fiable.text.Text;

/** Ranks fitted models by AICc or, where the sample is too small for some to have one, by AIC. */
public final class Ranking {
    private Ranking() {}

    /** A fitted model with the start of its keys. */
    public record Entry(String key, Text name, Criteria criteria) {}

    /** The score of each of these; smaller is better. */
    public static ToDoubleFunction<Criteria> score(Stream<Criteria> all) {
        return all.anyMatch(criteria -> Double.isNaN(criteria.aicc())) ? Criteria::aic : Criteria::aicc;
    }

    public static void report(ReportWriter writer, Section.Heading heading, List<Entry> entries) {
        report(writer, heading, entries, false);
    }

    /** The same, or by BIC. */
    public static void report(ReportWriter writer, Section.Heading heading, List<Entry> entries, boolean byBic) {
        for (Entry entry : entries) {
            writer.publish(entry.key + ".loglik", Value.of(entry.criteria.logLikelihood()));
            writer.publish(entry.key + ".aicc", Value.of(entry.criteria.aicc()));
            writer.publish(entry.key + ".bic", Value.of(entry.criteria.bic()));
        }
        if (entries.isEmpty()) {
            return;
        }
        ToDoubleFunction<Criteria> score =
                byBic ? Criteria::bic : score(entries.stream().map(Entry::criteria));
        List<List<Text>> rows = entries.stream()
                .sorted(Comparator.comparingDouble(entry -> score.applyAsDouble(entry.criteria)))
                .map(entry -> Table.row(
                        entry.name,
                        new Text.Score(entry.criteria.logLikelihood()),
                        new Text.Score(entry.criteria.aicc()),
                        new Text.Score(entry.criteria.bic())))
                .toList();
        boolean small = entries.stream().anyMatch(entry -> Double.isNaN(entry.criteria.aicc()));
        writer.add(
                heading,
                new Table(
                        "ranking",
                        Text.of("table.ranking"),
                        Table.header("", "column.loglik", "column.aicc", "column.bic"),
                        rows,
                        List.of(Text.of(
                                byBic
                                        ? "footnote.ranking_bic"
                                        : small ? "footnote.ranking_aic" : "footnote.ranking"))));
    }
}
