package org.fiable.analysis.life.groups;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fiable.analysis.Option;
import org.fiable.analysis.life.LifeSections;
import org.fiable.analysis.life.SampleReport;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.life.parametric.Fitter;
import org.fiable.analysis.life.parametric.PaperSheet;
import org.fiable.analysis.writing.LawNames;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.Note;
import org.fiable.report.Report;
import org.fiable.report.Series;
import org.fiable.report.Table;
import org.fiable.report.Value;
import org.fiable.report.ValueTable;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.text.Text;

/** The reports of several samples, gathered into one under their names. */
record GroupTables(ReportWriter writer, Map<String, SampleReport> reports) {
    private static final int MOST_NOTES_OF_A_KIND = 3;
    private static final int MOST_OVERLAID = 16;

    /** Publishes every group's values, notes and methods. */
    void gather() {
        Map<Note, List<String>> notes = new LinkedHashMap<>();
        reports.forEach((name, sample) -> {
            Report report = sample.writer().report().build(Text.empty(), Text.empty());
            report.values().forEach((key, value) -> writer.report().value(name + "/" + key, value));
            report.methods().forEach(writer.report()::method);
            report.notes()
                    .forEach(note -> notes.computeIfAbsent(note, unused -> new ArrayList<>())
                            .add(name));
        });
        Map<String, List<Note>> byCode = notes.keySet().stream()
                .collect(Collectors.groupingBy(Note::code, LinkedHashMap::new, Collectors.toList()));
        byCode.forEach((code, kind) -> {
            for (Note note : kind.subList(0, Math.min(kind.size(), MOST_NOTES_OF_A_KIND))) {
                List<String> names = notes.getOrDefault(note, List.of());
                boolean all = names.size() == reports.size();
                writer.report()
                        .note(new Note(
                                note.level(),
                                code,
                                all ? note.text() : Text.of("note.in_groups", some(names), note.text()),
                                all ? note.remedy() : Optional.empty()));
            }
            List<String> rest = kind.stream()
                    .skip(MOST_NOTES_OF_A_KIND)
                    .flatMap(note -> notes.getOrDefault(note, List.of()).stream())
                    .distinct()
                    .toList();
            if (!rest.isEmpty()) {
                writer.report()
                        .note(new Note(
                                kind.get(0).level(), code, Text.of("note.likewise", some(rest)), Optional.empty()));
            }
        });
    }

    private static Text some(List<String> names) {
        String first = names.stream().limit(8).collect(Collectors.joining(", "));
        return names.size() <= 8 ? Text.literal(first) : Text.of("note.and_more", first, names.size() - 8);
    }

