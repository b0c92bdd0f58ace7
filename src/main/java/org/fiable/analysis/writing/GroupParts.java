package org.fiable.analysis.writing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fiable.report.Note;
import org.fiable.text.Text;

/** Gathers what was written for each of several groups into one report. */
public final class GroupParts {
    private static final int MOST_NOTES_OF_A_KIND = 3;
    private static final int MOST_NAMED = 8;
    private static final int SENTENCES_EACH = 2;

    private GroupParts() {}

    /** Applies a step to every group, in parallel. The first goes alone, so that the rest can share what it simulates. */
    public static <T, R> Map<String, R> each(Map<String, T> groups, BiFunction<String, T, R> step) {
        List<Map.Entry<String, T>> all = List.copyOf(groups.entrySet());
        Function<Map.Entry<String, T>, Map.Entry<String, R>> apply =
                group -> Map.entry(group.getKey(), step.apply(group.getKey(), group.getValue()));
        Map<String, R> results = new LinkedHashMap<>();
        all.stream().limit(1).map(apply).forEach(first -> results.put(first.getKey(), first.getValue()));
        all.subList(results.size(), all.size()).parallelStream()
                .map(apply)
                .toList()
                .forEach(next -> results.put(next.getKey(), next.getValue()));
        return results;
    }

    /** Publishes every group's values and methods. A note that several groups have is given once, with their names. */
    public static void gather(ReportWriter writer, Map<String, ReportWriter> parts) {
        Map<Note, List<String>> groupsOf = new LinkedHashMap<>();
        parts.forEach((name, part) -> {
            writer.report().include(name, part.report());
            for (Note note : part.findings().notes()) {
                groupsOf.computeIfAbsent(note, unused -> new ArrayList<>()).add(name);
            }
        });
        groupsOf.entrySet().stream()
                .collect(Collectors.groupingBy(entry -> entry.getKey().code(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(kind -> note(writer, kind, parts.size()));
    }

    /** For groups that are not compared: says how they were split and, if they are few, gives each one's findings. */
    public static void conclude(ReportWriter writer, Text header, Map<String, ReportWriter> parts) {
        writer.fact(Text.of("fact.groups"), Text.of("fact.groups_by", parts.size(), header));
        writer.conclude("conclusion.groups_apart", parts.size());
        if (parts.size() > MOST_NAMED) {
            return;
        }
        parts.forEach((name, part) -> {
            part.findings().verdicts().forEach(finding -> writer.findings().add(finding.about(name)));
            List<Text> sentences = part.findings().conclusion();
            writer.conclude(
                    "fault.in", name, Text.join(" ", sentences.subList(0, Math.min(SENTENCES_EACH, sentences.size()))));
        });
    }

    /** Gives the first few notes of one code, and names the groups that have others. */
    private static void note(ReportWriter writer, List<Map.Entry<Note, List<String>>> kind, int groups) {
        for (Map.Entry<Note, List<String>> entry : kind.subList(0, Math.min(kind.size(), MOST_NOTES_OF_A_KIND))) {
            Note note = entry.getKey();
            writer.note(
                    entry.getValue().size() == groups
                            ? note
                            : reworded(note, Text.of("note.in_groups", some(entry.getValue()), note.text())));
        }
        List<String> rest = kind.stream()
                .skip(MOST_NOTES_OF_A_KIND)
                .flatMap(entry -> entry.getValue().stream())
                .distinct()
                .toList();
        if (!rest.isEmpty()) {
            writer.note(reworded(kind.get(0).getKey(), Text.of("note.likewise", some(rest))));
        }
    }

    private static Note reworded(Note note, Text text) {
        return new Note(note.level(), note.code(), text, Optional.empty());
    }

    private static Text some(List<String> names) {
        String first = names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        return names.size() <= MOST_NAMED
                ? Text.literal(first)
                : Text.of("note.and_more", first, names.size() - MOST_NAMED);
    }
}
