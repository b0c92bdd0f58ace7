package org.fiable.data.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fiable.data.cell.DateCells;
import org.fiable.data.cell.TextCells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "2024-03-13#2024-03-13",
                "2024/3/13 6:05#2024-03-13 06:05",
                "2024-03-13T18:00:30.250Z#2024-03-13 18:00:30",
                "2024-03-13T00:30:00+01:00#2024-03-12 23:30",
                "2024-03-13-18.00.00#2024-03-13 18:00",
                "13.03.2024#2024-03-13",
                "3/13/24 6:00 PM#2024-03-13 18:00",
                "3/13/24 12:10 AM#2024-03-13 00:10",
                "13-Mar-24#2024-03-13",
                "13MAR2024:18:00:00#2024-03-13 18:00",
                "Wednesday, March 13th, 2024#2024-03-13",
                "mardi 1er août 2023 à 14h30#2023-08-01 14:30",
                "6 févr. 2021#2021-02-06",
                "31/12/99#1999-12-31",
                "Mar 2024#2024-03-01"
            })
    void aDateIsReadAsItIsWritten(String text, String expected) {
        assertThat(Dates.read(text, Optional.empty()).map(Dates::write)).contains(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2023-02-29",
                "13/13/2024",
                "1.250.000",
                "12.5",
                "Marker 12 2024",
                "2024-03-13 25:00",
                "00.00.0000",
                "10-200-30"
            })
    void whatIsNoDateIsNotMadeOne(String text) {
        assertThat(Dates.isDate(text)).isFalse();
    }

    /** A spreadsheet's day 45,292 is 1 January 2024: 124 years, 30 leap days, its 29 February 1900, and 1. */
    @Test
    void numbersAreDatesInAColumnOfDates() {
        assertThat(DateCells.of(TextCells.of(List.of("45292", "45292.75", "20240131", "12")), Conventions.UNKNOWN)
                        .texts())
                .containsExactly("2024-01-01", "2024-01-01 18:00", "2024-01-31", "12");
    }

    @Test
    void aDoubtfulDateWaitsForItsOrder() {
        DateCells cells = DateCells.of(TextCells.of(List.of("03/02/2021", "2021-05-06")), Conventions.UNKNOWN);
        assertThat(cells.texts()).containsExactly("03/02/2021", "2021-05-06");
        assertThat(cells.settled(Conventions.UNKNOWN.with(DateOrder.MDY)).texts())
                .containsExactly("2021-03-02", "2021-05-06");
        assertThat(cells.settled(Conventions.UNKNOWN.with(DateOrder.DMY)).text(0))
                .isEqualTo("2021-02-03");
    }

    @Property(seed = "1", tries = 300)
    void anyMomentComesBackFromAnyUsualPattern(@ForAll long seed) {
        var random = new Random(seed);
        LocalDateTime moment = LocalDateTime.of(1970, 1, 1, 0, 0).plusMinutes(random.nextInt(50_000_000));
        List<String> patterns = List.of(
                "yyyy-MM-dd HH:mm",
                "dd/MM/yyyy HH:mm:ss",
                "d.M.yy H:mm",
                "d MMM yyyy HH:mm",
                "EEEE d MMMM yyyy HH:mm",
                "yyyy-MM-dd'T'HH:mm:ss");
        String text = DateTimeFormatter.ofPattern(
                        patterns.get(random.nextInt(patterns.size())),
                        random.nextBoolean() ? Locale.FRENCH : Locale.ENGLISH)
                .format(moment);
        assertThat(Dates.read(text, Optional.of(DateOrder.DMY))).as(text).contains(moment);
    }
}
