package org.fiable.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fiable.data.notation.Words;
import org.fiable.render.pdf.Logo;
import org.fiable.report.Chart;
import org.fiable.report.PageSetup;
import org.fiable.report.Report;
import org.fiable.report.Section;
import org.fiable.study.PlotEdit;
import org.fiable.study.Study;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** The flags that change how a report looks: its cover, its sections and its plots. They override what a study has saved. */
record AppearanceFlags(Flags flags) {
    /** The study with the cover and the plot edits that the flags ask for. */
    Study applyTo(Study study) {
        PageSetup saved = study.setup();
        Study changed = study.with(new PageSetup(
                flags.one("title").orElse(saved.title()),
                flags.one("author").orElse(saved.author()),
                flags.one("paper")
                        .map(id -> PageSetup.Paper.byId(id)
                                .orElseThrow(() -> InputException.of("choice.one_of", "paper", id, "a4, letter")))
                        .orElse(saved.paper()),
                flags.one("logo")
                        .map(file -> under("logo", () -> Logo.read(Path.of(file))))
                        .orElse(saved.logo()),
                saved.detail(),
                saved.omitted()));
        for (Change change : changes()) {
            for (Study.Place place : study.places()) {
                Study.Task task = changed.task(place);
                changed = changed.with(
                        place, task.with(change.plot, task.edit(change.plot).with(change.field, change.text)));
            }
        }
        return changed;
    }

    /** The study with its choice of sections, once the reports show which sections and plots there are. */
    Study finish(Study study, List<Report> reports) {
        List<Chart> charts =
                reports.stream().flatMap(report -> report.charts().stream()).toList();
        for (Change change : changes()) {
            require("plot", change.plot, charts.stream().map(Chart::id));
            PlotEdit edit = study.task(study.places().get(0)).edit(change.plot);
            charts.stream()
                    .filter(chart -> chart.id().equals(change.plot))
                    .forEach(chart -> under("plot", () -> {
                        edit.check(chart.plot());
                        return chart;
                    }));
        }
        if (!flags.has("sections")) {
            Optional<PageSetup.Detail> detail = flags.one("detail")
                    .map(id -> Words.constant(PageSetup.Detail.values(), id)
                            .orElseThrow(
                                    () -> InputException.of("choice.one_of", "detail", id, "summary, standard, full")))
                    .or(() -> Optional.of(PageSetup.Detail.SUMMARY).filter(unused -> flags.has("brief")));
            return detail.map(level -> study.with(study.setup().holding(level, Set.of())))
                    .orElse(study);
        }
        List<Section.Heading> all = reports.stream()
                .flatMap(report -> PageSetup.sectionsOf(report).stream())
                .toList();
        Set<String> omitted = all.stream().map(Section.Heading::id).collect(Collectors.toCollection(HashSet::new));
        all.stream()
                .filter(heading -> flags.has("brief") && !heading.folded())
                .forEach(heading -> omitted.remove(heading.id()));
        flags.all("sections").stream()
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(String::strip)
                .forEach(id -> {
                    require("sections", id, all.stream().map(Section.Heading::id));
                    omitted.remove(id);
                });
        return study.with(study.setup().holding(PageSetup.Detail.FULL, omitted));
    }

    private record Change(String plot, PlotEdit.Field field, String text) {}

    private List<Change> changes() {
        return flags.all("plot").stream()
                .map(typed -> {
                    Matcher parts =
                            Pattern.compile("(?s)([^=]+)\\.([^.=]+)=(.*)").matcher(typed);
                    if (!parts.matches()) {
                        throw InputException.of("cli.flag", "plot", Text.of("cli.plot_form", typed));
                    }
                    require(
                            "plot",
                            parts.group(2),
                            Arrays.stream(PlotEdit.Field.values()).map(PlotEdit.Field::id));
                    return new Change(
                            parts.group(1), PlotEdit.Field.byId(parts.group(2)).orElseThrow(), parts.group(3));
                })
                .toList();
    }

    private static void require(String flag, String word, Stream<String> allowed) {
        List<String> known = allowed.distinct().toList();
        if (!known.contains(word)) {
            throw InputException.of("cli.flag", flag, Text.of("bad.choice", word, String.join(", ", known)));
        }
    }

    private static <T> T under(String flag, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw InputException.of("cli.flag", flag, e.text());
        }
    }
}
