package org.fiable.ui.view;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.text.Font;
import org.fiable.render.chart.Typefaces;
import org.fiable.ui.model.Preferences;

/** The theme, the style sheet and the fonts. */
public final class Look {
    private Look() {}

    public static void install(Preferences preferences) {
        for (String resource : List.of(Typefaces.SCREEN, Typefaces.SCREEN_BOLD)) {
            try (InputStream in = Typefaces.open(resource)) {
                Font.loadFont(in, 13);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        Widgets.follow(
                preferences.dark(),
                dark -> Application.setUserAgentStylesheet(
                        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
    }

    /** A style sheet for menus, lists and tips, which are windows of their own and so escape a zoom. */
    static List<String> popUps(double zoom) {
        String rule = ".context-menu, .tooltip, .combo-box-popup > .list-view { -fx-font-size: " + Math.round(13 * zoom)
                + "px; }";
        return zoom == 1
                ? List.of()
                : List.of("data:text/css;base64,"
                        + Base64.getEncoder().encodeToString(rule.getBytes(StandardCharsets.UTF_8)));
    }

    public static String styleSheet() {
        return Objects.requireNonNull(Look.class.getResource("fiable.css")).toExternalForm();
    }
}
