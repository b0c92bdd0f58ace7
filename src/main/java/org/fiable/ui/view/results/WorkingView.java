package org.fiable.ui.view.results;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.fiable.report.Block;
import org.fiable.report.Chart;
import org.fiable.report.Report;
import org.fiable.report.Table;
import org.fiable.report.Working;
import org.fiable.text.Language;
import org.fiable.text.Text;
import org.fiable.ui.controller.Dialogs;
import org.fiable.ui.model.Background;
import org.fiable.ui.model.Preferences;
import org.fiable.ui.view.Fold;
import org.fiable.ui.view.Widgets;

/** The working of the report: one fold for each value, with its equations typeset, then the step tables. */
final class WorkingView {
    private static final float SIZE = 17;

    private static final double PLOT_WIDTH = 480;
    private static final double PLOT_HEIGHT = 270;

    private final Language language;
    private final Preferences preferences;
    private final Background background;
    private final Dialogs dialogs;
    private final BlockViews views;
    private final VBox content = Widgets.styled(new VBox(), "working");
    private final Fold fold;
    private final Set<String> unfolded = new HashSet<>();
    private Optional<Report> report = Optional.empty();
    private Consumer<Node> whenShown = node -> {};
    private String sought = "";

    WorkingView(Language language, Preferences preferences, Background background, Dialogs dialogs, BlockViews views) {
        this.language = language;
        this.preferences = preferences;
        this.background = background;
        this.dialogs = dialogs;
        this.views = views;
        fold = Widgets.named("section-working", new Fold(language.say("section.working"), content));
        fold.open().addListener((observable, before, open) -> fill());
        preferences.dark().addListener((observable, before, dark) -> fill());
    }

    Fold node() {
        return fold;
    }

    void show(Report next) {
        report = Optional.of(next);
        Widgets.show(fold, next.working().isPresent());
        fill();
    }

    /** Unfolds the working of the value with this key, and hands over its node once it is there. */
    void reveal(String key, Consumer<Node> then) {
        unfolded.add(key);
        sought = key;
        whenShown = then;
        if (fold.open().get()) {
            fill();
        } else {
            fold.open().set(true);
        }
    }

    private void fill() {
        Optional<Report> wanted = report;
        wanted.flatMap(Report::working)
                .filter(blocks -> fold.open().get())
                .ifPresent(blocks -> background.run(
                        blocks,
                        found -> {
                            if (report.equals(wanted)) {
                                content.getChildren()
                                        .setAll(found.stream().map(this::item).toList());
                                if (found.isEmpty()) {
                                    content.getChildren().add(Widgets.paragraph(language.say("working.none"), "hint"));
                                }
                                whenShown.accept(content.getChildren().stream()
                                        .filter(node -> ("working-" + sought).equals(node.getId()))
                                        .findFirst()
                                        .orElse(fold));
                                whenShown = node -> {};
                            }
                        },
                        trouble -> dialogs.report(Text.of("section.working"), trouble)));
    }

    private Node item(Block block) {
        var inside = Widgets.styled(new VBox(8), "working-steps");
        Fold item = Widgets.named("working-" + block.id(), new Fold(language.say(block.title()), inside));
        item.open().set(unfolded.contains(block.id()));
        Widgets.follow(item.open(), open -> {
            if (open) {
                unfolded.add(block.id());
            } else {
                unfolded.remove(block.id());
            }
            if (open && block instanceof Working working) {
                inside.getChildren()
                        .setAll(working.steps().stream().map(this::equation).toList());
                inside.getChildren().add(Widgets.paragraph(language.say(working.assumes()), "hint"));
                working.chart()
                        .ifPresent(chart ->
                                inside.getChildren().add(working.steps().size(), plot(chart)));
            } else if (open && block instanceof Chart chart) {
                inside.getChildren().setAll(plot(chart));
            } else if (open) {
                var table = views.table(key -> {});
                table.show((Table) block);
                inside.getChildren().setAll(table);
            }
        });
        return item;
    }

    private Node plot(Chart chart) {
        PlotView plot = views.plot(rows -> {});
        plot.setPrefHeight(PLOT_HEIGHT);
        plot.setMaxWidth(PLOT_WIDTH);
        plot.show(chart, false);
        return plot;
    }

    private Node equation(Working.Step step) {
        double room = Math.max(300, fold.getWidth() - 50);
        return Equation.of(step, language, SIZE, room, preferences.dark().get());
    }
}
