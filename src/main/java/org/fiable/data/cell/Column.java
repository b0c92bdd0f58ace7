package org.fiable.data.cell;

import java.util.List;

/** A column of a table: the user's header and cells. What they mean is for the table's reading to say. */
public record Column(String header, Cells cells) {
    public static Column of(String header, List<String> texts) {
        return new Column(header, TextCells.of(texts));
    }

    public Column renamed(String name) {
        return new Column(name, cells);
    }

    public Column holding(Cells others) {
        return new Column(header, others);
    }
}
