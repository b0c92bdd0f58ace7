package org.fiable.ui.view.dialog;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.fiable.text.Language;
import org.fiable.text.Text;
import org.fiable.ui.controller.Dialogs;
import org.fiable.ui.model.Preferences;
import org.jspecify.annotations.Nullable;

/** The platform's file choosers, which start where the last one ended. */
public record SystemChoosers(Window owner, Language language, Preferences preferences) implements Dialogs.Choosers {
    @Override
    public Optional<Path> toOpen() {
        return toOpen("menu.open", "format.openable", "fiable", "csv", "tsv", "txt", "dat", "xlsx", "xls", "ods");
    }

    @Override
    public Optional<Path> picture() {
        return toOpen("dialog.logo", "format.picture", "png", "jpg", "jpeg", "gif", "bmp");
    }

    private Optional<Path> toOpen(String title, String kind, String... endings) {
        FileChooser chooser = chooser(title);
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(
                                language.say(kind),
                                Stream.of(endings)
                                        .flatMap(ending ->
                                                Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
                                        .toList()),
                        new FileChooser.ExtensionFilter(language.say("format.any"), "*"));
        return chosen(chooser::showOpenDialog);
    }

    @Override
    public Optional<Path> toSave(Dialogs.Format format, String name) {
        FileChooser chooser = chooser("menu.save_as");
        chooser.setInitialFileName(name);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        language.say(Text.named("format", format)), "*" + format.ending()));
        return chosen(chooser::showSaveDialog);
    }

    @Override
    public Optional<Path> folder() {
        var chooser = new DirectoryChooser();
        chooser.setTitle(language.say("dialog.folder"));
        start().ifPresent(chooser::setInitialDirectory);
        return chosen(chooser::showDialog);
    }

    private FileChooser chooser(String title) {
        var chooser = new FileChooser();
        chooser.setTitle(language.say(title).replace("…", ""));
        start().ifPresent(chooser::setInitialDirectory);
        return chooser;
    }

    private Optional<File> start() {
        return preferences.text("folder").map(File::new).filter(File::isDirectory);
    }

    private Optional<Path> chosen(Function<Window, @Nullable File> ask) {
        MaximisedOwner.of(owner).blocked();
        File file = ask.apply(owner);
        MaximisedOwner.of(owner).released();
        Optional.ofNullable(file).map(File::getParent).ifPresent(folder -> preferences.put("folder", folder));
        return Optional.ofNullable(file).map(File::toPath);
    }
}
