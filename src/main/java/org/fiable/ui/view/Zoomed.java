package org.fiable.ui.view;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** Draws its content larger. The content is laid out in proportionally less room, so it still fills the same area. */
public class Zoomed extends Region {
    private final DoubleProperty zoom = new SimpleDoubleProperty(1);
    private final Region content;

    public Zoomed(Region content) {
        this.content = content;
        var scale = new Scale();
        scale.xProperty().bind(zoom);
        scale.yProperty().bind(zoom);
        content.getTransforms().add(scale);
        getChildren().add(content);
        zoom.addListener((observable, before, after) -> requestLayout());
    }

    public final DoubleProperty zoom() {
        return zoom;
    }

    @Override
    protected void layoutChildren() {
        content.resizeRelocate(0, 0, Math.ceil(getWidth() / zoom.get()), Math.ceil(getHeight() / zoom.get()));
    }
}
