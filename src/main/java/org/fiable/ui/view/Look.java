package org.fiable.ui.view;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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

    public static String styleSheet() {
        return Objects.requireNonNull(Look.class.getResource("fiable.css")).toExternalForm();
    }
}
