package org.fiable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.fiable.analysis.Analyses;
import org.fiable.text.Language;
import org.fiable.ui.model.Manual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The README and the manual say nothing that the program does not do. */
class ManualTest {
    private static final Set<String> WRITERS = Set.of("--pdf", "--png", "--csv", "--xlsx", "--save");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md"), Path.of("sample-data/README.md")),
                            docs.filter(Files::isRegularFile).sorted())
                    .toList();
        }
    }

    private static Stream<Node> within(Node node) {
        return Stream.concat(Stream.of(node), Manual.children(node).stream().flatMap(ManualTest::within));
    }

    private static <T extends Node> List<T> all(Path page, Class<T> type) throws IOException {
        Node root = Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .build()
                .parse(Files.readString(page));
        return within(root).filter(type::isInstance).map(type::cast).toList();
    }

    private static List<String> anchors(Path page) throws IOException {
        return all(page, Heading.class).stream()
                .map(Manual::words)
                .map(Manual::anchor)
                .toList();
    }

    private static void assertLeadsSomewhere(Path page, String link) throws IOException {
        String[] parts = link.split("#");
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        assertThat(target).exists();
        if (parts.length > 1) {
            assertThat(anchors(target)).contains(parts[1]);
        }
    }

    /** A block of JSON is an excerpt of what the command before it printed. */
    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandRuns(Path page) throws Exception {
        String printed = "";
        for (FencedCodeBlock block : all(page, FencedCodeBlock.class)) {
            if (block.getInfo().equals("json")) {
                assertExcerpt(new ObjectMapper().readTree(block.getLiteral()), new ObjectMapper().readTree(printed));
            } else {
                for (String line : block.getLiteral().lines().toList()) {
                    printed = run(Pattern.compile("\"([^\"]*)\"|\\S+")
                            .matcher(line.replaceFirst(" +#.*", ""))
                            .results()
                            .map(word -> word.group(1) == null ? word.group() : word.group(1))
                            .toList());
                }
            }
        }
    }

    /** Builds and the window are run by .ci/run, and the long measurements by hand; here they must only exist. */
    private String run(List<String> words) throws ClassNotFoundException {
        if (words.get(0).equals("java")) {
            assertThat(Class.forName(words.get(3))).hasDeclaredMethods("main");
        } else if (!words.get(0).equals("mvn")) {
            assertThat(Path.of(words.get(0))).isRegularFile();
        }
        if (!words.get(0).equals("./fiable") || words.size() == 1) {
            return "";
        }
        List<Path> written = new ArrayList<>();
        List<Object> arguments = new ArrayList<>();
        for (int i = 1; i < words.size(); i++) {
            boolean output = WRITERS.contains(words.get(i - 1));
            arguments.add(output || words.get(i).endsWith(".fiable") ? folder.resolve(words.get(i)) : words.get(i));
            if (output) {
                written.add(folder.resolve(words.get(i)));
            }
        }
        Fixtures.Run run = Fixtures.run(arguments.toArray());
        assertThat(run.status()).as(words + run.err()).isZero();
        assertThat(run.out()).isNotBlank();
        assertThat(written).allMatch(Files::exists);
        return run.out();
    }

    private static void assertExcerpt(JsonNode excerpt, JsonNode whole) {
        if (excerpt.isObject()) {
            excerpt.properties().forEach(member -> assertExcerpt(member.getValue(), whole.path(member.getKey())));
        } else if (excerpt.isNumber()) {
            assertThat(whole.asDouble(Double.NaN)).isEqualTo(excerpt.asDouble());
        } else {
            assertThat(whole).isEqualTo(excerpt);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkAndPictureExists(Path page) throws IOException {
        for (Link link : all(page, Link.class)) {
            assertLeadsSomewhere(page, link.getDestination());
        }
        for (Image image : all(page, Image.class)) {
            assertLeadsSomewhere(page, image.getDestination());
        }
    }

    @Test
    void everyFlagNamedExists() throws IOException {
        String help = Stream.concat(Analyses.ALL.stream().map(analysis -> analysis.command()), Stream.of("run"))
                .map(command -> Fixtures.run(command, "--help").out())
                .collect(Collectors.joining());
        for (Path page : pages()) {
            Pattern.compile("--[a-z][a-z-]+")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(flag -> assertThat(help).as(page.toString()).containsPattern(flag.group() + "[= ]"));
        }
    }

    @Test
    void helpHasAPlaceForEveryAnalysis() throws IOException {
        for (String topic : Stream.concat(
                        Analyses.ALL.stream().map(Manual::about), Stream.of(Manual.READING, Manual.REPORTS))
                .toList()) {
            assertLeadsSomewhere(Path.of("docs", Manual.GUIDE), topic);
            String french = Manual.in(Language.of("fr"), topic);
            assertThat(french).startsWith(Manual.FRENCH_GUIDE + "#");
            assertLeadsSomewhere(Path.of("docs", Manual.GUIDE), french);
        }
    }

    @Test
    void theFrenchGuideCallsControlsByTheirLabels() throws IOException {
        Set<String> labels = new HashSet<>();
        for (String name : Language.BUNDLES) {
            ResourceBundle bundle = ResourceBundle.getBundle("org.fiable.text." + name, Locale.FRENCH);
            bundle.keySet().forEach(key -> labels.add(bundle.getString(key).replaceAll("[_…]", "")));
        }
        assertThat(all(Path.of("docs", Manual.FRENCH_GUIDE), StrongEmphasis.class).stream()
                        .flatMap(bold -> Arrays.stream(
                                Manual.words(bold).replace('\n', ' ').split(" > ", -1)))
                        .filter(label -> !labels.contains(label)))
                .isEmpty();
    }
}
