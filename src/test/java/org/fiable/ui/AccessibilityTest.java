package org.fiable.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Analysis;
import org.fiable.study.Sample;
import org.junit.jupiter.api.Test;

class AccessibilityTest extends WindowCase {

    @Test
    void everyControlHasAName() {
        Set<String> nameless = new TreeSet<>(nameless());
        openSample(Sample.PUMP_SPARES);
        for (Analysis analysis : Analyses.ALL) {
            interact(() -> workbench.controllers().study().add(analysis));
            settle();
            push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
            nameless.addAll(nameless());
        }
        assertThat(nameless).isEmpty();
    }

    private List<String> nameless() {
        Set<Node> labelled = lookup((Node node) -> node instanceof Label).<Label>queryAll().stream()
                .map(Label::getLabelFor)
                .collect(Collectors.toSet());
        return lookup((Node node) -> Stream.of(
                                ButtonBase.class,
                                TextInputControl.class,
                                ComboBoxBase.class,
                                Slider.class,
                                Spinner.class,
                                TableView.class,
                                ListView.class)
                        .anyMatch(type -> type.isInstance(node)))
                .queryAll()
                .stream()
                .filter(node -> node.isVisible() && !labelled.contains(node) && node.getAccessibleText() == null)
                .filter(node -> !(node instanceof Labeled labeled)
                        || labeled.getText() == null
                        || labeled.getText().isBlank())
                .filter(node -> !(node.getParent() instanceof Spinner || node.getParent() instanceof ComboBoxBase))
                .map(Node::toString)
                .toList();
    }
}
