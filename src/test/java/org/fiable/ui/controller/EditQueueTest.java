package org.fiable.ui.controller;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fiable.data.Dataset;
import org.fiable.data.Edits;
import org.fiable.study.Study;
import org.fiable.ui.model.Workspace;
import org.junit.jupiter.api.Test;

class EditQueueTest extends ControllerCase {
    private static final String LONG_TABLE = "time" + "|5".repeat(50_001);

    private static UnaryOperator<Dataset> append(String digit) {
        return data -> Edits.write(data, 0, 0, List.of(List.of(data.text(0, 0) + digit)));
    }

    @Test
    void aShortTableIsEditedAtOnce() {
        open("time|5|9");
        edits.add(append("1"));
        assertThat(column(0)).containsExactly("51", "9");
        assertThat(work).isEmpty();
    }

    @Test
    void editsOfALongTableKeepTheirOrderAndAreUndoneOneByOne() {
        open(LONG_TABLE);
        Stream.of("1", "2", "3").forEach(digit -> edits.add(append(digit)));
        assertThat(workspace.data().text(0, 0)).isEqualTo("5");
        assertThat(activity.busy().get()).isTrue();
        finishWork();
        assertThat(workspace.data().text(0, 0)).isEqualTo("5123");
        assertThat(activity.busy().get()).isFalse();
        workspace.undo();
        assertThat(workspace.data().text(0, 0)).isEqualTo("512");
    }

    @Test
    void anEditUnderWayIsMadeAgainOnWhatAnUndoLeft() {
        open(LONG_TABLE);
        edits.add(append("1"));
        finishWork();
        edits.add(append("2"));
        workspace.undo();
        finishWork();
        assertThat(workspace.data().text(0, 0)).isEqualTo("52");
    }

    @Test
    void anEditFollowsItsTableWhenAnotherIsShownOrRemoved() {
        open("time|7|8");
        open(LONG_TABLE);
        edits.add(append("1"));
        open("time|3|4");
        workspace.change("", Workspace.State.near(workspace.study().without(0), new Study.Place(1, 0)));
        finishWork();
        assertThat(workspace.study().sheets())
                .extracting(sheet -> sheet.data().text(0, 0))
                .containsExactly("51", "3");
    }

    @Test
    void anEditOfARemovedTableTouchesNoOther() {
        open(LONG_TABLE);
        edits.add(append("1"));
        open("time|3|4");
        workspace.change("", Workspace.State.near(workspace.study().without(0), new Study.Place(0, 0)));
        finishWork();
        assertThat(column(0)).containsExactly("3", "4");
    }

    @Test
    void anEditOfAClosedStudyTouchesNoOther() {
        open(LONG_TABLE);
        edits.add(append("1"));
        workspace.replace(Study.EMPTY, Optional.empty(), true);
        open("time|3|4");
        finishWork();
        assertThat(column(0)).containsExactly("3", "4");
    }

    @Test
    void aFailedEditIsReportedAndDropsThoseBuiltOnIt() {
        open(LONG_TABLE);
        edits.add(data -> {
            throw new IllegalStateException();
        });
        edits.add(append("1"));
        finishWork();
        assertThat(shown).containsExactly("report");
        edits.add(append("2"));
        finishWork();
        assertThat(workspace.data().text(0, 0)).isEqualTo("52");
    }
}
