package org.fiable.ui.view.dialog;

import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.fiable.text.Language;
import org.fiable.ui.controller.Dialogs;
import org.fiable.ui.view.Widgets;

/** The first page of the report that a form describes, and its number of pages. */
final class ReportPreview extends VBox {
    private static final double WIDTH = 270;
    private static final double HEIGHT = 382;

    private final PauseTransition wait = new PauseTransition(Duration.millis(250));
    private final ImageView page = Widgets.named("pdf-preview", new ImageView());
    private final Label length = Widgets.named("pdf-length", Widgets.paragraph("", "hint"));
    private int latest;

    ReportPreview(Language language, Dialogs.Previews previews, Supplier<Dialogs.PdfChoice> choice) {
        super(5);
        page.setPreserveRatio(true);
        page.setFitWidth(WIDTH);
        page.setAccessibleText(language.say("dialog.preview"));
        var sheet = Widgets.styled(new StackPane(page), "sheet");
        sheet.setMinSize(WIDTH + 2, HEIGHT + 2);
        StackPane.setAlignment(page, Pos.TOP_CENTER);
        setMinWidth(WIDTH + 2);
        setMaxWidth(WIDTH + 2);
        getChildren().addAll(sheet, length);
        length.setText(language.say("dialog.previewing"));
        wait.setOnFinished(event -> {
            int asked = latest;
            previews.make(choice.get(), made -> {
                if (asked == latest) {
                    page.setImage(made.map(found -> SwingFXUtils.toFXImage(found.firstPage(), null))
                            .orElse(null));
                    page.setOpacity(1);
                    length.setText(made.map(found -> language.say("dialog.pages", found.pages()))
                            .orElse(language.say("dialog.no_preview")));
                }
            });
        });
    }

    void refresh() {
        latest++;
        page.setOpacity(0.5);
        wait.playFromStart();
    }
}
