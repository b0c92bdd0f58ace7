package org.fiable.ui.view.results;

import java.awt.Color;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import org.fiable.render.formula.Notation;
import org.fiable.render.formula.Typeset;
import org.fiable.report.Working;
import org.fiable.text.Language;

/** A step of the working, typeset for the screen. */
public final class Equation {
    /** Equations are drawn at twice their size, so that they are sharp on dense screens and when zoomed. */
    private static final int DENSITY = 2;

    private Equation() {}

    /** The step in type of this size, or smaller if it would not otherwise fit the room. */
    public static Node of(Working.Step step, Language language, float size, double room, boolean dark) {
        Typeset typeset =
                Typeset.of(step, language, size * DENSITY, room * DENSITY, new Color(dark ? 0xdde3ea : 0x24292f));
        var view = new ImageView(SwingFXUtils.toFXImage(typeset.image(), null));
        view.setPreserveRatio(true);
        view.setFitWidth(Math.min(room, (double) typeset.width() / DENSITY));
        view.setAccessibleText(String.join(" ", new Notation(language, false).lines(step)));
        return view;
    }
}
