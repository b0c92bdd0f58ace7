package org.fiable.ui.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fiable.data.Dataset;
import org.fiable.render.chart.PictureSize;
import org.fiable.render.pdf.PdfPreview;
import org.fiable.report.Chart;
import org.fiable.report.PageSetup;
import org.fiable.report.Section;
import org.fiable.study.PlotEdit;
import org.fiable.study.StudyFile;
import org.fiable.text.Text;
import org.fiable.ui.model.ImportModel;

/** The questions that commands put to the user. An empty answer means that the user cancelled. */
public interface Dialogs {
    /** What to do with unsaved changes. */
    enum Closing {
        SAVE,
        DISCARD,
        CANCEL
    }

    /** What to do with a study whose file has been changed by another. */
    enum Conflict {
        SAVE_AS,
        REPLACE,
        CANCEL
    }

    /** The kinds of file that are written. */
    enum Format {
        STUDY(StudyFile.ENDING),
        PDF(".pdf"),
        PNG(".png"),
        CSV(".csv"),
        XLSX(".xlsx");

        private final String ending;

        Format(String ending) {
            this.ending = ending;
        }

        public String ending() {
            return ending;
        }
    }

    /** The system's file choosers, which a test cannot drive and so replaces. */
    interface Choosers {
        Optional<Path> toOpen();

        Optional<Path> toSave(Format format, String name);

        Optional<Path> folder();

        Optional<Path> picture();
    }

    /** Draws a report in the background. There is no preview of one that has an analysis at fault. */
    @FunctionalInterface
    interface Previews {
        void make(PdfChoice choice, Consumer<Optional<PdfPreview>> done);
    }

    /** What could go in a PDF. */
    record PdfOffer(PageSetup setup, List<Section.Heading> sections, boolean several, Previews previews) {}

    /**
     * What goes in a PDF.
     *
     * @param logo the file that a logo was just read from
     */
    record PdfChoice(PageSetup setup, boolean wholeStudy, boolean working, Optional<Path> logo) {}

    Choosers choosers();

    Closing askToSave(String name);

    Conflict askAboutChanged(Path file);

    /** Whether these files, which are in the folder already, may be replaced. */
    boolean askToReplace(Path folder, List<Path> files);

    boolean confirm(Text question, Text action);

    Optional<String> askText(Text title, String current);

    Optional<Dataset> preview(ImportModel file);

    Optional<PictureSize> askSize();

    Optional<PdfChoice> askPdf(PdfOffer offer);

    Optional<PlotEdit> editPlot(Chart chart, PlotEdit current);

    /** Opens the manual at a page and heading, such as {@code guide.md#systems}. */
    void help(String topic);

    void tell(Text title, Text message);

    /** Shows a fault in the input in its own words, and anything else with details to copy. */
    void report(Text title, Throwable trouble);
}
