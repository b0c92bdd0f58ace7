package org.fiable.ui.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.fiable.analysis.DataTables;
import org.fiable.analysis.Effort;
import org.fiable.io.SafeFile;
import org.fiable.render.Exports;
import org.fiable.render.TableOutput;
import org.fiable.render.Titled;
import org.fiable.render.chart.Pictures;
import org.fiable.report.Chart;
import org.fiable.report.PageSetup;
import org.fiable.report.Report;
import org.fiable.report.Section;
import org.fiable.report.Table;
import org.fiable.study.Faults;
import org.fiable.study.Study;
import org.fiable.text.Text;
import org.fiable.ui.model.Memory;
import org.fiable.ui.model.Results;
import org.fiable.ui.model.Session;
import org.fiable.ui.model.Workspace;

/** Writes reports, pictures and tables. A report is always computed in full first, never taken half done from the screen. */
public final class ExportController {
    private final Session session;
    private final Dialogs dialogs;
    private final Chores chores;

    public ExportController(Session session, Dialogs dialogs) {
        this.session = session;
        this.dialogs = dialogs;
        chores = new Chores(session, dialogs);
    }

    /** The cover and the choice of sections are kept with the study. A study that has none starts from the last author and paper. */
    public void pdf() {
        Workspace workspace = session.workspace();
        Memory memory = session.memory();
        PageSetup offered = workspace.study().setup().equals(PageSetup.USUAL)
                ? new PageSetup(
                        "",
                        memory.text("author").orElse(""),
                        memory.text("paper").flatMap(PageSetup.Paper::byId).orElse(PageSetup.Paper.A4),
                        "",
                        Set.of())
                : workspace.study().setup();
        List<Section.Heading> sections =
                session.results().report().get().map(PageSetup::sectionsOf).orElse(List.of());
        dialogs.askPdf(new Dialogs.PdfOffer(
                        offered, sections, workspace.study().places().size() > 1))
                .ifPresent(choice -> {
                    memory.put("author", choice.setup().author());
                    memory.put("paper", choice.setup().paper().id());
                    if (!choice.setup().equals(offered)) {
                        workspace.change(
                                "",
                                new Workspace.State(
                                        workspace.study().with(choice.setup()),
                                        workspace.state().place()));
                    }
                    chores.target(Dialogs.Format.PDF, name())
                            .ifPresent(file -> reports(
                                    file,
                                    choice.wholeStudy(),
                                    exports -> (choice.working() ? exports.withWorkingShown() : exports)
                                            .pdf(file, choice.setup())));
                });
    }

    public void pictures() {
        dialogs.askSize()
                .ifPresent(size -> dialogs.choosers()
                        .folder()
                        .ifPresent(folder -> reports(folder, false, exports -> exports.pngs(folder, size))));
    }

    public void csvTables() {
        dialogs.choosers().folder().ifPresent(folder -> reports(folder, false, exports -> exports.csvs(folder)));
    }

    public void workbook() {
        chores.target(Dialogs.Format.XLSX, name())
                .ifPresent(file -> reports(file, false, exports -> exports.xlsx(file)));
    }

    public void picture(Chart chart) {
        dialogs.askSize()
                .ifPresent(size -> chores.target(Dialogs.Format.PNG, chart.id())
                        .ifPresent(file -> write(
                                file,
                                () -> SafeFile.write(
                                        file, out -> Pictures.png(chart, session.language(), size, out)))));
    }

    public void data(Dialogs.Format format) {
        table(DataTables.of(session.workspace().data()), format);
    }

    public void table(Table table, Dialogs.Format format) {
        chores.target(format, session.say(table.title()))
                .ifPresent(file -> write(
                        file,
                        () -> SafeFile.write(file, out -> {
                            if (format == Dialogs.Format.CSV) {
                                TableOutput.csv(table, session.language(), out);
                            } else {
                                TableOutput.xlsx(List.of(table), session.language(), out);
                            }
                        })));
    }

    private String name() {
        return session.workspace().study().nameOf(session.workspace().state().place());
    }

    private void reports(Path target, boolean wholeStudy, Consumer<Exports> export) {
        Workspace.State state = session.workspace().state();
        Study study = state.study();
        Optional<Report> ready = session.results()
                .report()
                .get()
                .filter(report -> session.results().phase().get() == Results.Phase.COMPLETE);
        write(
                target,
                () -> export.accept(new Exports(
                        (wholeStudy ? study.places() : List.of(state.place()))
                                .stream()
                                        .map(place -> new Titled(
                                                study.nameOf(place),
                                                study.task(place).notes(),
                                                ready.filter(report -> place.equals(state.place()))
                                                        .orElseGet(() -> Faults.run(study, place, Effort.full()))))
                                        .toList(),
                        session.language())));
    }

    private void write(Path target, Runnable work) {
        chores.run(
                Text.of("status.exporting"),
                Text.of("dialog.not_exported"),
                () -> {
                    work.run();
                    return target;
                },
                done -> session.status().set(Text.of("status.exported", target.toString())));
    }
}
