package org.fiable.ui.view.results;

import java.util.List;
import java.util.function.Consumer;
import org.fiable.text.Language;
import org.fiable.ui.controller.Dialogs;
import org.fiable.ui.model.Background;
import org.fiable.ui.model.Preferences;
import org.fiable.ui.model.Results;

/** Makes the views of a report's plots, tables and working. */
public record BlockViews(
        Language language,
        Results results,
        Preferences preferences,
        Background background,
        Dialogs dialogs,
        BlockActions actions) {
    PlotView plot(Consumer<List<Integer>> showRows) {
        return new PlotView(language, results, preferences, background, dialogs, actions, showRows);
    }

    ResultTable table(Consumer<String> explain) {
        return new ResultTable(language, results, actions, explain);
    }

    WorkingView working() {
        return new WorkingView(language, preferences, background, dialogs, this);
    }
}
