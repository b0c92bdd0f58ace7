package org.fiable.ui.view.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Option;
import org.fiable.report.Chart;
import org.fiable.report.Report;
import org.fiable.study.Faults;
import org.fiable.text.Language;
import org.fiable.ui.controller.OptionsController;
import org.fiable.ui.model.ReadOnlyWorkspace;
import org.fiable.ui.model.Results;
import org.fiable.ui.model.Workspace;
import org.fiable.ui.view.Widgets;
import org.fiable.ui.view.options.OptionControl;
import org.kordamp.ikonli.feather.Feather;

/** One plot filling the screen, in large type and thick lines. The analysis's sliders stay live under it. */
public final class Presentation extends BorderPane {
    private static final double HEIGHT_AT_USUAL_SIZE = 380;

    private final ReadOnlyWorkspace workspace;
    private final Results results;
    private final PlotView plot;
    private final Label position = Widgets.named("slide", Widgets.label("", "hint"));
    private final List<OptionControl> sliders;
    private int index;
    private boolean over;

    public Presentation(
            Language language,
            ReadOnlyWorkspace workspace,
            Results results,
            OptionsController options,
            BlockViews views,
            Runnable leave) {
        this.workspace = workspace;
        this.results = results;
        plot = views.plot(rows -> {});
        Workspace.State state = workspace.state();
        Analysis analysis = state.task().orElseThrow().analysis();
        sliders = analysis.options().stream()
                .filter(option -> option.form() instanceof Option.Scale
                        && option.place() == Option.Place.COMMON
                        && analysis.applies(option, state.settings()))
                .map(option -> new OptionControl(language, options, option, "slide-"))
                .toList();
        Runnable end = () -> {
            over = true;
            leave.run();
        };
        HBox bar = Widgets.row(
                16,
                sliders.stream().map(slider -> Widgets.grown(slider.stacked())).toArray(Node[]::new));
        bar.getChildren()
                .addAll(
                        Widgets.spacer(),
                        Widgets.tool(Feather.CHEVRON_LEFT, language.say("slide.previous"), () -> turn(-1)),
                        position,
                        Widgets.tool(Feather.CHEVRON_RIGHT, language.say("slide.next"), () -> turn(1)),
                        Widgets.button(language.say("slide.leave"), end, Styles.SMALL, Styles.FLAT));
        setId("presentation");
        setCenter(plot);
        setBottom(bar);
        setFocusTraversable(true);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean sliding = event.getTarget() instanceof Slider;
            switch (event.getCode()) {
                case ESCAPE, F5 -> end.run();
                case PAGE_DOWN, PAGE_UP -> turn(event.getCode() == KeyCode.PAGE_UP ? -1 : 1);
                case RIGHT, LEFT -> turn(sliding ? 0 : event.getCode() == KeyCode.LEFT ? -1 : 1);
                default -> {}
            }
        });
        heightProperty()
                .addListener((observable, before, height) ->
                        plot.magnify((float) Math.max(1.3, height.doubleValue() / HEIGHT_AT_USUAL_SIZE)));
        Widgets.follow(results.report(), report -> turn(0));
        Label fault = Widgets.named("slide-fault", Widgets.paragraph("", "note", "banner", "fault"));
        fault.setMaxWidth(Double.MAX_VALUE);
        setTop(fault);
        Widgets.follow(results.fault(), found -> {
            Widgets.show(fault, found.isPresent());
            fault.setText(found.map(one -> language.say(Faults.inTable(one, analysis)))
                    .orElse(""));
            plot.setOpacity(found.isPresent() ? 0.25 : 1);
        });
    }

    private void turn(int step) {
        List<Chart> charts =
                over ? List.of() : results.report().get().map(Report::charts).orElse(List.of());
        if (charts.isEmpty()) {
            return;
        }
        index = Math.floorMod(index + step, charts.size());
        sliders.forEach(slider -> slider.show(workspace.state()));
        position.setText((index + 1) + " / " + charts.size());
        plot.show(charts.get(index), false);
    }
}
