package org.fiable.render.formula;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Function;
import org.fiable.render.chart.Typefaces;
import org.fiable.report.Working;
import org.fiable.text.Language;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** One equation, typeset: on a single line if it fits the width, else on two. */
public final class Typeset {
    private final TeXIcon icon;

    private Typeset(TeXIcon icon) {
        this.icon = icon;
    }

    /** The typesetter keeps its state in static fields, so calls take turns. */
    public static synchronized Typeset of(Working.Step step, Language language, float size, double width, Color ink) {
        // Where no font can be loaded, this says why, and the typesetter would not.
        Typefaces.font(Typefaces.SCREEN);
        List<String> lines = new Notation(language, true).lines(step);
        Function<String, TeXIcon> set = latex -> new TeXFormula(latex).createTeXIcon(TeXConstants.STYLE_DISPLAY, size);
        TeXIcon icon = set.apply(String.join(step.left().isEmpty() ? "\\qquad " : " ", lines));
        if (icon.getIconWidth() > width && !lines.get(1).isEmpty()) {
            icon = set.apply("\\begin{array}{l}\\displaystyle{" + lines.get(0) + "}\\\\ \\displaystyle{\\quad "
                    + lines.get(1) + "}\\end{array}");
        }
        icon.setForeground(ink);
        return new Typeset(icon);
    }

    public int width() {
        return icon.getIconWidth();
    }

    public int height() {
        return icon.getIconHeight();
    }

    public void draw(Graphics2D graphics) {
        synchronized (Typeset.class) {
            icon.paintIcon(null, graphics, 0, 0);
        }
    }

    public BufferedImage image() {
        var image = new BufferedImage(width(), height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        draw(graphics);
        graphics.dispose();
        return image;
    }
}
