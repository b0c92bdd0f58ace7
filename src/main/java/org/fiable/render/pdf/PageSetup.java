package org.fiable.render.pdf;

/**
 * What the user may choose for a PDF report.
 *
 * @param title empty for the analysis's own
 * @param brief whether to leave out the sections that start folded in the window
 */
public record PageSetup(String title, String author, Paper paper, boolean brief) {
    public static final PageSetup USUAL = new PageSetup("", "", Paper.A4, false);

    /** The size of the pages. */
    public enum Paper {
        A4,
        LETTER
    }
}
