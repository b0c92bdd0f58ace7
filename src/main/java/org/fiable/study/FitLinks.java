package org.fiable.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fiable.analysis.life.LifeAnalysis;

/**
 * Keeps each {@code fit(…)} on the analysis that it means. Users read and type names, so a link is written as one; it is
 * followed by id through every change to the study, and its name is rewritten whenever it would no longer lead there.
 */
final class FitLinks {
    private FitLinks() {}

    /** The life analysis that a name stands for: its own full name, or that of its table. */
    static Optional<Study.Place> resolve(Study study, String name) {
        List<Study.Place> fits = study.places().stream()
                .filter(place -> study.task(place).analysis() instanceof LifeAnalysis)
                .toList();
        return fits.stream()
                .filter(place -> study.nameOf(place).equals(name)
                        || study.sheet(place).name().equals(name))
                .findFirst();
    }

    /** The sheets of a changed study, with the links that it had before mended. */
    static List<Study.Sheet> carried(Study before, Study after) {
        return after.sheets().stream()
                .map(sheet -> sheet.with(sheet.tasks().stream()
                        .map(task -> carried(task, before, after))
                        .toList()))
                .toList();
    }

    private static Study.Task carried(Study.Task task, Study before, Study after) {
        Map<String, String> renamed = new HashMap<>();
        for (String name : task.buildsOn()) {
            resolve(before, name).ifPresent(was -> {
                Optional<Study.Place> now = after.placeOf(before.task(was).id());
                if (!resolve(after, name).equals(now)) {
                    // A link to an analysis that has gone keeps its full name, so that it fails rather than finds
                    // another.
                    renamed.put(name, now.map(after::nameOf).orElse(before.nameOf(was)));
                }
            });
        }
        return renamed.isEmpty() ? task : task.with(task.analysis().relinked(task.settings(), renamed));
    }
}
