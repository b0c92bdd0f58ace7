package org.fiable.ui.controller;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fiable.text.Text;
import org.fiable.ui.model.Activity;
import org.fiable.ui.model.Background;

/** Runs file work in the background, says so in the status bar, and reports what goes wrong. */
record BackgroundJobs(Background background, Activity activity, Dialogs dialogs) {
    <T> void run(Text doing, Text failed, Supplier<T> work, Consumer<T> done) {
        run(doing, failed, work, done, () -> {});
    }

    <T> void run(Text doing, Text failed, Supplier<T> work, Consumer<T> done, Runnable givenUp) {
        activity.start(doing);
        background.run(
                work,
                result -> {
                    activity.finish();
                    done.accept(result);
                },
                trouble -> {
                    activity.finish();
                    givenUp.run();
                    dialogs.report(failed, trouble);
                });
    }

    /** Asks where to write, and adds the ending if it was left off. */
    Optional<Path> target(Dialogs.Format format, String name) {
        return dialogs.choosers()
                .toSave(
                        format,
                        name.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]+", " ")
                                        .replaceAll(" +", " ")
                                        .strip()
                                + format.ending())
                .flatMap(chosen -> {
                    if (chosen.toString().toLowerCase(Locale.ROOT).endsWith(format.ending())) {
                        return Optional.of(chosen);
                    }
                    Path file = chosen.resolveSibling(chosen.getFileName() + format.ending());
                    return Optional.of(file)
                            .filter(full -> !Files.exists(full)
                                    || dialogs.confirm(
                                            Text.of("dialog.replace", full.toString()), Text.of("dialog.replace_it")));
                });
    }
}
