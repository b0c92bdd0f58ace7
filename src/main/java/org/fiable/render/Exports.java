package org.fiable.render;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fiable.io.SafeFile;
import org.fiable.render.chart.PictureSize;
import org.fiable.render.chart.Pictures;
import org.fiable.render.pdf.PdfReport;
import org.fiable.report.Block;
import org.fiable.report.PageSetup;
import org.fiable.report.Report;
import org.fiable.text.Language;

/** Writes reports to files. Each file is replaced whole or not at all. */
public record Exports(List<Titled> reports, Language language) {
    public Exports withWorkingShown() {
        return new Exports(reports.stream().map(Titled::withWorkingShown).toList(), language);
    }

    public void pdf(Path file, PageSetup setup) {
        SafeFile.write(file, out -> PdfReport.write(reports, language, setup, out));
    }

    /** One image for each plot; gives how many. */
    public int pngs(Path folder, PictureSize size) {
        return each(folder, Report::charts, ".png", (chart, out) -> Pictures.png(chart, language, size, out));
    }

    /** One file for each table; gives how many. */
    public int csvs(Path folder) {
        return each(folder, Report::tables, ".csv", (table, out) -> TableOutput.csv(table, language, out));
    }

    /** The files that {@link #csvs} would write. */
    public List<Path> csvFiles(Path folder) {
        return IntStream.range(0, reports.size())
                .boxed()
                .flatMap(i -> reports.get(i).report().tables().stream().map(table -> file(folder, i, table, ".csv")))
                .toList();
    }

    private Path file(Path folder, int report, Block block, String ending) {
        return folder.resolve((reports.size() == 1 ? "" : (report + 1) + "-") + block.id() + ending);
    }

    public void xlsx(Path file) {
        SafeFile.write(
                file,
                out -> TableOutput.xlsx(
                        reports.stream()
                                .flatMap(titled -> titled.report().tables().stream())
                                .toList(),
                        language,
                        out));
    }

    @FunctionalInterface
    private interface Format<B> {
        void write(B block, OutputStream out) throws IOException;
    }

    private <B extends Block> int each(Path folder, Function<Report, List<B>> blocks, String ending, Format<B> format) {
        SafeFile.makeFolder(folder);
        int written = 0;
        for (int i = 0; i < reports.size(); i++) {
            for (B block : blocks.apply(reports.get(i).report())) {
                SafeFile.write(file(folder, i, block, ending), out -> format.write(block, out));
                written++;
            }
        }
        return written;
    }
}
