package org.fiable.data.source;

import org.fiable.text.InputException;

/** How large a table may be. Past these sizes a file is refused before it can fill the memory. */
public final class Limits {
    /** How many rows at each end of a file are looked at to propose its reading. */
    public static final int SAMPLE_ROWS = 300;

    public static final int ROWS = 10_000_000;
    public static final int COLUMNS = 1_000;
    public static final int CELL_LENGTH = 32_767;
    public static final long FILE_BYTES = 2L << 30;
    public static final long UNPACKED_BYTES = 1L << 30;

    /** The libraries hold an xls or ods file whole in memory. */
    public static final long XLS_BYTES = 256L << 20;

    public static final int ODS_CELLS = 10_000_000;

    private Limits() {}

    public static InputException tooManyRows() {
        return InputException.of("file.too_many_rows", ROWS);
    }

    static InputException tooManyColumns(int line) {
        return InputException.of("file.too_many_columns", line, COLUMNS);
    }

    static InputException cellTooLong(int line) {
        return InputException.of("file.cell_too_long", line, CELL_LENGTH);
    }
}
