package org.fiable.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.fiable.study.Sample;
import org.fiable.ui.model.Manual;
import org.junit.jupiter.api.Test;

class HelpWindowTest extends WindowCase {

    @Test
    void helpOpensAtTheAnalysisInViewAndDrawsEveryPage() {
        openSample(Sample.NIST_GROWTH);
        push(KeyCode.F1);
        await(() -> lookup("#heading-repairable-analysis").tryQuery().isPresent());
        Node manual = lookup("#manual").query();
        Node heading = lookup("#heading-repairable-analysis").query();
        assertThat(manual.sceneToLocal(heading.localToScene(0, 0)).getY()).isBetween(-2.0, 10.0);
        for (String page : Manual.PAGES) {
            interact(() -> workbench.controllers().dialogs().help(page));
            assertThat(text(".heading-1"))
                    .isEqualTo(Manual.words(Manual.page(page).getFirstChild()));
        }
    }
}
