package org.fiable.data.intake;

import org.fiable.data.Dataset;
import org.fiable.text.Text;

/**
 * A table read from a file.
 *
 * @param lines the line of the file that each row came from
 */
@SuppressWarnings("ArrayRecordComponent")
public record Imported(Dataset dataset, int[] lines) {
    /** A row as the line of the file that it came from. */
    public Text line(int row) {
        return Text.of("place.line", row < lines.length ? lines[row] : row + 2);
    }
}
