package org.fiable.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.data.Dataset;
import org.fiable.data.cell.Column;
import org.fiable.data.cell.NumberCells;
import org.fiable.data.cell.TextCells;
import org.fiable.data.cell.Words;
import org.fiable.data.reading.Role;
import org.fiable.report.PageSetup;
import org.fiable.text.InputException;
import org.fiable.text.Product;
import org.fiable.text.Text;

/** Reads a study's JSON document, of any released format. */
final class StudyReader {
    private final String program;

    private StudyReader(String program) {
        this.program = program;
    }

    static Study read(InputStream in) throws IOException {
        JsonNode root = new ObjectMapper().readTree(in);
        require(root.path("format").isInt() && root.path("format").intValue() >= 1);
        var reader = new StudyReader(Words.excerpt(root.path("program").asText()));
        if (root.path("format").intValue() > StudyWriter.FORMAT) {
            throw reader.tooNew();
        }
        return new Study(items(root, "sheets").map(reader::sheet).toList(), reader.setup(root.path("report")));
    }

    private PageSetup setup(JsonNode node) {
        return new PageSetup(
                text(node, "title"),
                text(node, "author"),
                PageSetup.Paper.byId(text(node, "paper")).orElseThrow(this::tooNew),
                text(node, "logo"),
                items(node, "omitted").map(JsonNode::asText).collect(Collectors.toSet()));
    }

    private InputException tooNew() {
        return InputException.of("study.too_new", program, Product.nameAndVersion());
    }

    private Study.Sheet sheet(JsonNode node) {
        List<Column> columns = items(node, "columns").map(this::column).toList();
        int size = columns.isEmpty() ? 0 : columns.get(0).cells().size();
        require(columns.stream().allMatch(column -> column.cells().size() == size));
        var excluded = new BitSet();
        Arrays.stream(rows(node, "excluded", size)).forEach(excluded::set);
        int[] shown = rows(node, "shown", size);
        require(shown.length == 0
                || (shown.length == size && Arrays.stream(shown).distinct().count() == size));
        var about = new Dataset.About(
                text(node, "name"),
                text(node, "credit"),
                text(node, "time_unit"),
                items(node, "remarks")
                        .map(remark -> Text.literal(remark.asText()))
                        .toList());
        List<Study.Task> tasks = items(node, "analyses").map(this::task).toList();
        require(!tasks.isEmpty());
        return new Study.Sheet(new Dataset(columns, excluded, shown, about), tasks);
    }

    private Column column(JsonNode node) {
        Role role = Role.byId(text(node, "role")).orElseThrow(this::tooNew);
        List<JsonNode> cells = items(node, "cells").toList();
        if (!role.isNumeric()) {
            return new Column(
                    text(node, "header"),
                    role,
                    TextCells.of(cells.stream().map(JsonNode::asText).toList()));
        }
        double[] values = new double[cells.size()];
        Map<Integer, String> unread = new HashMap<>();
        for (int row = 0; row < values.length; row++) {
            JsonNode cell = cells.get(row);
            values[row] = cell.isNumber()
                    ? cell.doubleValue()
                    : cell.asText().equals("Infinity") ? Double.POSITIVE_INFINITY : Double.NaN;
            if (Double.isNaN(values[row]) && !cell.asText().isEmpty()) {
                unread.put(row, cell.asText());
            }
        }
        return new Column(text(node, "header"), role, NumberCells.of(values, unread));
    }

    /** An analysis or an option that this version lacks would change the results in silence, so it is refused. */
    private Study.Task task(JsonNode node) {
        Analysis analysis = Analyses.named(text(node, "analysis")).orElseThrow(this::tooNew);
        Map<String, String> options = members(node.path("options"), name -> name, JsonNode::asText);
        if (!analysis.options().stream().map(Option::name).toList().containsAll(options.keySet())) {
            throw tooNew();
        }
        return new Study.Task(
                text(node, "name"),
                analysis,
                new Settings(options),
                text(node, "notes"),
                members(
                        node.path("plots"),
                        id -> id,
                        plot -> new PlotEdit(members(
                                plot,
                                field -> PlotEdit.Field.byId(field).orElseThrow(this::tooNew),
                                JsonNode::asText))));
    }

    private static <K, V> Map<K, V> members(JsonNode node, Function<String, K> key, Function<JsonNode, V> value) {
        require(node.isObject());
        return node.properties().stream()
                .collect(Collectors.toMap(
                        member -> key.apply(member.getKey()), member -> value.apply(member.getValue())));
    }

    private static int[] rows(JsonNode node, String name, int size) {
        int[] rows = items(node, name)
                .mapToInt(row -> row.isInt() ? row.intValue() : -1)
                .toArray();
        require(Arrays.stream(rows).allMatch(row -> row >= 0 && row < size));
        return rows;
    }

    private static String text(JsonNode node, String name) {
        require(node.path(name).isTextual());
        return node.path(name).asText();
    }

    private static Stream<JsonNode> items(JsonNode node, String name) {
        require(node.path(name).isArray());
        return StreamSupport.stream(node.path(name).spliterator(), false);
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw InputException.of("study.damaged");
        }
    }
}