    /** The law that most groups lead with. */
    Optional<LifeModel> lead() {
        return reports.values().stream()
                .flatMap(report -> Fitter.lead(report.fitted()).stream())
                .collect(Collectors.groupingBy(
                        FittedLaw::model, () -> new EnumMap<LifeModel, Long>(LifeModel.class), Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<LifeModel, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey);
    }

    /** One row a group, and every estimate with its limits in a longer table. */
    void tables(Text groupHeader) {
        Optional<LifeModel> lead = lead();
        Function<SampleReport, List<ValueTable.Row>> rowsOf =
                report -> lead.map(model -> report.headlines().get(model)).orElse(List.of());
        List<ValueTable.Row> columns = reports.values().stream()
                .map(rowsOf)
                .filter(rows -> !rows.isEmpty())
                .findFirst()
                .orElse(List.of(new ValueTable.Row("km.median", writer.unit().time("row.median"), Value.NONE)))
                .stream()
                .limit(4)
                .toList();
        List<Text> header = Stream.concat(
                        Stream.of(groupHeader, Text.of("column.units"), Text.of("column.failed")),
                        columns.stream().map(ValueTable.Row::label))
                .toList();
        List<Map.Entry<String, SampleReport>> all = List.copyOf(reports.entrySet());
        writer.report()
                .add(
                        LifeSections.MAIN,
                        new Table(
                                "groups",
                                lead.map(model -> Text.of("table.groups_by_law", LawNames.of(model)))
                                        .orElse(Text.of("table.groups")),
                                header,
                                Table.lazyRows(all.size(), i -> {
                                    SampleReport report = all.get(i).getValue();
                                    return Stream.concat(
                                                    Table.row(
                                                            all.get(i).getKey(),
                                                            Text.exact(report.data()
                                                                    .test()
                                                                    .units()),
                                                            Text.exact(report.data()
                                                                    .test()
                                                                    .failures()))
                                                            .stream(),
                                                    columns.stream()
                                                            .map(column -> Text.figure(report.writer()
                                                                    .report()
                                                                    .valueOf(column.key())
                                                                    .value())))
                                            .toList();
                                }),
                                List.of()));
        everyEstimate(groupHeader);
    }

    private void everyEstimate(Text groupHeader) {
        List<List<Text>> rows = new ArrayList<>();
        reports.forEach((name, report) -> report.fitted()
                .forEach(fit -> Stream.of("expected_failures", "replacement_age")
                        .forEach(key -> {
                            Value value = report.writer().report().valueOf(fit.key() + "." + key);
                            if (value.isDefined()) {
                                rows.add(Table.row(
                                        name,
                                        fit.name(),
                                        Text.of(key.equals("replacement_age") ? "row.best_age" : "series.expected"),
                                        value.value(),
                                        value.lower(),
                                        value.upper()));
                            }
                        })));
        Set<Text> methods = new LinkedHashSet<>();
        reports.forEach((name, report) -> report.headlines()
                .forEach((model, own) -> own.forEach(row -> {
                    rows.add(Table.row(
                            name,
                            LawNames.of(model),
                            row.label(),
                            row.value().value(),
                            row.value().lower(),
                            row.value().upper()));
                    row.value().method().ifPresent(method -> methods.add(method.name()));
                })));
        if (!rows.isEmpty()) {
            writer.report()
                    .add(
                            LifeSections.GROUPS,
                            new Table(
                                    "group-estimates",
                                    Text.of("table.group_estimates"),
                                    Stream.concat(
                                                    Stream.of(groupHeader),
                                                    Table.header(
                                                            "column.law",
                                                            "",
                                                            "column.estimate",
                                                            "field.lower",
                                                            "field.upper")
                                                            .stream())
                                            .toList(),
                                    rows,
                                    List.copyOf(methods)));
        }
    }

    /** The first groups that have lifetimes, each on the paper of the leading law. */
    void probabilityPlot() {
        List<Map.Entry<String, SampleReport>> drawn = drawn().stream()
                .filter(group -> group.getValue().data().test().failures() > 0)
                .toList();
        lead().filter(model -> model.definition().commonPaper().isPresent() && !drawn.isEmpty())
                .ifPresent(model -> writer.chart(
                        LifeSections.MAIN,
                        Option.id(model) + "-probability",
                        Text.of("chart.probability", LawNames.of(model)),
                        reach -> {
                            var sheet = new PaperSheet(
                                    model.definition().commonPaper().orElseThrow(),
                                    drawn.stream()
                                            .map(group -> group.getValue().data())
                                            .toList(),
                                    writer.unit());
                            List<Series> series = new ArrayList<>();
                            for (Map.Entry<String, SampleReport> group : drawn) {
                                int colour = colour(group.getKey());
                                group.getValue().fitted().stream()
                                        .filter(fit -> fit.model() == model)
                                        .forEach(fit -> series.add(Series.curve(
                                                Text.empty(),
                                                Series.Mark.LINE,
                                                colour,
                                                sheet.times(24, reach),
                                                fit.law()::failed)));
                                series.add(sheet.points(group.getValue().data(), Text.literal(group.getKey()), colour));
                            }
                            return sheet.plot(series).withCaption(caption());
                        }));
    }

    List<Map.Entry<String, SampleReport>> drawn() {
        return reports.entrySet().stream()
                .filter(group -> group.getValue().data().hasLifetimes())
                .limit(MOST_OVERLAID)
                .toList();
    }

    int colour(String name) {
        return 1
                + (int) reports.keySet().stream()
                        .takeWhile(other -> !other.equals(name))
                        .count();
    }

    Text caption() {
        return reports.size() > MOST_OVERLAID
                ? Text.of("caption.some_groups", MOST_OVERLAID, reports.size())
                : Text.empty();
    }
}
