package org.fiable.ui.view;

import atlantafx.base.theme.Styles;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.fiable.text.Language;
import org.fiable.text.Text;
import org.fiable.ui.model.Activity;
import org.fiable.ui.model.Autosave;
import org.fiable.ui.model.Results;

/** The counts of the data, what was last done, and the progress of long work with a way to stop it. */
final class StatusBar extends HBox {
    /** Work that ends sooner than this is not worth a flicker. */
    private static final Duration PATIENCE = Duration.millis(250);

    StatusBar(Language language, Results results, Activity activity, Autosave autosave) {
        Label counts = Widgets.named("counts", Widgets.label(""));
        counts.setMinWidth(USE_PREF_SIZE);
        Label status = Widgets.named("status", Widgets.label(""));
        Label trouble = Widgets.label("", Styles.DANGER);
        Label phase = Widgets.label("");
        var bar = Widgets.styled(new ProgressBar(), Styles.SMALL);
        bar.progressProperty()
                .bind(Bindings.when(results.progress()
                                .greaterThan(0)
                                .and(activity.busy().not()))
                        .then(results.progress())
                        .otherwise(-1));
        Button cancel = Widgets.named(
                "cancel", Widgets.button(language.say("dialog.cancel"), results::cancel, Styles.SMALL, Styles.FLAT));
        HBox working = Widgets.row(8, phase, bar, cancel);
        HBox stopped = Widgets.row(
                8,
                Widgets.label(language.say("status.cancelled")),
                Widgets.named(
                        "resume",
                        Widgets.button(language.say("status.resume"), results::recompute, Styles.SMALL, Styles.FLAT)));
        var wait = new PauseTransition(PATIENCE);
        wait.setOnFinished(event -> getChildren().add(working));
        Runnable update = () -> {
            boolean computing = results.phase().get().isComputing();
            phase.setText(
                    computing
                            ? language.say(Text.named("status", results.phase().get()))
                            : "");
            Widgets.show(cancel, computing);
            Widgets.show(stopped, results.phase().get() == Results.Phase.CANCELLED);
            if (!computing && !activity.busy().get()) {
                wait.stop();
                getChildren().remove(working);
            } else if (!getChildren().contains(working)) {
                wait.play();
            }
        };
        getChildren().addAll(counts, status, trouble, Widgets.spacer(), stopped);
        Widgets.follow(results.phase(), unused -> update.run());
        Widgets.follow(activity.busy(), unused -> update.run());
        Widgets.follow(
                results.report(),
                report -> counts.setText(
                        report.map(found -> language.say(found.counts())).orElse("")));
        counts.disableProperty().bind(results.outdated());
        Widgets.follow(activity.status(), text -> status.setText(language.say(text)));
        Widgets.follow(
                autosave.trouble(),
                text -> trouble.setText(text.map(language::say).orElse("")));
        getStyleClass().add("status-bar");
    }
}
