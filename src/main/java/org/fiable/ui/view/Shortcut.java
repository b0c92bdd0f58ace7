package org.fiable.ui.view;

import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.fiable.text.Language;

/** A key combination shown with the names that a language's keyboards give their keys: Ctrl+Maj+S. */
final class Shortcut extends KeyCombination {
    private final KeyCombination keys;
    private final Language language;

    Shortcut(KeyCombination keys, Language language) {
        super(keys.getShift(), keys.getControl(), keys.getAlt(), keys.getMeta(), keys.getShortcut());
        this.keys = keys;
        this.language = language;
    }

    @Override
    public boolean match(KeyEvent event) {
        return keys.match(event);
    }

    @Override
    public String getName() {
        return keys.getName();
    }

    @Override
    public String getDisplayText() {
        return keys.getDisplayText()
                .replace("Shift", language.say("key.shift"))
                .replace("Delete", language.say("key.delete"))
                .replace("\u2326", language.say("key.delete"));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Shortcut shortcut && keys.equals(shortcut.keys);
    }

    @Override
    public int hashCode() {
        return keys.hashCode();
    }
}
