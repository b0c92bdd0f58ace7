package org.fiable.study;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.fiable.data.cell.Cells;
import org.fiable.data.cell.DateCells;
import org.fiable.data.cell.NumberCells;
import org.fiable.data.cell.TextCells;
import org.fiable.data.notation.Words;

/** A column's cells as a study file has them. They go to and from the stream one at a time, with no copy of them all. */
final class CellsJson {
    /** The type of a column, which comes before its cells. */
    enum Type {
        NUMBER,
        DATE,
        TEXT
    }

    private static final String INFINITY = "Infinity";

    private CellsJson() {}

    /** A number is a JSON number, or an array of one if it has the plus of a suspension. Text in a typed column is a cell that was not read. */
    static void write(Cells cells, JsonGenerator json) throws IOException {
        json.writeStringField(
                "type",
                Words.id(
                        cells instanceof NumberCells
                                ? Type.NUMBER
                                : cells instanceof DateCells ? Type.DATE : Type.TEXT));
        json.writeArrayFieldStart("cells");
        for (int row = 0; row < cells.size(); row++) {
            if (cells instanceof NumberCells numbers && Double.isFinite(numbers.value(row))) {
                if (numbers.hasPlus(row)) {
                    json.writeArray(new double[] {numbers.value(row)}, 0, 1);
                } else {
                    json.writeNumber(numbers.value(row));
                }
            } else {
                json.writeString(cells.text(row));
            }
        }
        json.writeEndArray();
    }

    /** Reads the array at which the parser stands. */
    static Cells read(Type type, JsonParser json) throws IOException {
        Fields.require(json.currentToken() == JsonToken.START_ARRAY);
        return switch (type) {
            case NUMBER -> numbers(json);
            case DATE -> {
                var dates = new DateCells.Builder();
                eachText(json, text -> dates.add(text, text.length() >= 10 && text.charAt(4) == '-'));
                yield dates.build(Optional.empty());
            }
            case TEXT -> {
                var texts = new TextCells.Builder();
                eachText(json, texts::add);
                yield texts.build();
            }
        };
    }

    private static Cells numbers(JsonParser json) throws IOException {
        var numbers = new NumberCells.Builder(OptionalDouble.empty());
        for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            if (token == JsonToken.START_ARRAY) {
                json.nextToken();
                numbers.add(json.getDoubleValue(), true);
                Fields.require(json.nextToken() == JsonToken.END_ARRAY);
            } else if (token != JsonToken.VALUE_STRING) {
                numbers.add(json.getDoubleValue(), false);
            } else if (NumberCells.withoutPlus(json.getText()).equals(INFINITY)) {
                numbers.add(Double.POSITIVE_INFINITY, !json.getText().equals(INFINITY));
            } else {
                numbers.addUnread(json.getText());
            }
        }
        return numbers.build();
    }

    private static void eachText(JsonParser json, Consumer<String> cells) throws IOException {
        for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            Fields.require(token != null && token.isScalarValue());
            cells.accept(json.getText());
        }
    }
}
