package org.fiable.ui.controller;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.fiable.Fixtures;
import org.fiable.data.Dataset;
import org.fiable.text.Language;
import org.fiable.ui.model.Selection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TableControllerTest extends ControllerCase {
    private final TableController table = new TableController(Language.ENGLISH, workspace, selection, dialogs, edits);

    @BeforeEach
    void openTable() {
        open("time,status|30,F|10,S|20,F");
    }

    @Test
    void aTimeInANewRowIsAFailure() {
        table.type(3, 0, "45");
        assertThat(Fixtures.events(workspace.data())).isEqualTo("30 10+ 20 45");
    }

    @Test
    void oneCopiedCellFillsTheSelectionInOneStep() {
        selection.set(new Selection(0, 1, 2, 1));
        table.paste("s");
        assertThat(column(1)).containsExactly("S", "S", "S");
        workspace.undo();
        assertThat(column(1)).containsExactly("F", "S", "F");
    }

    @Test
    void commandsActOnRowsAsTheyAreShown() {
        table.sort(true);
        selection.set(Selection.at(0, 0));
        table.deleteRows();
        table.unsort();
        assertThat(column(0)).containsExactly("30", "20");
    }

    @Test
    void excludingRowsOfWhichSomeAreExcludedExcludesAll() {
        table.toggleExcluded();
        selection.set(new Selection(0, 0, 1, 0));
        table.toggleExcluded();
        assertThat(Fixtures.events(workspace.data())).isEqualTo("20");
        table.toggleExcluded();
        assertThat(Fixtures.events(workspace.data())).isEqualTo("30 10+ 20");
    }

    @Test
    void aFrenchCommaIsDecimal() {
        var french = new TableController(Language.of("fr"), workspace, selection, dialogs, edits);
        french.type(0, 0, "1,250");
        assertThat(Fixtures.events(workspace.data())).startsWith("1.25 ");
        assertThat(french.shown(0, 0)).startsWith("1,25");
    }

    @Test
    void aCancelledRenameChangesNothing() {
        Dataset before = workspace.data();
        answers.add(Optional.empty());
        table.renameColumn();
        assertThat(workspace.data()).isSameAs(before);
    }
}
