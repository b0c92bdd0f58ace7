package org.fiable.data.source;

import org.fiable.data.Dataset;

/**
 * A table read from a file.
 *
 * @param lines the line of the file that each row came from
 */
@SuppressWarnings("ArrayRecordComponent")
public record Imported(Dataset dataset, int[] lines) {}
