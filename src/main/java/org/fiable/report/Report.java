package org.fiable.report;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.fiable.text.Text;

/**
 * Everything that an analysis found.
 *
 * @param analysis the command that makes it, such as {@code life}
 * @param counts the data in one line, for a status bar
 * @param facts the data summary and the test plan
 * @param conclusion a few sentences that a manager could read
 * @param values every keyed number, as the JSON output gives it
 * @param methods one sentence for each method used
 */
public record Report(
        String analysis,
        Text title,
        Text counts,
        List<Fact> facts,
        List<Text> conclusion,
        List<Section> sections,
        Map<String, Value> values,
        List<Note> notes,
        List<Text> methods) {

    /** A labelled line of the data summary. */
    public record Fact(Text label, Text value) {}

    public List<Chart> charts() {
        return blocks(Chart.class);
    }

    public List<Table> tables() {
        return blocks(Table.class);
    }

    /** This report, with the rows that its notes mention named another way. */
    public Report withRowsAs(IntFunction<Text> place) {
        List<Note> renamed = notes.stream()
                .map(note -> new Note(note.level(), note.code(), note.text().withRowsAs(place), note.remedy()))
                .toList();
        return new Report(analysis, title, counts, facts, conclusion, sections, values, renamed, methods);
    }

    private <T extends Block> List<T> blocks(Class<T> type) {
        return sections.stream()
                .flatMap(section -> section.blocks(type).stream())
                .toList();
    }
}
