package org.fiable.ui.controller;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fiable.text.Text;
import org.fiable.ui.model.Session;

/** Runs file work in the background, says so in the status bar, and reports what goes wrong. */
record BackgroundJobs(Session session, Dialogs dialogs) {
    <T> void run(Text doing, Text failed, Supplier<T> work, Consumer<T> done) {
        run(doing, failed, work, done, () -> {});
    }

    <T> void run(Text doing, Text failed, Supplier<T> work, Consumer<T> done, Runnable givenUp) {
        session.status().set(doing);
        session.jobs().set(session.jobs().get() + 1);
        Runnable finish = () -> {
            session.status().set(Text.empty());
            session.jobs().set(session.jobs().get() - 1);
        };
        session.background()
                .run(
                        work,
                        result -> {
                            finish.run();
                            done.accept(result);
                        },
                        trouble -> {
                            finish.run();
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
