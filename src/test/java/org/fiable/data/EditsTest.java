package org.fiable.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fiable.Fixtures;
import org.fiable.data.cell.Numeral;
import org.fiable.data.reading.Role;
import org.fiable.text.Language;
import org.fiable.text.Numbers;
import org.junit.jupiter.api.Test;

class EditsTest {
    private static final Dataset TABLE = Fixtures.table("interarrival,status|30,F|10,F|20,S");

    private static List<String> shown(Dataset data) {
        return IntStream.range(0, data.rowCount())
                .mapToObj(place -> Fixtures.lines(data).get(data.rowAt(place)))
                .toList();
    }

    @Test
    void sortingLeavesTheOrderOfOccurrence() {
        Dataset sorted = Edits.sort(TABLE, 0, true);
        assertThat(shown(sorted)).containsExactly("10,F", "20,S", "30,F");
        assertThat(Fixtures.lines(Edits.write(sorted, 0, 0, List.of(List.of("11")))))
                .containsExactly("30,F", "11,F", "20,S");
    }

    @Test
    void insertingAndDeletingFollowTheRowsShownAndTheirExclusion() {
        Dataset inserted = Edits.insertRows(Edits.exclude(Edits.sort(TABLE, 0, true), new int[] {2}, true), 1, 1);
        assertThat(shown(inserted)).containsExactly("10,F", ",", "20,S", "30,F");
        Dataset deleted = Edits.deleteRows(inserted, new int[] {0, 2});
        assertThat(shown(deleted)).containsExactly("10,F", "20,S");
        assertThat(deleted.excluded().stream()).containsExactly(1);
    }

    @Test
    void aBlockGrowsTheTableAndAPlusMakesAStatusColumn() {
        Dataset grown =
                Edits.write(Fixtures.table("time|5"), 1, 0, List.of(List.of("12,5", "a"), List.of("120+", "b")));
        assertThat(Fixtures.lines(grown)).containsExactly("5,,F", "12.5,a,F", "120,b,S");
    }

    @Test
    void badTextIsKeptThroughChangesOfRole() {
        Dataset bad = Edits.write(TABLE, 1, 0, List.of(List.of("1,250")));
        Dataset back = Edits.setRole(Edits.setRole(bad, 0, Role.IGNORE), 0, Role.TIME);
        assertThat(back.text(1, 0)).isEqualTo("1,250");
        assertThat(new RowReader(back)
                        .problem(1, Role.TIME)
                        .map(Language.ENGLISH::say)
                        .orElseThrow())
                .contains("decimal comma or a thousands mark");
    }

    @Test
    void renamingAStatusColumnCannotFlipIt() {
        Dataset data = Fixtures.table("time,event|5,1|9,0");
        assertThat(Fixtures.lines(Edits.replace(data, 1, data.columns().get(1).renamed("censored"))))
                .containsExactly("5,F", "9,S");
    }

    @Property(seed = "1")
    void everyNumberReadsBackAsItself(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        Assume.that(Double.isFinite(value));
        assertThat(Numeral.of(Numbers.plain(value)).value()).isEqualTo(value + 0.0);
    }
}
