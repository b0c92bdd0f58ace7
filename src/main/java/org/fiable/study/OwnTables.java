package org.fiable.study;

import org.fiable.data.Dataset;
import org.fiable.data.Edits;
import org.fiable.text.Language;

/** The tables that the program makes for the user: a new one, or simulated data. */
public final class OwnTables {
    private OwnTables() {}

    /** The table with its English headers put in this language. */
    public static Dataset in(Language language, Dataset table) {
        Dataset named = table;
        for (int column = 0; column < table.columns().size(); column++) {
            named = Edits.rename(named, column, language.term(table.headers().get(column)));
        }
        return named;
    }
}
