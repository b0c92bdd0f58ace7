package org.fiable.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Effort;
import org.fiable.analysis.input.DataTables;
import org.fiable.io.Destination;
import org.fiable.io.Destinations;
import org.fiable.io.Outputs;
import org.fiable.io.RealPaths;
import org.fiable.render.Exports;
import org.fiable.render.JsonOutput;
import org.fiable.render.TableOutput;
import org.fiable.render.TextOutput;
import org.fiable.render.Titled;
import org.fiable.render.chart.Glyphs;
import org.fiable.render.chart.PictureSize;
import org.fiable.report.Table;
import org.fiable.study.Study;
import org.fiable.study.StudyFile;
import org.fiable.text.InputException;
import org.fiable.text.Language;
import org.fiable.text.Text;

/** Where the results go: standard output, and the files that were asked for. Its flags are checked before any work. */
final class Delivery {
    private static final List<String> FILES = List.of("pdf", "xlsx", "derived", "save");
    private static final List<String> FOLDERS = List.of("png", "csv");
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

    private final Flags flags;
    private final Language language;
    private final PrintWriter out;
    private final PictureSize size;
    private final List<Path> inputs;

    Delivery(Flags flags, Language language, PrintWriter out) {
        this.flags = flags;
        this.language = language;
        this.out = out;
        size = flags.one("size").map(PictureSize::parse).orElse(PictureSize.USUAL);
        inputs = Stream.concat(subjectFile().stream(), path("logo").stream()).toList();
        List<Destination> asked = Stream.concat(FILES.stream(), FOLDERS.stream())
                .flatMap(name -> path(name).map(path -> new Destination(path, FOLDERS.contains(name), name)).stream())
                .toList();
        namingTheFlag(() -> Destinations.check(asked, inputs));
    }

    void deliver(Commands.Outcome outcome, Consumer<Text> remarks) throws IOException {
        List<Titled> reports = flags.has("working")
                ? outcome.reports().stream().map(Titled::withWorkingShown).toList()
                : outcome.reports();
        Study study = outcome.study();
        var exports = new Exports(reports, language, new Glyphs());
        Outputs all = asked("pdf", file -> exports.pdf(file, study.setup()))
                .and(asked("png", folder -> exports.pngs(folder, size)))
                .and(asked("csv", exports::csvs))
                .and(asked("xlsx", exports::xlsx))
                .and(asked("derived", file -> derived(study, file)))
                .and(asked("save", file -> Outputs.file(file, StudyFile.content(study, language))));
        namingTheFlag(() -> all.write(
                Stream.concat(inputs.stream(), study.sources().stream()).toList()));
        exports.glyphs().note().ifPresent(note -> remarks.accept(Text.of("level.info", note)));
        if (flags.has("json")) {
            JsonOutput.write(reports, language, out);
        } else {
            reports.forEach(titled -> out.print(TextOutput.of(titled, language)));
        }
    }

    private Outputs asked(String flag, Function<Path, Outputs> export) {
        Outputs outputs = path(flag).map(export).orElse(Outputs.NONE).askedBy(flag);
        for (Path file : outputs.existing()) {
            // Whoever names the device itself means the file to go there.
            if (RealPaths.same(file, STANDARD_OUTPUT)
                    && !file.toString().matches("/dev/(stdout|fd/1)|/proc/self/fd/1")) {
                throw InputException.of("cli.flag", flag, Text.of("cli.is_standard_output", file.toString()));
            }
        }
        return outputs;
    }

    /** A workbook if the file's name says so, and else CSV. */
    private Outputs derived(Study study, Path file) {
        var place = new Study.Place(0, 0);
        Table table = DataTables.derived(
                study.job(place, Effort.full()), study.task(place).analysis().derives());
        return Outputs.file(file, stream -> {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
                TableOutput.xlsx(List.of(table), language, stream);
            } else {
                TableOutput.csv(table, language, stream);
            }
        });
    }

    private Optional<Path> path(String flag) {
        return flags.one(flag).map(name -> {
            if (name.isBlank()) {
                throw InputException.of("cli.flag", flag, Text.of("trouble.no_name"));
            }
            return Path.of(name);
        });
    }

    /** What follows the command, if that is a file and not a word such as {@code mtbf}. */
    private Optional<Path> subjectFile() {
        boolean isFile = Analyses.named(flags.command())
                .map(Analysis::readsTable)
                .orElse(!flags.command().equals(Grammar.SAMPLE));
        if (isFile && flags.subject().isEmpty()) {
            throw InputException.of("trouble.no_name");
        }
        return isFile ? Optional.of(Path.of(flags.subject())) : Optional.empty();
    }

    private static void namingTheFlag(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            throw e.option()
                    .map(flag -> InputException.of("cli.flag", flag, e.text()))
                    .orElse(e);
        }
    }
}
