package org.fiable.analysis.teaching;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.fiable.analysis.Settings;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.writing.Display;
import org.fiable.report.Table;
import org.fiable.stats.law.Law;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.plan.PlanKind;
import org.fiable.text.Numbers;
import org.fiable.text.Text;

/**
 * What a student is told and asked. It names the plan, and never the true law or its parameters.
 *
 * @param time the age at which the reliability is asked for
 */
record Exercise(SimulatorAnalysis.Source source, Settings settings, EnteredNumber time) {
    /** The questions, in the order in which they are numbered. */
    enum Question {
        TOTALS,
        RATE,
        UNBIASED,
        MEAN_LIFE,
        RELIABILITY,
        FIT,
        WEIBULL,
        HISTORY,
        TREND,
        PROCESS_RATE,
        CROW,
        MORANDA
    }

    /** Without a time from the teacher, one is taken near the stop's half or the lower quartile, to one digit. */
    static Exercise of(SimulatorAnalysis.Source source, Settings settings) {
        boolean timed = source != SimulatorAnalysis.Source.TEST
                || !settings.get(TrialOptions.PLAN).isFailureStopped();
        Law law = settings.orDefault(TrialOptions.TRUTH).law();
        double usual = timed ? settings.get(TrialOptions.STOP) / 2 : law.timeAtHazard(law.cumulativeHazard(0) + 0.3);
        double time =
                settings.get(SimulatorAnalysis.AT).orElse(new BigDecimal(usual, new MathContext(1)).doubleValue());
        return new Exercise(source, settings, new EnteredNumber(Numbers.plain(time), time));
    }

    List<Question> questions() {
        return switch (source) {
            case TEST ->
                Stream.of(
                                Question.TOTALS,
                                Question.RATE,
                                Question.UNBIASED,
                                Question.MEAN_LIFE,
                                Question.RELIABILITY,
                                Question.FIT,
                                Question.WEIBULL)
                        .filter(question ->
                                question != Question.UNBIASED || plan().isFailureStopped() || plan().hasReplacement())
                        .toList();
            case POISSON -> List.of(Question.HISTORY, Question.TREND, Question.PROCESS_RATE);
            case POWER_LAW -> List.of(Question.HISTORY, Question.TREND, Question.CROW);
            case MORANDA -> List.of(Question.HISTORY, Question.TREND, Question.MORANDA);
        };
    }

    int number(Question question) {
        return questions().indexOf(question) + 1;
    }

    /** The questions as a table, whose footnote says how the data came about. */
    Table table(Display display) {
        List<List<Text>> rows = questions().stream()
                .map(question -> Table.row(
                        number(question),
                        Text.named("ask", question, display.level(), time.shown(), Text.exact(100 * display.alpha()))))
                .toList();
        return new Table(
                "questions",
                Text.of("table.questions"),
                Table.header("column.question_number", "column.question"),
                rows,
                List.of(statement()));
    }

    private PlanKind plan() {
        return settings.get(TrialOptions.PLAN);
    }

    private Text statement() {
        if (source != SimulatorAnalysis.Source.TEST) {
            return Text.of("statement.history", Text.exact(settings.get(TrialOptions.STOP)));
        }
        Text plan = Text.named(
                "statement",
                plan(),
                Text.exact(settings.get(TrialOptions.UNITS)),
                Text.exact(settings.get(TrialOptions.STOP)),
                Text.exact(settings.get(TrialOptions.FAILURES)));
        return Text.join(" ", List.of(plan, Text.of(plan().hasReplacement() ? "statement.clock" : "statement.ages")));
    }

    /** One student's rows, in words of the reader's language that are read back as they are meant. */
    static Table data(String id, Text title, List<Observation> rows) {
        return new Table(
                id,
                title,
                Table.header("handout.unit", "handout.time", "handout.status"),
                Table.lazyRows(
                        rows.size(),
                        i -> Table.row(
                                Integer.parseInt(rows.get(i).position()),
                                Text.exact(rows.get(i).lower()),
                                Text.of(rows.get(i).isSuspension() ? "handout.suspended" : "handout.failed"))),
                List.of());
    }
}
