package org.fiable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Job;
import org.fiable.analysis.Rows;
import org.fiable.analysis.Settings;
import org.fiable.cli.Program;
import org.fiable.data.Dataset;
import org.fiable.data.source.ImportChoices;
import org.fiable.data.source.Survey;
import org.fiable.report.Note;
import org.fiable.report.Report;
import org.fiable.stats.plan.PlanKind;
import org.fiable.stats.plan.TestPlan;
import org.fiable.stats.sample.LifeSample;
import org.fiable.text.Language;
import org.fiable.text.Text;

/** Short ways to make tables and run analyses in tests. */
public final class Fixtures {
    public static final Path RESOURCES = Path.of("src", "test", "resources");

    private Fixtures() {}

    /** What a command line did. */
    public record Run(int status, String out, String err) {
        public JsonNode json() {
            try {
                return new ObjectMapper().readTree(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public static Run run(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = new Program(new PrintWriter(out), new PrintWriter(err))
                .run(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    public static Path data(String name) {
        return RESOURCES.resolve("data").resolve(name);
    }

    /** A table from text in which a bar ends each line. */
    public static Dataset table(String text) {
        return Survey.of(text.replace('|', '\n'), ImportChoices.NONE).read("").dataset();
    }

    public static Dataset published(String name) {
        return Survey.of(data("published/" + name + ".csv"), ImportChoices.NONE)
                .read("")
                .dataset();
    }

    public static LifeSample sample(Dataset data) {
        return TestPlan.of(PlanKind.MULTI).apply(Rows.of(data)).lifetimes().orElseThrow();
    }

    public static Report analyse(String command, Dataset data, String... options) {
        return Analyses.named(command).orElseThrow().run(Job.of(data, Settings.of(options)));
    }

    public static Report life(String table, String... options) {
        return analyse("life", table(table), options);
    }

    public static List<String> codes(Report report) {
        return report.notes().stream().map(Note::code).toList();
    }

    public static String conclusion(Report report) {
        return Language.ENGLISH.say(Text.join(" ", report.conclusion()));
    }

    /** Every cell, row by row, with commas between. */
    public static List<String> lines(Dataset data) {
        return IntStream.range(0, data.rowCount())
                .mapToObj(row -> data.columns().stream()
                        .map(column -> column.cells().text(row))
                        .collect(Collectors.joining(",")))
                .toList();
    }
}
