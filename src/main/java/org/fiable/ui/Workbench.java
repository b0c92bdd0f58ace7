package org.fiable.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.fiable.text.Language;
import org.fiable.text.Text;
import org.fiable.ui.controller.Controllers;
import org.fiable.ui.controller.Dialogs;
import org.fiable.ui.model.Background;
import org.fiable.ui.model.Memory;
import org.fiable.ui.model.Session;
import org.fiable.ui.model.Workspace;
import org.fiable.ui.view.Look;
import org.fiable.ui.view.MainView;
import org.fiable.ui.view.SystemChoosers;
import org.fiable.ui.view.Widgets;
import org.fiable.ui.view.WindowDialogs;

/** One window, with its models, controllers and views. */
public record Workbench(Session session, Controllers controllers) {
    /** JavaFX warns that it is on the class path, which is by design. The logger is held so that its level lasts. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    /** Opens the window and waits for it to close; false if there can be no window here. */
    public static boolean open(Optional<Path> file, Optional<Language> chosen) {
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        System.setProperty("prism.lcdtext", "false");
        var closed = new CompletableFuture<Boolean>();
        Runnable start = () -> {
            try {
                var stage = new Stage();
                var memory = new Memory(Memory.usualFolder(
                        System.getProperty("os.name"), System::getenv, System.getProperty("user.home")));
                Language language = chosen.orElse(Language.ENGLISH);
                Workbench workbench = show(stage, language, memory, new SystemChoosers(stage, language, memory));
                Thread.currentThread()
                        .setUncaughtExceptionHandler((thread, trouble) -> Platform.runLater(
                                () -> workbench.controllers.dialogs().report(Text.of("dialog.unexpected"), trouble)));
                stage.setOnHidden(event -> closed.complete(true));
                file.ifPresent(workbench.controllers.files()::open);
            } catch (RuntimeException | LinkageError e) {
                closed.completeExceptionally(e);
            }
        };
        try {
            Platform.startup(start);
        } catch (RuntimeException | LinkageError e) {
            return false;
        }
        return closed.join();
    }

    public static Workbench show(Stage stage, Language language, Memory memory, Dialogs.Choosers choosers) {
        Look.install(memory);
        var dialogs = new WindowDialogs(stage, language, memory, choosers);
        var background = new Background(
                Executors.newCachedThreadPool(work -> {
                    var thread = new Thread(work, "fiable-worker");
                    thread.setDaemon(true);
                    return thread;
                }),
                Platform::runLater);
        Session session = Session.of(
                language, memory, background, trouble -> dialogs.report(Text.of("dialog.unexpected"), trouble));
        var workbench = new Workbench(session, Controllers.of(session, dialogs));
        workbench.dress(stage);
        stage.show();
        return workbench;
    }

    private void dress(Stage stage) {
        Memory memory = session.memory();
        var view = new MainView(
                session, controllers, () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        var scene = new Scene(view);
        double width = Math.min(screen.getWidth(), memory.number("width", 1360));
        double height = Math.min(screen.getHeight(), memory.number("height", 850));
        scene.getStylesheets().add(Look.styleSheet());
        stage.setScene(scene);
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - height) / 2);
        // Some window managers open a window at its least size, so that starts as the size wanted.
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        var settle = new PauseTransition(Duration.millis(700));
        settle.setOnFinished(event -> {
            stage.setMinWidth(Math.min(width, 900));
            stage.setMinHeight(Math.min(height, 560));
        });
        stage.setOnShown(event -> settle.play());
        stage.setMaximized(memory.text("maximised").equals(Optional.of("true")));
        stage.getIcons().setAll(Stream.of(16, 32, 48, 128).map(Widgets::icon).toList());
        Workspace workspace = session.workspace();
        Runnable retitle = () -> stage.setTitle(
                workspace.state().isEmpty()
                        ? "Fiable"
                        : session.say(
                                workspace.unsaved().get() ? "window.title_unsaved" : "window.title",
                                controllers.files().name()));
        workspace.follow(state -> retitle.run());
        Widgets.follow(workspace.unsaved(), unsaved -> retitle.run());
        Widgets.follow(workspace.file(), file -> retitle.run());
        stage.setOnCloseRequest(event -> {
            event.consume();
            view.remember();
            whenIdle(() -> controllers.files().whenSafe(() -> {
                memory.put("maximised", stage.isMaximized());
                if (!stage.isMaximized()) {
                    memory.put("width", stage.getWidth());
                    memory.put("height", stage.getHeight());
                }
                memory.save();
                session.results().cancel();
                session.autosave().close();
                stage.close();
            }));
        });
    }

    /** A save or an export that is under way is finished first. */
    private void whenIdle(Runnable next) {
        if (session.chores().get() == 0) {
            next.run();
        } else {
            var wait = new PauseTransition(Duration.millis(100));
            wait.setOnFinished(event -> Platform.runLater(() -> whenIdle(next)));
            wait.play();
        }
    }
}
