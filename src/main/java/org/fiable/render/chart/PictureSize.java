package org.fiable.render.chart;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fiable.text.InputException;

/** The size of a picture in pixels. */
public record PictureSize(int width, int height) {
    public static final PictureSize USUAL = new PictureSize(1600, 1100);
    public static final int LEAST = 200;
    public static final int MOST = 8000;

    /** Reads WIDTHxHEIGHT. */
    public static PictureSize parse(String text) {
        Matcher form =
                Pattern.compile("\\s*([0-9]{1,5})\\s*[xX×]\\s*([0-9]{1,5})\\s*").matcher(text);
        int width = form.matches() ? Integer.parseInt(form.group(1)) : 0;
        int height = form.matches() ? Integer.parseInt(form.group(2)) : 0;
        if (Math.min(width, height) < LEAST || Math.max(width, height) > MOST) {
            throw InputException.of("export.bad_size", text, LEAST, MOST);
        }
        return new PictureSize(width, height);
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
