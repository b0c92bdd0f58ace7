package org.fiable.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.function.Function;
import org.fiable.data.Dataset;
import org.fiable.data.cell.Column;
import org.fiable.data.notation.Words;
import org.fiable.report.PageSetup;
import org.fiable.text.Language;
import org.fiable.text.Product;
import org.fiable.text.Text;

/** Writes a study's JSON document, in the newest format. */
final class StudyWriter {
    static final int FORMAT = 2;

    private final JsonGenerator json;
    private final Language language;

    private StudyWriter(JsonGenerator json, Language language) {
        this.json = json;
        this.language = language;
    }

    static void write(Study study, Language language, OutputStream out) throws IOException {
        JsonGenerator json = new JsonFactory().createGenerator(out);
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        json.writeStringField("program", Product.nameAndVersion());
        new StudyWriter(json, language).setup(study.setup());
        json.writeArrayFieldStart("sheets");
        for (Study.Sheet sheet : study.sheets()) {
            new StudyWriter(json, language).sheet(sheet);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.flush();
    }

    private void setup(PageSetup setup) throws IOException {
        json.writeObjectFieldStart("report");
        json.writeStringField("title", setup.title());
        json.writeStringField("author", setup.author());
        json.writeStringField("paper", setup.paper().id());
        json.writeStringField("logo", setup.logo());
        json.writeStringField("detail", Words.id(setup.detail()));
        json.writeFieldName("omitted");
        json.writeArray(
                setup.omitted().toArray(String[]::new), 0, setup.omitted().size());
        json.writeEndObject();
    }

    private void sheet(Study.Sheet sheet) throws IOException {
        Dataset data = sheet.data();
        json.writeStartObject();
        json.writeNumberField("id", sheet.id());
        json.writeStringField("name", data.about().name());
        if (data.about().source().isPresent()) {
            json.writeStringField("source", data.about().source().get().toString());
        }
        json.writeStringField("credit", data.about().credit());
        json.writeStringField("time_unit", data.about().timeUnit());
        json.writeArrayFieldStart("remarks");
        for (Text remark : data.about().remarks()) {
            json.writeString(language.say(remark));
        }
        json.writeEndArray();
        rows("excluded", data.excluded().stream().toArray());
        rows("shown", data.shown());
        ReadingJson.write(data.reading(), json);
        json.writeArrayFieldStart("columns");
        for (Column column : data.columns()) {
            column(column);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("analyses");
        for (Study.Task task : sheet.tasks()) {
            task(task);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void rows(String name, int[] rows) throws IOException {
        json.writeFieldName(name);
        json.writeArray(rows, 0, rows.length);
    }

    private void column(Column column) throws IOException {
        json.writeStartObject();
        json.writeStringField("header", column.header());
        CellsJson.write(column.cells(), json);
        json.writeEndObject();
    }

    private void task(Study.Task task) throws IOException {
        json.writeStartObject();
        json.writeNumberField("id", task.id());
        json.writeStringField("name", task.name());
        json.writeStringField("analysis", task.analysis().command());
        json.writeStringField("notes", task.notes());
        texts(json, "options", task.settings().typed(), name -> name, text -> text);
        json.writeObjectFieldStart("plots");
        for (Map.Entry<String, PlotEdit> plot : task.plots().entrySet()) {
            texts(json, plot.getKey(), plot.getValue().typed(), PlotEdit.Field::id, text -> text);
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    static <K, V> void texts(
            JsonGenerator json, String name, Map<K, V> texts, Function<K, String> key, Function<V, String> value)
            throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<K, V> entry : texts.entrySet()) {
            json.writeStringField(key.apply(entry.getKey()), value.apply(entry.getValue()));
        }
        json.writeEndObject();
    }
}
