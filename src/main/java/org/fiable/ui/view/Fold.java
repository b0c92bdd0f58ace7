package org.fiable.ui.view;

import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A heading that opens and closes what is under it. What is closed is not in the scene, and costs nothing. */
public final class Fold extends VBox {
    private final ToggleButton heading = Widgets.styled(new ToggleButton(), "fold-heading");

    public Fold(String title, Node content) {
        heading.setText(title);
        heading.setMnemonicParsing(false);
        heading.setMaxWidth(Double.MAX_VALUE);
        getStyleClass().add("fold");
        getChildren().add(heading);
        Widgets.follow(heading.selectedProperty(), open -> {
            heading.setGraphic(new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT));
            if (open) {
                getChildren().add(content);
            } else {
                getChildren().remove(content);
            }
        });
    }

    public BooleanProperty open() {
        return heading.selectedProperty();
    }

    public void setTitle(String title) {
        heading.setText(title);
    }
}
