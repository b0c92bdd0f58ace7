package org.fiable.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The headers and labels of the tables that the program itself supplies: samples, new tables and derived lives. They are
 * written in English, and {@code terms_xx.properties} gives them in other languages. A word that is not there stays.
 */
final class Glossary {
    private static final Pattern WITH_UNIT = Pattern.compile("(.+) \\((.+)\\)");

    private static final Map<String, Glossary> LOADED = new ConcurrentHashMap<>();

    private final Properties terms = new Properties();

    static Glossary of(String code) {
        return LOADED.computeIfAbsent(code, Glossary::new);
    }

    private Glossary(String code) {
        try (InputStream in = Glossary.class.getResourceAsStream("terms_" + code + ".properties")) {
            if (in != null) {
                terms.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Unless the whole term is listed, a unit in brackets is translated apart. */
    String translate(String term) {
        Matcher parts = WITH_UNIT.matcher(term);
        return !terms.containsKey(term) && parts.matches()
                ? word(parts.group(1)) + " (" + word(parts.group(2)) + ")"
                : word(term);
    }

    private String word(String term) {
        return terms.getProperty(term, term);
    }
}
