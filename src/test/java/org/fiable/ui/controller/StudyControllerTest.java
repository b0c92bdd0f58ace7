package org.fiable.ui.controller;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fiable.report.Note;
import org.fiable.study.Study;
import org.fiable.text.Language;
import org.fiable.text.Text;
import org.fiable.ui.model.Results;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StudyControllerTest extends ControllerCase {
    private final StudyController study = new StudyController(
            Language.ENGLISH, workspace, new Results(workspace, jobs.background(), trouble -> {}), activity, dialogs);

    @BeforeEach
    void openTable() {
        open("time|5|9");
    }

    @Test
    void twoAnalysesNeverShareAName() {
        study.duplicate();
        answers.add(Optional.of(" Life "));
        study.renameAnalysis();
        assertThat(workspace.study().sheets().get(0).tasks())
                .extracting(Study.Task::name)
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void aCopyOfACopyTakesTheNextNumber() {
        study.duplicate();
        study.duplicate();
        assertThat(workspace.state().task().orElseThrow().name()).isEqualTo("Life 3");
    }

    @Test
    void anotherViewOfTheDataIsAddedOnceBesideTheFirst() {
        var remedy = new Note.Remedy(
                Text.empty(), "life", Map.of("model", "weibull"), Optional.of(Text.literal("Weibull alone")));
        for (int press = 0; press < 2; press++) {
            study.show(new Study.Place(0, 0));
            finishWork();
            study.apply(remedy);
        }
        assertThat(workspace.study().sheets().get(0).tasks())
                .extracting(task -> task.name() + ":" + task.settings().text("model"))
                .containsExactly("Life:", "Weibull alone:weibull");
    }

    @Test
    void theLastAnalysisTakesItsTableOnlyWithConsent() {
        answers.addAll(List.of(false, true));
        study.removeAnalysis();
        assertThat(column(0)).containsExactly("5", "9");
        study.removeAnalysis();
        assertThat(workspace.state().isEmpty()).isTrue();
        study.undo();
        assertThat(column(0)).containsExactly("5", "9");
    }

    @Test
    void aRemedyFromAnOutdatedReportIsNotApplied() {
        var remedy = new Note.Remedy(Text.empty(), "life", Map.of("at", "7"));
        study.apply(remedy);
        assertThat(workspace.state().settings().text("at")).isEmpty();
        assertThat(activity.status().get()).isEqualTo(Text.of("status.outdated"));
        finishWork();
        study.apply(remedy);
        assertThat(workspace.state().settings().text("at")).isEqualTo("7");
        assertThat(activity.status().get()).isEqualTo(Text.empty());
    }
}
