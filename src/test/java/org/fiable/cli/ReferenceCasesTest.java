package org.fiable.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fiable.Fixtures;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Whole command lines against values from R, which {@code src/test/R/reference.R} writes. */
class ReferenceCasesTest {
    @TestFactory
    List<DynamicTest> cases() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (File file : Fixtures.RESOURCES.resolve("reference").toFile().listFiles()) {
            new ObjectMapper()
                    .readTree(file)
                    .forEach(one -> tests.add(DynamicTest.dynamicTest(
                            one.path("name").asText(one.get("args").asText()), () -> check(one))));
        }
        return tests;
    }

    private static void check(JsonNode one) {
        Fixtures.Run run = Fixtures.run(Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)")
                .matcher(one.get("args").asText() + " --json")
                .results()
                .map(word -> word.group().replaceAll("['\"]", ""))
                .map(word -> word.matches("[\\w-]+/.*") ? Fixtures.data(word) : word)
                .toArray());
        assertThat(run.status()).as(run.err()).isEqualTo(one.path("exit").asInt());
        one.path("says").forEach(words -> assertThat(run.err()).containsIgnoringCase(words.asText()));
        if (run.status() != 0) {
            return;
        }
        JsonNode result = run.json();
        one.path("absent")
                .forEach(key -> assertThat(result.get("values").has(key.asText()))
                        .as(key.asText())
                        .isFalse());
        if (one.has("note")) {
            assertThat(result.get("notes").findValuesAsText("code"))
                    .contains(one.get("note").asText());
        }
        one.path("expect")
                .properties()
                .forEach(key -> key.getValue().properties().forEach(field -> {
                    JsonNode wanted = field.getValue();
                    double centre = wanted.isArray() ? wanted.get(0).asDouble() : wanted.asDouble();
                    assertThat(result.get("values")
                                    .path(key.getKey())
                                    .path(field.getKey())
                                    .asDouble(Double.NaN))
                            .as(key.getKey() + " " + field.getKey())
                            .isCloseTo(
                                    centre,
                                    within(
                                            wanted.isArray()
                                                    ? wanted.get(1).asDouble()
                                                    : Math.abs(centre)
                                                            * one.get("rel").asDouble()));
                }));
    }
}
