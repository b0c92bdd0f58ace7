package org.fiable.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.analysis.Analyses;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.plan.PlanConflict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
    private static final Pattern LITERAL = Pattern.compile("\"([a-z][\\w.@-]*)[\" ]");

    static Map<String, String> bundle(String suffix) throws IOException {
        Map<String, String> all = new TreeMap<>();
        for (String name : Language.BUNDLES) {
            Path file = Path.of("src/main/resources/org/fiable/text", name + suffix + ".properties");
            for (String line : Files.readAllLines(file)) {
                if (!line.isBlank()) {
                    assertThat(all.put(line.substring(0, line.indexOf('=')), line.substring(line.indexOf('=') + 1)))
                            .as("defined twice: " + line)
                            .isNull();
                }
            }
        }
        return all;
    }

    private static String source() throws IOException {
        var all = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.append(Files.readString(file));
            }
        }
        return all.toString();
    }

    private static Set<String> found(Pattern pattern, String source) {
        return pattern.matcher(source)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Test
    void everyKeyThatTheSourceNamesExists() throws IOException {
        Set<String> keys = bundle("").keySet();
        Set<String> families = keys.stream()
                .filter(key -> key.contains("."))
                .map(key -> key.substring(0, key.indexOf('.')))
                .collect(Collectors.toSet());
        String source = source();
        Set<String> named = found(
                Pattern.compile(
                        "(?:Text\\.of|Exception\\.of|say|conclude|\\.time|\\bask)\\(\\s*\"([\\w.-]*\\w)\"\\s*[,)]"),
                source);
        found(
                        Pattern.compile(
                                "\"((?:conclusion|row|column|axis|series|note|bad|cell|dialog|status|footnote|caption)\\.[a-z_0-9]+)\"\\s*[,):]"),
                        source)
                .stream()
                .filter(key -> families.contains(key.substring(0, key.indexOf('.'))) && !key.endsWith("_"))
                .forEach(named::add);
        found(Pattern.compile("\\.(?:warn|tell)\\(\\s*\"(\\w+)\""), source).forEach(code -> named.add("note." + code));
        found(Pattern.compile("writer\\.method\\(\\s*\"(\\w+)\""), source).forEach(name -> named.add("method." + name));
        found(Pattern.compile("findings(?:\\(\\))?\\.find\\(\\s*\"(\\w+)\""), source)
                .forEach(code -> named.add("finding." + code));
        assertThat(named.stream().filter(key -> !keys.contains(key))).isEmpty();
    }

    /** Keys are often built from parts, so each part must be in the source as a word or as the name of a constant. */
    @Test
    void noKeyIsUnused() throws IOException {
        String source = source();
        Set<String> words = found(LITERAL, source);
        found(Pattern.compile("\\b([A-Z][A-Z0-9_]+)\\b"), source)
                .forEach(constant -> words.add(constant.toLowerCase(Locale.ROOT)));
        Predicate<String> known = part -> words.contains(part)
                || words.contains(part + ".")
                || words.contains(part.replace('_', '-'))
                || IntStream.range(1, part.length())
                        .anyMatch(i -> part.charAt(i - 1) == '_'
                                && words.contains(part.substring(i))
                                && words.stream().anyMatch(word -> word.endsWith(part.substring(0, i))));
        Predicate<String> used = key -> words.contains(key)
                || IntStream.range(1, key.length())
                        .anyMatch(i -> key.charAt(i) == '.'
                                && known.test(key.substring(0, i))
                                && known.test(key.substring(i + 1)));
        assertThat(bundle("").keySet().stream()
                        .filter(key -> !used.test(key)
                                && !(key.endsWith(".help") && used.test(key.substring(0, key.length() - 5)))))
                .isEmpty();
    }

    @Test
    void everyOptionObstacleAndConflictHasItsWords() {
        Stream.of(
                        Analyses.ALL.stream()
                                .flatMap(analysis -> analysis.options().stream())
                                .flatMap(option -> Stream.of(option.label(), option.help())),
                        Arrays.stream(Obstacle.values()).map(obstacle -> Text.named("obstacle", obstacle, "x")),
                        Arrays.stream(PlanConflict.Kind.values()).map(kind -> Text.named("conflict", kind, 1, 2)),
                        Arrays.stream(IntervalMethod.values())
                                .flatMap(method ->
                                        Stream.of(Text.named("interval", method), Text.named("method", method))))
                .flatMap(texts -> texts)
                .forEach(text ->
                        assertThat(Language.ENGLISH.say(text)).isNotBlank().doesNotContain("{"));
    }

    @Test
    void bothBundlesAreCompleteAndUseTheSameArguments() throws IOException {
        Map<String, String> english = bundle("");
        Map<String, String> french = bundle("_fr");
        Pattern argument = Pattern.compile("\\{(\\d+)");
        assertThat(french.keySet()).containsExactlyElementsOf(english.keySet());
        english.forEach((key, text) ->
                assertThat(found(argument, french.get(key))).as(key).isEqualTo(found(argument, text)));
        assertThat(english.keySet().stream()
                        .filter(key -> english.get(key).equals(french.get(key))
                                && english.get(key).length() > 50))
                .as("left in English")
                .isEmpty();
    }

    @Test
    void frenchHasDecimalCommasAndItsOwnPlurals() {
        assertThat(Language.of("fr").say("counts.units", 1234, 0, 2))
                .isEqualTo("1\u202f234 unités · 0 défaillance · 2 censures");
        assertThat(Language.of("fr").numbers().figure(0.5)).isEqualTo("0,5000");
    }

    @Test
    void usersTextIsNeverReadAsAPattern() {
        assertThat(Language.ENGLISH.say("fault.in", "{1} $0 \\ %s", "it's")).isEqualTo("{1} $0 \\ %s: it's");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1234.56;1,235",
                "0.5;0.5000",
                "0.99996;0.999960",
                "26296.8;26,300",
                "0.000034840;3.484e-5",
                "1e12;1.000e12",
                "Infinity;∞",
                "0;0"
            })
    void figuresHaveFourDigitsAndNeverRoundToCertainty(double value, String shown) {
        assertThat(Language.ENGLISH.numbers().figure(value)).isEqualTo(shown);
    }

    @Test
    void numbersAlongAnAxisShareOneNotation() {
        assertThat(Language.ENGLISH.numbers().alike(0, 5e-5, 1e-4, 3 * 5e-5))
                .containsExactly("0", "5e-5", "1e-4", "1.5e-4");
        assertThat(Language.ENGLISH.numbers().alike(0, 500, 1000)).containsExactly("0", "500", "1,000");
    }
}
