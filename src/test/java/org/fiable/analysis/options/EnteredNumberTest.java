package org.fiable.analysis.options;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fiable.text.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnteredNumberTest {

    @ParameterizedTest
    @CsvSource({"6 000 h, true", "2years, true", "130 °C, true", "1e, false", "soon, false"})
    void aNumberWithAUnitIsRefusedWithAdvice(String typed, boolean advised) {
        assertThatThrownBy(() -> EnteredNumber.number(typed))
                .isInstanceOf(InputException.class)
                .matches(fault -> fault.getMessage().contains("Leave out the unit") == advised);
    }
}
