package org.fiable.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Effort;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.data.Dataset;
import org.fiable.data.Edits;
import org.fiable.data.reading.Role;
import org.fiable.data.source.ImportChoices;
import org.fiable.data.source.Imported;
import org.fiable.data.source.Survey;
import org.fiable.io.FileNames;
import org.fiable.render.Titled;
import org.fiable.report.Report;
import org.fiable.study.Faults;
import org.fiable.study.Lesson;
import org.fiable.study.Sample;
import org.fiable.study.Study;
import org.fiable.study.StudyFile;
import org.fiable.text.InputException;
import org.fiable.text.Language;
import org.fiable.text.Text;

/** Carries out a command as far as its reports. */
record Commands(Flags flags, Language language, Consumer<Text> remarks) {
    /** What a command worked on, and what it found. */
    record Outcome(Study study, List<Titled> reports) {}

    Outcome run() {
        Outcome found = analyse();
        return new Outcome(
                new Dressing(flags)
                        .finish(
                                found.study,
                                found.reports.stream().map(Titled::report).toList()),
                found.reports);
    }

    private Outcome analyse() {
        if (flags.command().equals(Grammar.RUN)) {
            Study study = new Dressing(flags).dress(inFile(() -> StudyFile.open(Path.of(flags.subject()))));
            if (study.places().isEmpty()) {
                throw InputException.of("fault.in", flags.subject(), Text.of("study.empty"));
            }
            return new Outcome(
                    study,
                    study.places().stream()
                            .map(place -> new Titled(
                                    study.nameOf(place),
                                    study.task(place).notes(),
                                    inFile(() -> Faults.run(study, place, Effort.full()))))
                            .toList());
        }
        if (flags.command().equals(Grammar.SAMPLE)) {
            Map<String, Function<Language, Study.Sheet>> bundled = new LinkedHashMap<>();
            Arrays.stream(Sample.values()).forEach(sample -> bundled.put(sample.id(), sample::sheet));
            Arrays.stream(Lesson.values()).forEach(lesson -> bundled.put(lesson.id(), lesson::sheet));
            return alone(
                    Study.EMPTY.plus(Optional.ofNullable(bundled.get(flags.subject()))
                            .orElseThrow(() -> InputException.of(
                                    "bad.choice", flags.subject(), String.join(", ", bundled.keySet())))
                            .apply(language)),
                    new int[0]);
        }
        Analysis analysis = Analyses.named(flags.command()).orElseThrow();
        var task = new Study.Task(language.say(analysis.title()), analysis, flags.settings(analysis), "");
        Imported table = analysis.subject().isPresent() ? new Imported(Dataset.NONE, new int[0]) : read();
        Study study = Study.of(table.dataset(), task);
        for (String file : buildsOn(task)) {
            Analysis life = Analyses.ALL.get(0);
            Dataset data = inFile(
                    file,
                    () -> Survey.of(Path.of(file), ImportChoices.NONE)
                            .read(file)
                            .dataset());
            data.about()
                    .remarks()
                    .forEach(remark -> remarks.accept(Text.of("level.info", Text.of("fault.in", file, remark))));
            study = study.plus(new Study.Sheet(
                    data.with(data.about().from(Path.of(file))),
                    List.of(new Study.Task(language.say(life.title()), life, Settings.NONE, ""))));
        }
        return alone(study, table.lines());
    }

    /** With no study to look in, a fit is named by its data file. Options at fault are reported when the analysis runs. */
    private static List<String> buildsOn(Study.Task task) {
        try {
            return task.analysis().buildsOn(task.settings());
        } catch (InputException e) {
            return List.of();
        }
    }

    private Imported read() {
        Path file = Path.of(flags.subject());
        if (StudyFile.isStudy(file)) {
            throw InputException.of("fault.in", flags.subject(), Text.of("cli.is_study"));
        }
        ImportChoices choices = flags.importChoices();
        Survey survey = inFile(() -> Survey.of(file, choices));
        Imported table = survey.rows().isEmpty() && flags.has("units") && flags.has("stop")
                ? new Imported(Edits.blank(List.of(Role.TIME, Role.STATUS)), new int[0])
                : inFile(() -> survey.read(FileNames.stem(file)));
        Dataset data = table.dataset().with(table.dataset().about().from(file));
        data.about().remarks().forEach(remark -> remarks.accept(Text.of("level.info", remark)));
        return new Imported(
                flags.one("time-unit")
                        .map(unit -> data.with(data.about().measuredIn(unit)))
                        .orElse(data),
                table.lines());
    }

    private Outcome alone(Study plain, int[] lines) {
        Study study = new Dressing(flags).dress(plain);
        var place = new Study.Place(0, 0);
        try {
            Report report = study.run(place, Effort.full());
            return new Outcome(
                    study,
                    List.of(new Titled(
                            "",
                            study.task(place).notes(),
                            report.withRowsAs(
                                    row -> Text.of("place.line", row < lines.length ? lines[row] : row + 2)))));
        } catch (InputException e) {
            if (e.option().isPresent()) {
                boolean subject =
                        study.task(place).analysis().subject().map(Option::name).equals(e.option());
                throw subject ? e : InputException.of("cli.flag", e.option().get(), e.text());
            }
            int row = e.row().orElse(lines.length);
            throw row < lines.length
                    ? InputException.of("cli.line", flags.subject(), lines[row], e.text())
                    : lines.length == 0 ? e : InputException.of("fault.in", flags.subject(), e.text());
        }
    }

    /** A fault in a file names it, and a question says which flag answers it. */
    private <T> T inFile(Supplier<T> step) {
        return inFile(flags.subject(), step);
    }

    private static <T> T inFile(String file, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw InputException.of(
                    "fault.in",
                    file,
                    e.option()
                            .map(name -> Text.join(" ", List.of(e.text(), Text.of("hint." + name))))
                            .orElse(e.text()));
        }
    }
}
