package org.fiable.ui.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Analysis;
import org.fiable.text.Language;

/** The pages under docs/, which are built into the program. A topic is a link to one: {@code guide.md#system}. */
public final class Manual {
    public static final String GUIDE = "guide.md";
    public static final String FRENCH_GUIDE = "guide.fr.md";
    public static final String READING = "data.md";
    public static final String REPORTS = GUIDE + "#reports-and-pictures";
    public static final List<String> PAGES = List.of(
            GUIDE, READING, "command-line.md", "methods.md", "validation.md", "performance.md", "installing.md");

    private static final Map<String, String> IN_FRENCH = Map.of(
            GUIDE,
            FRENCH_GUIDE,
            READING,
            FRENCH_GUIDE + "#lecture-du-tableau",
            REPORTS,
            FRENCH_GUIDE + "#rapports-et-images");
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private Manual() {}

    /** The guide has a heading for each analysis, which is its English title. */
    public static String about(Analysis analysis) {
        return GUIDE + "#" + anchor(Language.ENGLISH.say(analysis.title()));
    }

    /** Where a reader of this language finds a topic. The French guide heads each analysis with its French title. */
    public static String in(Language language, String topic) {
        if (!isFrench(language)) {
            return topic;
        }
        return Analyses.ALL.stream()
                .filter(analysis -> about(analysis).equals(topic))
                .findFirst()
                .map(analysis -> FRENCH_GUIDE + "#" + anchor(language.say(analysis.title())))
                .orElse(IN_FRENCH.getOrDefault(topic, topic));
    }

    /** The pages to list, with the reader's own guide first. */
    public static List<String> pages(Language language) {
        return isFrench(language)
                ? Stream.concat(Stream.of(FRENCH_GUIDE), PAGES.stream()).toList()
                : PAGES;
    }

    private static boolean isFrench(Language language) {
        return language.code().equals("fr");
    }

    public static Node page(String name) {
        try (InputStream in = open(name)) {
            return PARSER.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A page or a picture, by its path under docs/. */
    public static InputStream open(String name) {
        return Objects.requireNonNull(Manual.class.getResourceAsStream("/org/fiable/manual/" + name), name);
    }

    public static String words(Node node) {
        return TextContentRenderer.builder().build().render(node).strip();
    }

    /** The name by which a link finds this heading, made as code hosts make it. */
    public static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    public static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }
}
