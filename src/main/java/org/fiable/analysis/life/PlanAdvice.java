package org.fiable.analysis.life;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.fiable.analysis.Job;
import org.fiable.analysis.input.ModeColumn;
import org.fiable.analysis.input.Observations;
import org.fiable.analysis.input.RowChecks;
import org.fiable.analysis.writing.Findings;
import org.fiable.data.Dataset;
import org.fiable.data.reading.Labels;
import org.fiable.data.reading.Layout;
import org.fiable.data.reading.Role;
import org.fiable.report.Note;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.plan.PlanConflict;
import org.fiable.stats.trend.PoissonChecks;
import org.fiable.stats.trend.TrendVerdict;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** Notes on rows that look like another plan, or like another kind of data altogether. */
final class PlanAdvice {

    private static final int MOST_GROUPS_TO_OFFER = 40;

    private PlanAdvice() {}

    static void judge(Findings findings, Job job, LifeData data) {
        Optional<PlanChoice> stated = PlanChoice.stated(job.settings());
        PlanChoice used = PlanChoice.of(data.test().kind());
        if (stated.isPresent() && stated.get() != used) {
            findings.tell("plan_overruled", stated.get().label());
        }
        if (used.hasReplacement() && (stated.isEmpty() || !job.get(LifeOptions.REPLACEMENT))) {
            findings.tell("plan_taken", used.label());
        }
        if (used == PlanChoice.MULTI
                && data.hasExactTimes()
                && data.sample().isSinglyCensored()
                && !data.sample().isComplete()) {
            boolean atFailure = data.sample().suspensions().first()
                    == data.sample().failures().last();
            PlanChoice likely = atFailure ? PlanChoice.TYPE2 : PlanChoice.TYPE1;
            findings.note(Note.info("plan_suggested", Text.of(atFailure ? "note.looks_type2" : "note.looks_type1"))
                    .offering(new Note.Remedy(
                            Text.of("remedy.plan", likely.label()), LifeAnalysis.COMMAND, likely.settings())));
        }
        if (job.data().has(Role.INTERARRIVAL)
                || used.hasReplacement()
                || job.data().reading().layout() == Layout.LOG) {
            warnOfTrend(findings, data);
        } else if (job.data().has(Role.UNIT)) {
            warnOfRepeats(findings, data);
        }
    }

    /** Successive gaps that grow or shrink are not draws from one law. */
    private static void warnOfTrend(Findings findings, LifeData data) {
        Fleet fleet;
        try {
            boolean replaced = data.test().kind().hasReplacement();
            fleet = Fleet.of(
                    replaced
                            ? data.test().rows().stream()
                                    .filter(row -> !row.position().isEmpty())
                                    .toList()
                            : RowChecks.accumulated(data.given()),
                    OptionalDouble.empty());
        } catch (PlanConflict | InputException e) {
            // Rows that are no history have no trend.
            return;
        }
        // A position starts with a new unit, so under wear-out its failures quicken at first with no trend in the
        // lives.
        boolean histories = fleet.count() >= 5.0 * fleet.systems().size();
        if (!histories) {
            return;
        }
        TrendVerdict tests = TrendVerdict.of(fleet, new PoissonChecks(fleet));
        Stream.of(tests.laplace().filter(test -> !tests.goesByLewisRobinson()), tests.lewisRobinson())
                .flatMap(Optional::stream)
                .filter(trend -> Findings.rejects(trend.p()))
                .findFirst()
                .ifPresent(trend -> findings.note(Note.warning(
                                "trend",
                                Text.of(trend.statistic() < 0 ? "note.gaps_grow" : "note.gaps_shrink", trend.p()))
                        .offering(repairable())));
    }

    private static void warnOfRepeats(Findings findings, LifeData data) {
        Set<String> failed = new HashSet<>();
        data.given().stream()
                .filter(row -> !row.isSuspension() && !row.position().isEmpty() && !failed.add(row.position()))
                .findFirst()
                .ifPresent(row ->
                        findings.note(Note.warning("repeated_unit", Text.of("note.repeated_unit", row.position()))
                                .offering(repairable())));
    }

    private static Note.Remedy repairable() {
        return new Note.Remedy(Text.of("remedy.repairable"), "repairable", Map.of());
    }

    /** The different labels that a column has in the rows analysed. */
    private static Stream<String> labels(Observations rows, int column) {
        Labels labels = rows.data().labels(column);
        return rows.all().stream().map(row -> labels.name(row.row())).distinct();
    }

    /** Offers to take the data apart where a column names modes, stresses or groups. */
    static void offerGroups(Findings findings, Observations rows) {
        Dataset data = rows.data();
        if (ModeColumn.areNamed(data)) {
            findings.note(Note.info("modes_pooled", Text.of("note.modes_pooled"))
                    .offering(new Note.Remedy(
                            Text.of("remedy.modes"),
                            LifeAnalysis.COMMAND,
                            Map.of(LifeOptions.MODES.name(), "true"),
                            Optional.of(Text.of("name.by_mode")))));
        }
        if (data.reading().stresses().stream()
                .anyMatch(column -> labels(rows, column).skip(1).findAny().isPresent())) {
            findings.note(Note.warning("stresses_pooled", Text.of("note.stresses_pooled"))
                    .offering(new Note.Remedy(Text.of("analysis.accelerated"), "accelerated", Map.of())));
        }
        Stream.of(Role.GROUP, Role.UNIT)
                .filter(role -> data.has(role) && (role != Role.UNIT || data.has(Role.INTERARRIVAL)))
                .findFirst()
                .ifPresent(role -> {
                    String header = data.headers().get(data.indexOf(role));
                    long groups = labels(rows, data.indexOf(role))
                            .filter(name -> !name.isEmpty())
                            .limit(MOST_GROUPS_TO_OFFER + 1)
                            .count();
                    if (groups > 1 && groups <= MOST_GROUPS_TO_OFFER) {
                        findings.note(Note.info("groups_pooled", Text.of("note.groups_pooled", groups, header))
                                .offering(new Note.Remedy(
                                        Text.of("remedy.groups"),
                                        LifeAnalysis.COMMAND,
                                        Map.of(LifeOptions.BY.name(), header),
                                        Optional.of(Text.of("name.by_group", header)))));
                    }
                });
    }
}
