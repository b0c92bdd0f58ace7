package org.fiable.data.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.fiable.Fixtures;
import org.fiable.data.Dataset;
import org.fiable.data.Readings;
import org.fiable.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All dates lie in January 2024, so that an age is a difference of days. */
class RegisterTest {
    private static Dataset register(String text, String flags) {
        return Readings.table(text.replace("@", "2024-01-"), flags == null ? null : flags.replace("@", "2024-01-"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "installed,removed,reason|@01,@11,Leak|@01,@21,Preventive|@06,,#until=@31#10 20! 25+",
                "installed,failed on|@01,@11|@01,n/a|@01,9999-12-31|@01,in service#until=@31#10 30+ 30+ 30+",
                "installed,failure date,last inspection|@01,@11,@09|@01,,@21##10 20+",
                "installed,failure date|@01,@06|@01,@16|@01,|@21,#since=@11; until=@31#15@10 30+@10 10+",
                "start date,start time,end date,end time|@01,06:00,@11,18:00##10.5",
                "qty,date in service,date returned|3,@01,@11|97,@01,#until=@31#10x3 30+x97"
            })
    void datesBecomeLives(String text, String flags, String lives) {
        assertThat(Fixtures.events(register(text, flags))).isEqualTo(lives);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "position,fitted,removed,reason|A,@01,@11,Leak|A,@11,@16,Preventive|A,@16,,#A: 10 30+",
                "machine,installed,failure date|A,@01,@11|A,@01,@21|B,@06,#A: 10 20 30+, B: 25+",
                "machine,installed,failure date|A,@01,@11|B,@06,#A: 10, B: 25+"
            })
    void oneClockRunsThroughASystemsRows(String text, String histories) {
        assertThat(Readings.histories(register(text, "until=@31"))).isEqualTo(histories);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "installed,removed,reason|@01,@11,Leak|@01,,Leak#has no end date",
                "installed,removed,reason|@11,@01,Leak#before the unit’s start",
                "installed,removed,reason|@01,@11,Leak|@25,,#after observation ended",
                "installed,removed,reason|@01,@11,Leak|@01,@12,#Did nothing fail"
            })
    void aRowThatContradictsItselfIsNamed(String text, String said) {
        assertThatThrownBy(() -> Fixtures.events(register(text, "until=@20"))).hasMessageContaining(said);
    }

    /** One failure in 10 + 20 + 25 days. Only the last unit is in service, and it fails within 11 days with chance 1 − e^(−0.2). */
    @Test
    void aRemovedUnitNeedsNoSpare() {
        Report report = Fixtures.analyse(
                "life",
                register("installed,removed,reason|@01,@11,Leak|@01,@21,Preventive|@06,,", "until=@31"),
                "model",
                "exponential",
                "horizon",
                "11",
                "only",
                "fit");
        assertThat(report.values().get("sample.in_service").value()).isEqualTo(1);
        assertThat(report.values().get("exponential.expected_failures").value())
                .isCloseTo(1 - Math.exp(-0.2), within(1e-12));
    }
}
