package org.fiable.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import org.fiable.Fixtures;
import org.fiable.data.cell.NumberCells;
import org.junit.jupiter.api.Test;

class SearchTest {
    private static final Dataset TABLE = Fixtures.table("hours,cause|1O,Seal leak|20,LEAK|30,");

    @Test
    void theNextCellFollowsTheOrderShownAndGoesRound() {
        var leak = new Search("leak", false, OptionalInt.empty());
        assertThat(leak.next(TABLE, new Search.Found(0, 1))).contains(new Search.Found(1, 1));
        assertThat(leak.next(TABLE, new Search.Found(1, 1))).contains(new Search.Found(0, 1));
        assertThat(leak.next(Edits.sort(TABLE, 0, false), new Search.Found(0, 0)))
                .contains(new Search.Found(1, 1));
    }

    @Test
    void aReplacementIsReadAsIfTypedAndNeverAsAPattern() {
        assertThat(((NumberCells) new Search("o", false, OptionalInt.of(0))
                                .replaceAll(TABLE, "0")
                                .cells(0))
                        .value(0))
                .isEqualTo(10);
        assertThat(Fixtures.lines(new Search("leak", true, OptionalInt.empty()).replaceAll(TABLE, "$1\\")))
                .containsExactly("1O,Seal leak", "20,$1\\", "30,");
        assertThat(new Search(".", false, OptionalInt.empty()).count(TABLE)).isZero();
    }

    @Test
    void noTextFindsBlankCellsOnlyAsWholeCells() {
        assertThat(new Search("", false, OptionalInt.empty()).count(TABLE)).isZero();
        assertThat(new Search("", true, OptionalInt.of(1))
                        .replaceAll(TABLE, "None")
                        .text(2, 1))
                .isEqualTo("None");
    }
}
