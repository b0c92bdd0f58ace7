package org.fiable.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.function.Function;
import org.fiable.data.Dataset;
import org.fiable.data.cell.Column;
import org.fiable.data.cell.NumberCells;
import org.fiable.report.PageSetup;
import org.fiable.text.Language;
import org.fiable.text.Product;
import org.fiable.text.Text;

/** Writes a study's JSON document, in the newest format. */
final class StudyWriter {
    static final int FORMAT = 1;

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
        json.writeFieldName("omitted");
        json.writeArray(
                setup.omitted().toArray(String[]::new), 0, setup.omitted().size());
        json.writeEndObject();
    }

    private void sheet(Study.Sheet sheet) throws IOException {
        Dataset data = sheet.data();
        json.writeStartObject();
        json.writeStringField("name", data.about().name());
        json.writeStringField("credit", data.about().credit());
        json.writeStringField("time_unit", data.about().timeUnit());
        json.writeArrayFieldStart("remarks");
        for (Text remark : data.about().remarks()) {
            json.writeString(language.say(remark));
        }
        json.writeEndArray();
        rows("excluded", data.excluded().stream().toArray());
        rows("shown", data.shown());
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
        json.writeStringField("role", column.role().id());
        json.writeArrayFieldStart("cells");
        for (int row = 0; row < column.cells().size(); row++) {
            double number = column.cells() instanceof NumberCells numbers ? numbers.value(row) : Double.NaN;
            if (Double.isFinite(number)) {
                json.writeNumber(number);
            } else {
                json.writeString(column.cells().text(row));
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void task(Study.Task task) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", task.name());
        json.writeStringField("analysis", task.analysis().command());
        json.writeStringField("notes", task.notes());
        texts("options", task.settings().typed(), name -> name);
        json.writeObjectFieldStart("plots");
        for (Map.Entry<String, PlotEdit> plot : task.plots().entrySet()) {
            texts(plot.getKey(), plot.getValue().typed(), PlotEdit.Field::id);
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private <K> void texts(String name, Map<K, String> texts, Function<K, String> key) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<K, String> entry : texts.entrySet()) {
            json.writeStringField(key.apply(entry.getKey()), entry.getValue());
        }
        json.writeEndObject();
    }
}
