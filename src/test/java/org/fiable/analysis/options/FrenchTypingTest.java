package org.fiable.analysis.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.fiable.Fixtures;
import org.fiable.analysis.Option;
import org.fiable.analysis.writing.LawNames;
import org.fiable.data.Dataset;
import org.fiable.data.notation.Numeral;
import org.fiable.data.reading.Role;
import org.fiable.report.Report;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.text.InputException;
import org.fiable.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a French user types, and what French prints, is understood. */
class FrenchTypingTest {
    private static final Language FRENCH = Language.of("fr");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exponentielle(0,001)|exponential(0.001)",
                "Loi exponentielle (7,4 × 10⁻⁵)|exponential(7.4e-5)",
                "exponential(1,5e-3)|exponential(0.0015)",
                "exponentielle(2,5)|exponential(2.5)",
                "loi de Weibull(1,5\u00a0; 1\u202f000)|weibull(1.5, 1000)",
                "weibull(1,5, 1000)|weibull(1.5, 1000)",
                "weibull(2,500)|weibull(2, 500)",
                "log-normale(7; 0,5)|lognormal(7, 0.5)",
                "Exponentielle décalée(0,01; 20)|exponential2(0.01, 20)",
                "uniforme(0; 2,5)|uniform(0, 2.5)"
            })
    void aLawIsTheSameInFrench(String french, String english) {
        assertThat(StatedLaw.parse(french).law())
                .isEqualTo(StatedLaw.parse(english).law());
    }

    @Test
    void everyLawIsKnownByItsLabelAndByTheNameThatErrorsList() {
        for (LifeModel model : LifeModel.values()) {
            assertThat(StatedLaw.named(FRENCH.say(LawNames.of(model)))).contains(model);
            assertThat(StatedLaw.named(FRENCH.term(Option.id(model)))).contains(model);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exponential(2,5)|écrivez exponential(taux)",
                "weibull(1,5,1000)|écrivez weibull(forme\u00a0; échelle)",
                "exponentielle(1,250)|la virgule peut être décimale",
                "exponentielle(-0,5)|taux doit être supérieur à 0",
                "uniforme(3; 2)|le premier nombre",
                "pareto(1; 2)|exponentielle, weibull"
            })
    void aDoubtfulLawIsRefused(String text, String reason) {
        assertThatThrownBy(() -> StatedLaw.parse(text))
                .isInstanceOfSatisfying(
                        InputException.class,
                        fault -> assertThat(FRENCH.say(fault.text())).contains(reason));
    }

    @Test
    void aSystemIsWrittenInFrench() {
        Report report = Fixtures.analyse(
                "system", Dataset.NONE,
                "structure", "série(a\u00a0; parallèle(b; c); k sur n(2; d; e; f))",
                "component", "a=0,9\nb=0,5\nc=50\u00a0%\nd=0,5\ne=0,5\nf=0,5");
        // 0.9 × (1 − 0.5²) × (3 × 0.5² − 2 × 0.5³)
        assertThat(Fixtures.conclusion(report)).contains("0.3375");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.csv --forme 2|Option inconnue",
                "a.csv b.csv|Argument inattendu",
                "a.csv --at|Il manque la valeur de --at",
                "--json|Il manque un argument"
            })
    void aMisusedCommandIsExplainedInFrench(String arguments, String reason) {
        Fixtures.Run run = Fixtures.run((Object[]) ("life --lang fr " + arguments).split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
    }

    @Test
    void everyFigureReadsBack() {
        assertThat(FRENCH.numbers().exact(7.4e-5)).isEqualTo("7,4\u202f×\u202f10⁻⁵");
        assertThat(EnteredNumber.fraction(FRENCH.say("percent", 95))).isEqualTo(0.95);
        var random = new Random(18);
        for (int i = 0; i < 500; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-40, 40));
            assertThat(Numeral.of(FRENCH.numbers().figure(value)).value()).isCloseTo(value, withinPercentage(0.05));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7.4*10^-5|7.4e-5",
                "7,4 x 10^3|7400",
                "10⁻⁵|1e-5",
                "2,5.10⁻³|0.0025",
                "10²|NaN",
                "2.10²|NaN",
                "120¹|NaN",
                "2 x 10|NaN"
            })
    void aPowerOfTenIsNotAFootnote(String text, String value) {
        assertThat(Double.valueOf(Numeral.of(text).value())).isEqualTo(Double.valueOf(value));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "début;fin;nombre",
                "start;end;count",
                "De;À;Effectif",
                "début (h);fin (h);nombre de pannes",
                "début de classe;fin de classe;nombre de défaillances"
            })
    void classesWithCountsAreGroupedData(String header) {
        assertThat(Fixtures.events(Fixtures.table(header + "|0;100;5|100;200;9|200;;7")))
                .isEqualTo("0-100x5 100-200x9 200+x7");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "début;fin;nombre|0;100;5|50;200;9|100;300;2",
                "début;fin|0;100|100;200",
                "début;fin;état;nombre|0;100;F;5|100;200;S;9"
            })
    void otherStartsAndEndsAreNot(String table) {
        assertThat(Fixtures.table(table).has(Role.LOWER)).isFalse();
    }
}
