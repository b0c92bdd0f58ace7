package org.fiable.study;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.data.Dataset;
import org.fiable.data.cell.Cells;
import org.fiable.data.cell.Column;
import org.fiable.data.cell.DateCells;
import org.fiable.data.cell.NumberCells;
import org.fiable.data.notation.Words;
import org.fiable.data.reading.Reading;
import org.fiable.data.reading.Role;
import org.fiable.report.PageSetup;
import org.fiable.text.Text;

/** Reads a study's JSON document, of any released format. Cells and rows are read as a stream, and the rest as trees. */
final class StudyReader {
    private final ObjectMapper mapper = new ObjectMapper();
    private final JsonParser json;
    private final ObjectNode root = mapper.createObjectNode();

    @FunctionalInterface
    private interface Step<T> {
        T read() throws IOException;
    }

    /** Reads a field's value and answers true, or leaves it to be read as a tree. */
    @FunctionalInterface
    private interface Streamed {
        boolean takes(String name) throws IOException;
    }

    private StudyReader(InputStream in) throws IOException {
        json = mapper.createParser(in);
    }

    static Study read(InputStream in) throws IOException {
        return new StudyReader(in).study();
    }

    private Study study() throws IOException {
        List<Study.Sheet> sheets = new ArrayList<>();
        json.nextToken();
        object(root, name -> {
            if (name.equals("sheets")) {
                format();
                sheets.addAll(array(this::sheet));
                root.putArray(name);
            }
            return name.equals("sheets");
        });
        format();
        Fields.require(root.has("sheets"));
        return Study.restored(sheets, setup(fields(root).object("report")));
    }

    private int format() {
        int format = fields(root).number("format");
        Fields.require(format >= 1);
        if (format > StudyWriter.FORMAT) {
            throw fields(root).tooNew();
        }
        return format;
    }

    private Fields fields(JsonNode node) {
        return new Fields(node, Words.excerpt(root.path("program").asText()));
    }

    private static PageSetup setup(Fields report) {
        return new PageSetup(
                report.text("title"),
                report.text("author"),
                PageSetup.Paper.byId(report.text("paper")).orElseThrow(report::tooNew),
                report.text("logo"),
                report.has("detail") ? report.constant("detail", PageSetup.Detail.values()) : PageSetup.Detail.FULL,
                report.texts("omitted").collect(Collectors.toSet()));
    }

    private Study.Sheet sheet() throws IOException {
        List<Column> columns = new ArrayList<>();
        List<Role> roles = new ArrayList<>();
        Map<String, int[]> rows = new HashMap<>();
        Fields sheet = object(mapper.createObjectNode(), name -> {
            if (name.equals("columns")) {
                columns.addAll(array(() -> column(roles)));
            } else if (name.equals("excluded") || name.equals("shown")) {
                rows.put(name, json.readValueAs(int[].class));
            }
            return name.equals("columns") || rows.containsKey(name);
        });
        int size = columns.isEmpty() ? 0 : columns.get(0).cells().size();
        Reading reading = format() == 1 ? ReadingJson.ofFormatOne(roles) : ReadingJson.read(sheet.object("reading"));
        Fields.require(reading.uses().size() == columns.size()
                && IntStream.range(0, columns.size())
                        .allMatch(i -> fits(columns.get(i).cells(), reading.role(i), size)));
        int[] shown = Objects.requireNonNullElse(rows.get("shown"), new int[] {-1});
        Fields.require(shown.length == 0
                || (shown.length == size && rowSet(shown, size).cardinality() == size));
        var about = new Dataset.About(
                sheet.text("name"),
                sheet.text("credit"),
                sheet.text("time_unit"),
                sheet.texts("remarks").map(Text::literal).toList(),
                Optional.of("source").filter(sheet::has).flatMap(name -> source(sheet.text(name))));
        List<Study.Task> tasks = sheet.objects("analyses").map(this::task).toList();
        Fields.require(!tasks.isEmpty());
        BitSet excluded = rowSet(Objects.requireNonNullElse(rows.get("excluded"), new int[] {-1}), size);
        return new Study.Sheet(id(sheet), new Dataset(columns, reading, excluded, shown, about), tasks);
    }

    /** Format 1 has no ids, and the study gives them. */
    private int id(Fields fields) {
        return format() == 1 ? Study.NO_ID : fields.number("id");
    }

    /** A path from another system may be none here. */
    private static Optional<Path> source(String path) {
        try {
            return Optional.of(Path.of(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static boolean fits(Cells cells, Role role, int size) {
        return cells.size() == size
                && (!role.isNumeric() || cells instanceof NumberCells)
                && (!role.isDate() || cells instanceof DateCells);
    }

    private static BitSet rowSet(int[] rows, int size) {
        Fields.require(Arrays.stream(rows).allMatch(row -> row >= 0 && row < size));
        var set = new BitSet();
        Arrays.stream(rows).forEach(set::set);
        return set;
    }

    /** @param roles takes the role that format 1 kept with each column, and that decided its type */
    private Column column(List<Role> roles) throws IOException {
        ObjectNode node = mapper.createObjectNode();
        List<Cells> cells = new ArrayList<>();
        Fields column = object(node, name -> {
            if (name.equals("cells") && format() == 1) {
                roles.add(fields(node).constant("role", Role.values()));
                cells.add(CellsJson.read(
                        roles.get(roles.size() - 1).isNumeric() ? CellsJson.Type.NUMBER : CellsJson.Type.TEXT, json));
            } else if (name.equals("cells")) {
                cells.add(CellsJson.read(fields(node).constant("type", CellsJson.Type.values()), json));
            }
            return name.equals("cells");
        });
        Fields.require(cells.size() == 1);
        return new Column(column.text("header"), cells.get(0));
    }

    /** An analysis or an option that this version lacks would change the results in silence, so it is refused. */
    private Study.Task task(Fields task) {
        Analysis analysis = Analyses.named(task.text("analysis")).orElseThrow(task::tooNew);
        Map<String, String> options = task.object("options").members(name -> name, Fields::text);
        if (!analysis.options().stream().map(Option::name).toList().containsAll(options.keySet())) {
            throw task.tooNew();
        }
        return new Study.Task(
                id(task),
                task.text("name"),
                analysis,
                new Settings(options),
                task.text("notes"),
                task.object("plots").members(id -> id, (plots, id) -> plotEdit(plots.object(id))));
    }

    private static PlotEdit plotEdit(Fields plot) {
        return new PlotEdit(plot.members(field -> PlotEdit.Field.byId(field).orElseThrow(plot::tooNew), Fields::text));
    }

    /** Reads the object at which the parser stands into a tree, less the fields that are streamed. */
    private Fields object(ObjectNode tree, Streamed streamed) throws IOException {
        Fields.require(json.currentToken() == JsonToken.START_OBJECT);
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            if (!streamed.takes(name)) {
                tree.set(name, json.readValueAsTree());
            }
        }
        return fields(tree);
    }

    private <T> List<T> array(Step<T> item) throws IOException {
        Fields.require(json.currentToken() == JsonToken.START_ARRAY);
        List<T> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.add(item.read());
        }
        return items;
    }
}
