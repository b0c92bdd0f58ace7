package org.fiable.render;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.fiable.io.Outputs;
import org.fiable.render.chart.Glyphs;
import org.fiable.render.chart.PictureSize;
import org.fiable.render.chart.Pictures;
import org.fiable.render.pdf.PdfReport;
import org.fiable.report.Block;
import org.fiable.report.PageSetup;
import org.fiable.report.Report;
import org.fiable.text.Language;

/**
 * The files that reports can be exported as. Nothing is drawn until they are written.
 *
 * @param glyphs learns, as they are written, which characters could not be drawn
 */
public record Exports(List<Titled> reports, Language language, Glyphs glyphs) {
    public Exports withWorkingShown() {
        return new Exports(reports.stream().map(Titled::withWorkingShown).toList(), language, glyphs);
    }

    public Outputs pdf(Path file, PageSetup setup) {
        return Outputs.file(file, out -> PdfReport.write(reports, language, setup, glyphs, out));
    }

    /** One image for each plot. */
    public Outputs pngs(Path folder, PictureSize size) {
        return each(folder, Report::charts, ".png", (chart, out) -> Pictures.png(chart, language, size, glyphs, out));
    }

    /** One file for each table. */
    public Outputs csvs(Path folder) {
        return each(folder, Report::tables, ".csv", (table, out) -> TableOutput.csv(table, language, out));
    }

    public Outputs xlsx(Path file) {
        return Outputs.file(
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

    private <B extends Block> Outputs each(
            Path folder, Function<Report, List<B>> blocks, String ending, Format<B> format) {
        Outputs all = Outputs.folder(folder);
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < reports.size(); i++) {
            for (B block : blocks.apply(reports.get(i).report())) {
                String name = claim((reports.size() == 1 ? "" : (i + 1) + "-") + block.id(), taken);
                all = all.and(Outputs.file(folder.resolve(name + ending), out -> format.write(block, out)));
            }
        }
        return all;
    }

    /** A name that stays in its folder, and differs from those before it even on a disk that ignores case. */
    private static String claim(String id, Set<String> taken) {
        String plain = id.replaceAll("[\\\\/\\p{Cc}]", "-");
        String name = plain;
        for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = plain + "-" + n;
        }
        return name;
    }
}
