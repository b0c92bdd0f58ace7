package org.fiable.data.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fiable.data.cell.TextCells;
import org.junit.jupiter.api.Test;

class LabelsTest {
    private static List<String> names(Map<String, String> merges, boolean exact, String... cells) {
        var labels = new Labels(TextCells.of(List.of(cells)), merges, exact);
        return IntStream.range(0, cells.length).mapToObj(labels::name).toList();
    }

    @Test
    void caseAccentsAndSpacesMergeIntoTheCommonestSpelling() {
        assertThat(names(Map.of(), false, "depose", "Dépose", "Dépose", "A  B", "a b", "a b"))
                .containsExactly("Dépose", "Dépose", "Dépose", "a b", "a b", "a b");
    }

    @Test
    void signsTellLabelsApartAndSoDoesTheOption() {
        assertThat(names(Map.of(), false, "A+", "A-", "P-1", "P 1")).doesNotHaveDuplicates();
        assertThat(names(Map.of(), true, "a", "A")).containsExactly("a", "A");
    }

    @Test
    void mergesChainAndACircleEndsInOneLabel() {
        assertThat(names(Map.of("a", "b", "b", "New"), false, "A", "B", "C")).containsExactly("New", "New", "C");
        assertThat(names(Map.of("a", "b", "b", "a"), false, "a", "b")).containsExactly("a", "a");
    }

    @Property(seed = "1", tries = 100)
    void theOrderOfTheRowsChangesNoName(@ForAll long seed) {
        var random = new Random(seed);
        List<String> pool = List.of("lyon", "Lyon", "LYON", "Évry", "evry", "");
        List<String> cells = Stream.generate(() -> pool.get(random.nextInt(pool.size())))
                .limit(8)
                .collect(Collectors.toList());
        List<String> before = names(Map.of(), false, cells.toArray(String[]::new));
        Collections.shuffle(cells, random);
        assertThat(names(Map.of(), false, cells.toArray(String[]::new))).containsExactlyInAnyOrderElementsOf(before);
    }
}
