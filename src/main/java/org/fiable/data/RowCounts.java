package org.fiable.data;

/** What a table's rows add up to, and how many of them are at fault. */
public record RowCounts(double failures, double suspensions, int bad) {
    public static final RowCounts NONE = new RowCounts(0, 0, 0);

    public static RowCounts of(Dataset data) {
        var reader = new RowReader(data);
        double[] units = new double[2];
        int bad = 0;
        for (int row = 0; row < data.rowCount(); row++) {
            RowReader.Reading reading = reader.isUsed(row) ? reader.read(row) : null;
            if (reading instanceof RowReader.Event event) {
                units[Double.isInfinite(event.upper()) ? 1 : 0] += event.count();
            }
            bad += reading instanceof RowReader.Problem ? 1 : 0;
        }
        return new RowCounts(units[0], units[1], bad);
    }
}
