package org.fiable.ui.model;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.fiable.text.Language;
import org.fiable.text.Text;

/** The models of one window. Only what assembles the window holds them all; each part is handed those it needs. */
public record Session(
        Language language,
        Workspace workspace,
        Results results,
        ReadingModel reading,
        Preferences preferences,
        Autosave autosave,
        Background background,
        ObjectProperty<Selection> selection,
        Activity activity) {
    private static final long AUTOSAVE_DELAY_MS = 1500;

    public static Session of(
            Language language, Preferences preferences, Background background, Consumer<Throwable> unexpected) {
        var workspace = new Workspace();
        var delayed = new Background(
                CompletableFuture.delayedExecutor(AUTOSAVE_DELAY_MS, TimeUnit.MILLISECONDS, background.workers()),
                background.foreground());
        return new Session(
                language,
                workspace,
                new Results(workspace, background, unexpected),
                new ReadingModel(workspace, background, unexpected),
                preferences,
                new Autosave(preferences.folder().resolve("autosave"), workspace, delayed, language),
                background,
                new SimpleObjectProperty<>(Selection.FIRST),
                new Activity(workspace));
    }

    public String say(String key, Object... arguments) {
        return language.say(key, arguments);
    }

    public String say(Text text) {
        return language.say(text);
    }
}
