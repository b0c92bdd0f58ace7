package org.fiable.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps word-for-word English, and English typography, out of the French messages and guide. */
class FrenchWordingTest {
    private static List<String> sentences() throws IOException {
        String guide = Files.readString(Path.of("docs", "guide.fr.md"))
                .replaceAll("(?s)```.*?```|`[^`]*`|\\]\\([^)]*\\)|!\\[", "·");
        return Stream.concat(MessagesTest.bundle("_fr").values().stream(), guide.lines())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '"',
            value = {
                "parlen?t? contre => conduit à rejeter",
                "erreurs? asymptotiques?|erreur standard => écart type asymptotique",
                "part inférieure => fréquence cumulée",
                "fonction (moyenne cumulée|cumulée moyenne) => nombre moyen cumulé de défaillances",
                "maximum intérieur|\\ben le\\b => maximum local",
                "tronquée?s? à (\\d|la|sa) => censuré à",
                "\\bdéfaill(e|ent|ir|i|ira|iront)\\b => tomber en panne",
                "\\b(les|des|ses|leurs|ces) limites\\b|limites? de confiance => bornes",
                "valeur p\\b|p-value|\\b(petite?|grande?) p\\b(?!-) => p-valeur",
                "test d’ajustement => test d’adéquation",
                "queues égales => quantiles",
                "(?<!de )\\bvie (moyenne|médiane) => durée de vie moyenne",
                "(?<!de )\\brechanges?\\b => pièces de rechange",
                "taux de hasard|fonction de hasard => taux de défaillance",
                "\\bbasée?s? sur => fondé sur",
                "à date fixe => à un instant fixé",
                "\\bShift\\b => Maj",
                "[0-9}] ?% => a no-break space before %",
                "\\S [:;?!»]|«[^\u00a0] => no-break spaces",
                "\\p{L}'\\p{L} => a curly apostrophe",
                "[0-9]e-?[0-9]+\\b => × 10⁻⁵"
            })
    void staysOut(String banned, String instead) throws IOException {
        Pattern pattern = Pattern.compile(banned, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);
        assertThat(sentences().stream()
                        .filter(sentence -> pattern.matcher(sentence).find()))
                .as("write: " + instead)
                .isEmpty();
    }
}
