package org.fiable.ui.view;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.fiable.text.Language;

/** Makes menus and their entries, each labelled by the message {@code menu.name}. */
record MenuMaker(Language language) {
    Menu top(String name, List<MenuItem> items) {
        Menu menu = menu(name, items);
        menu.setMnemonicParsing(true);
        return menu;
    }

    Menu menu(String name, List<MenuItem> items) {
        var menu = new Menu(language.say("menu." + name));
        menu.setId("menu-" + name);
        menu.getItems().setAll(items);
        return menu;
    }

    /** A submenu that is filled each time its parent opens, and greyed if there is nothing for it. */
    Menu late(String name, Supplier<List<MenuItem>> items) {
        Menu menu = menu(name, List.of(new MenuItem()));
        menu.parentMenuProperty()
                .addListener((observable, before, parent) -> parent.addEventHandler(Menu.ON_SHOWING, event -> {
                    if (event.getTarget().equals(parent)) {
                        menu.getItems().setAll(items.get());
                        menu.setDisable(menu.getItems().isEmpty());
                    }
                }));
        return menu;
    }

    MenuItem item(String name, String keys, Runnable action) {
        MenuItem item = Widgets.item(language.say("menu." + name), action);
        item.setId("menu-" + name);
        item.setAccelerator(keys.isEmpty() ? null : new Shortcut(KeyCombination.keyCombination(keys), language));
        return item;
    }

    MenuItem item(String name, String keys, Runnable action, ObservableValue<Boolean> disabled) {
        MenuItem item = item(name, keys, action);
        item.disableProperty().bind(disabled);
        return item;
    }
}
