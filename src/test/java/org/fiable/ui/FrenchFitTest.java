package org.fiable.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.text.Text;
import org.fiable.analysis.Analyses;
import org.fiable.study.Sample;
import org.fiable.text.Language;
import org.fiable.ui.model.Results;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** French has the longer words, and 1280×720 is the smallest screen. */
class FrenchFitTest extends WindowCase {
    @Override
    Language language() {
        return Language.of("fr");
    }

    @BeforeEach
    void shrink() {
        interact(() -> {
            window.setMinWidth(0);
            window.setMinHeight(0);
            window.setWidth(1280);
            window.setHeight(690);
        });
    }

    @Test
    void theTableAndTheQuestionOnClosingAreWhole() {
        openSample(Sample.BOEING_FLEET);
        Platform.runLater(() -> workbench.controllers().dialogs().askToSave("Pompes"));
        await(() -> lookup("#dialog-no").tryQuery().isPresent());
        assertThat(cutShort()).isEmpty();
        click("#dialog-cancel_close");
    }

    @Test
    void everyPlanningQuestionOpensOnAnAnswer() {
        interact(
                () -> workbench.controllers().study().add(Analyses.named("plan").orElseThrow()));
        for (String question : List.of("reliability", "type2", "precision", "mtbf")) {
            interact(() -> workbench.session().workspace().set("", Map.of("kind", question)));
            settle();
            assertThat(workbench.session().results().phase().get()).as(question).isEqualTo(Results.Phase.COMPLETE);
            assertThat(cutShort()).isEmpty();
        }
    }

    /** The labels that the toolkit has ended with an ellipsis. */
    private List<String> cutShort() {
        return lookup((Node node) -> node instanceof Text drawn
                        && node.getParent() instanceof Labeled label
                        && Stream.iterate(node, Objects::nonNull, Node::getParent)
                                .allMatch(Node::isVisible)
                        && drawn.getText() != null
                        && drawn.getText().endsWith(label.getEllipsisString()))
                .queryAllAs(Text.class)
                .stream()
                .map(Text::getText)
                .toList();
    }
}
