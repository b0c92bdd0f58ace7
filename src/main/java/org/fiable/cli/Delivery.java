package org.fiable.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fiable.render.Exports;
import org.fiable.render.JsonOutput;
import org.fiable.render.TextOutput;
import org.fiable.render.Titled;
import org.fiable.render.chart.PictureSize;
import org.fiable.study.StudyFile;
import org.fiable.text.InputException;
import org.fiable.text.Language;
import org.fiable.text.Text;

/** Where the results go: standard output, and the files that were asked for. Its flags are checked before any work. */
final class Delivery {
    private final Flags flags;
    private final Language language;
    private final PrintWriter out;
    private final PictureSize size;

    Delivery(Flags flags, Language language, PrintWriter out) {
        this.flags = flags;
        this.language = language;
        this.out = out;
        size = flags.one("size").map(PictureSize::parse).orElse(PictureSize.USUAL);

        Stream.of("pdf", "xlsx", "save")
                .forEach(name -> path(name).filter(this::isInput).ifPresent(file -> {
                    throw InputException.of("cli.flag", name, Text.of("cli.would_overwrite", file.toString()));
                }));
    }

    void deliver(Commands.Outcome outcome) throws IOException {
        List<Titled> reports = flags.has("working")
                ? outcome.reports().stream().map(Titled::withWorkingShown).toList()
                : outcome.reports();
        var exports = new Exports(reports, language);
        path("csv")
                .ifPresent(folder -> exports.csvFiles(folder).stream()
                        .filter(this::isInput)
                        .findFirst()
                        .ifPresent(file -> {
                            throw InputException.of("cli.flag", "csv", Text.of("cli.would_overwrite", file.toString()));
                        }));
        path("pdf").ifPresent(file -> exports.pdf(file, outcome.study().setup()));
        path("png").ifPresent(folder -> exports.pngs(folder, size));
        path("csv").ifPresent(exports::csvs);
        path("xlsx").ifPresent(exports::xlsx);
        path("save").ifPresent(file -> StudyFile.save(outcome.study(), file, language));
        if (flags.has("json")) {
            JsonOutput.write(reports, language, out);
        } else {
            reports.forEach(titled -> out.print(TextOutput.of(titled, language)));
        }
    }

    private Optional<Path> path(String name) {
        return flags.one(name).map(Path::of);
    }

    private boolean isInput(Path file) {
        try {
            return Files.exists(file) && Files.isSameFile(file, Path.of(flags.subject()));
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }
}
