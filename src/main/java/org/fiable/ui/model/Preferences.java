package org.fiable.ui.model;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.fiable.data.notation.Numeral;
import org.fiable.io.SafeFile;
import org.fiable.text.InputException;
import org.fiable.text.Language;
import org.jspecify.annotations.Nullable;

/** What the window remembers between runs: recent files, layout and theme. Losing it loses no work, so trouble with it is only logged. */
public final class Preferences {
    private static final int MOST_RECENT = 8;
    private static final System.Logger LOG = System.getLogger(Preferences.class.getName());

    private final Path folder;
    private final Properties values = new Properties();
    private final Map<String, String> unsaved = new HashMap<>();
    private final ObservableList<Path> recent = FXCollections.observableArrayList();
    private final SimpleBooleanProperty dark = new SimpleBooleanProperty();
    private final SimpleIntegerProperty textSize = new SimpleIntegerProperty();

    public Preferences(Path folder) {
        this.folder = folder;
        read();
        dark.set(text("dark").equals(Optional.of("true")));
        dark.addListener((observable, before, after) -> put("dark", after));
        textSize.set((int) number("text_size", 100));
        textSize.addListener((observable, before, after) -> put("text_size", after));
    }

    /** Takes in what is on the disk, where other windows write too, under what this one has changed since. */
    private void read() {
        if (Files.exists(file())) {
            try (Reader in = Files.newBufferedReader(file(), StandardCharsets.UTF_8)) {
                values.load(in);
                values.putAll(unsaved);
                recent.setAll(text("recent").stream()
                        .flatMap(String::lines)
                        .map(Path::of)
                        .toList());
            } catch (IOException | IllegalArgumentException e) {
                LOG.log(System.Logger.Level.WARNING, "Settings were not read: {0}", e.toString());
            }
        }
    }

    /** Where this platform keeps an application's settings. */
    public static Path usualFolder(String system, UnaryOperator<@Nullable String> environment, String home) {
        BiFunction<String, Path, Path> variable = (name, otherwise) -> Optional.ofNullable(environment.apply(name))
                .filter(value -> !value.isBlank())
                .map(Path::of)
                .orElse(otherwise);
        if (system.startsWith("Windows")) {
            return variable.apply("APPDATA", Path.of(home, "AppData", "Roaming"))
                    .resolve("Fiable");
        }
        return system.startsWith("Mac")
                ? Path.of(home, "Library", "Application Support", "Fiable")
                : variable.apply(
                                "XDG_CONFIG_HOME",
                                variable.apply("HOME", Path.of(home)).resolve(".config"))
                        .resolve("fiable");
    }

    /** The language last chosen, else the system's. Java ignores a locale that is not installed, so the environment is asked too. */
    public Language language(UnaryOperator<@Nullable String> environment, Locale system) {
        Stream<String> variables = Stream.of("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
                .map(name -> Objects.requireNonNullElse(environment.apply(name), ""))
                .filter(value -> value.matches("[a-z]{2}([_.:].*)?"));
        String code = Stream.of(
                        text("language").stream(),
                        variables.map(value -> value.substring(0, 2)),
                        Stream.of(system.getLanguage()))
                .flatMap(codes -> codes)
                .findFirst()
                .orElseThrow();
        return Language.CODES.contains(code) ? Language.of(code) : Language.ENGLISH;
    }

    public Path folder() {
        return folder;
    }

    public BooleanProperty dark() {
        return dark;
    }

    /** In percent of the usual size. */
    public IntegerProperty textSize() {
        return textSize;
    }

    public ObservableList<Path> recent() {
        return recent;
    }

    public void used(Path file) {
        read();
        recent.setAll(Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
        put("recent", recent.stream().map(Path::toString).collect(Collectors.joining("\n")));
        save();
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(values.getProperty(name));
    }

    public double number(String name, double otherwise) {
        return text(name)
                .map(Numeral::of)
                .map(Numeral::value)
                .filter(Double::isFinite)
                .orElse(otherwise);
    }

    public void put(String name, Object value) {
        String text = value instanceof Double number ? Long.toString(Math.round(number)) : value.toString();
        values.setProperty(name, text);
        unsaved.put(name, text);
    }

    public void save() {
        read();
        try {
            SafeFile.makeFolder(folder);
            SafeFile.write(file(), out -> values.store(new OutputStreamWriter(out, StandardCharsets.UTF_8), null));
            unsaved.clear();
        } catch (InputException e) {
            LOG.log(System.Logger.Level.WARNING, e.getMessage());
        }
    }

    private Path file() {
        return folder.resolve("settings.properties");
    }
}
