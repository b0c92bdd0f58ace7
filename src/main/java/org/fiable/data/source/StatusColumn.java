package org.fiable.data.source;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fiable.data.Dataset;
import org.fiable.data.Edits;
import org.fiable.data.Status;
import org.fiable.data.cell.Column;
import org.fiable.data.cell.TextCells;
import org.fiable.data.cell.Words;
import org.fiable.data.reading.Role;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** Turns a file's status words, flags and plus marks into letters, and says how flags were read. */
final class StatusColumn {
    private StatusColumn() {}

    static Dataset read(Dataset data, Optional<String> failed, BitSet plusMarks, List<Text> remarks) {
        int index = data.indexOf(Role.STATUS);
        Dataset lettered = index < 0
                ? data
                : Edits.replace(data, index, letters(data.columns().get(index), failed, remarks));
        return plusMarks.isEmpty() ? lettered : suspend(lettered, plusMarks, remarks);
    }

    private static Column letters(Column column, Optional<String> failed, List<Text> remarks) {
        Map<String, Integer> counts = ((TextCells) column.cells()).counts();
        List<String> flags = counts.keySet().stream()
                .filter(text -> Status.flag(text).isPresent())
                .toList();
        String values = counts.keySet().stream()
                .filter(text -> !text.isEmpty())
                .limit(6)
                .map(Words::excerpt)
                .collect(Collectors.joining(", "));
        if (failed.isPresent()
                && counts.size() > 1
                && counts.keySet().stream().noneMatch(text -> Column.means(text, failed.get()))) {
            throw InputException.of("ask.no_such_status", column.header(), failed.get(), values)
                    .forOption("failed");
        }
        // Under "censored", T and F are true and false, and F alone could be either.
        boolean trueOrFalse = (counts.containsKey("T") || counts.containsKey("V")) && counts.containsKey("F");
        boolean doubtfulF = Status.meaningOfYes(column.header()).equals(Optional.of(Status.FAILED)) && trueOrFalse;
        boolean unexplained =
                !flags.isEmpty() && Status.meaningOfYes(column.header()).isEmpty();
        boolean oneAndTwo = counts.containsKey("2") && counts.containsKey("1") && !counts.containsKey("0");
        if (failed.isEmpty() && (unexplained || doubtfulF || oneAndTwo)) {
            throw InputException.of("ask.failed", column.header(), values).forOption("failed");
        }
        Column read = failed.map(column::failingAt).orElseGet(() -> column.as(Role.STATUS));
        if (failed.isPresent() || !flags.isEmpty()) {
            Map<String, Integer> letters = ((TextCells) read.cells()).counts();
            String value = failed.orElseGet(() -> flags.stream()
                    .filter(flag -> Status.read(flag, column.header()).equals(Optional.of(Status.FAILED)))
                    .findFirst()
                    .orElse(Status.flag(flags.get(0)).orElseThrow() ? "0" : "1"));
            remarks.add(Text.of(
                    "remark.flag", column.header(), value, letters.getOrDefault("F", 0), letters.getOrDefault("S", 0)));
        }
        return read;
    }

    /** Where a status says otherwise the plus is put back, which leaves the cell marked as bad. */
    private static Dataset suspend(Dataset data, BitSet plusMarks, List<Text> remarks) {
        remarks.add(Text.of("remark.plus", plusMarks.cardinality()));
        if (!data.has(Role.STATUS)) {
            Dataset all = Edits.addColumn(data, Role.STATUS.id(), Role.STATUS);
            return Edits.set(
                    all,
                    plusMarks.stream().toArray(),
                    all.indexOf(Role.STATUS),
                    Collections.nCopies(plusMarks.cardinality(), "S"));
        }
        int status = data.indexOf(Role.STATUS);
        int time = Math.max(data.indexOf(Role.TIME), data.indexOf(Role.INTERARRIVAL));
        int[] blank = plusMarks.stream()
                .filter(row -> data.text(row, status).isEmpty())
                .toArray();
        int[] against = plusMarks.stream()
                .filter(row -> !data.text(row, status).matches("S?"))
                .toArray();
        Dataset filled = Edits.set(data, blank, status, Collections.nCopies(blank.length, "S"));
        return Edits.set(
                filled,
                against,
                time,
                Arrays.stream(against)
                        .mapToObj(row -> data.text(row, time) + "+")
                        .toList());
    }
}
