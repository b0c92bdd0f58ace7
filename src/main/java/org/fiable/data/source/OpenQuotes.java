package org.fiable.data.source;

import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;

/** Tells a quoted line break, which is ordinary CSV, from a quotation mark that was left open. */
final class OpenQuotes {
    private enum State {
        CELL_START,
        BARE,
        QUOTED,
        AFTER_QUOTE
    }

    private OpenQuotes() {}

    /**
     * The lines on which a quoted cell starts that is not closed at the end of a cell. A mark that stands alone in its
     * cell, as a ditto mark does, counts as one too.
     */
    static BitSet in(Reader text, char separator) throws IOException {
        var open = new BitSet();
        State state = State.CELL_START;
        int line = 1;
        int opened = 0;
        boolean first = false;
        for (int c = text.read(); c >= 0; c = text.read()) {
            boolean endsCell = c == separator || c == '\n';
            if (state == State.QUOTED) {
                open.set(opened, open.get(opened) || (first && endsCell));
                first = false;
                state = c == '"' ? State.AFTER_QUOTE : state;
            } else if (endsCell) {
                state = State.CELL_START;
            } else if (c == '"' && state != State.BARE) {
                first = state == State.CELL_START;
                opened = first ? line : opened;
                state = State.QUOTED;
            } else if (c != ' ') {
                open.set(opened, open.get(opened) || (state == State.AFTER_QUOTE && line > opened));
                state = State.BARE;
            }
            line += c == '\n' ? 1 : 0;
        }
        open.set(opened, open.get(opened) || state == State.QUOTED);
        return open;
    }
}
