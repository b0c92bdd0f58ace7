package org.fiable.ui.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.fiable.data.Dataset;
import org.fiable.data.RowCounts;
import org.fiable.data.reading.Role;
import org.fiable.data.source.ImportChoices;
import org.fiable.data.source.Survey;
import org.fiable.text.InputException;

/** A file on its way in: the user's answers so far, and what the file then reads as. */
public final class ImportModel {
    /** What reading gave: the table, or else the question or fault that stopped it. */
    public record Attempt(
            Optional<Survey> survey, Optional<Dataset> data, Optional<InputException> trouble, RowCounts counts) {
        /** Whether there is nothing to ask or to show before opening. */
        public boolean isClean() {
            return data.isPresent() && data.get().about().remarks().isEmpty() && counts.bad() == 0;
        }
    }

    private final String name;
    private final Function<ImportChoices, Survey> source;
    private final Background background;
    private final Map<String, String> answers = new HashMap<>();
    private final SimpleObjectProperty<Attempt> attempt;
    private final SimpleBooleanProperty reading = new SimpleBooleanProperty();
    private List<ImportChoices.Assignment> roles = List.of();
    private int latest;

    /** Reads the file a first time, so it belongs on a worker thread. */
    public ImportModel(String name, Function<ImportChoices, Survey> source, Background background) {
        this.name = name;
        this.source = source;
        this.background = background;
        attempt = new SimpleObjectProperty<>(read(Map.of(), List.of()));
    }

    public String name() {
        return name;
    }

    public ReadOnlyObjectProperty<Attempt> attempt() {
        return attempt;
    }

    public ReadOnlyBooleanProperty reading() {
        return reading;
    }

    /** The answer given, else the one found, else nothing. */
    public String answer(String option) {
        return answers.getOrDefault(
                option,
                attempt.get()
                        .survey()
                        .map(survey -> survey.settings().get(option))
                        .orElse(""));
    }

    public void answer(String option, String text) {
        if (List.of("sheet", "separator", "header-line").contains(option)) {
            roles = List.of();
            answers.keySet().removeAll(option.equals("sheet") ? Set.of("failed", "header-line") : Set.of("failed"));
        }
        answers.put(option, text);
        reread();
    }

    /** Fixes every column's role as it stands, with this one changed. */
    public void assign(int column, Role role) {
        List<Role> now = attempt.get().survey().map(Survey::roles).orElse(List.of());
        if (role == Role.STATUS || now.get(column) == Role.STATUS) {
            answers.remove("failed");
        }
        roles = IntStream.range(0, now.size())
                .mapToObj(i -> new ImportChoices.Assignment(
                        i == column ? role : now.get(i).excludes(role) ? Role.IGNORE : now.get(i),
                        Dataset.AT_POSITION + (i + 1)))
                .toList();
        reread();
    }

    private void reread() {
        int run = ++latest;
        Map<String, String> typed = Map.copyOf(answers);
        List<ImportChoices.Assignment> assigned = roles;
        reading.set(true);
        Consumer<Attempt> show = next -> {
            if (run == latest) {
                attempt.set(next);
                reading.set(false);
            }
        };
        background.run(
                () -> read(typed, assigned),
                show,
                failure -> show.accept(new Attempt(
                        attempt.get().survey(),
                        Optional.empty(),
                        Optional.of(
                                failure instanceof InputException input
                                        ? input
                                        : InputException.of("trouble.other", failure.toString())),
                        RowCounts.NONE)));
    }

    private Attempt read(Map<String, String> typed, List<ImportChoices.Assignment> assigned) {
        Optional<Survey> survey = Optional.empty();
        try {
            survey = Optional.of(source.apply(ImportChoices.of(typed, assigned)));
            Dataset data = survey.get().read(name).dataset();
            return new Attempt(survey, Optional.of(data), Optional.empty(), RowCounts.of(data));
        } catch (InputException e) {
            return new Attempt(survey, Optional.empty(), Optional.of(e), RowCounts.NONE);
        }
    }
}
