package org.fiable.data.cell;

import java.util.List;
import org.fiable.data.Status;
import org.fiable.data.reading.Role;

/** A column of a table. Its cells are numbers exactly when its role is numeric. */
public record Column(String header, Role role, Cells cells) {
    /** A column made from text, as if it had been typed. */
    public static Column of(String header, Role role, List<String> texts) {
        return new Column(header, role, role.isNumeric() ? NumberCells.of(texts) : TextCells.of(texts))
                .withStatusLetters();
    }

    public Column renamed(String name) {
        return new Column(name, role, cells);
    }

    public Column as(Role other) {
        return other.isNumeric() == role.isNumeric()
                ? new Column(header, other, cells).withStatusLetters()
                : of(header, other, cells.texts());
    }

    public Column with(int[] rows, List<String> texts) {
        return new Column(
                header,
                role,
                cells.with(
                        rows,
                        role == Role.STATUS ? of(header, role, texts).cells.texts() : texts));
    }

    /** This status column with one value as the failure. Any other is a suspension, unless it says left or interval. */
    public Column failingAt(String value) {
        var texts = (TextCells) cells;
        boolean blankIsTheOther =
                texts.counts().keySet().stream().allMatch(text -> text.isEmpty() || means(text, value));
        return new Column(header, role, texts.map(text -> {
            if (means(text, value)) {
                return Status.FAILED.letter();
            }
            return text.isEmpty() && !blankIsTheOther
                    ? ""
                    : Status.named(text)
                            .filter(status -> status != Status.FAILED)
                            .orElse(Status.SUSPENDED)
                            .letter();
        }));
    }

    /** Whether a cell is this value, in any letter case or as the same number. */
    public static boolean means(String text, String value) {
        return text.equalsIgnoreCase(value)
                || Numeral.of(text).value() == Numeral.of(value).value();
    }

    /** Statuses are kept as letters, so that renaming the column cannot change what they mean. */
    private Column withStatusLetters() {
        return role != Role.STATUS
                ? this
                : new Column(
                        header,
                        role,
                        ((TextCells) cells)
                                .map(text -> Status.read(text, header)
                                        .map(Status::letter)
                                        .orElse(text)));
    }
}
