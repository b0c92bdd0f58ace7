package org.fiable.data.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The short ways through plain text give what the general ways give. */
class FastPathsTest {
    private static String drawn(Random random, String letters) {
        return random.ints(random.nextInt(9), 0, letters.length())
                .mapToObj(i -> letters.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    @Test
    void folding() {
        var random = new Random(61);
        for (int i = 0; i < 20_000; i++) {
            String text = drawn(random, "aabbeAB1 _-(\t");
            assertThat(Words.fold(text)).as(text).isEqualTo(Words.foldAny(text));
        }
    }

    @Test
    void numbers() {
        var random = new Random(62);
        for (int i = 0; i < 20_000; i++) {
            String text = drawn(random, "00123456.,,eFx");
            assertThat(Numeral.of(text)).as(text).isEqualTo(Numeral.ofAnyForm(text));
        }
    }
}
