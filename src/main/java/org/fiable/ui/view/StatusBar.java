package org.fiable.ui.view;

import atlantafx.base.theme.Styles;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.fiable.text.Text;
import org.fiable.ui.model.Results;
import org.fiable.ui.model.Session;

/** The counts of the data, what was last done, and the progress of long work with a way to stop it. */
final class StatusBar extends HBox {
    /** Work that ends sooner than this is not worth a flicker. */
    private static final Duration PATIENCE = Duration.millis(250);

    StatusBar(Session session) {
        Results results = session.results();
        Label counts = Widgets.named("counts", Widgets.label(""));
        counts.setMinWidth(USE_PREF_SIZE);
        Label status = Widgets.named("status", Widgets.label(""));
        Label trouble = Widgets.label("", Styles.DANGER);
        Label phase = Widgets.label("");
        var bar = Widgets.styled(new ProgressBar(), Styles.SMALL);
        bar.progressProperty()
                .bind(Bindings.when(results.progress()
                                .greaterThan(0)
                                .and(session.jobs().isEqualTo(0)))
                        .then(results.progress())
                        .otherwise(-1));
        Button cancel = Widgets.named(
                "cancel", Widgets.button(session.say("dialog.cancel"), results::cancel, Styles.SMALL, Styles.FLAT));
        HBox working = Widgets.row(8, phase, bar, cancel);
        HBox stopped = Widgets.row(
                8,
                Widgets.label(session.say("status.cancelled")),
                Widgets.named(
                        "resume",
                        Widgets.button(session.say("status.resume"), results::recompute, Styles.SMALL, Styles.FLAT)));
        var wait = new PauseTransition(PATIENCE);
        wait.setOnFinished(event -> getChildren().add(working));
        Runnable update = () -> {
            boolean computing = results.phase().get().isComputing();
            phase.setText(
                    computing ? session.say(Text.named("status", results.phase().get())) : "");
            Widgets.show(cancel, computing);
            Widgets.show(stopped, results.phase().get() == Results.Phase.CANCELLED);
            if (!computing && session.jobs().get() == 0) {
                wait.stop();
                getChildren().remove(working);
            } else if (!getChildren().contains(working)) {
                wait.play();
            }
        };
        getChildren().addAll(counts, status, trouble, Widgets.spacer(), stopped);
        Widgets.follow(results.phase(), unused -> update.run());
        Widgets.follow(session.jobs(), unused -> update.run());
        Widgets.follow(
                results.report(),
                report -> counts.setText(
                        report.map(found -> session.say(found.counts())).orElse("")));
        counts.disableProperty().bind(results.outdated());
        Widgets.follow(session.status(), text -> status.setText(session.say(text)));
        Widgets.follow(
                session.autosave().trouble(),
                text -> trouble.setText(text.map(session::say).orElse("")));
        session.workspace()
                .follow(state -> session.status()
                        .set(session.jobs().get() > 0 ? session.status().get() : Text.empty()));
        getStyleClass().add("status-bar");
    }
}
